package dev.fife.backend.cli;

import dev.fife.backend.api.Features;
import dev.fife.backend.http.Api;
import dev.fife.backend.http.Server;
import dev.fife.backend.http.Tokens;
import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Runner;
import dev.fife.generators.exchange.ImportLimits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Local
@Command(name = "serve", description = "Serve the workbench and the HTTP API.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;
    private static final long REQUEST_MEGABYTES = 32;
    private static final int STOP_SECONDS = 10;

    @Spec
    CommandSpec spec;

    @Mixin
    StoreOption store;

    @Mixin
    Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 picks a free one (default: ${DEFAULT-VALUE}).")
    int port = 7474;

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address to listen on (default: ${DEFAULT-VALUE}, which only this machine can reach).")
    String host = "127.0.0.1";

    @Option(
            names = "--origin",
            paramLabel = "URL",
            description = "An address at which a proxy offers this server, such as https://fife.example.org.")
    List<URI> origins = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > LAST_PORT) {
            throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + LAST_PORT);
        }
        List<URI> proxies = origins.stream().map(this::originOf).toList();
        Api.Limits limits = new Api.Limits(
                megabytes("FIFE_MAX_REQUEST_MB", REQUEST_MEGABYTES),
                megabytes("FIFE_MAX_UPLOAD_MB", ImportLimits.FILE_BYTES >> 20));
        Runner runner = store.openForServing();
        Tokens tokens = tokens();
        Server.Settings settings = new Server.Settings(host, port, tokens, proxies, limits);
        Server server = Server.start(settings, Features.of(runner), Features::refusalFor);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            // The runs end first, so that their clients hear why.
            runner.shutDown();
            // The store is safe by now, so a web server that cannot stop must not keep the process alive.
            CompletableFuture.runAsync(server::close)
                    .completeOnTimeout(null, STOP_SECONDS, TimeUnit.SECONDS)
                    .join();
        }));
        runner.store().startUpkeep();
        if (!InetAddress.getByName(host).isLoopbackAddress()) {
            terminal.err()
                    .println(
                            "warning: other machines can reach this server, and it does not encrypt; put a TLS proxy before it");
        }
        terminal.out().println("Fife is running at " + server.address() + "?token=" + tokens.full());
        terminal.out().flush();
        terminal.err().println("The read-only token is " + tokens.readOnly());
        new CountDownLatch(1).await();
        return 0;
    }

    /** The limit in bytes. As with the limits on runs, zero means none. */
    private static long megabytes(String setting, long otherwise) {
        long megabytes = Limits.read(System.getenv(), setting, otherwise);
        return megabytes == 0 ? Long.MAX_VALUE : megabytes << 20;
    }

    private URI originOf(URI given) {
        if (given.getHost() == null || !Set.of("http", "https").contains(String.valueOf(given.getScheme()))) {
            throw new ParameterException(spec.commandLine(), "--origin must look like https://fife.example.org");
        }
        return URI.create(given.getScheme() + "://" + given.getRawAuthority());
    }

    /** A store in a folder keeps its token, so that open pages outlive a restart. */
    private Tokens tokens() throws IOException {
        String given = System.getenv("FIFE_TOKEN");
        try {
            if (given != null) {
                return Tokens.from(given);
            }
            Path folder = store.folder();
            return folder != null ? Tokens.keptIn(folder.resolve("token")) : Tokens.from(Tokens.random());
        } catch (IllegalArgumentException unusable) {
            throw new Failure((given != null ? "FIFE_TOKEN" : "the store's token file") + " is unusable: "
                    + unusable.getMessage());
        }
    }
}
