package dev.fife.vm.compile;

import dev.fife.vm.syntax.Problem;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.stream.Collectors;

/** A program has problems. The message is their reports. */
public final class CompileFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 20;

    private final transient List<Problem> problems;
    private final transient Source source;
    private final transient Definition.Place place;

    public CompileFailure(List<Problem> problems, Source source, Definition.Place place) {
        super(null, null, false, false);
        this.problems = problems;
        this.source = source;
        this.place = place;
    }

    public List<Problem> problems() {
        return problems;
    }

    public String report(Problem problem) {
        return Reports.render(problem, source, place);
    }

    /** The failure as a fault that a program can catch. */
    public Raised asFault() {
        return Fault.COMPILE.raise(getMessage().substring("error: ".length()));
    }

    @Override
    public String getMessage() {
        String shown = problems.stream().limit(MOST_SHOWN).map(this::report).collect(Collectors.joining("\n\n"));
        int more = problems.size() - MOST_SHOWN;
        return more > 0 ? shown + "\n\n… and " + more + " more" : shown;
    }
}
