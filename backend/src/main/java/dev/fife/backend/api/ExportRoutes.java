package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.generators.exchange.Export;
import dev.fife.generators.exchange.Format;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.inspect.Table;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Run;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Downloads of values as CSV and JSON. */
final class ExportRoutes implements Routes {
    /** A table's rows can be narrowed and ordered as in its view. */
    record Wanted(
            String ref,
            @Nullable String at,
            Format format,
            @Nullable String filter,
            @Nullable Integer sort,
            boolean descending) {}

    private final Refs refs;

    ExportRoutes(Refs refs) {
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.stream(
                Route.get("/export", "Downloads a value as CSV or JSON."),
                Wanted.class,
                "application/octet-stream",
                (wanted, call) -> refs.look(wanted.ref(), wanted.at(), (session, subject) -> {
                    Run run = session.run();
                    Export export = new Export(
                            subject.content().type(), arranged(subject, wanted, run), wanted.format(), run::poll);
                    export.writeTo(call.download(subject.name() + "." + wanted.format()));
                    return export;
                }));
    }

    private static Object arranged(Subject subject, Wanted wanted, Run run) {
        Object whole = subject.content().value();
        String filter = Objects.requireNonNullElse(wanted.filter(), "");
        if (filter.isBlank() && wanted.sort() == null) {
            return whole;
        }
        int[] positions = new Table(subject).arrange(filter, wanted.sort(), wanted.descending(), run);
        if (whole instanceof ListValue list) {
            return ListValue.of(
                    list.element(), Arrays.stream(positions).mapToObj(list::get).toList());
        }
        MapValue map = (MapValue) whole;
        MapValue chosen = new MapValue(map.keyType(), map.valueType());
        Arrays.stream(positions).mapToObj(map::entryAt).forEach(entry -> chosen.put(entry.get(0), entry.get(1)));
        return chosen;
    }
}
