package dev.fife.hyperlinks.link;

import dev.fife.vm.heap.Missing;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Struct;
import org.jspecify.annotations.Nullable;

/** What an object says of itself. */
public final class ObjectLinks {
    private ObjectLinks() {}

    /** The type of an object that carries one; a cell's is a {@link Type.Location}. */
    public static @Nullable Type typeOf(HeapObject object) {
        if (object instanceof Struct struct) {
            return struct.layout.type();
        } else if (object instanceof ListValue list) {
            return new Type.ListOf(list.element());
        } else if (object instanceof MapValue map) {
            return new Type.MapOf(map.keyType(), map.valueType());
        } else if (object instanceof Closure closure) {
            return closure.close(closure.definition().signature());
        } else if (object instanceof Cell cell) {
            return new Type.Location(cell.type());
        }
        return object instanceof Env ? Type.ENV : null;
    }

    /** The link that an object's id means, or null if it is only a piece of some other value. */
    public static @Nullable Link to(String label, HeapObject object) {
        if (object instanceof Cell cell) {
            return Link.to(label, cell);
        } else if (object instanceof Any any) {
            return new Link(Link.Form.VALUE, label, any.type(), any.value());
        }
        Type type = typeOf(object);
        return type == null ? null : new Link(Link.Form.VALUE, label, type, object);
    }

    /** The object that a link's target is, or that its location is in. */
    public static HeapObject holderOf(Object target) {
        if (target instanceof Location.OfField field) {
            return field.struct();
        }
        return target instanceof Location.OfElement element ? element.list() : (HeapObject) target;
    }

    /** What leads from a holder to a location in it, as a path writes it; empty for a cell. */
    public static String stepTo(Object target) {
        if (target instanceof Location.OfField field) {
            return "."
                    + Spelling.name(
                            field.struct().layout.fields().at(field.slot()).name());
        }
        return target instanceof Location.OfElement element ? "[" + element.index() + "]" : "";
    }

    /** The id of {@link #holderOf} a link's target, or zero if it has none. */
    public static long idOf(Link link, View view) {
        boolean held = link.isLocation() || (link.target() instanceof HeapObject object && typeOf(object) != null);
        return held ? view.idOf(holderOf(link.target())) : 0;
    }

    /** A cell whose name would mean what the link does; for a field or an element, what is there now. */
    static Cell cellFor(Link link) {
        if (link.form() == Link.Form.TYPE) {
            return new Cell(Cell.Role.TYPE, Type.TYPE, link.type());
        }
        return link.target() instanceof Cell cell
                ? cell
                : new Cell(Cell.Role.CONSTANT, link.type(), Reached.of(link).value());
    }

    static Link byId(String label, long id, View view) {
        Link link = to(label, find(id, view));
        if (link == null) {
            throw new Unlinked("object #" + id + " is only a piece of another value");
        }
        return link;
    }

    static HeapObject find(long id, View view) {
        try {
            return view.object(id);
        } catch (Missing missing) {
            throw new Unlinked(String.valueOf(missing.getMessage()));
        }
    }
}
