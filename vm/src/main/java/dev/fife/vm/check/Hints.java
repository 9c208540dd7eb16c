package dev.fife.vm.check;

import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;

/** The hints that ask for no single type, and questions about how much a type says. */
final class Hints {
    static final Type NONE = Type.UNKNOWN;
    /** For the last statement of a program: branches that share no type give no value. */
    static final Type OPTIONAL_VALUE = Type.Named.of("_", Type.UNKNOWN);
    /** For a value that is about to be shown: branches share a type if they can, so {@code x ?? 0} stays a real. */
    static final Type SHOWN = Type.Named.of("any", Type.ANY);

    private Hints() {}

    static boolean isUnknown(Type type) {
        return Types.resolve(type) == Type.UNKNOWN;
    }

    static boolean isKnown(Type type) {
        return !Types.mentions(type, node -> node == Type.UNKNOWN);
    }

    /** Whether a part is still open, as the element type of {@code []} is. */
    static boolean isVague(Type type) {
        return Types.resolve(type) != Type.NEVER && Types.mentions(type, node -> node == Type.NEVER);
    }

    /** The type as a hint that leaves its vague parts open. */
    static Type loosen(Type type) {
        return Types.replace(type, node -> node == Type.NEVER ? Type.UNKNOWN : null);
    }

    static Type tighten(Type type) {
        return Types.replace(type, node -> node == Type.UNKNOWN ? Type.NEVER : null);
    }

    /** What a literal should be: the hint behind its optionals, with its name. */
    static Type wanted(Type hint) {
        Type at = hint;
        while (Types.resolve(at) instanceof Type.Optional optional) {
            at = optional.content();
        }
        return at;
    }

    static Type shape(Type hint) {
        return Types.resolve(wanted(hint));
    }

    static boolean isNumberVariable(Type type) {
        return Types.resolve(type) instanceof Type.Variable variable && variable.bound() == Bound.Basic.NUMBER;
    }
}
