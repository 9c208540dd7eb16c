package dev.fife.vm.quote;

import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Tuple;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The generators that are running. Compiled code calls these methods, so that quotes know who evaluated them. */
public final class Generation {
    private static final int LONGEST_ARGUMENT = 48;

    private Origin.@Nullable Call current;
    private String file = "";
    private int line;

    /** The parameters and arguments of the latest call that no other generator made. */
    private Tuple outermostNames = Tuple.of();

    private Tuple outermostArguments = Tuple.of();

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
        StringJoiner text = new StringJoiner(", ", nameOf(name) + "(", ")");
        for (int i = 0; i < arguments.size(); i++) {
            Any argument = (Any) arguments.get(i);
            String shown = Display.brief(argument.type(), argument.value(), LONGEST_ARGUMENT);
            text.add(argumentNames.get(i) + ": " + shown.replaceAll("\\s*\n\\s*", " "));
        }
        Generation generation = of(run);
        if (generation.current == null) {
            generation.outermostNames = argumentNames;
            generation.outermostArguments = arguments;
        }
        generation.current = new Origin.Call(text.toString(), generation.file, generation.line, generation.current);
        generation.line = 0;
    }

    /** Ends a generator's body, however it ends. */
    public static void leave(Run run) {
        Generation generation = of(run);
        generation.current = Objects.requireNonNull(generation.current).caller();
    }

    /**
     * Gives the result of a call its provenance, if the callee is a generator that no other called.
     *
     * @param callee the procedure, or the location that it was called through
     */
    public static Source called(Run run, Object callee, Source result) {
        Generation generation = of(run);
        Object procedure = callee instanceof Location location ? location.get() : callee;
        if (generation.current != null
                || !(procedure instanceof Closure generator)
                || !generator.definition().isGenerator()) {
            return result;
        }
        Link.Form form = callee instanceof Location ? Link.Form.GENERATOR : Link.Form.VALUE;
        Definition definition = generator.definition();
        Link link = new Link(form, nameOf(definition.name()), generator.close(definition.signature()), callee);
        return result.withProvenance(
                Provenance.describe(link, generation.outermostNames, generation.outermostArguments));
    }

    /** Does work as if no generator were running, and leaves things as they were even if it is halted. */
    public static <T> T apart(Run run, Supplier<T> work) {
        Generation outer = of(run);
        run.provide(Generation.class, new Generation());
        try {
            return work.get();
        } finally {
            run.provide(Generation.class, outer);
        }
    }

    private static String nameOf(String declared) {
        return declared.isEmpty() ? "generator" : declared;
    }

    static Origin.@Nullable Call current(Run run) {
        return of(run).current;
    }
}
