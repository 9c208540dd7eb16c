package dev.fife.hyperlinks.link;

import dev.fife.vm.syntax.Suggestions;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a path has led so far.
 *
 * @param path the way there, for labels and messages
 * @param place where the value is held, if a link can name that
 */
record Reached(
        String path, Type type, Object value, @Nullable Location place) {
    static Reached of(Link link) {
        if (link.isLocation()) {
            Location location = (Location) link.target();
            return new Reached(link.label(), link.type(), location.get(), location);
        } else if (link.form() == Link.Form.TYPE) {
            return of(link.label(), new Cell(Cell.Role.TYPE, Type.TYPE, link.type()));
        }
        return new Reached(link.label(), link.type(), link.target(), null);
    }

    static Reached of(String path, Cell cell) {
        return new Reached(path, cell.type(), cell.get(), cell);
    }

    boolean isEnvironment() {
        return Types.resolve(type) == Type.ENV;
    }

    /** The link that a name for this would mean. */
    Link meaning() {
        return place instanceof Cell cell ? Link.to(path, cell) : presentValue();
    }

    Link presentValue() {
        return place instanceof Cell cell && cell.role() == Cell.Role.TYPE
                ? Link.to(path, cell)
                : new Link(Link.Form.VALUE, path, type, value);
    }

    Link location(String label) {
        Link link = place instanceof Cell cell ? Link.to(label, cell) : null;
        if (link != null && !link.isLocation()) {
            throw new Unlinked("`" + path + "` is a constant, so it has no location; declare it with `var`");
        } else if (place == null) {
            throw new Unlinked("`" + path + "` has no location; only a variable, a field and a position in a list do");
        }
        return link != null ? link : new Link(Link.Form.LOCATION, label, type, place);
    }

    /** What an optional holds. */
    Reached forced() {
        if (!(Types.resolve(type) instanceof Type.Optional optional)) {
            return this;
        } else if (value == None.NONE) {
            throw new Unlinked("`" + path + "` is none, so the path ends there");
        }
        return new Reached(path, optional.content(), None.content(value), null);
    }

    /** A binding, a field, a part of a tuple, or the payload of a variant. */
    Reached field(String name) {
        Reached whole = opened();
        Type shape = Types.resolve(whole.type);
        String longer = (path.isEmpty() ? "" : path + ".") + (shape instanceof Type.Tuple ? name : Spelling.name(name));
        List<String> names = List.of();
        if (shape == Type.ENV) {
            Cell cell = ((Env) whole.value).find(name);
            if (cell != null) {
                return of(longer, cell);
            }
            names = ((Env) whole.value).names();
        } else if (shape instanceof Type.Struct struct) {
            int slot = struct.fields().slotOf(name);
            if (slot >= 0) {
                Location field = new Location.OfField((Struct) whole.value, slot);
                return new Reached(longer, struct.fields().at(slot).type(), field.get(), field);
            }
            names = struct.fields().names();
        } else if (shape instanceof Type.Variant variant) {
            Field branch = variant.branches().at(((Variant) whole.value).tag());
            if (branch.name().equals(name) && branch.type() != Type.UNIT) {
                return new Reached(longer, branch.type(), ((Variant) whole.value).payload(), null);
            }
        } else if (shape instanceof Type.Tuple tuple && name.matches("\\d{1,9}")) {
            int index = Integer.parseInt(name);
            if (index < tuple.parts().size()) {
                return new Reached(longer, tuple.parts().get(index), ((Tuple) whole.value).get(index), null);
            }
        }
        throw lacking(shape, name, names);
    }

    /** An element of a list, or what a map has under a key. */
    Reached at(Any key, String written) {
        Reached whole = opened();
        Type shape = Types.resolve(whole.type);
        String longer = path + "[" + written + "]";
        if (shape instanceof Type.ListOf list && key.value() instanceof Long index) {
            long size = ((ListValue) whole.value).size();
            if (index < 0 || index >= size) {
                throw new Unlinked("`" + path + "` has no position " + index + ": its size is " + size);
            }
            Location element = new Location.OfElement((ListValue) whole.value, index);
            return new Reached(longer, list.element(), element.get(), element);
        } else if (shape instanceof Type.MapOf map) {
            Object fitted = Conversion.to(map.key(), key);
            Object found = fitted == null ? null : ((MapValue) whole.value).get(fitted);
            if (found == null) {
                throw new Unlinked("`" + path + "` has no key " + written);
            }
            return new Reached(longer, map.value(), found, null);
        }
        throw new Unlinked(
                "`" + path + "` is of the type " + TypeText.show(whole.type) + ", which has no [" + written + "]");
    }

    /** A path is followed now, so it can see through an optional or an {@code any}. */
    private Reached opened() {
        Type shape = Types.resolve(type);
        if (shape == Type.ANY) {
            return new Reached(path, ((Any) value).type(), ((Any) value).value(), null).opened();
        }
        return shape instanceof Type.Optional ? forced().opened() : this;
    }

    private Unlinked lacking(Type shape, String name, List<String> names) {
        String holder = path.isEmpty() ? "the store" : "`" + path + "`";
        String noun = shape == Type.ENV ? "binding" : shape instanceof Type.Struct ? "field" : "part";
        String near = Suggestions.closest(name, names);
        return new Unlinked(holder + " has no " + noun + " `" + name + "`"
                + (near == null ? "" : "; did you mean `" + near + "`?"));
    }
}
