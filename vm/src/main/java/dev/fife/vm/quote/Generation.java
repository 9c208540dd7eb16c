package dev.fife.vm.quote;

import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Tuple;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The generators that are running. Compiled code calls these methods, so that quotes know who evaluated them. */
public final class Generation {
    private static final int LONGEST_ARGUMENT = 48;

    private Origin.@Nullable Call current;
    private String file = "";
    private int line;

    private Generation() {}

    private static Generation of(Run run) {
        Generation generation = run.find(Generation.class);
        if (generation == null) {
            generation = new Generation();
            run.provide(Generation.class, generation);
        }
        return generation;
    }

    /** Notes the place of a call that gives a source, in case it is that of a generator. */
    public static void calling(Run run, String file, long line) {
        Generation generation = of(run);
        generation.file = file;
        generation.line = (int) line;
    }

    /** Starts a generator's body. Each argument is an {@link Any}. */
    public static void enter(Run run, String name, Tuple argumentNames, Tuple arguments) {
        StringJoiner text = new StringJoiner(", ", (name.isEmpty() ? "generator" : name) + "(", ")");
        for (int i = 0; i < arguments.size(); i++) {
            Any argument = (Any) arguments.get(i);
            String shown = Display.brief(argument.type(), argument.value(), LONGEST_ARGUMENT);
            text.add(argumentNames.get(i) + ": " + shown.replaceAll("\\s*\n\\s*", " "));
        }
        Generation generation = of(run);
        generation.current = new Origin.Call(text.toString(), generation.file, generation.line, generation.current);
        generation.line = 0;
    }

    /** Ends a generator's body, however it ends. */
    public static void leave(Run run) {
        Generation generation = of(run);
        generation.current = Objects.requireNonNull(generation.current).caller();
    }

    static Origin.@Nullable Call current(Run run) {
        return of(run).current;
    }
}
