package dev.fife.vm.value;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import java.util.function.Function;

/** The kinds of fault that the machine raises. */
public enum Fault {
    OVERFLOW("Overflow"),
    DIVIDE_BY_ZERO("DivideByZero"),
    OUT_OF_BOUNDS("OutOfBounds"),
    NONE_VALUE("NoneValue"),
    WRONG_TYPE("WrongType"),
    NOT_BOUND("NotBound"),
    ALREADY_BOUND("AlreadyBound"),
    READ_ONLY("ReadOnly"),
    COMPILE("Compile"),
    UNRESOLVED("Unresolved"),
    EVOLUTION("Evolution"),
    TOO_DEEP("TooDeep"),
    INVALID("Invalid");

    public static final Type TYPE = Type.Named.of(
            "Fault", new Type.Struct(Fields.of(new Field("kind", Type.STRING), new Field("message", Type.STRING))));

    private static final Layout LAYOUT = Layout.of(TYPE);

    private final String kind;

    Fault(String kind) {
        this.kind = kind;
    }

    public String kind() {
        return kind;
    }

    /** The exception for the caller to throw. */
    public Raised raise(String message) {
        return new Raised(Any.of(TYPE, LAYOUT.construct(kind, message)));
    }

    public static Raised outOfBounds(long index, long size) {
        return OUT_OF_BOUNDS.raise("position " + index + " is outside a list of size " + size);
    }

    public static Raised notBound(String name) {
        return NOT_BOUND.raise("the environment has no binding `" + name + "`");
    }

    public static Raised wrongType(Type expected, Type found) {
        boolean alike = TypeText.show(expected).equals(TypeText.show(found));
        Function<Type, String> show = alike ? TypeText::structure : TypeText::show;
        return WRONG_TYPE.raise("expected " + show.apply(expected) + ", found " + show.apply(found));
    }
}
