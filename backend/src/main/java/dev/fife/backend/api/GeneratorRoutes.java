package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Call;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.link.Legible;
import dev.fife.hyperlinks.octopus.ProcedureSource;
import dev.fife.vm.check.Checking;
import dev.fife.vm.compile.Analysis;
import dev.fife.vm.quote.Provenance;
import dev.fife.vm.quote.Typesetting;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Source;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Trying generators, expanding compile-time holes, and asking what made a procedure. */
final class GeneratorRoutes implements Routes {
    private static final Duration TRIAL_TIME = Duration.ofSeconds(10);
    private static final Definition.Place TRIAL = new Definition.Place("generator", 1, 1);

    /**
     * A program to try.
     *
     * @param answers to its {@code ask}s, in order
     * @param keep whether to commit what it changes
     */
    record Trial(String source, List<String> answers, boolean keep) {}

    /**
     * Either a question or an outcome.
     *
     * @param prompt an {@code ask} beyond the answers: send the trial again with one more
     * @param code present if the program's value is a source
     * @param procedure its text, if the program's value is a procedure
     */
    record Tried(
            @Nullable String prompt,
            @Nullable RunReport outcome,
            @Nullable GeneratedCode code,
            @Nullable String procedure) {}

    record Hole(String source, int offset) {}

    record Procedure(String ref, @Nullable String at) {}

    /**
     * What made a procedure.
     *
     * @param call with a token for the generator and each argument
     * @param text the procedure's present code, as a trial gives that of a new one
     */
    record Making(String call, boolean stale, String text) {}

    private final Runner runner;
    private final Refs refs;

    GeneratorRoutes(Runner runner, Refs refs) {
        this.runner = runner;
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.post(
                                "/generators/trials",
                                "Runs a program for at most 10 seconds, and shows the code that it gives. It commits only if told to keep.")
                        .forReaders(),
                Trial.class,
                Tried.class,
                this::attempt);
        api.answer(
                Route.post("/generators/expansion", "Gives the code that fills the compile-time hole at an offset.")
                        .forReaders(),
                Hole.class,
                GeneratedCode.class,
                (hole, call) -> expand(hole));
        api.answer(
                Route.get(
                        "/generators/provenance",
                        "Gives the generator call that made a procedure, and whether it is stale."),
                Procedure.class,
                Making.class,
                (procedure, call) -> refs.look(procedure.ref(), procedure.at(), GeneratorRoutes::making));
    }

    private Tried attempt(Trial trial, Call call) {
        Request request = Request.of(trial.source()).from(TRIAL).within(TRIAL_TIME);
        request = trial.keep() ? request.keepingResult() : request.trial();
        Witness witness = new Witness(trial);
        Outcome outcome = runner.run(call.isReadOnly() ? request.readOnly() : request, witness);
        return witness.prompt != null
                ? new Tried(witness.prompt, null, null, null)
                : new Tried(null, witness.report(outcome, outcome.output()), witness.code, witness.procedure);
    }

    private GeneratedCode expand(Hole hole) {
        runner.limits().admit(hole.source());
        Definition.Place place = Request.of(hole.source()).place();
        return runner.read(session -> {
            Legible program = Legible.of(session.link(hole.source()));
            List<Expr.Site> sites = Checking.parse(program.source()).holes();
            Span at = sites.stream()
                    .map(site -> site.hole().at())
                    .filter(span -> new Span(program.originalOffset(span.start()), program.originalOffset(span.end()))
                            .touches(hole.offset()))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(422, "put the cursor in a `$(…)` that is outside any quote"));
            Analysis analysis = runner.compiler().analyse(program.source(), place, session.run());
            Source filling = analysis.filling(at);
            if (filling == null) {
                throw new Refusal(422, analysis.report(analysis.problems().get(0)));
            }
            return GeneratedCode.of(session, filling, program, place.file());
        });
    }

    private static Making making(Session session, Subject subject) {
        Provenance provenance = Summary.provenanceOf(subject.content());
        if (provenance == null) {
            throw Refusal.notFound("no generator made " + subject.label());
        }
        String call = GeneratedCode.of(session, provenance.call(), Legible.of(Source.of("")), "")
                .text();
        return new Making(
                call, provenance.isStale(), textOf((Closure) subject.content().value(), session));
    }

    private static String textOf(Closure procedure, Session session) {
        return Typesetting.readable(ProcedureSource.of(procedure, session.run()))
                .text();
    }

    /** A trial that is asked something new ends there. It has changed nothing, so it can start again with the answer. */
    private static final class Witness extends Reporter {
        private final Trial trial;
        private int asked;
        private @Nullable String prompt;
        private @Nullable GeneratedCode code;
        private @Nullable String procedure;

        Witness(Trial trial) {
            super(!trial.keep());
            this.trial = trial;
        }

        @Override
        public String ask(String question) {
            if (asked < trial.answers().size()) {
                return trial.answers().get(asked++);
            }
            prompt = question;
            throw new Halt("waiting for an answer");
        }

        @Override
        public void concluded(Session session, @Nullable Any value, @Nullable String key) {
            super.concluded(session, value, key);
            Type type = value == null ? Type.UNIT : Types.resolve(value.type());
            if (value != null && type == Type.SOURCE) {
                code = GeneratedCode.of(
                        session, (Source) value.value(), Legible.of(session.link(trial.source())), TRIAL.file());
            } else if (value != null && type instanceof Type.Proc) {
                procedure = textOf((Closure) value.value(), session);
            }
        }
    }
}
