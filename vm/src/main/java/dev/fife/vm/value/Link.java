package dev.fife.vm.value;

import dev.fife.vm.types.Type;

/**
 * A direct reference from code to a thing.
 *
 * @param label what people see, such as {@code lab.people}; for a broken link, the reason
 * @param type the type of the value, or of what the location holds; for a type link, the type itself
 * @param target the value, or the {@link Location}; {@link Unit#VALUE} for a type or a broken link
 */
public record Link(Form form, String label, Type type, Object target) {
    public enum Form {
        VALUE,
        LOCATION,
        /** The location of a generator. */
        GENERATOR,
        TYPE,
        /** Found nothing. The checker reports it where it stands. */
        BROKEN
    }

    public static Link toType(String label, Type type) {
        return new Link(Form.TYPE, label, type, Unit.VALUE);
    }

    public static Link broken(String reason) {
        return new Link(Form.BROKEN, reason, Type.UNKNOWN, Unit.VALUE);
    }

    /** The link that a name in an environment means. */
    public static Link to(String label, Cell cell) {
        return switch (cell.role()) {
            case CONSTANT -> new Link(Form.VALUE, label, cell.type(), cell.get());
            case VARIABLE, PROCEDURE -> new Link(Form.LOCATION, label, cell.type(), cell);
            case GENERATOR -> new Link(Form.GENERATOR, label, cell.type(), cell);
            case TYPE -> toType(label, (Type) cell.get());
        };
    }

    public boolean isLocation() {
        return form == Form.LOCATION || form == Form.GENERATOR;
    }
}
