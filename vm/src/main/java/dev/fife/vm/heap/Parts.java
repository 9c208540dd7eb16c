package dev.fife.vm.heap;

import dev.fife.vm.types.Spelling;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Chunk;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Packed;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values directly inside an object, each with the step of a path that leads to it. */
final class Parts {
    private static final int KEY_CHARACTERS = 60;

    private Parts() {}

    static String field(String name) {
        return "." + Spelling.name(name);
    }

    static String key(MapValue map, Object key) {
        return "[" + Display.brief(map.keyType(), key, KEY_CHARACTERS) + "]";
    }

    /** The step from a holder to an object that it refers to, however deep in its own record. */
    static String step(HeapObject holder, HeapObject held) {
        if (holder instanceof Struct struct) {
            for (int slot = 0; slot < struct.layout.fields().size(); slot++) {
                struct.beforeRead();
                String rest = within(struct.peek(slot), held);
                if (rest != null) {
                    return field(struct.layout.fields().at(slot).name()) + rest;
                }
            }
        } else if (holder instanceof Env env) {
            return env.names().stream()
                    .filter(name -> env.find(name) == held)
                    .map(Parts::field)
                    .findFirst()
                    .orElse("");
        } else if (holder instanceof Closure closure) {
            List<Definition.Wire> wires = closure.definition().wires();
            for (int slot = 0; slot < wires.size(); slot++) {
                String rest = within(closure.slots()[slot], held);
                if (rest != null) {
                    return field(wires.get(slot).name()) + rest;
                }
            }
        } else if (holder instanceof ListValue list) {
            for (long index = 0; list.top() == null && index < list.size(); index++) {
                String rest = within(list.peek(index), held);
                if (rest != null) {
                    return "[" + index + "]" + rest;
                }
            }
        } else if (!(holder instanceof MapValue)) {
            holder.beforeRead();
            Object content = holder instanceof Cell cell ? cell.peek() : content(holder);
            return Objects.requireNonNullElse(within(content, held), "");
        }
        return "";
    }

    /** The step from a list or a map, down through the given chunks, to an object that the last of them refers to. */
    static String step(HeapObject collection, List<Chunk> chunks, HeapObject held) {
        long index = 0;
        for (int level = 0; level < chunks.size(); level++) {
            Chunk chunk = chunks.get(level);
            chunk.beforeRead();
            HeapObject next = level + 1 < chunks.size() ? chunks.get(level + 1) : held;
            for (int at = 0; at < chunk.count(); at++) {
                String rest = within(chunk.item(at), next);
                if (rest != null) {
                    index += chunk.before(at);
                    Object key = chunk.key(at);
                    if (!chunk.isBranch()) {
                        return (key != null ? key((MapValue) collection, key) : "[" + index + "]") + rest;
                    }
                    break;
                }
            }
        }
        return "";
    }

    /** The further steps to an object inside a value that has no record of its own; null if it is not there. */
    private static @Nullable String within(@Nullable Object value, HeapObject held) {
        if (value == held) {
            return "";
        } else if (value instanceof Tuple tuple) {
            for (int i = 0; i < tuple.size(); i++) {
                String rest = within(tuple.get(i), held);
                if (rest != null) {
                    return "." + i + rest;
                }
            }
        } else if ((value instanceof Variant || value instanceof Any) && ((HeapObject) value).home == null) {
            return within(content((HeapObject) value), held);
        } else if (value instanceof Packed packed) {
            return within(packed.fields(), held);
        } else if (value instanceof Location.OfField field) {
            return within(field.struct(), held);
        } else if (value instanceof Location.OfElement element) {
            return within(element.list(), held);
        } else if (value instanceof Source source) {
            return source.links().stream()
                            .anyMatch(placed -> within(placed.link().target(), held) != null)
                    ? ""
                    : null;
        }
        return null;
    }

    private static Object content(HeapObject wrapper) {
        return wrapper instanceof Variant variant ? variant.payload() : ((Any) wrapper).value();
    }
}
