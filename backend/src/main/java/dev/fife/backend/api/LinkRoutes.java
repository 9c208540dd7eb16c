package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.inspect.Parts;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.link.Linker;
import dev.fife.hyperlinks.octopus.Expansion;
import dev.fife.hyperlinks.program.Backlinks;
import dev.fife.hyperlinks.program.LinkPaths;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Location;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the editor does with a chip, and who links to a thing. */
final class LinkRoutes implements Routes {
    private static final int MOST_TOKENS = 2000;
    private static final int MOST_HOLDERS = 200;
    private static final int MOST_EXPANDED_PARTS = 1000;
    private static final int LONGEST_PREVIEW = 24;

    record Chip(String token) {}

    record Chips(List<String> tokens) {}

    /**
     * How a link is now.
     *
     * @param broken why it leads nowhere, if so
     * @param value what a location holds, if that is a scalar
     */
    record State(@Nullable String broken, @Nullable String value) {}

    record Spelled(String path) {}

    record Code(String source) {}

    /** Either {@code ref} or {@code draft} says what to open. */
    record Referrer(
            String kind,
            String path,
            boolean toLocation,
            @Nullable String ref,
            @Nullable String draft) {}

    record Referrers(List<Referrer> referrers, boolean more) {}

    private final Runner runner;
    private final Refs refs;

    LinkRoutes(Runner runner, Refs refs) {
        this.runner = runner;
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.post("/links/states", "Says of each token whether it is broken, and what its location holds.")
                        .forReaders(),
                Chips.class,
                State[].class,
                (chips, call) -> states(chips.tokens()));
        api.answer(
                Route.post("/links/resolve", "Makes the token for an @ path.").forReaders(),
                Spelled.class,
                Chip.class,
                (spelled, call) -> runner.read(session -> new Chip(
                        Refs.token(session, session.run().service(Linker.class).path(spelled.path()), call))));
        api.answer(
                Route.post("/links/switch", "Turns a link to a location into one to its value, or the other way.")
                        .forReaders(),
                Chip.class,
                Chip.class,
                (chip, call) -> runner.read(session -> new Chip(Refs.token(session, switched(session, chip), call))));
        api.answer(
                Route.post("/links/expand", "Gives the code that would build a link's value, with links for its parts.")
                        .forReaders(),
                Chip.class,
                Code.class,
                (chip, call) -> runner.read(session -> new Code(Refs.text(session, expanded(session, chip), call))));
        api.answer(
                Route.get("/links/referrers", "Lists what links to a value, to its location, or to a type."),
                ValueRoutes.Place.class,
                Referrers.class,
                (place, call) -> refs.look(place.ref(), place.at(), LinkRoutes::referrers));
    }

    private State[] states(List<String> tokens) {
        if (tokens.size() > MOST_TOKENS) {
            throw Refusal.malformed("at most " + MOST_TOKENS + " tokens can be asked about at once");
        }
        return runner.read(session ->
                tokens.stream().map(token -> stateOf(session.resolve(token))).toArray(State[]::new));
    }

    private static State stateOf(Link link) {
        if (!link.isLocation()) {
            return new State(link.form() == Link.Form.BROKEN ? link.label() : null, null);
        }
        try {
            Content content = Content.of(link.type(), ((Location) link.target()).get());
            boolean scalar = Types.isOrdered(content.type()) || content.value() instanceof None;
            return new State(null, scalar ? Display.brief(content.type(), content.value(), LONGEST_PREVIEW) : null);
        } catch (Raised gone) {
            return new State(gone.getMessage(), null);
        }
    }

    private static Link sound(Link link) {
        if (link.form() == Link.Form.BROKEN) {
            throw new Refusal(422, link.label());
        }
        return link;
    }

    private static Link switched(Session session, Chip chip) {
        Link link = sound(session.resolve(chip.token()));
        if (link.isLocation()) {
            return new Link(Link.Form.VALUE, link.label(), link.type(), ((Location) link.target()).get());
        }
        Link location = link.form() == Link.Form.VALUE ? new LinkPaths(session.run()).locationOf(link) : null;
        if (location == null) {
            throw new Refusal(
                    422, "no variable, field or position of a list is known to hold `" + link.label() + "` now");
        }
        return location;
    }

    private static Source expanded(Session session, Chip chip) {
        Subject subject = Subject.of("", sound(session.resolve(chip.token())));
        long size = Parts.of(subject).size();
        if (size > MOST_EXPANDED_PARTS) {
            throw new Refusal(
                    422,
                    "`%s` has %d parts, and the editor expands at most %d"
                            .formatted(subject.label(), size, MOST_EXPANDED_PARTS));
        }
        return Expansion.asExpression(session.run(), subject.type(), subject.value());
    }

    private static Referrers referrers(Session session, Subject subject) {
        Backlinks backlinks = new Backlinks(session.run(), subject);
        List<Referrer> found = new ArrayList<>();
        backlinks.drafts().forEach(draft -> found.add(new Referrer("draft", draft.name(), false, null, draft.id())));
        List<Backlinks.Holder> holders = backlinks.holders(MOST_HOLDERS + 1);
        holders.stream()
                .limit(MOST_HOLDERS)
                .forEach(holder -> found.add(new Referrer(
                        holder.kind().name().toLowerCase(Locale.ROOT),
                        holder.path(),
                        holder.toLocation(),
                        "id:" + holder.id(),
                        null)));
        return new Referrers(found, holders.size() > MOST_HOLDERS);
    }
}
