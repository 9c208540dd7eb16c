package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import dev.fife.hyperlinks.inspect.Subject;
import dev.fife.hyperlinks.link.StorePath;
import dev.fife.hyperlinks.pack.Pack;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Cell;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Moving a value, procedures included, between stores. */
final class PackRoutes implements Routes {
    record Destination(String path) {}

    /** If {@code cuts} has any, what arrived is an Octopus whose bindings of those names wait for values. */
    record Unpacked(String revision, String ref, String type, List<String> cuts) {}

    private final Runner runner;
    private final Refs refs;

    PackRoutes(Runner runner, Refs refs) {
        this.runner = runner;
        this.refs = refs;
    }

    @Override
    public void addTo(Api api) {
        api.stream(
                Route.get("/pack", "Writes a value or an Octopus with all that it reaches, short of cut bindings."),
                ValueRoutes.Place.class,
                "application/octet-stream",
                (place, call) -> {
                    Map.Entry<String, byte[]> pack = refs.look(
                            place.ref(),
                            place.at(),
                            (session, subject) ->
                                    Map.entry(subject.name(), Pack.write(session.run(), cellOf(subject))));
                    call.download(pack.getKey() + ".fifepack").write(pack.getValue());
                });
        api.answer(
                Route.upload("/unpack", "Binds a pack's contents to a new path."),
                Destination.class,
                Unpacked.class,
                (destination, call) -> unpack(StorePath.parse(destination.path()), Pack.load(call.upload())));
    }

    private static Cell cellOf(Subject subject) {
        return subject.location() instanceof Cell cell
                ? cell
                : new Cell(Cell.Role.CONSTANT, subject.type(), subject.value());
    }

    private Unpacked unpack(StorePath path, byte[] file) {
        Pack.Arrival arrival = runner.write("Unpack " + path, session -> Pack.unpack(session.run(), file, path));
        String ref = path.names().stream()
                .map(name ->
                        java.net.URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/", "root/", ""));
        return new Unpacked(
                Long.toString(runner.store().head().number()), ref, TypeText.show(arrival.type()), arrival.cuts());
    }
}
