package dev.fife.backend.api;

import dev.fife.backend.http.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Files that wait in the temporary folder to be previewed and imported. */
final class Uploads implements AutoCloseable {
    private static final int MOST = 16;

    /** One file. */
    static final class Upload {
        final String name;
        final Path file;
        private final AtomicLong turn = new AtomicLong();
        private volatile boolean discarded;

        private Upload(String name, Path file) {
            this.name = name;
            this.file = file;
        }

        /** Ends any preview that is under way, and gives a check that throws once this work should end too. */
        Runnable takeTurn(boolean preview) {
            long mine = turn.incrementAndGet();
            return () -> {
                if (discarded || (preview && turn.get() != mine)) {
                    throw new Refusal(409, "the import was cancelled, and nothing was stored");
                }
            };
        }

        private void discard() {
            discarded = true;
            File temporary = file.toFile();
            // Windows cannot delete a file that is still being read.
            if (!temporary.delete()) {
                temporary.deleteOnExit();
            }
        }
    }

    private final Map<String, Upload> waiting = new LinkedHashMap<>(MOST, 1, true);

    /** Keeps the content, and gives its id. The upload that has lain unused the longest may go to make room. */
    String add(String name, InputStream content) throws IOException {
        Upload upload = new Upload(name, Files.createTempFile("fife-upload", null));
        try (OutputStream out = Files.newOutputStream(upload.file, StandardOpenOption.WRITE)) {
            content.transferTo(out);
        } catch (IOException | RuntimeException failure) {
            upload.discard();
            throw failure;
        }
        String id = UUID.randomUUID().toString();
        synchronized (this) {
            waiting.put(id, upload);
            if (waiting.size() > MOST) {
                discard(waiting.keySet().iterator().next());
            }
        }
        return id;
    }

    synchronized Upload find(String id) {
        Upload upload = waiting.get(id);
        if (upload == null) {
            throw Refusal.notFound("the server no longer has this file; choose it again");
        }
        return upload;
    }

    synchronized void discard(String id) {
        Upload upload = waiting.remove(id);
        if (upload != null) {
            upload.discard();
        }
    }

    @Override
    public synchronized void close() {
        List.copyOf(waiting.keySet()).forEach(this::discard);
    }
}
