package dev.fife.backend.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks HTTP by hand, since Java's client will not send a wrong Host or a malformed request. */
final class ServerTest {
    private static final Tokens TOKENS = Tokens.from("secret");
    private static final String FULL = "Authorization: Bearer secret";
    private static final String READER = "Authorization: Bearer " + TOKENS.readOnly();
    private static final Api.Limits LIMITS = new Api.Limits(200, 300);

    private static Server server;

    record Note(String name, int stars, @Nullable List<String> tags) {}

    record Size(int bytes) {}

    private record Answer(int status, String head, String body) {
        JsonNode json() throws IOException {
            return Json.MAPPER.readTree(body);
        }
    }

    private static void addRoutes(Api api) {
        api.answer(Route.get("/notes/{name}", "Echoes."), Note.class, Note.class, (note, call) -> note);
        api.answer(Route.post("/notes", "Echoes."), Note.class, Note.class, (note, call) -> note);
        api.answer(
                Route.upload("/files", "Measures."),
                Api.Nothing.class,
                Size.class,
                (nothing, call) -> new Size(call.upload().readAllBytes().length));
    }

    private static Server start(int port) throws IOException {
        List<URI> origins = List.of(URI.create("https://fife.test"));
        Server.Settings settings = new Server.Settings("127.0.0.1", port, TOKENS, origins, LIMITS);
        return Server.start(settings, List.of(ServerTest::addRoutes), failure -> null);
    }

    @BeforeAll
    static void listen() throws IOException {
        server = start(0);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Answer send(String request, String body, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1", "Connection: close"));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: " + server.address().getAuthority());
        }
        if (!lines.contains("Transfer-Encoding: chunked")) {
            lines.add("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length);
        }
        try (Socket socket =
                new Socket(InetAddress.getByName("127.0.0.1"), server.address().getPort())) {
            String message = String.join("\r\n", lines) + "\r\n\r\n" + body;
            socket.getOutputStream().write(message.getBytes(StandardCharsets.UTF_8));
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /", "GET /icon.svg", "GET /api/openapi.json", "POST /api/notes", "GET /api/unknown"})
    void everyAddressNeedsTheToken(String request) throws IOException {
        assertThat(send(request, "").status()).isEqualTo(401);
        assertThat(send(request, "", "Authorization: Bearer guess").status()).isEqualTo(401);
    }

    @Test
    void theReadOnlyTokenReadsButDoesNotWrite() throws IOException {
        assertThat(send("GET /api/notes/a?stars=1", "", READER).status()).isEqualTo(200);
        Answer refused = send("POST /api/notes", "{\"name\":\"a\",\"stars\":1}", READER);
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.body()).contains("read-only");
    }

    @Test
    void theTokenMovesFromTheAddressIntoACookieThatScriptsCannotRead() throws IOException {
        Answer answer = send("GET /?token=secret", "");
        String cookie = "fife-" + server.address().getPort() + "=secret";
        assertThat(answer.status()).isEqualTo(302);
        assertThat(answer.head()).contains(cookie, "HttpOnly", "SameSite=Lax").containsPattern("Location: \\S*/\r");
        assertThat(send("GET /api/notes/a?stars=1", "", "Cookie: " + cookie).status())
                .isEqualTo(200);
    }

    @Test
    void aTokenInTheAddressOfARouteDoesNotCount() throws IOException {
        assertThat(send("GET /api/openapi.json?token=secret", "").status()).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({
        "Host: elsewhere.test, 403",
        "Origin: http://elsewhere.test, 403",
        "Origin: http://127.0.0.1:1, 403",
        "Origin: null, 403",
        "Sec-Fetch-Site: cross-site, 403",
        "Sec-Fetch-Site: same-site, 403",
        "Host: fife.test, 200",
        "Origin: https://fife.test, 200"
    })
    void onlyItsOwnAndTheNamedHostsAndOriginsAreServed(String header, int status) throws IOException {
        assertThat(send("GET /api/notes/a?stars=1", "", FULL, header).status()).isEqualTo(status);
    }

    @Test
    void everyAnswerCarriesAStrictPolicy() throws IOException {
        assertThat(send("GET /api/notes/a?stars=1", "", FULL).head())
                .contains("Content-Security-Policy: default-src 'none'", "X-Content-Type-Options: nosniff");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {                                       | the body is not JSON
            [1]                                     | must be a JSON object
            {"name":"a","stars":1} x                | the body is not JSON
            {"stars":1}                             | `name` is missing
            {"name":null,"stars":1}                 | `name` is missing
            {"name":1,"stars":1}                    | `name` has the wrong type
            {"name":"a","stars":1.5}                | `stars` has the wrong type
            {"name":"a","stars":99999999999}        | `stars` has the wrong type
            {"name":"a","stars":1,"tags":[null]}    | `tags` must not hold null
            {"name":"a","stars":1,"colour":"red"}   | takes no `colour`
            {"name":"a","name":"b","stars":1}       | Duplicate field
            """)
    void aMalformedBodyIsRefusedWithTheReason(String body, String reason) throws IOException {
        Answer answer = send("POST /api/notes", body, FULL);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("error").asText()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "GET /api/notes/a, 400",
        "GET /api/notes/a?stars=many, 400",
        "GET /api/notes/a?stars=1&stars=2, 400",
        "GET /api/notes/a?stars=%zz, 400",
        "GET /api/notes/%zz?stars=1, 400",
        "GET /api/nowhere, 404",
        "GET /assets/missing.js, 404",
        "DELETE /api/notes, 405"
    })
    void aMalformedAddressIsTheClientsFault(String request, int status) throws IOException {
        assertThat(send(request, "", FULL).status()).isEqualTo(status);
    }

    @Test
    void aBodyPastItsLimitIsRefusedWithTheNumber() throws IOException {
        assertThat(send("POST /api/notes", " ".repeat(201), FULL).body()).contains("at most 200 bytes");
        assertThat(send("POST /api/files", "x".repeat(300), FULL).body()).contains("300");
        String chunks = "12d\r\n" + "x".repeat(301) + "\r\n0\r\n\r\n";
        Answer chunked = send("POST /api/files", chunks, FULL, "Transfer-Encoding: chunked");
        assertThat(chunked.status()).isEqualTo(413);
        assertThat(chunked.body()).contains("at most 300 bytes");
    }

    @Test
    void aPortThatIsTakenGetsAPlainMessage() {
        int port = server.address().getPort();
        assertThatThrownBy(() -> start(port)).hasMessageStartingWith("cannot listen on 127.0.0.1:" + port);
    }

    @Test
    void theDescriptionGivesEachInputItsPlaceAndType() throws IOException {
        JsonNode paths = send("GET /api/openapi.json", "", FULL).json().get("paths");
        JsonNode parameters = paths.get("/api/notes/{name}").at("/get/parameters");
        assertThat(parameters.findValuesAsText("in")).containsExactly("path", "query", "query");
        JsonNode body = paths.get("/api/notes").at("/post/requestBody/content/application~1json/schema");
        assertThat(body.get("required").toString()).isEqualTo("[\"name\",\"stars\"]");
        assertThat(body.at("/properties/tags/items/type").asText()).isEqualTo("string");
    }
}
