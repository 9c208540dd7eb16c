package dev.fife.backend.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running HTTP server. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    /**
     * How the server listens and whom it admits.
     *
     * @param origins the addresses at which a proxy offers it, such as {@code https://fife.example.org}
     */
    public record Settings(String host, int port, Tokens tokens, List<URI> origins, Api.Limits limits) {
        String hostInAddress() {
            return host.contains(":") ? "[" + host + "]" : host;
        }
    }

    /** The body of every answer that is not a success. */
    record Reason(String error) {}

    private final Settings settings;
    private final List<Routes> features;
    private final Function<Exception, @Nullable Refusal> refusals;
    private final Javalin javalin;

    private Server(Settings settings, List<Routes> features, Function<Exception, @Nullable Refusal> refusals) {
        this.settings = settings;
        this.features = features;
        this.refusals = refusals;
        this.javalin = Javalin.create(this::configure);
    }

    /**
     * Starts to listen.
     *
     * @param refusals says which of the exceptions that routes throw are the client's to hear of
     */
    public static Server start(
            Settings settings, List<Routes> features, Function<Exception, @Nullable Refusal> refusals)
            throws IOException {
        Server server = new Server(settings, features, refusals);
        try {
            server.javalin.start(settings.host(), settings.port());
        } catch (JavalinException failure) {
            features.forEach(Routes::close);
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            String reason = Objects.requireNonNullElse(cause.getMessage(), "the host is unknown");
            throw new IOException(
                    "cannot listen on " + settings.hostInAddress() + ":" + settings.port() + ": " + reason, failure);
        }
        return server;
    }

    /** The page's address, with the port that was chosen. */
    public URI address() {
        return URI.create("http://" + settings.hostInAddress() + ":" + javalin.port() + "/");
    }

    /** Each path and method that the server answers, as in {@code GET /api/health}. */
    public List<String> endpoints() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .filter(parsed -> parsed.endpoint.method.isHttpMethod())
                .map(parsed -> parsed.endpoint.method + " " + parsed.endpoint.path)
                .toList();
    }

    @Override
    public void close() {
        features.forEach(Routes::close);
        javalin.stop();
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        RoutesConfig routes = config.routes;
        routes.before(new Guard(settings)::check);
        routes.get("/", WorkbenchFiles::servePage);
        routes.get("/icon.svg", WorkbenchFiles::serveAsset);
        routes.get("/assets/{name}", WorkbenchFiles::serveAsset);
        Api api = new Api();
        features.forEach(feature -> feature.addTo(api));
        api.answer(
                Route.get("/openapi.json", "Describes these routes."),
                Api.Nothing.class,
                ObjectNode.class,
                (nothing, call) -> OpenApi.describe(api));
        for (Api.Operation<?> operation : api.operations()) {
            routes.addHttpHandler(
                    HandlerType.findOrCreate(operation.route().method()),
                    Api.PREFIX + operation.route().path(),
                    context -> operation.serve(context, settings.limits()));
        }
        routes.exception(HttpResponseException.class, this::refuse);
        routes.exception(Exception.class, this::refuse);
    }

    private void refuse(Exception failure, Context context) {
        Refusal refusal = refusalFor(failure, context);
        if (!context.res().isCommitted()) {
            context.res().resetBuffer();
            context.removeHeader("Content-Disposition");
            Reason reason = new Reason(String.valueOf(refusal.getMessage()));
            context.status(refusal.status()).contentType(Json.MEDIA_TYPE);
            context.result(Json.MAPPER.valueToTree(reason).toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private Refusal refusalFor(Exception failure, Context context) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            } else if (cause instanceof HttpException malformed) {
                return new Refusal(malformed.getCode(), "the request is malformed: " + malformed.getReason());
            } else if (cause instanceof HttpResponseException unrouted) {
                return new Refusal(
                        unrouted.getStatus(), "there is no route " + context.method() + " " + context.path());
            }
        }
        Refusal known = refusals.apply(failure);
        if (known != null) {
            return known;
        }
        LOG.error("{} {} failed", context.method(), context.path(), failure);
        return new Refusal(500, "Fife itself failed; the server's log has the details");
    }
}
