package dev.fife.generators.reflect;

import dev.fife.vm.library.Provides;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.Struct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes types from types. Each refuses what a program could not write. */
public final class TypeBuilders {
    private TypeBuilders() {}

    @Provides(value = "structType(fields: [Field]) -> Type", doc = "The struct type with these fields.")
    public static Type structType(ListValue fields) {
        Fields named = fields(fields, "field");
        return new Type.Struct(named.map(TypeBuilders::ofValues));
    }

    @Provides(
            value = "variantType(branches: [Field]) -> Type",
            doc = "The variant type with these branches; `unit` means no payload.")
    public static Type variantType(ListValue branches) {
        if (branches.size() == 0) {
            throw Fault.INVALID.raise("a variant type needs at least one branch");
        }
        return new Type.Variant(fields(branches, "branch").map(TypeBuilders::orUnit));
    }

    @Provides(value = "listType(element: Type) -> Type", doc = "The type `[element]`.")
    public static Type listType(Type element) {
        return new Type.ListOf(ofValues(element));
    }

    @Provides(value = "mapType(key: Type, value: Type) -> Type", doc = "The type `[key: value]`.")
    public static Type mapType(Type key, Type value) {
        if (!Types.isOrdered(key)) {
            throw Fault.INVALID.raise(TypeText.show(key) + " cannot be a map's key");
        }
        return new Type.MapOf(key, ofValues(value));
    }

    @Provides(value = "optionalType(content: Type) -> Type", doc = "The type `content?`.")
    public static Type optionalType(Type content) {
        return new Type.Optional(ofValues(content));
    }

    @Provides(
            value = "tupleType(parts: [Type]) -> Type",
            doc = "The tuple type with these parts, of which there are at least two.")
    public static Type tupleType(ListValue parts) {
        if (parts.size() < 2) {
            throw Fault.INVALID.raise("a tuple type needs at least two parts, not " + parts.size());
        }
        return new Type.Tuple(types(parts));
    }

    @Provides(value = "procType(params: [Type], result: Type) -> Type", doc = "The type `proc(params) -> result`.")
    public static Type procType(ListValue params, Type result) {
        return new Type.Proc(types(params), orUnit(result));
    }

    @Provides(value = "procType(params: [Type]) -> Type", doc = "The type of a procedure without a result.")
    public static Type procType(ListValue params) {
        return procType(params, Type.UNIT);
    }

    @Provides(
            value = ".replace(t: Type, old: Type, new: Type) -> Type",
            doc = "The type with every `old` in it replaced, except in procedure and abstract types.")
    public static Type replace(Type t, Type old, Type replacement) {
        ofValues(replacement);
        Type replaced = Types.replace(t, node -> {
            if (node != Type.UNIT && Types.equivalent(node, old)) {
                return replacement;
            }
            Type type = Types.resolve(node);
            return type instanceof Type.Proc || type instanceof Type.Abstract || type instanceof Type.Opaque
                    ? node
                    : null;
        });
        if (Types.mentions(replaced, node -> node instanceof Type.MapOf map && !Types.isOrdered(map.key()))) {
            throw Fault.INVALID.raise(TypeText.show(replacement) + " cannot be a map's key");
        }
        return replaced;
    }

    private static Fields fields(ListValue list, String what) {
        List<Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (long i = 0; i < list.size(); i++) {
            Struct field = (Struct) list.get(i);
            String name = (String) field.get("name");
            if (!names.add(name)) {
                throw Fault.INVALID.raise("the " + what + " `" + name + "` appears twice");
            }
            fields.add(new Field(name, (Type) field.get("type")));
        }
        return new Fields(fields);
    }

    private static List<Type> types(ListValue list) {
        List<Type> types = new ArrayList<>();
        for (long i = 0; i < list.size(); i++) {
            types.add(ofValues((Type) list.get(i)));
        }
        return types;
    }

    private static Type orUnit(Type type) {
        return Types.resolve(type) == Type.UNIT ? Type.UNIT : ofValues(type);
    }

    private static Type ofValues(Type type) {
        if (Types.resolve(type) instanceof Type.Generic) {
            throw Fault.INVALID.raise(TypeText.show(type) + " needs type arguments before it can be part of a type");
        }
        return type;
    }
}
