package dev.fife.vm.heap;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets its least recently used entry when it grows past a size. */
final class Recent<K, V> extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1;

    private final int most;

    Recent(int most) {
        super(16, 0.75f, true);
        this.most = most;
    }

    /** One that holds as many pages as fit in a tenth of the heap. */
    static <V> Recent<Long, V> ofPages() {
        return new Recent<>((int) Math.min(1 << 16, Runtime.getRuntime().maxMemory() / 10 / 20_000));
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > most;
    }
}
