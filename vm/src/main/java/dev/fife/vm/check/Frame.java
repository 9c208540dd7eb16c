package dev.fife.vm.check;

import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is learnt about one procedure while its body is checked. */
final class Frame {
    final @Nullable Frame parent;
    /** The variables that it takes from outside, each with the position of its first use. */
    final Map<Variable, Integer> free = new LinkedHashMap<>();
    /** The types that it names and does not declare. */
    final Map<String, Type> types = new LinkedHashMap<>();
    /** What its {@code return}s give, while the result is being inferred. */
    final List<Type> returned = new ArrayList<>();

    /** The result, or a hint of it; null in a program, which has no {@code return}. */
    @Nullable
    Type result;

    @Nullable
    Span resultAt;

    Frame(@Nullable Frame parent) {
        this.parent = parent;
    }
}
