package dev.fife.backend.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fife.backend.http.Api;
import dev.fife.backend.http.Server;
import dev.fife.backend.http.Tokens;
import dev.fife.backend.run.Limits;
import dev.fife.backend.run.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server on a store in a folder, and the means to call it. */
final class Client implements AutoCloseable {
    static final Tokens TOKENS = Tokens.from("secret");
    static final ObjectMapper JSON = new ObjectMapper();

    record Answer(int status, JsonNode body) {}

    final Runner runner;
    final Server server;
    String token = TOKENS.full();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Client(Path store) throws IOException {
        this(store, Limits.DEFAULT);
    }

    Client(Path store, Limits limits) throws IOException {
        runner = Runner.open(store.toString(), limits);
        Server.Settings settings =
                new Server.Settings("127.0.0.1", 0, TOKENS, List.of(), new Api.Limits(1 << 20, 1 << 20));
        server = Server.start(settings, Features.of(runner), Features::refusalFor);
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** The answer's lines, as they come. */
    HttpResponse<Stream<String>> open(String method, String path, Object body) {
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve(path))
                .header("Authorization", "Bearer " + token)
                .header("Accept", path.equals("/api/events") ? "text/event-stream" : "*/*")
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(
                                body == null ? "" : JSON.valueToTree(body).toString()))
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofLines()).join();
    }

    Answer send(String method, String path, Object body) {
        HttpResponse<Stream<String>> response = open(method, path, body);
        return new Answer(response.statusCode(), parse(response.body().collect(Collectors.joining("\n"))));
    }

    JsonNode get(String path) {
        return succeeded(send("GET", path, null));
    }

    JsonNode post(String path, Object body) {
        return succeeded(send("POST", path, body));
    }

    JsonNode run(String source) {
        return post("/api/run", Map.of("source", source));
    }

    /** The events of a streamed run, as they come. */
    Iterator<JsonNode> start(String source) {
        return open("POST", "/api/runs", Map.of("source", source))
                .body()
                .filter(line -> !line.isEmpty())
                .map(Client::parse)
                .iterator();
    }

    static JsonNode await(Iterator<JsonNode> events, String kind) {
        JsonNode event = events.next();
        return event.get("event").asText().equals(kind) ? event : await(events, kind);
    }

    private static JsonNode succeeded(Answer answer) {
        assertThat(answer.status()).as(answer.body().toString()).isBetween(200, 299);
        return answer.body();
    }

    @Override
    public void close() {
        server.close();
        runner.close();
    }
}
