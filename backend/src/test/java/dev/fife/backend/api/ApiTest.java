package dev.fife.backend.api;

import static dev.fife.backend.api.Client.await;
import static dev.fife.backend.api.Client.encode;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fife.backend.run.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class ApiTest {
    private static Client client;

    @BeforeAll
    static void serve(@TempDir Path store) throws IOException {
        client = new Client(store);
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    @BeforeEach
    void fillTheStore() {
        client.token = Client.TOKENS.full();
        assertThat(client.run("""
                for name in root.names() { root.drop(name) }
                in root var count = 0
                in root let numbers = [9007199254740993, 2, 3]
                in root proc twice(n: int) -> int { count += 1; 2 * n }""").path("errors")).isEmpty();
    }

    @Test
    void aRunTooManyIsToldToTryAgain(@TempDir Path store) throws IOException {
        try (Client small = new Client(store, new Limits(0, 0, 0, 0, 1))) {
            Client.await(small.start("ask(\"\")"), "ask");

            Client.Answer answer = small.send("POST", "/api/run", Map.of("source", "1"));
            assertThat(answer.status()).isEqualTo(429);
            assertThat(answer.body().get("error").asText()).contains("limit of 1 ");
        }
    }

    @Test
    void aRunAnswersWithItsOutputRevisionAndResult() {
        long before = client.get("/api/health").get("revision").asLong();
        assertThat(client.run("print(\"hi\"); @count = 1; @numbers[0]"))
                .isEqualTo(Client.parse("""
                {"ok": true, "output": "hi\\n", "revision": "%d", "committed": true,
                 "result": {"type": "int", "text": "9007199254740993"}}""".formatted(before + 1)));
    }

    @Test
    void aWrongProgramAnswersWithThePlaceAndChangesNothing() {
        JsonNode mistyped = client.run("@count = 5\nnope");
        assertThat(mistyped.get("ok").asBoolean()).isFalse();
        assertThat(mistyped.at("/errors/0/line").asInt()).isEqualTo(2);
        assertThat(client.run("@count = 5; 1 div 0").at("/errors/0/message").asText())
                .contains("DivideByZero");
        assertThat(client.get("/api/values?ref=root/count").get("text").asText())
                .isEqualTo("0");
    }

    @Test
    void aRunThatWaitsForTheWriterSaysSoAndCanBeStopped() {
        Iterator<JsonNode> writer = client.start("@count = 1; ask(\"go on?\")");
        String writing = await(writer, "started").get("run").asText();
        await(writer, "ask");
        Iterator<JsonNode> second = client.start("@count = 2");
        String waiting = await(second, "started").get("run").asText();
        await(second, "waiting");
        assertThat(client.send("POST", "/api/runs/" + waiting + "/answer", Map.of("text", ""))
                        .status())
                .isEqualTo(409);
        client.post("/api/runs/" + waiting + "/stop", null);
        assertThat(await(second, "finished").at("/outcome/ok").asBoolean()).isFalse();
        client.post("/api/runs/" + writing + "/answer", Map.of("text", "yes"));
        assertThat(await(writer, "finished").at("/outcome/result/text").asText())
                .isEqualTo("\"yes\"");
    }

    @Test
    void aStopWhileAskingCommitsNothing() {
        Iterator<JsonNode> run = client.start("@count = 1; ask(\"go on?\")");
        String id = await(run, "started").get("run").asText();
        await(run, "ask");
        client.post("/api/runs/" + id + "/stop", null);
        assertThat(await(run, "finished").at("/outcome/ok").asBoolean()).isFalse();
        assertThat(client.run("@count").at("/result/text").asText()).isEqualTo("0");
    }

    @Test
    void aRunWhoseClientHasGoneFreesTheLock() {
        try (Stream<String> lines = client.open("POST", "/api/runs", Map.of("source", "@count = 1; ask(\"?\")"))
                .body()) {
            assertThat(lines.anyMatch(line -> line.contains("\"ask\""))).isTrue();
        }
        assertThat(client.run("@count += 10; @count").at("/result/text").asText())
                .isEqualTo("10");
    }

    @Test
    void commitsAreSentAsEvents() {
        try (Stream<String> lines = client.open("GET", "/api/events", null).body()) {
            String revision = client.run("@count = 1").get("revision").asText();
            assertThat(lines.anyMatch(line -> line.equals("data: " + revision))).isTrue();
        }
    }

    @Test
    void aResultIsBrowsedWithoutACommitAndStoredWhenItIsLinked() {
        JsonNode outcome = await(client.start("[struct { n: 1 }, struct { n: 2 }]"), "finished")
                .get("outcome");
        String ref = outcome.at("/result/kept/ref").asText() + "/1";
        assertThat(client.get("/api/values?ref=" + ref).get("text").asText()).isEqualTo("{n: 2}");
        assertThat(client.get("/api/health").get("revision")).isEqualTo(outcome.get("revision"));
        String token =
                client.post("/api/links", Map.of("ref", ref)).get("token").asText();
        assertThat(client.run(token + ".n").at("/result/text").asText()).isEqualTo("2");
    }

    @Test
    void aValueCanBeReadAsItWas() {
        String then = client.run("@count = 1").get("revision").asText();
        client.run("@count = 2");
        assertThat(client.get("/api/values?ref=root/count&at=" + then)
                        .get("text")
                        .asText())
                .isEqualTo("1");
    }

    @Test
    void aSortedTableFollowsCommits() {
        String sorted = "/api/values/table?ref=root/numbers&sort=0&count=1";
        assertThat(client.get(sorted).at("/rows/0/cells/0/text").asText()).isEqualTo("2");
        client.run("@numbers.add(1)");
        assertThat(client.get(sorted).at("/rows/0/cells/0/text").asText()).isEqualTo("1");
    }

    @Test
    void everyBindingOfTheLibraryCanBeLookedAt() {
        JsonNode parts = client.get("/api/values/parts?ref=std").get("parts");
        assertThat(parts).isNotEmpty();
        for (JsonNode part : parts) {
            assertThat(client.get("/api/values/source?ref="
                                    + encode(part.get("ref").asText()))
                            .get("text")
                            .asText())
                    .isNotBlank();
        }
    }

    @Test
    void theDescriptionMatchesTheRoutes() {
        List<String> described = new ArrayList<>();
        client.get("/api/openapi.json")
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
        assertThat(client.server.endpoints())
                .filteredOn(endpoint -> endpoint.contains(" /api/"))
                .contains("POST /api/run")
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-1",
                "0",
                "99999999999999999999",
                "root/",
                "root/%",
                "root/numbers",
                "root/numbers/3",
                "root/twice",
                "root/count/:type",
                "root/:element",
                "root/:view=x",
                "std/print",
                "id:0",
                "id:999999999",
                "result:x",
                "link:⟦V|a|b|c⟧",
                "link:",
                "@(",
                "\"\u0000"
            })
    void noRouteFailsOnOddInput(String odd) {
        JsonNode description = client.get("/api/openapi.json");
        description
                .get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(method -> {
                    if (path.getKey().equals("/api/events")
                            || method.getValue().at("/description").asText().contains("full")) {
                        return;
                    }
                    StringJoiner query = new StringJoiner("&", "?", "");
                    method.getValue().path("parameters").forEach(parameter -> {
                        if (parameter.get("in").asText().equals("query")
                                && parameter.get("required").asBoolean()) {
                            query.add(parameter.get("name").asText() + "=" + encode(odd));
                        }
                    });
                    JsonNode schema = method.getValue().at("/requestBody/content/application~1json/schema");
                    Map<String, Object> body = new HashMap<>();
                    schema.path("required")
                            .forEach(name -> body.put(
                                    name.asText(),
                                    switch (schema.get("properties")
                                            .get(name.asText())
                                            .path("type")
                                            .asText()) {
                                        case "integer" -> odd.length() - 1;
                                        case "array" -> List.of(odd);
                                        default -> odd;
                                    }));
                    String address = path.getKey().replaceAll("\\{\\w+}", "x") + query;
                    var answer = client.open(
                            method.getKey().toUpperCase(Locale.ROOT), address, schema.isMissingNode() ? null : body);
                    answer.body().close();
                    assertThat(answer.statusCode()).as(address).isLessThan(500);
                }));
    }

    @Test
    void theReadOnlyTokenRunsProgramsThatChangeNothing() {
        client.token = Client.TOKENS.readOnly();
        assertThat(client.run("@numbers.size()").at("/result/text").asText()).isEqualTo("3");
        assertThat(client.run("@twice(1)").at("/errors/0/message").asText()).contains("ReadOnly");
        String result = await(client.start("[1]"), "finished")
                .at("/outcome/result/kept/ref")
                .asText();
        String revision = client.get("/api/health").get("revision").asText();
        assertThat(client.send("POST", "/api/links", Map.of("ref", result)).status())
                .isEqualTo(403);
        client.send("GET", "/api/values/form?ref=" + result, null);
        assertThat(client.get("/api/health").get("revision").asText()).isEqualTo(revision);
    }
}
