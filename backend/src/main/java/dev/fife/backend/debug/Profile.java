package dev.fife.backend.debug;

import dev.fife.backend.run.Request;
import dev.fife.vm.interpret.Activation;
import dev.fife.vm.interpret.Watcher;
import dev.fife.vm.value.Run;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Counts how often the statements of a program run, those that its quotes wrote included. */
public final class Profile implements Watcher {
    /** How often the busiest statement that starts on a line ran. */
    public record Count(int line, long count) {}

    private final Sites sites;
    private final Map<Site, long[]> counts = new IdentityHashMap<>();

    /** Watches one attempt of a request, which must be interpreted. */
    public Profile(Request request, Run run) {
        sites = new Sites(request, run);
    }

    @Override
    public void step(Activation call) {
        Site site = sites.of(call);
        if (site.programLine() != null) {
            counts.computeIfAbsent(site, first -> new long[1])[0]++;
        }
    }

    /** In order of line, once the run has ended. */
    public List<Count> counts() {
        Map<Integer, Long> byLine = new TreeMap<>();
        counts.forEach((site, count) -> byLine.merge(Objects.requireNonNull(site.programLine()), count[0], Math::max));
        return byLine.entrySet().stream()
                .map(entry -> new Count(entry.getKey(), entry.getValue()))
                .toList();
    }
}
