package dev.fife.vm.code;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One place that needs something which depends on type variables: a closed type, a layout, a field's slot. It is
 * worked out once for each list of type arguments, and then found by their identity.
 */
public final class Derivation {
    private static final int REMEMBERED = 16;

    private record Answer(Object[] arguments, Object value) {}

    private final List<Type> templates;
    private final List<Type.Variable> variables;
    private final Function<List<Type>, Object> rule;

    // Threads share these without a lock: an answer is immutable, and losing one costs only time.
    private final @Nullable Answer[] answers = new Answer[REMEMBERED];
    private int next;

    /** The rule is given the templates, closed. */
    Derivation(List<Type> templates, List<Type.Variable> variables, Function<List<Type>, Object> rule) {
        this.templates = templates;
        this.variables = variables;
        this.rule = rule;
    }

    Object fromOne(Object argument) {
        for (Answer answer : answers) {
            if (answer != null && answer.arguments()[0] == argument) {
                return answer.value();
            }
        }
        return workOut(new Object[] {argument});
    }

    Object from(Object[] arguments) {
        for (Answer answer : answers) {
            if (answer != null && same(answer.arguments(), arguments)) {
                return answer.value();
            }
        }
        return workOut(arguments);
    }

    private static boolean same(Object[] a, Object[] b) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) {
                return false;
            }
        }
        return true;
    }

    private Object workOut(Object[] arguments) {
        List<Type> types = List.of(Arrays.copyOf(arguments, arguments.length, Type[].class));
        List<Type> closed = new ArrayList<>();
        for (Type template : templates) {
            closed.add(Types.substitute(template, variables, types));
        }
        Object value = rule.apply(closed);
        answers[next++ & (REMEMBERED - 1)] = new Answer(arguments, value);
        return value;
    }

    @Override
    public String toString() {
        return templates.stream().map(TypeText::show).collect(Collectors.joining(", ", "<", ">"));
    }
}
