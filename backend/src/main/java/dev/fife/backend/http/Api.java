package dev.fife.backend.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of routes. A route's input is a record, filled from the path and from the JSON body or the query; a
 * component is required unless it is {@code @Nullable} or a {@code boolean}.
 */
public final class Api {
    /** The input of a route that takes nothing, and the output of one that only succeeds. */
    public record Nothing() {}

    /** Gives the answer, or null for 204. */
    public interface Handler<I, O> {
        @Nullable
        O handle(I input, Call call) throws IOException;
    }

    /** Acts, or writes its own answer through the call. */
    public interface Action<I> {
        void perform(I input, Call call) throws IOException;
    }

    record Operation<I>(Route route, Class<I> input, String mediaType, Class<?> output, Action<I> action) {
        void serve(Context context, Limits limits) throws IOException {
            Call call = new Call(context, limits);
            if (route.writes() && call.isReadOnly()) {
                throw new Refusal(403, "the read-only token cannot do this");
            }
            context.contentType(mediaType);
            action.perform(Inputs.read(input, route.body(), context, limits), call);
        }
    }

    /** The most bytes that a JSON request, and an uploaded file, may have. */
    public record Limits(long requestBytes, long uploadBytes) {}

    static final String PREFIX = "/api";

    private final List<Operation<?>> operations = new ArrayList<>();

    Api() {}

    /** Adds a route that answers with JSON. For a list, give an array class as the output. */
    public <I extends Record, O> void answer(Route route, Class<I> input, Class<O> output, Handler<I, O> handler) {
        operations.add(new Operation<>(
                route, input, Json.MEDIA_TYPE, output, (given, call) -> call.answer(handler.handle(given, call))));
    }

    /** Adds a route that answers with 204. */
    public <I extends Record> void act(Route route, Class<I> input, Action<I> action) {
        answer(route, input, Nothing.class, (given, call) -> {
            action.perform(given, call);
            return null;
        });
    }

    /** Adds a route that writes its own answer: a download, or a stream of events. */
    public <I extends Record> void stream(Route route, Class<I> input, String mediaType, Action<I> action) {
        operations.add(new Operation<>(route, input, mediaType, String.class, action));
    }

    List<Operation<?>> operations() {
        return operations;
    }
}
