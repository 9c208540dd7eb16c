package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Call;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Bindings;
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.inspect.Form;
import dev.fife.hyperlinks.inspect.Glimpse;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.inspect.Unseen;
import dev.fife.hyperlinks.octopus.Expansion;
import dev.fife.vm.heap.Matches;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Browsing values, finding them, and making links to them. */
final class ValueRoutes implements Routes {
    private static final int MOST_PARTS = 1000;
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_MATCHES = 100;

    record Place(String ref, @Nullable String at) {}

    record Range(
            String ref,
            @Nullable String at,
            @Nullable Long from,
            @Nullable Integer count) {}

    record Sought(String text, @Nullable String at) {}

    enum LinkKind {
        V,
        L,
        T,
        G
    }

    record Target(String ref, @Nullable String at, @Nullable LinkKind kind) {}

    record SomeParts(long total, List<Summary> parts) {}

    record Text(String text) {}

    record Token(String token) {}

    private final Refs refs;

    ValueRoutes(Refs refs) {
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/values", "Describes a value in a line."),
                Place.class,
                Summary.class,
                (place, call) -> refs.look(place.ref(), place.at(), Summary::of));
        api.answer(
                Route.get("/values/parts", "Lists a value's fields, elements, entries or bindings."),
                Range.class,
                SomeParts.class,
                (range, call) -> parts(range));
        api.answer(
                Route.get("/values/text", "Gives a range of a string, or another value as it prints."),
                Range.class,
                Text.class,
                (range, call) -> text(range));
        api.answer(
                Route.get("/values/source", "Gives the code of a procedure, a source or a type, with link tokens."),
                Place.class,
                Text.class,
                (place, call) -> new Text(
                        refs.look(place.ref(), place.at(), (session, subject) -> sourceOf(session, subject, call))));
        api.answer(
                Route.get("/values/form", "Describes a form that edits a value, or builds one of a type."),
                Place.class,
                Form.class,
                (place, call) ->
                        refs.look(place.ref(), place.at(), (session, subject) -> formFor(session, subject, call)));
        api.answer(
                Route.get("/values/instances", "Counts the stored values of a type, and lists the first by path."),
                Range.class,
                SomeParts.class,
                (range, call) -> instances(range));
        api.answer(
                Route.get("/search", "Finds bindings by name or type; each is named by its path."),
                Sought.class,
                Summary[].class,
                (sought, call) -> refs.look(
                        "root",
                        sought.at(),
                        (session, root) -> Bindings.search(Bindings.under(root, ""), sought.text()).stream()
                                .limit(MOST_MATCHES)
                                .map(found ->
                                        Summary.of(session, found.subject()).named(found.path()))
                                .toArray(Summary[]::new)));
        api.answer(
                Route.post("/links", "Makes the token that links to a value, or to its location.")
                        .forReaders(),
                Target.class,
                Token.class,
                this::link);
    }

    private SomeParts parts(Range range) {
        Window window = Window.of(range.from(), range.count(), MOST_PARTS);
        return refs.look(range.ref(), range.at(), (session, subject) -> {
            Parts parts = Parts.of(subject);
            return new SomeParts(
                    parts.size(),
                    parts.slice(window.from(), window.count()).stream()
                            .map(part -> Summary.of(session, part))
                            .toList());
        });
    }

    private SomeParts instances(Range range) {
        Window window = Window.of(range.from(), range.count(), MOST_PARTS);
        return refs.look(range.ref(), range.at(), (session, subject) -> {
            if (!(subject.content().value() instanceof Type type)) {
                throw new Unseen(subject.label() + " is not a type");
            }
            Matches matches = session.view()
                    .census()
                    .instances(other -> Types.equivalent(other, type), window.start(Integer.MAX_VALUE), window.count());
            return new SomeParts(
                    matches.total(),
                    matches.first().stream()
                            .map(found -> Summary.of(session, Refs.find(session, "id:" + found.id()))
                                    .named(found.path()))
                            .toList());
        });
    }

    private Text text(Range range) {
        Window window = Window.of(range.from(), range.count(), MOST_CHARACTERS);
        return refs.look(range.ref(), range.at(), (session, subject) -> {
            Content content = subject.content();
            String whole = content.shape() == Type.STRING
                    ? (String) content.value()
                    : Display.brief(content.type(), content.value(), window.count());
            int start = Glimpse.boundary(whole, window.start(whole.length()));
            return new Text(whole.substring(start, Glimpse.boundary(whole, window.end(whole.length()))));
        });
    }

    private static String sourceOf(Session session, Subject subject, Call call) {
        Content content = subject.content();
        if (content.shape() == Type.TYPE) {
            return Glimpse.declaration((Type) content.value());
        } else if (content.shape() instanceof Type.Proc || content.shape() == Type.SOURCE) {
            return Refs.text(session, Expansion.toRead(session.run(), content), call);
        }
        throw new Unseen(subject.label() + " has no source");
    }

    /** A type that is not in a location stands for a new value of it. */
    private static Form formFor(Session session, Subject subject, Call call) {
        Function<Link, String> tokens = link -> Refs.token(session, link, call);
        List<Bindings.Named> stored = Bindings.under(Refs.find(session, "root"), "");
        return subject.type() == Type.TYPE && !subject.isAssignable()
                ? Form.of((Type) subject.value(), null, stored, tokens)
                : Form.of(subject.type(), subject.value(), stored, tokens);
    }

    private Token link(Target target, Call call) {
        return refs.look(target.ref(), target.at(), (session, subject) -> {
            Link link = target.kind() == LinkKind.V
                    ? subject.valueLink()
                    : target.kind() == LinkKind.L ? subject.locationLink() : subject.link();
            return new Token(Refs.token(session, link, call));
        });
    }
}
