package dev.fife.vm.heap;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.heap.page.IdSet;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Row;
import dev.fife.vm.heap.page.Tables;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The store's small named records, each with a checksum. */
final class Notes {
    /** Before a tag's name: its revision. */
    static final String TAG = "tag:";

    /** Before an epoch's number: the ids that its first revision did not cover. */
    static final String STALE = "stale:";

    /** Before an epoch's number: the drafts that its first revision rewrote. */
    static final String REWRITTEN = "rewritten:";

    /** The ids that a collection has found dead and not yet removed. */
    static final String CONDEMNED = "condemned";

    /** How much had been written at the last collection, and how much was left. */
    static final String COLLECTED = "collected";

    private Notes() {}

    static void put(PageStore.Transaction transaction, String name, Consumer<ByteWriter> content) {
        ByteWriter out = Row.begin();
        content.accept(out);
        transaction.note(name, Row.seal(-1, name.hashCode(), out).data());
    }

    static @Nullable ByteReader find(Tables tables, String name) {
        byte[] data = tables.notes(name).get(name);
        return data == null ? null : open(name, data);
    }

    static ByteReader open(String name, byte[] data) {
        Row row = new Row(-1, name.hashCode(), data);
        if (!row.isSound()) {
            throw new Malformed("the store is damaged: the note `" + name + "` fails its checksum");
        }
        return row.open();
    }

    static IdSet ids(Tables tables, String name) {
        ByteReader in = find(tables, name);
        return in == null ? new IdSet() : new IdSet().read(in.block());
    }

    static Map<String, Long> tags(Tables tables) {
        Map<String, Long> tags = new TreeMap<>();
        tables.notes(TAG)
                .forEach((name, data) ->
                        tags.put(name.substring(TAG.length()), open(name, data).natural()));
        return tags;
    }
}
