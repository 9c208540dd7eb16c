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
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.octopus.Expansion;
import dev.fife.hyperlinks.octopus.Octopus;
import dev.fife.hyperlinks.octopus.Octopuses;
import dev.fife.hyperlinks.octopus.Port;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Parser;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Struct;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Octopus over HTTP. A ref may lead to an Octopus, or to any other value, which is then hoisted. Each change is made by
 * a small program, so it is checked as one, and the history shows it with live links.
 */
final class OctopusRoutes implements Routes {
    private static final int MOST_BINDINGS = 1000;

    record Hoisted(String ref) {}

    record Cut(String ref, String binding) {}

    /** The value is an expression, with tokens or paths for links. */
    record Wired(String ref, String binding, String value) {}

    /** The source declares a procedure, or ends in an expression that gives one. */
    record Installed(String ref, String source) {}

    record Code(String source) {}

    /**
     * One line of a wiring diagram.
     *
     * @param typeRef leads to the type that a new value must have
     * @param value absent while the binding is cut, or is in a copy that has cuts
     */
    record Binding(
            String name,
            String type,
            String typeRef,
            boolean cut,
            boolean fixed,
            @Nullable Summary value) {}

    /** {@code type} is that of the hoisted value. */
    record Wiring(String type, long total, List<Binding> bindings) {}

    private final Runner runner;
    private final Refs refs;

    OctopusRoutes(Runner runner, Refs refs) {
        this.runner = runner;
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/octopus/bindings", "Lists a value's bindings, each with its name, type, value and state."),
                ValueRoutes.Range.class,
                Wiring.class,
                (range, call) -> refs.look(
                        range.ref(),
                        range.at(),
                        (session, subject) ->
                                wiring(session, subject, Window.of(range.from(), range.count(), MOST_BINDINGS), call)));
        api.answer(
                Route.get("/octopus/source", "Gives code with link tokens that evaluates to an equivalent value."),
                ValueRoutes.Place.class,
                Code.class,
                (place, call) -> refs.look(
                        place.ref(),
                        place.at(),
                        (session, subject) -> new Code(Refs.text(
                                session,
                                Octopuses.source(
                                        session.run(), octopusOf(subject).state()),
                                call))));
        change(api, "hoist", "Hoists a value. The result is the Octopus.", Hoisted.class, in -> hoisted(in.ref()));
        change(
                api,
                "cut",
                "Cuts a binding. The result is the Octopus that remembers the cut.",
                Cut.class,
                in -> "let o = " + hoisted(in.ref()) + "\no.binding(" + Spelling.string(in.binding()) + ").cut()\no");
        change(api, "add", "Resolves a cut binding.", Wired.class, in -> wire("add", in));
        change(api, "rewire", "Gives a binding another value.", Wired.class, in -> wire("rewire", in));
        change(
                api,
                "copy",
                "Copies all that a value reaches, short of cut bindings. The result is the copy's Octopus.",
                Hoisted.class,
                in -> hoisted(in.ref()) + ".copy()");
        change(api, "drop", "The result is the hoisted value.", Hoisted.class, in -> hoisted(in.ref()) + ".drop()");
        change(
                api,
                "install",
                "Gives a procedure new code of the same type, for all that hold it.",
                Installed.class,
                this::install);
    }

    private <I extends Record> void change(
            Api api, String name, String summary, Class<I> input, Function<I, String> program) {
        api.answer(Route.post("/octopus/" + name, summary), input, RunReport.class, (given, call) -> {
            Reporter reporter = new Reporter(false);
            Outcome outcome = runner.run(Request.of(program.apply(given)).keepingResult(), reporter);
            return reporter.report(outcome, outcome.output());
        });
    }

    private static Octopus octopusOf(Subject subject) {
        Content content = subject.content();
        return Octopus.is(content.type())
                ? new Octopus((Struct) content.value())
                : Octopus.hoist(Any.of(content.type(), content.value()));
    }

    /** An expression for the Octopus. */
    private String hoisted(String ref) {
        return refs.look(ref, null, OctopusRoutes::hoisted);
    }

    private static String hoisted(Session session, Subject subject) {
        String token = session.token(subject.valueLink());
        return Octopus.is(subject.content().type()) ? token : "hoist(" + token + ")";
    }

    /** Stating the type lets a lambda or an empty list be given, and refuses a wrong one before anything runs. */
    private String wire(String method, Wired wired) {
        return refs.look(wired.ref(), null, (session, subject) -> {
            String type = session.token(
                    Expansion.typeLink(octopusOf(subject).port(wired.binding()).type()));
            return "// Rewire " + Spelling.string(wired.binding()) + "\nlet value: " + type + " = " + wired.value()
                    + "\n" + hoisted(session, subject) + ".binding(" + Spelling.string(wired.binding()) + ")." + method
                    + "(value)";
        });
    }

    private String install(Installed installed) {
        String text = installed.source();
        runner.limits().admit(text);
        return refs.look(installed.ref(), null, (session, subject) -> {
            List<Statement> statements =
                    Parser.parse(text, session.link(text).linkSpans()).program().statements();
            Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
            String install = hoisted(session, subject) + ".install(";
            if (last instanceof Statement.Proc declared) {
                return text + "\n" + install
                        + Spelling.identifier(declared.name().text()) + ")";
            } else if (!(last instanceof Expr)) {
                throw new Refusal(
                        422, "the code must end with a procedure's declaration, or an expression that gives one");
            }
            Span at = last.at();
            return text.substring(0, at.start()) + install + text.substring(at.start(), at.end()) + ")"
                    + text.substring(at.end());
        });
    }

    private static Wiring wiring(Session session, Subject subject, Window window, Call call) {
        Octopus octopus = octopusOf(subject);
        Content content = octopus.content();
        boolean hidden = octopus.isIncomplete();
        Subject whole = hidden || !Octopus.is(subject.content().type())
                ? subject
                : Refs.find(
                        session,
                        refOf(
                                session,
                                new Link(Link.Form.VALUE, subject.name(), content.type(), content.value()),
                                call));
        Parts parts = Parts.of(whole);
        List<Binding> bindings = new ArrayList<>();
        for (Port port : octopus.ports(window.from(), window.count())) {
            boolean cut = octopus.isCut(port);
            bindings.add(new Binding(
                    port.name(),
                    TypeText.show(port.type()),
                    refOf(session, Expansion.typeLink(port.type()), call),
                    cut,
                    !octopus.canChange(port),
                    cut || hidden ? null : valueAt(session, parts, window.from() + bindings.size())));
        }
        return new Wiring(TypeText.show(octopus.value().type()), octopus.size(), bindings);
    }

    /** Null if the binding is to a position of a list that is gone. */
    private static @Nullable Summary valueAt(Session session, Parts parts, long position) {
        try {
            return Summary.of(session, parts.at(position));
        } catch (Raised gone) {
            return null;
        }
    }

    private static String refOf(Session session, Link link, Call call) {
        return "link:"
                + java.net.URLEncoder.encode(Refs.token(session, link, call), StandardCharsets.UTF_8)
                        .replace("+", "%20");
    }
}
