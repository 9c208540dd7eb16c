package dev.fife.backend.http;

import io.javalin.http.Context;
import io.javalin.http.sse.SseClient;
import io.javalin.http.sse.SseHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One request that has passed the guards. */
public final class Call {
    /** The media type of an answer that is written with {@link #sendLine}. */
    public static final String JSON_LINES = "application/x-ndjson";

    private final Context context;
    private final Api.Limits limits;

    Call(Context context, Api.Limits limits) {
        this.context = context;
        this.limits = limits;
    }

    public boolean isReadOnly() {
        return Guard.isReadOnly(context);
    }

    /** The request's body. Reading past the upload limit throws a {@link Refusal}. */
    public InputStream upload() {
        return LimitedBody.of(context, limits.uploadBytes(), "an upload");
    }

    /** Starts an answer that a browser saves under the name. */
    public OutputStream download(String fileName) throws IOException {
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
        context.header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded.replace("*", "%2A"));
        return context.res().getOutputStream();
    }

    /** Sends one line of JSON at once. Null sends an empty line, which shows whether the client is still there. */
    public synchronized void sendLine(@Nullable Object event) throws IOException {
        OutputStream out = context.res().getOutputStream();
        if (event != null) {
            out.write(Json.MAPPER.writeValueAsBytes(event));
        }
        out.write('\n');
        out.flush();
    }

    /** Turns the answer into server-sent events, which go on without holding a thread. */
    public void subscribe(Consumer<SseClient> subscriber) {
        if (!"text/event-stream".equals(context.header("Accept"))) {
            throw new Refusal(406, "this route needs `Accept: text/event-stream`");
        }
        new SseHandler(client -> {
                    client.keepAlive();
                    subscriber.accept(client);
                })
                .handle(context);
    }

    void answer(@Nullable Object answer) throws IOException {
        if (answer == null) {
            context.status(204);
        } else {
            context.result(Json.MAPPER.writeValueAsBytes(answer));
        }
    }
}
