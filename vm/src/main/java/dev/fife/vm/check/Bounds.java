package dev.fife.vm.check;

import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Whether type arguments meet the bounds of their parameters. */
final class Bounds {
    private Bounds() {}

    /** Reports each argument that does not, and says whether all do. */
    static boolean require(Checker checker, List<Type.Variable> variables, List<Type> arguments, Span at) {
        boolean all = true;
        for (int i = 0; i < variables.size(); i++) {
            String lack = lack(variables, arguments, i);
            if (lack != null) {
                checker.report(at, lack, "");
                all = false;
            }
        }
        return all;
    }

    /** What is wrong with one argument, or null. */
    static @Nullable String lack(List<Type.Variable> variables, List<Type> arguments, int index) {
        Type type = Types.resolve(arguments.get(index));
        Bound bound = variables.get(index).bound();
        if (bound == Bound.Basic.NONE || type == Type.UNKNOWN || type == Type.NEVER) {
            return null;
        }
        if (bound == Bound.Basic.NUMBER) {
            return type == Type.INT || type == Type.REAL || Hints.isNumberVariable(type)
                    ? null
                    : "expected a Number (int or real), found " + Mismatch.show(arguments.get(index));
        }
        if (!(bound instanceof Bound.HasFields has)) {
            return Types.isOrdered(type)
                    ? null
                    : "expected an Ordered type (one that `<` compares), found " + Mismatch.show(arguments.get(index));
        }
        Type wanted = Types.substitute(has.struct(), variables, arguments);
        Fields needed = Types.fields(wanted);
        Fields present = fieldsOf(type);
        String lead = Mismatch.show(arguments.get(index)) + " does not fit the bound " + TypeText.show(wanted) + ": ";
        if (needed == null) {
            return null;
        } else if (present == null) {
            return lead + "it is not a struct with "
                    + needed.names().stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
        }
        for (Field field : needed.declared()) {
            Type found = present.typeOf(field.name());
            if (found == null) {
                return lead + "it has no field `" + field.name() + "`";
            }
            if (!Types.compatible(found, field.type())) {
                return lead + "its `" + field.name() + "` is " + Mismatch.show(found) + ", not "
                        + Mismatch.show(field.type());
            }
        }
        return null;
    }

    /** The fields that every value of a type has: a struct's own, or those of a variable's bound. */
    static @Nullable Fields fieldsOf(Type type) {
        Type resolved = Types.resolve(type);
        if (resolved instanceof Type.Variable variable && variable.bound() instanceof Bound.HasFields has) {
            resolved = Types.resolve(has.struct());
        }
        return resolved instanceof Type.Struct struct ? struct.fields() : null;
    }
}
