package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Request;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Bindings;
import dev.fife.hyperlinks.inspect.Form;
import dev.fife.hyperlinks.inspect.Glimpse;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.link.Legible;
import dev.fife.hyperlinks.link.Token;
import dev.fife.vm.check.Completions;
import dev.fife.vm.compile.Analysis;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the checker can tell an editor about a program that is still being written. Offsets are in UTF-16 units. */
final class EditorRoutes implements Routes {
    private static final int MOST_PROBLEMS = 100;
    private static final int MOST_LINKS = 50;
    private static final int TYPE_WIDTH = 120;

    /** Stands where something is about to be typed, so that the checker meets an expression there. */
    private static final String STAND_IN = "_pending";

    record Program(String source) {}

    /** @param text for links, what has been typed after the {@code @} that is at the offset */
    record Caret(String source, int offset, @Nullable String text) {
        Caret {
            if (offset < 0 || offset > source.length()) {
                throw Refusal.malformed("`offset` must be from 0 to the length of `source`");
            }
        }

        /** The source with a name at the offset, in place of any half-typed link. */
        String filled() {
            int end = text == null ? offset : Math.min(source.length(), offset + 1 + text.length());
            boolean inName = text == null && offset > 0 && Spelling.continuesName(source.codePointBefore(offset));
            return inName ? source : source.substring(0, offset) + STAND_IN + source.substring(end);
        }
    }

    record Finding(String message, @Nullable String hint, int from, int to) {}

    record Explanation(
            int from, int to, String type, @Nullable String documentation) {}

    /** A range of the text, or else a ref. */
    record Declaration(
            @Nullable Integer from,
            @Nullable Integer to,
            @Nullable String ref) {}

    /**
     * A completion.
     *
     * @param insert a name, perhaps in backticks, or a link
     * @param fits whether it has the type that the place expects
     */
    record Suggestion(
            String label,
            String insert,
            String type,
            @Nullable String documentation,
            @Nullable String link,
            boolean fits) {}

    private interface Question<T> {
        @Nullable
        T answer(Session session, Analysis analysis);
    }

    private final Runner runner;

