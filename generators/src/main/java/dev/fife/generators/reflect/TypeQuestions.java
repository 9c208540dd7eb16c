package dev.fife.generators.reflect;

import dev.fife.vm.library.Provides;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import java.util.Map;

/** The methods of a {@code Type}. */
public final class TypeQuestions {
    static final Type FIELD = Type.Named.of(
            "Field", new Type.Struct(Fields.of(new Field("name", Type.STRING), new Field("type", Type.TYPE))));

    private static final Layout FIELD_LAYOUT = Layout.of(FIELD);

    private static final Map<Class<?>, String> KINDS = Map.of(
            Type.Optional.class, "optional",
            Type.Tuple.class, "tuple",
            Type.ListOf.class, "list",
            Type.MapOf.class, "map",
            Type.Struct.class, "struct",
            Type.Variant.class, "variant",
            Type.Proc.class, "proc",
            Type.Abstract.class, "abstract",
            Type.Generic.class, "generic");

    private TypeQuestions() {}

    @Provides(value = "typeOf(value: any) -> Type", doc = "The type of a value.")
    public static Type typeOf(Any value) {
        return value.type();
    }

    @Provides(
            value = ".kind(t: Type) -> string",
            doc =
                    "The name of a basic type, or `struct`, `variant`, `list`, `map`, `optional`, `tuple`, `proc`, `abstract` or `opaque`.")
    public static String kind(Type t) {
        Type type = Types.resolve(t);
        return type instanceof Type.Basic basic ? basic.spelling() : KINDS.getOrDefault(type.getClass(), "opaque");
    }

    @Provides(value = ".name(t: Type) -> string?", doc = "The name that the type was declared with, if any.")
    public static Object name(Type t) {
        return None.of(t instanceof Type.Named named ? named.name() : null);
    }

    @Provides(value = ".fields(t: Type) -> [Field]", doc = "A struct type's fields, in the order of their declaration.")
    public static ListValue fields(Type t) {
        return listed(as(Type.Struct.class, t, "fields").fields());
    }

    @Provides(
            value = ".branches(t: Type) -> [Field]",
            doc = "A variant type's branches. One without a payload has the type `unit`.")
    public static ListValue branches(Type t) {
        return listed(as(Type.Variant.class, t, "branches").branches());
    }

    @Provides(
            value = ".element(t: Type) -> Type",
            doc = "The type of a list's elements, a map's values or an optional's content.")
    public static Type element(Type t) {
        Type type = Types.resolve(t);
        if (type instanceof Type.Optional optional) {
            return optional.content();
        }
        return type instanceof Type.MapOf map
                ? map.value()
                : as(Type.ListOf.class, t, "element type").element();
    }

    @Provides(value = ".key(t: Type) -> Type", doc = "The type of a map's keys.")
    public static Type key(Type t) {
        return as(Type.MapOf.class, t, "key type").key();
    }

    @Provides(value = ".parts(t: Type) -> [Type]", doc = "The types of a tuple's parts.")
    public static ListValue parts(Type t) {
        return ListValue.of(Type.TYPE, as(Type.Tuple.class, t, "parts").parts());
    }

    @Provides(value = ".params(t: Type) -> [Type]", doc = "The types of a procedure's parameters.")
    public static ListValue params(Type t) {
        return ListValue.of(Type.TYPE, monomorphic(t, "parameters").params());
    }

    @Provides(value = ".result(t: Type) -> Type", doc = "The type of a procedure's result; `unit` if it has none.")
    public static Type result(Type t) {
        return monomorphic(t, "result").result();
    }

    /** The parts of a polymorphic type mention its variables, which no value or link may. */
    private static Type.Proc monomorphic(Type t, String wanted) {
        Type.Proc proc = as(Type.Proc.class, t, wanted);
        if (!proc.variables().isEmpty()) {
            throw Fault.INVALID.raise(TypeText.show(t) + " is polymorphic, so it has no fixed " + wanted);
        }
        return proc;
    }

    private static <T> T as(Class<T> form, Type t, String wanted) {
        Type type = Types.resolve(t);
        if (!form.isInstance(type)) {
            throw Fault.INVALID.raise(
                    TypeText.show(t) + " has no " + wanted + ": it is not a " + KINDS.get(form) + " type");
        }
        return form.cast(type);
    }

    private static ListValue listed(Fields fields) {
        return ListValue.of(
                FIELD,
                fields.declared().stream()
                        .map(field -> FIELD_LAYOUT.construct(field.name(), field.type()))
                        .toList());
    }
}
