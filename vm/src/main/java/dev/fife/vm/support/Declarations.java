package dev.fife.vm.support;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import java.util.function.Function;

/** What {@code in E} and {@code use} do to environments, and the ways to the library. */
public final class Declarations {
    private Declarations() {}

    public static void constant(Env env, String name, Type type, Object value) {
        env.declare(name, new Cell(Cell.Role.CONSTANT, type, value));
    }

    public static Location variable(Env env, String name, Type type, Object value) {
        Cell cell = new Cell(Cell.Role.VARIABLE, type, value);
        env.declare(name, cell);
        return cell;
    }

    /**
     * The cell for a procedure that is about to be declared. A new one stays out of the environment until
     * {@link #publish}, so that a fault in between leaves no empty binding.
     */
    public static Location reserve(Env env, String name, Type type, boolean generator) {
        Cell known = env.find(name);
        if (known == null) {
            return new Cell(generator ? Cell.Role.GENERATOR : Cell.Role.PROCEDURE, type, null);
        }
        if (known.role() != Cell.Role.PROCEDURE && known.role() != Cell.Role.GENERATOR) {
            throw alreadyBound(name, known.role() == Cell.Role.TYPE ? "a type" : "data");
        }
        if (!Types.equivalent(known.type(), type)) {
            throw alreadyBound(name, "a procedure of another type, " + TypeText.show(known.type()));
        }
        return known;
    }

    public static void publish(Env env, String name, Location cell) {
        if (env.find(name) != cell) {
            env.declare(name, (Cell) cell);
        }
    }

    public static void type(Env env, String name, Type type) {
        Cell known = env.find(name);
        if (known == null) {
            env.declare(name, new Cell(Cell.Role.TYPE, Type.TYPE, type));
        } else if (known.role() != Cell.Role.TYPE) {
            throw alreadyBound(name, "a value");
        } else if (!Types.equivalent((Type) known.get(), type)) {
            throw Fault.ALREADY_BOUND.raise("`" + name + "` is already bound to another type, "
                    + TypeText.structure((Type) known.get()) + "; change it with `evolution`, or drop it first");
        }
    }

    public static Location use(Env env, String name, Type type) {
        Cell cell = env.find(name);
        if (cell == null) {
            throw Fault.notBound(name);
        }
        if (!Types.equivalent(cell.type(), type)) {
            boolean alike = TypeText.show(type).equals(TypeText.show(cell.type()));
            Function<Type, String> show = alike ? TypeText::structure : TypeText::show;
            throw Fault.WRONG_TYPE.raise(
                    "`" + name + "` has type " + show.apply(cell.type()) + ", not " + show.apply(type));
        }
        return cell;
    }

    public static Env standard(Run run) {
        return run.host().standard();
    }

    public static Closure libraryProcedure(Run run, String name) {
        return run.host().libraryProcedure(name);
    }

    private static Raised alreadyBound(String name, String what) {
        return Fault.ALREADY_BOUND.raise(
                "`" + name + "` is already bound to " + what + "; drop it first to replace it");
    }
}
