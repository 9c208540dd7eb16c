package dev.fife.vm.library;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.None;
import org.jspecify.annotations.Nullable;

/** Methods of environments: names as strings, for programs that do not know them in advance. */
public final class Environments {
    private Environments() {}

    @Provides(value = "env() -> env", doc = "A new, empty environment.")
    public static Env env() {
        return new Env();
    }

    @Provides(
            value = ".child(e: env, name: string) -> env",
            doc = "The environment under a name, made first if the name is free.")
    public static Env child(Env e, String name) {
        Cell cell = e.find(name);
        if (cell == null) {
            Env child = new Env();
            e.declare(usable(name), new Cell(Cell.Role.CONSTANT, Type.ENV, child));
            return child;
        }
        Any held = Any.of(cell.type(), cell.get());
        if (Types.resolve(held.type()) != Type.ENV) {
            throw Fault.WRONG_TYPE.raise(
                    "`" + name + "` is not an environment: its type is " + TypeText.show(cell.type()));
        }
        return (Env) held.value();
    }

    @Provides(value = ".names(e: env) -> [string]", doc = "The bound names, in order.")
    public static ListValue names(Env e) {
        return ListValue.of(Type.STRING, e.names());
    }

    @Provides(value = ".has(e: env, name: string) -> bool", doc = "Whether the name is bound.")
    public static boolean has(Env e, String name) {
        return e.find(name) != null;
    }

    @Provides(
            value = ".get(e: env, name: string) -> any?",
            doc = "The value under a name; for a declared type, its `Type`.")
    public static Object get(Env e, String name) {
        Cell cell = e.find(name);
        return cell == null ? None.NONE : Any.of(cell.type(), cell.get());
    }

    @Provides(
            value = ".put(e: env, name: string, value: any)",
            doc = "Declares a variable of the value's type, or assigns to one that has that type."
                    + " Raises `AlreadyBound` if the name is a constant, or has another type.")
    public static void put(Env e, String name, Any value) {
        Cell cell = e.find(name);
        if (cell == null) {
            e.declare(usable(name), new Cell(Cell.Role.VARIABLE, value.type(), value.value()));
            return;
        }
        boolean constant = cell.role() == Cell.Role.CONSTANT || cell.role() == Cell.Role.TYPE;
        Object fitted = constant ? null : fit(value, cell.type());
        if (fitted == null) {
            String what = constant ? "a constant" : "a variable of type " + TypeText.show(cell.type());
            throw Fault.ALREADY_BOUND.raise(
                    "`" + name + "` is already bound to " + what + "; drop it first to replace it");
        }
        cell.set(fitted);
    }

    @Provides(
            value = ".drop(e: env, name: string)",
            doc = "Frees a name; links to what it meant go on working. Raises `NotBound` if it is free.")
    public static void drop(Env e, String name) {
        e.drop(name);
    }

    @Provides(
            value = ".rename(e: env, from: string, to: string)",
            doc = "Moves a binding to a free name; links to it go on working.")
    public static void rename(Env e, String from, String to) {
        Cell cell = e.find(from);
        if (cell == null) {
            throw Fault.notBound(from);
        }
        if (!from.equals(to)) {
            e.declare(usable(to), cell);
            e.drop(from);
        }
    }

    /** The value as an assignment to the type would convert it, or null if none could. */
    private static @Nullable Object fit(Any value, Type type) {
        Type wanted = Types.resolve(type);
        if (Types.equivalent(value.type(), wanted)) {
            return value.value();
        } else if (wanted == Type.ANY) {
            return value;
        } else if (wanted == Type.REAL && Types.resolve(value.type()) == Type.INT) {
            return ((Long) value.value()).doubleValue();
        } else if (wanted instanceof Type.Optional optional) {
            if (Types.equivalent(value.type(), new Type.Optional(Type.NEVER))) {
                return None.NONE;
            }
            Object content = fit(value, optional.content());
            return content == null ? null : None.some(content);
        }
        return null;
    }

    private static String usable(String name) {
        if (name.isEmpty()) {
            throw Fault.INVALID.raise("a name cannot be empty");
        }
        return name;
    }
}
