package dev.fife.backend.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A file system for H2 that takes no more writes once H2 has failed. When H2 cannot finish a version, for lack of memory
 * say, it believes that version's pages written. It closes the file a moment later, but a version that another thread
 * writes in that moment refers to pages that are not there, and ruins the store. Public, since H2 makes its instances.
 */
public final class H2Fuse extends FilePathWrapper {
    private static final String SCHEME = "fuse";

    /** By file name. Only the channel that holds a file's lock is here. */
    private static final Map<String, Channel> LOCKED = new ConcurrentHashMap<>();

    static {
        FilePath.register(new H2Fuse());
    }

    /** The URL of the database at a path, behind a fuse. */
    static String url(String path) {
        // With `retry:`, an interrupt of one thread does not close the file for all.
        return "jdbc:h2:" + SCHEME + ":retry:" + path;
    }

    static void watch(MVStore store) {
        Channel channel = store.isPersistent() ? LOCKED.get(store.getFileStore().getFileName()) : null;
        if (channel != null) {
            channel.store = store;
        }
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(name, getBase().open(mode));
    }

    private static final class Channel extends FileBaseDefault {
        private final String name;
        private final FileChannel file;
        private volatile @Nullable MVStore store;

        Channel(String name, FileChannel file) {
            this.name = name;
            this.file = file;
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The file's own position is not used.
        public int read(ByteBuffer into, long position) throws IOException {
            checkOpen();
            return file.read(into, position);
        }

        @Override
        public synchronized int write(ByteBuffer from, long position) throws IOException {
            check();
            return file.write(from, position);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            check();
            file.truncate(size);
        }

        @Override
        public long size() throws IOException {
            checkOpen();
            return file.size();
        }

        @Override
        public void force(boolean metadata) throws IOException {
            checkOpen();
            file.force(metadata);
        }

        @Override
        public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
            // H2 opens a file again only when it has given it up, and without memory it may have failed to close it.
            Channel abandoned = LOCKED.get(name);
            if (abandoned != null) {
                abandoned.close();
            }
            FileLock lock = file.tryLock(position, size, shared);
            if (lock != null) {
                LOCKED.put(name, this);
            }
            return lock;
        }

        @Override
        protected void implCloseChannel() throws IOException {
            LOCKED.remove(name, this);
            file.close();
        }

        /** The channel underneath would open the file again. */
        private void checkOpen() throws ClosedChannelException {
            if (!isOpen()) {
                throw new ClosedChannelException();
            }
        }

        private void check() throws ClosedChannelException {
            checkOpen();
            MVStore watched = store;
            if (watched != null && watched.getPanicException() != null) {
                throw watched.getPanicException();
            }
        }
    }
}
