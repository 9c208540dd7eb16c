package dev.fife.generators.exchange;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of a known encoding that can be read any number of times, and that knows how far the latest reading is. */
final class TextFile {
    private static final int SAMPLE_CHARS = 1 << 18;

    private final Path path;
    private final Charset charset;
    private long bytesRead;

    TextFile(Path path, Charset charset) {
        this.path = path;
        this.charset = charset;
    }

    Charset charset() {
        return charset;
    }

    /** Reads the text after any byte-order mark. */
    Reader open() throws IOException {
        bytesRead = 0;
        InputStream counted = new FilterInputStream(Files.newInputStream(path)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                bytesRead += Math.max(count, 0);
                return count;
            }
        };
        Reader reader = new BufferedReader(new InputStreamReader(counted, charset));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** The start of the text: enough to recognise its format. */
    String sample() throws IOException {
        try (Reader reader = open()) {
            CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
            int count = 0;
            while (count >= 0 && sample.hasRemaining()) {
                count = reader.read(sample);
            }
            return sample.flip().toString();
        }
    }

    long bytesRead() {
        return bytesRead;
    }
}
