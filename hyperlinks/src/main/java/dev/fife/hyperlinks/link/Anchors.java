package dev.fife.hyperlinks.link;

import dev.fife.vm.heap.Missing;
import dev.fife.vm.heap.View;
import dev.fife.vm.value.Cell;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The cells that were stored just so that a link could lead to a long or hidden value. Remembering them lets the same
 * value be linked again, as it is whenever a procedure's source is shown, without another write. One serves a store.
 */
public final class Anchors {
    private static final int MOST = 10_000;

    private record Key(UUID fingerprint, Cell.Role role, long epoch) {}

    private final Map<Key, Long> ids = new ConcurrentHashMap<>();

    /** The id of a stored cell with this one's content. */
    long store(Cell cell, InlineValue inline, View view) {
        Key key = keyOf(cell, inline, view);
        Long known = key == null ? null : ids.get(key);
        try {
            if (known != null) {
                view.object(known);
                return known;
            }
        } catch (Missing collected) {
            // It is stored again.
        }
        long id = view.anchor(cell);
        // The objects inside have ids now, if they had none before.
        key = key != null ? key : keyOf(cell, inline, view);
        if (ids.size() >= MOST) {
            ids.clear();
        }
        if (key != null) {
            ids.put(key, id);
        }
        return id;
    }

    private static @Nullable Key keyOf(Cell cell, InlineValue inline, View view) {
        UUID fingerprint = inline.fingerprint(cell.type(), cell.get());
        return fingerprint == null ? null : new Key(fingerprint, cell.role(), view.epoch());
    }
}
