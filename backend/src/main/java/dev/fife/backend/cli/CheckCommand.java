package dev.fife.backend.cli;

import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.link.Legible;
import dev.fife.vm.compile.CompileFailure;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.compile.Program;
import dev.fife.vm.heap.page.MemoryPages;
import dev.fife.vm.value.Finish;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * A program may link to what an earlier one declares, which only running that one can show. So if a later program does
 * not check against the store as it is, the earlier ones are rehearsed in a transaction that is then discarded.
 */
@Command(name = "check", description = "Report the errors in files, and change nothing.")
final class CheckCommand implements Callable<Integer> {
    private static final String EVOLVES = "applies an evolution, which only a commit completes";

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .fife file, or - for standard input.")
    List<String> files;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    private final List<Request> programs = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        for (String file : files) {
            programs.addAll(RunCommand.programsIn(file, terminal));
        }
        try (Runner runner = open()) {
            programs.forEach(program -> runner.limits().admit(program.text()));
            Verdict verdict = runner.read(session -> check(session, false));
            if (verdict.wantsRehearsal()) {
                verdict = runner.write("", terminal.stopper(), Observer.SILENT, session -> {
                    Verdict rehearsed = check(session, true);
                    session.view().abort();
                    return rehearsed;
                });
            }
            terminal.err().append(String.join("\n", verdict.reports())).flush();
            return verdict.failed() ? Main.FAULT : Main.DONE;
        }
    }

    /** Checking is no reason to leave a new store behind. */
    private Runner open() {
        Path folder = store.folder();
        return store.isShared() || Files.exists(Objects.requireNonNull(folder))
                ? store.open()
                : Runner.on(new MemoryPages(), Limits.ALONE);
    }

    private record Verdict(boolean failed, boolean wantsRehearsal, List<String> reports) {}

    private Verdict check(Session session, boolean rehearsing) {
        List<String> reports = new ArrayList<>();
        boolean failed = false;
        int rehearsed = 0;
        for (int i = 0; i < programs.size(); i++) {
            String problems = problems(programs.get(i), session);
            boolean linked = !session.link(programs.get(i).text()).links().isEmpty();
            if (problems != null && linked && rehearsed < i) {
                if (!rehearsing) {
                    return new Verdict(true, true, reports);
                }
                for (; rehearsed < i; rehearsed++) {
                    String obstacle = rehearse(programs.get(rehearsed), session);
                    if (obstacle != null) {
                        reports.add("note: checking stopped at %s, because the program at %s %s\n"
                                .formatted(start(programs.get(i)), start(programs.get(rehearsed)), obstacle));
                        return new Verdict(failed || !obstacle.equals(EVOLVES), false, reports);
                    }
                }
                problems = problems(programs.get(i), session);
            }
            if (problems != null) {
                failed = true;
                reports.add(problems.stripTrailing() + "\n");
            }
        }
        return new Verdict(failed, false, reports);
    }

    private static @Nullable String problems(Request program, Session session) {
        try {
            compile(program, session);
            return null;
        } catch (CompileFailure failure) {
            return failure.getMessage();
        }
    }

    /** Says why later programs cannot build on this one, if they cannot. */
    private static @Nullable String rehearse(Request program, Session session) {
        try {
            compile(program, session).run(session.run());
            return null;
        } catch (CompileFailure failure) {
            return "has errors";
        } catch (Raised raised) {
            return "fails: " + raised.getMessage();
        } catch (Finish evolved) {
            return EVOLVES;
        }
    }

    private static Program compile(Request program, Session session) {
        Source source = Legible.of(session.link(program.text())).source();
        return ((Compiler) session.run().host()).compile(source, program.place(), session.run());
    }

    private static String start(Request program) {
        return program.place().file() + ":" + program.place().line();
    }
}
