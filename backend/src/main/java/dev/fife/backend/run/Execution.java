package dev.fife.backend.run;

import dev.fife.hyperlinks.link.Legible;
import dev.fife.vm.compile.CompileFailure;
import dev.fife.vm.compile.Program;
import dev.fife.vm.heap.Restart;
import dev.fife.vm.heap.Store;
import dev.fife.vm.heap.View;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Finish;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One program, from its text to its commit, on the thread that runs it. */
final class Execution {
    private static final int SUMMARY_CHARACTERS = 100;

    private final Runner runner;
    private final Request request;
    private final Observer observer;
    private final Transcript transcript;
    private volatile @Nullable Run current;
    private @Nullable Legible linked;
    private boolean waited;
    private boolean committed;
    private boolean viewKept;

    Execution(Runner runner, Request request, Observer observer) {
        this.runner = runner;
        this.request = request;
        this.observer = observer;
        this.transcript = new Transcript(observer, request, runner.limits().outputCharacters());
    }

    Outcome perform() {
        Runnable relay = this::relayStop;
        request.stopper.onStop(relay);
        View view = null;
        try {
            view = open();
            List<Mistake> mistakes = attempts(view);
            return new Outcome(mistakes.isEmpty(), transcript.output(), view.revision(), committed, mistakes);
        } catch (Halt halt) {
            return failed(view, String.valueOf(halt.getMessage()));
        } catch (OutOfMemoryError full) {
            current = null;
            linked = null;
            if (view != null) {
                view.abort();
            }
            return failed(view, MemoryWatch.exhausted());
        } finally {
            request.stopper.forget(relay);
            if (view != null && !viewKept) {
                view.close();
            }
        }
    }

    private Outcome failed(@Nullable View view, String reason) {
        String message = committed ? reason + "; its changes had been committed" : reason;
        long revision = view == null ? 0 : view.revision();
        return new Outcome(false, transcript.output(), revision, committed, List.of(Mistake.of(message)));
    }

    private View open() {
        Store store = runner.store();
        View view;
        if (request.revision != null) {
            view = store.readAt(request.revision);
        } else {
            view = request.readOnly ? store.read() : store.write();
        }
        view.whileWaiting(this::keepWaiting);
        return view;
    }

    private void keepWaiting() {
        if (!waited) {
            waited = true;
            observer.waiting();
        }
        Objects.requireNonNull(current).poll();
    }

    private void relayStop() {
        Run run = current;
        Halt reason = request.stopper.reason();
        if (run != null && reason != null) {
            run.stop(reason);
        }
    }

    /** The second attempt holds the write lock from its start, so there is never a third. */
    private List<Mistake> attempts(View view) {
        try {
            return attempt(view);
        } catch (Restart overtaken) {
            view.refresh();
            transcript.restart();
            return attempt(view);
        }
    }

    private List<Mistake> attempt(View view) {
        Session session = runner.session(view, transcript);
        Run run = session.run();
        current = run;
        relayStop();
        if (request.interpreted) {
            run.interpret();
        }
        request.preparation.accept(run);
        try {
            Legible program = Legible.of(session.link(request.text));
            linked = program;
            conclude(session, program.source(), evaluate(session, program.source()));
            return List.of();
        } catch (CompileFailure failure) {
            return failure.problems().stream()
                    .map(problem ->
                            Mistake.of(problem, failure.report(problem), Objects.requireNonNull(linked), request.place))
                    .toList();
        } catch (Raised raised) {
            return List.of(Mistake.of(raised, run, linked, request.place));
        } catch (StackOverflowError overflow) {
            return List.of(Mistake.of("the program, or a value in it, is nested too deeply"));
        }
    }

    private @Nullable Any evaluate(Session session, Source source) {
        Run run = session.run();
        run.poll();
        Program program = runner.compiler().compile(source, request.place, run, request.names.apply(session));
        try {
            Object value = program.run(run);
            return Types.resolve(program.type()) == Type.UNIT ? null : Any.of(program.type(), value);
        } catch (Finish early) {
            return null;
        }
    }

    private void conclude(Session session, Source source, @Nullable Any result) {
        session.run().poll();
        String key = null;
        if (!request.dry) {
            long epoch = session.view().epoch();
            committed = session.view().commit(summary(source.text()), source) != null;
            if (request.keepsResult && result != null && session.view().epoch() == epoch) {
                key = runner.results().newKey();
            }
        } else if (request.trial && result != null && !session.view().isChanged()) {
            key = runner.results().newKey();
        }
        observer.concluded(session, result, key);
        if (key != null && result != null) {
            viewKept = runner.results().keep(key, session, result, request.revision != null);
        }
    }

    /** The first line that says anything. */
    static String summary(String text) {
        String line = text.lines()
                .map(each -> each.strip().replaceFirst("^//+\\s*", ""))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        return line.codePointCount(0, line.length()) <= SUMMARY_CHARACTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, SUMMARY_CHARACTERS - 1)) + "…";
    }
}
