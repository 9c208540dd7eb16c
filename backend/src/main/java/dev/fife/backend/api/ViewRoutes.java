package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Chart;
import dev.fife.hyperlinks.inspect.Graph;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.inspect.Unseen;
import dev.fife.hyperlinks.inspect.UserViews;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Graphs, charts, and the views that users write. */
final class ViewRoutes implements Routes {
    private static final int MOST_GROWN = 500;

    /** Each of {@code grown} goes on from {@code ref}. */
    record Growth(String ref, @Nullable String at, List<String> grown) {}

    private final Refs refs;

    ViewRoutes(Refs refs) {
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.post("/values/graph", "Gives the objects that the grown ones refer to, each once.")
                        .forReaders(),
                Growth.class,
                Graph.class,
                (growth, call) ->
                        refs.look(growth.ref(), growth.at(), (session, start) -> graph(session, start, growth)));
        api.answer(
                Route.get("/values/chart", "Gives a chart's points."),
                ValueRoutes.Place.class,
                Chart.class,
                (place, call) -> refs.look(place.ref(), place.at(), (session, chart) -> Chart.of(chart)));
        api.answer(
                Route.get("/values/views", "Names the procedures in root.views that take a value."),
                ValueRoutes.Place.class,
                String[].class,
                (place, call) -> refs.look(
                        place.ref(),
                        place.at(),
                        (session, subject) ->
                                UserViews.namesFor(session.root(), subject).toArray(String[]::new)));
    }

    private static Graph graph(Session session, Subject start, Growth growth) {
        if (growth.grown().size() > MOST_GROWN) {
            throw Refusal.malformed("a graph can be grown at most " + MOST_GROWN + " times");
        }
        List<Subject> grown = new ArrayList<>();
        for (String ref : growth.grown()) {
            try {
                grown.add(Refs.below(session, start, ref));
            } catch (Unseen gone) {
                // A commit has taken this part away, and the rest of the graph is still worth showing.
            }
        }
        return Graph.around(start, grown);
    }
}
