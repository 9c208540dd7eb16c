package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Change;
import dev.fife.vm.heap.History;
import dev.fife.vm.heap.Revision;
import dev.fife.vm.value.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The store's revisions: their programs and changes, tags, and going back. Wherever one is named, a tag will do. */
final class HistoryRoutes implements Routes {
    private static final int PAGE = 50;
    private static final int MOST_CHANGES = 200;

    record Older(@Nullable Long before) {}

    record Logged(String number, String time, String kind, String summary, List<String> tags) {}

    record Log(List<Logged> revisions, boolean more) {}

    record Which(String revision) {}

    record Program(@Nullable String text) {}

    record Difference(List<Change> changes, boolean more) {}

    record Tag(String name, String revision) {}

    record TagName(String name) {}

    private final Runner runner;
    private final History history;

    HistoryRoutes(Runner runner) {
        this.runner = runner;
        this.history = runner.store().history();
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/revisions", "Lists the newest revisions, or those before a number."),
                Older.class,
                Log.class,
                (older, call) -> log(Objects.requireNonNullElse(older.before(), Long.MAX_VALUE)));
        api.answer(
                Route.get("/revisions/{revision}/program", "Gives the program that made a revision, if one did."),
                Which.class,
                Program.class,
                (which, call) -> program(history.resolve(which.revision())));
        api.answer(
                Route.get("/revisions/{revision}/changes", "Says by path what a revision changed."),
                Which.class,
                Difference.class,
                (which, call) -> difference(history.resolve(which.revision())));
        api.answer(
                Route.post("/revisions/{revision}/revert", "Makes a new revision with the state of an earlier one."),
                Which.class,
                Which.class,
                (which, call) -> new Which(Long.toString(
                        history.revert(history.resolve(which.revision())).number())));
        api.act(
                Route.post("/tags", "Names a revision, which is then kept."),
                Tag.class,
                (tag, call) -> history.tag(tag.name(), history.resolve(tag.revision())));
        api.act(Route.delete("/tags", "Removes a tag."), TagName.class, (tag, call) -> history.untag(tag.name()));
    }

    private Log log(long before) {
        List<Revision> revisions = history.log(Math.max(0, before), PAGE + 1);
        Map<Long, List<String>> tags = history.tags().entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
        List<Logged> page = revisions.stream()
                .limit(PAGE)
                .map(revision -> new Logged(
                        Long.toString(revision.number()),
                        revision.time().toString(),
                        revision.kind().name().toLowerCase(Locale.ROOT),
                        revision.summary(),
                        tags.getOrDefault(revision.number(), List.of())))
                .toList();
        return new Log(page, revisions.size() > PAGE);
    }

    private Program program(long revision) {
        return runner.readAt(revision, session -> {
            Source source = session.view().program();
            return new Program(source == null ? null : session.text(source));
        });
    }

    /** Where the revision before has been collected, the one before that which is kept stands in for it. */
    private Difference difference(long revision) {
        List<Revision> before = history.log(revision, 1);
        if (before.isEmpty() && history.revision(revision).kind() != Revision.Kind.CREATE) {
            throw Refusal.notFound("no earlier revision is kept to compare this one with");
        }
        List<Change> changes =
                before.isEmpty() ? List.of() : history.diff(before.get(0).number(), revision, MOST_CHANGES + 1);
        return new Difference(changes.stream().limit(MOST_CHANGES).toList(), changes.size() > MOST_CHANGES);
    }
}
