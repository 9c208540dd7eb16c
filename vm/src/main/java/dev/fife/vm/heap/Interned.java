package dev.fife.vm.heap;

import dev.fife.vm.heap.codec.Descriptions;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ids of the types and definitions that one cache has met, so that each is stored once. */
final class Interned {
    /** Programs make fresh instances of equal types without end, so the table of instances is emptied now and then. */
    private static final int MOST_INSTANCES = 8192;

    private final Catalogue catalogue;
    private final Function<Long, byte[]> records;
    private final Map<Long, Catalogue.Known> types = new HashMap<>();
    private final Map<Long, Definition> definitions = new HashMap<>();
    private final Map<Object, Long> byInstance = new IdentityHashMap<>();
    private final Map<ByteBuffer, Long> byContent = new HashMap<>();
    private long lastId;
    private Catalogue.@Nullable Known last;

    Interned(Catalogue catalogue, Function<Long, byte[]> records) {
        this.catalogue = catalogue;
        this.records = records;
    }

    Catalogue.Known type(long id) {
        Catalogue.Known known = id == lastId ? last : types.get(id);
        if (known == null) {
            byte[] record = records.apply(id);
            known = catalogue.type(record);
            types.put(id, known);
            remember(known.type, record, id);
        }
        lastId = id;
        last = known;
        return known;
    }

    Definition definition(long id) {
        Definition definition = definitions.get(id);
        if (definition == null) {
            byte[] record = records.apply(id);
            definition = catalogue.definition(record);
            definitions.put(id, definition);
            remember(definition, record, id);
        }
        return definition;
    }

    /** The id of a type or a definition. If it has none, the function is given its record and must store it. */
    long idOf(Object described, Function<byte[], Long> store) {
        Long id = byInstance.get(described);
        if (id == null) {
            byte[] record;
            if (described instanceof Definition definition) {
                record = Descriptions.encode(definition);
                catalogue.offer(record, definition);
            } else {
                record = Descriptions.encode((Type) described);
            }
            id = byContent.get(ByteBuffer.wrap(record));
            if (id == null) {
                id = store.apply(record);
            }
            remember(described, record, id);
        }
        return id;
    }

    void forget() {
        types.clear();
        definitions.clear();
        byInstance.clear();
        byContent.clear();
        last = null;
    }

    private void remember(Object described, byte[] record, long id) {
        if (byInstance.size() == MOST_INSTANCES) {
            byInstance.clear();
        }
        byInstance.putIfAbsent(described, id);
        byContent.putIfAbsent(ByteBuffer.wrap(record), id);
    }
}
