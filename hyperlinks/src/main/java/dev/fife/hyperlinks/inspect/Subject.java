package dev.fife.hyperlinks.inspect;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import org.jspecify.annotations.Nullable;

/**
 * A value that is being looked at, and how it was reached.
 *
 * @param ref its address: an anchor, and a percent-encoded step after each slash
 * @param name what its holder calls it
 * @param label what a link to it is called, such as {@code people[0].boss}
 * @param type its static type
 * @param location where it is held, if a link can name that place
 * @param holder what the last step went through
 */
public record Subject(
        String ref,
        String name,
        String label,
        Type type,
        Object value,
        @Nullable Location location,
        @Nullable Subject holder) {

    public static Subject anchor(String ref, String name, Type type, Object value) {
        return new Subject(ref, name, name, type, value, null, null);
    }

    /** What a link leads to. */
    public static Subject of(String ref, Link link) {
        return switch (link.form()) {
            case BROKEN -> throw new Unseen(link.label());
            case VALUE -> anchor(ref, link.label(), link.type(), link.target());
            case TYPE -> anchor(ref, link.label(), Type.TYPE, link.type());
            case LOCATION, GENERATOR -> {
                Location location = (Location) link.target();
                yield new Subject(ref, link.label(), link.label(), link.type(), location.get(), location, null);
            }
        };
    }

    public Content content() {
        return Content.of(type, value);
    }

    public boolean isAssignable() {
        return location instanceof Cell cell
                ? cell.role() != Cell.Role.CONSTANT && cell.role() != Cell.Role.TYPE
                : location != null;
    }

    /** The link that its name means: a location for a variable or a procedure, and otherwise the type or value. */
    public Link link() {
        if (location instanceof Cell cell) {
            return Link.to(label, cell);
        }
        if (location != null && holder == null) {
            return locationLink();
        }
        return type == Type.TYPE ? Link.toType(label, (Type) value) : valueLink();
    }

    /** A link to the value that is there now. It has the content's type, so an optional need not be unwrapped. */
    public Link valueLink() {
        Content content = content();
        return new Link(Link.Form.VALUE, label, content.type(), content.value());
    }

    public Link locationLink() {
        if (location == null || !isAssignable()) {
            throw new Unseen(label + " is not in a location that can be assigned");
        }
        return location instanceof Cell cell
                ? Link.to(label, cell)
                : new Link(Link.Form.LOCATION, label, type, location);
    }

    String refOf(String step) {
        return ref + "/" + Parts.encode(step);
    }
}
