package dev.fife.hyperlinks.octopus;

import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import java.util.function.BiConsumer;

/** A list and a map alike, as keys with values. */
public final class Entries {
    private Entries() {}

    /** A list's keys are its positions. */
    public static void forEach(HeapObject collection, BiConsumer<Object, Object> visit) {
        if (collection instanceof ListValue list) {
            for (long i = 0; i < list.size(); i++) {
                visit.accept(i, list.get(i));
            }
        } else {
            for (MapValue.Cursor cursor = ((MapValue) collection).cursor(null); cursor.next(); ) {
                visit.accept(cursor.key(), cursor.value());
            }
        }
    }
}
