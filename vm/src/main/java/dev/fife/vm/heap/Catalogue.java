package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Descriptions;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Layout;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The types and definitions that have been read or written lately, by their bytes. All views share it, and with it the
 * layouts and the compiled code. Since the key is the content, no revision or epoch can make an entry wrong.
 */
final class Catalogue {
    private static final int MOST = 4096;

    /** A type, with its layout once a struct of it is needed. */
    static final class Known {
        final Type type;
        private volatile @Nullable Layout layout;

        Known(Type type) {
            this.type = type;
        }

        Layout layout() {
            Layout made = layout;
            if (made == null) {
                made = Layout.of(type);
                layout = made;
            }
            return made;
        }
    }

    private final Map<ByteBuffer, Known> types = Collections.synchronizedMap(new Recent<>(MOST));
    private final Map<ByteBuffer, Definition> definitions = Collections.synchronizedMap(new Recent<>(MOST));

    Known type(byte[] record) {
        return types.computeIfAbsent(ByteBuffer.wrap(record), key -> new Known(Descriptions.type(record)));
    }

    Definition definition(byte[] record) {
        return definitions.computeIfAbsent(ByteBuffer.wrap(record), key -> Descriptions.definition(record));
    }

    void offer(byte[] record, Definition definition) {
        definitions.putIfAbsent(ByteBuffer.wrap(record), definition);
    }
}
