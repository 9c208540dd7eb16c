package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import dev.fife.hyperlinks.inspect.Glimpse;
import dev.fife.vm.heap.Census;
import dev.fife.vm.heap.Upkeep;
import dev.fife.vm.types.TypeText;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/** The store as a whole: its size, what it holds, collection and backup. */
final class UpkeepRoutes implements Routes {
    private static final int MOST_TYPES = 200;
    private static final int LONGEST_TYPE = 200;

    record Size(long bytes, long revisions, String oldest, long historyDays) {}

    record Count(String type, long count) {}

    record Counts(long values, int types, List<Count> commonest) {}

    record Collection(boolean dropHistory) {}

    private final Runner runner;
    private final Upkeep upkeep;

    UpkeepRoutes(Runner runner) {
        this.runner = runner;
        this.upkeep = runner.store().upkeep();
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/store", "Gives the store's size, and how much history it keeps."),
                Api.Nothing.class,
                Size.class,
                (nothing, call) -> size());
        api.answer(
                Route.get("/store/counts", "Counts the stored values that have an identity, by type."),
                Api.Nothing.class,
                Counts.class,
                (nothing, call) ->
                        runner.read(session -> counts(session.view().census().counts())));
        api.answer(
                Route.post("/store/collect", "Frees what neither the present nor the history that is kept needs."),
                Collection.class,
                Upkeep.Collected.class,
                (collection, call) ->
                        upkeep.collect(collection.dropHistory() ? Duration.ZERO : Upkeep.HISTORY, () -> {}));
        api.stream(
                Route.get("/store/backup", "Downloads a backup of the whole store, for `fife restore`."),
                Api.Nothing.class,
                "application/octet-stream",
                (nothing, call) -> upkeep.backup(
                        call.download("fife-" + LocalDate.now(java.time.ZoneId.systemDefault()) + ".backup")));
    }

    private Size size() {
        Upkeep.Statistics now = upkeep.statistics();
        return new Size(now.bytes(), now.revisions(), now.oldest().time().toString(), Upkeep.HISTORY.toDays());
    }

    private static Counts counts(List<Census.Count> all) {
        List<Count> commonest = all.stream()
                .limit(MOST_TYPES)
                .map(each -> new Count(Glimpse.cut(TypeText.show(each.type()), LONGEST_TYPE), each.count()))
                .toList();
        return new Counts(all.stream().mapToLong(Census.Count::count).sum(), all.size(), commonest);
    }
}
