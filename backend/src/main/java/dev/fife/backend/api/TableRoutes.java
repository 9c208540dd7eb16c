package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.inspect.Table;
import dev.fife.hyperlinks.inspect.UserViews;
import dev.fife.vm.value.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists and maps as tables, sorted and filtered here so that a page needs only the rows that it shows. */
final class TableRoutes implements Routes {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_REMEMBERED = 4;

    record Wanted(
            String ref,
            @Nullable String at,
            @Nullable Long from,
            @Nullable Integer count,
            @Nullable Integer sort,
            boolean descending,
            @Nullable String filter) {}

    record Slice(List<Table.Column> columns, int total, int from, List<Table.Row> rows) {}

    private record Arrangement(
            String ref,
            long revision,
            String filter,
            @Nullable Integer sort,
            boolean descending) {}

    private final Refs refs;

    /** The latest orders of rows, oldest first, so that scrolling does not sort again. */
    private final Map<Arrangement, int[]> remembered = new LinkedHashMap<>();

    TableRoutes(Refs refs) {
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/values/table", "Gives some rows of a list or map, after filtering and sorting."),
                Wanted.class,
                Slice.class,
                (wanted, call) ->
                        refs.look(wanted.ref(), wanted.at(), (session, whole) -> slice(wanted, session, whole)));
    }

    private Slice slice(Wanted wanted, Session session, Subject whole) {
        Window window = Window.of(wanted.from(), wanted.count(), MOST_ROWS);
        Table table = new Table(whole);
        String filter = Objects.requireNonNullElse(wanted.filter(), "").strip();
        int[] order = filter.isEmpty() && wanted.sort() == null
                ? null
                : arrange(
                        new Arrangement(wanted.ref(), session.revision(), filter, wanted.sort(), wanted.descending()),
                        table,
                        session.run());
        int total = order == null ? table.size() : order.length;
        List<Table.Row> rows = IntStream.range(window.start(total), window.end(total))
                .mapToObj(rank -> table.row(order == null ? rank : order[rank]))
                .toList();
        return new Slice(table.columns(), total, window.start(total), rows);
    }

    private int[] arrange(Arrangement how, Table table, Run run) {
        synchronized (remembered) {
            int[] known = remembered.get(how);
            if (known != null) {
                return known;
            }
        }
        int[] order = table.arrange(how.filter(), how.sort(), how.descending(), run);
        // A user's view is computed afresh each time, and may give other rows at the same revision.
        if (!how.ref().contains(UserViews.STEP)) {
            synchronized (remembered) {
                remembered.put(how, order);
                if (remembered.size() > MOST_REMEMBERED) {
                    remembered.remove(remembered.keySet().iterator().next());
                }
            }
        }
        return order;
    }
}
