package dev.fife.backend.api;

import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Refused;
import dev.fife.backend.run.Runner;
import dev.fife.generators.exchange.ExchangeException;
import dev.fife.hyperlinks.inspect.Unseen;
import dev.fife.hyperlinks.link.Unlinked;
import dev.fife.vm.heap.Missing;
import dev.fife.vm.heap.page.StoreFailure;
import dev.fife.vm.value.Halt;
import dev.fife.vm.value.Raised;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the routes that a server offers. */
public final class Features {
    private Features() {}

    public static List<Routes> of(Runner runner) {
        Refs refs = new Refs(runner);
        return List.of(
                new SessionRoutes(runner),
                new RunRoutes(runner, refs.debuggers()),
                new EditorRoutes(runner),
                new GeneratorRoutes(runner, refs),
                new ValueRoutes(refs),
                new DebugRoutes(refs),
                new TableRoutes(refs),
                new ViewRoutes(refs),
                new ImportRoutes(runner),
                new ExportRoutes(refs),
                new HistoryRoutes(runner),
                new EvolutionRoutes(runner, refs),
                new UpkeepRoutes(runner),
                new DraftRoutes(runner),
                new ProgramRoutes(runner),
                new LinkRoutes(runner, refs),
                new OctopusRoutes(runner, refs),
                new PackRoutes(runner, refs));
    }

    /** What a client is told of an exception that a route let through, or null if the fault is Fife's own. */
    public static @Nullable Refusal refusalFor(Exception failure) {
        String reason = String.valueOf(failure.getMessage());
        if (failure instanceof StoreFailure) {
            return new Refusal(503, reason);
        } else if (failure instanceof Unseen || failure instanceof Missing) {
            return Refusal.notFound(reason);
        } else if (failure instanceof Refused refused && refused.isBusy()) {
            return new Refusal(429, reason);
        }
        boolean usersFault = failure instanceof Refused
                || failure instanceof Raised
                || failure instanceof Halt
                || failure instanceof ExchangeException
                || failure instanceof Unlinked;
        return usersFault ? new Refusal(422, reason) : null;
    }
}