    EditorRoutes(Runner runner) {
        this.runner = runner;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                route("check", "Lists a program's mistakes without running it."),
                Program.class,
                Finding[].class,
                (program, call) -> check(program.source()));
        api.answer(
                route("hover", "Gives the type and documentation at an offset, or 204."),
                Caret.class,
                Explanation.class,
                (caret, call) -> ask(caret.source(), (session, analysis) -> explain(analysis, caret.offset())));
        api.answer(
                route("definition", "Says where the name at an offset is declared, or 204."),
                Caret.class,
                Declaration.class,
                (caret, call) -> ask(caret.source(), (session, analysis) -> declaration(session, analysis, caret)));
        api.answer(
                route("complete", "Lists the names, fields and methods that can stand at an offset."),
                Caret.class,
                Suggestion[].class,
                (caret, call) -> ask(caret.filled(), (session, analysis) -> names(analysis, caret.offset())));
        api.answer(
                route("links", "Lists the bindings that a half-typed link could mean."),
                Caret.class,
                Suggestion[].class,
                (caret, call) -> ask(caret.filled(), (session, analysis) -> links(session, analysis, caret)));
        api.answer(
                route("form", "Describes a form for the type that is expected at an offset, or 204."),
                Caret.class,
                Form.class,
                (caret, call) -> ask(caret.filled(), (session, analysis) -> {
                    Type type = analysis.expected(caret.offset());
                    return type == null || !Types.isClosed(type)
                            ? null
                            : Form.of(type, null, bindings(session, "root"), link -> Refs.token(session, link, call));
                }));
    }

    private static Route route(String name, String summary) {
        return Route.post("/editor/" + name, summary).forReaders();
    }

    private <T> @Nullable T ask(String text, Question<T> question) {
        runner.limits().admit(text);
        return runner.read(session -> Optional.ofNullable(question.answer(
                        session,
                        runner.compiler()
                                .analyse(session.link(text), Request.of(text).place(), session.run()))))
                .orElse(null);
    }

    private Finding[] check(String text) {
        runner.limits().admit(text);
        Definition.Place place = Request.of(text).place();
        return runner.read(session -> {
            Legible program = Legible.of(session.link(text));
            return runner.compiler().analyse(program.source(), place, session.run()).problems().stream()
                    .limit(MOST_PROBLEMS)
                    .map(problem -> new Finding(
                            problem.message(),
                            orNull(problem.label()),
                            program.originalOffset(problem.at().start()),
                            program.originalOffset(problem.at().end())))
                    .toArray(Finding[]::new);
        });
    }

    private static @Nullable Explanation explain(Analysis analysis, int offset) {
        Analysis.Hover hover = analysis.hover(offset);
        return hover == null
                ? null
                : new Explanation(
                        hover.at().start(),
                        hover.at().end(),
                        Glimpse.cut(hover.text(), 8 * TYPE_WIDTH),
                        orNull(hover.doc()));
    }

    private static @Nullable Declaration declaration(Session session, Analysis analysis, Caret caret) {
        Span declared = analysis.definition(caret.offset());
        if (declared != null) {
            return new Declaration(declared.start(), declared.end(), null);
        }
        for (Source.Placed placed : analysis.checked().source().links()) {
            Token token = session.tokens().ofStored(placed.link());
            if (token != null && new Span(placed.start(), placed.end()).touches(caret.offset())) {
                return new Declaration(null, null, "link:" + Parts.encode(token.text()));
            }
        }
        Analysis.Hover hover = analysis.hover(caret.offset());
        String name = hover == null
                ? ""
                : caret.source().substring(hover.at().start(), hover.at().end());
        return session.run().host().standard().find(name) == null
                ? null
                : new Declaration(null, null, "std/" + Parts.encode(name));
    }

    private static Suggestion[] names(Analysis analysis, int offset) {
        return analysis.completions(offset).stream()
                .map(found -> new Suggestion(
                        found.name(),
                        spelling(found),
                        found.kind() == Completions.Kind.TYPE ? "type" : typeText(found.type()),
                        orNull(found.doc()),
                        null,
                        found.fits()))
                .toArray(Suggestion[]::new);
    }

    private static String spelling(Completions.Completion found) {
        return switch (found.kind()) {
            case VARIABLE, PROCEDURE, TYPE -> Spelling.identifier(found.name());
            case FIELD, METHOD, BRANCH -> found.name().matches("\\d+") ? found.name() : Spelling.name(found.name());
        };
    }

    /** A name that is typed in full comes first, then those that fit, and the library's only after the store's. */
    private static Suggestion[] links(Session session, Analysis analysis, Caret caret) {
        String typed = Objects.requireNonNullElse(caret.text(), "");
        Type expected = analysis.expected(caret.offset());
        Predicate<Bindings.Named> fits =
                named -> expected != null && Form.fits(named.subject().type(), expected);
        Comparator<Bindings.Named> ranking = Comparator.<Bindings.Named, Boolean>comparing(
                        named -> !named.path().equals(typed))
                .thenComparing(named -> !fits.test(named));
        List<Bindings.Named> library = typed.isEmpty() ? List.of() : Bindings.byName(bindings(session, "std"), typed);
        return Stream.concat(
                        Bindings.byName(bindings(session, "root"), typed).stream()
                                .sorted(ranking),
                        library.stream())
                .limit(MOST_LINKS)
                .map(named -> {
                    Link link = named.subject().link();
                    String type = link.form() == Link.Form.TYPE ? "type" : typeText(link.type());
                    // A value too long for a token would be stored for it, and merely offering it must store nothing.
                    Token token = session.tokens().ofStored(link);
                    String insert = token == null ? "@" + pathOf(named.subject()) : token.text();
                    return new Suggestion(named.path(), insert, type, null, Summary.letterOf(link), fits.test(named));
                })
                .toArray(Suggestion[]::new);
    }

    private static String pathOf(Subject binding) {
        Subject holder = binding.holder();
        return (holder == null || holder.ref().equals("root") ? "" : pathOf(holder) + ".")
                + Spelling.identifier(binding.name());
    }

    private static List<Bindings.Named> bindings(Session session, String anchor) {
        return Bindings.under(Refs.find(session, anchor), anchor.equals("root") ? "" : anchor + ".");
    }

    private static String typeText(Type type) {
        return Glimpse.cut(TypeText.show(type), TYPE_WIDTH);
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
