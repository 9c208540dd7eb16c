package dev.fife.vm.code;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import org.jspecify.annotations.Nullable;

/** One place that tests the type in an {@code any}. It remembers its latest answers, since equivalence walks both types. */
public final class TypeTest {
    private static final int REMEMBERED = 4;

    private record Answer(Type found, Type wanted, boolean passes) {}

    // Threads share this without a lock: an answer is immutable, and losing one costs only time.
    private final @Nullable Answer[] answers = new Answer[REMEMBERED];
    private int next;

    boolean passes(Type found, Type wanted) {
        return found == wanted || recall(found, wanted);
    }

    private boolean recall(Type found, Type wanted) {
        for (Answer answer : answers) {
            if (answer != null && answer.found() == found && answer.wanted() == wanted) {
                return answer.passes();
            }
        }
        boolean passes = Types.resolve(wanted) == Type.ANY || Types.equivalent(found, wanted);
        answers[next++ & (REMEMBERED - 1)] = new Answer(found, wanted, passes);
        return passes;
    }

    @Override
    public String toString() {
        return "cache";
    }
}
