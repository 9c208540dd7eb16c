package dev.fife.backend.api;

import static dev.fife.backend.api.Client.encode;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class LinkRoutesTest {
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
        client.get("/api/drafts")
                .forEach(draft ->
                        client.send("DELETE", "/api/drafts/" + draft.get("id").asText(), null));
        run("""
                for name in root.names() { root.drop(name) }
                let lab = root.child("lab")
                in lab type Person = struct { name: string, age: int }
                in lab let people = [Person(name: "Ada", age: 36)]
                in lab var count = 0
                in lab proc oldest() -> Person { count += 1; people[0] }""");
    }

    private static String run(String source) {
        JsonNode outcome = client.run(source);
        assertThat(outcome.path("errors")).isEmpty();
        return outcome.get("output").asText().stripTrailing();
    }

    private static String token(String path) {
        return client.post("/api/links/resolve", Map.of("path", path))
                .get("token")
                .asText();
    }

    private static List<String> referrers(String ref) {
        List<String> found = new ArrayList<>();
        client.get("/api/links/referrers?ref=" + encode(ref))
                .get("referrers")
                .forEach(each -> found.add(
                        each.get("kind").asText() + " " + each.get("path").asText()));
        return found;
    }

    private static JsonNode octopus(String operation, Map<String, String> input) {
        return client.post("/api/octopus/" + operation, input);
    }

    @Test
    void aStaleDraftIsNeitherSavedNorDeleted() {
        Map<String, Object> first = Map.of("name", "a", "text", "1", "version", 0);
        assertThat(client.send("PUT", "/api/drafts/d1", first)
                        .body()
                        .get("version")
                        .asInt())
                .isEqualTo(1);
        assertThat(client.send("PUT", "/api/drafts/d1", first).status()).isEqualTo(409);
        client.send("PUT", "/api/drafts/d1", Map.of("name", "a", "text", "2", "version", 1));
        assertThat(client.send("DELETE", "/api/drafts/d1?version=1", null).status())
                .isEqualTo(409);
        assertThat(client.get("/api/drafts").at("/0/text").asText()).isEqualTo("2");
    }

    @Test
    void aSavedProgramIsAValueWithVersions() {
        for (String source : List.of("print(" + token("lab.count") + ")", "@lab.count + 1 // @later")) {
            client.post("/api/programs", Map.of("name", "my report", "source", source));
        }
        JsonNode versions = client.get("/api/programs/versions?name=my+report");
        assertThat(versions).hasSize(2);
        run("@lab.count = 4; @lab.drop(\"count\")");
        assertThat(run("print(eval(@programs.`my report`))")).isEqualTo("5");
        JsonNode first = client.get("/api/values/source?ref=root/programs/my%2520report&at="
                + versions.at("/1/revision").asText());
        assertThat(run(first.get("text").asText())).isEqualTo("4");
    }

    @Test
    void anExportSpellsEachLinkByAPathThatStillLeadsToIt() {
        String source = Stream.of(
                        "lab.people",
                        "lab.count",
                        "@=lab.count",
                        "lab.Person",
                        "lab.people[0]",
                        "@&(lab.people[0].age)",
                        "std.sqrt",
                        "lab.oldest")
                .map(LinkRoutesTest::token)
                .collect(Collectors.joining("\n"));
        run("@lab.count = 9; @lab.rename(\"people\", \"staff\"); @lab.put(\"people\", [1]); @lab.drop(\"oldest\")");
        JsonNode exported = client.post("/api/programs/export", Map.of("source", source));
        assertThat(exported.get("text").asText())
                .startsWith(
                        "@lab.staff\n@lab.count\n0\n@lab.Person\n@(lab.staff[0])\n@&(lab.staff[0].age)\n@std.sqrt\n@#");
        assertThat(exported.get("unlinked"))
                .singleElement()
                .asString()
                .contains("line 8: no path leads to `lab.oldest`");
    }

    @Test
    void whoLinksHereFindsProgramsProceduresDraftsAndObjects() {
        run(
                "in root proc birthday() { @&(lab.people[0].age) += 1 }; in root let pair = struct { who: @lab.people[0] }");
        client.post("/api/programs", Map.of("name", "p", "source", "@lab.count; @(lab.people[0])"));
        client.send("PUT", "/api/drafts/d", Map.of("name", "mine", "text", token("lab.count"), "version", 0));
        assertThat(referrers("root/lab/count"))
                .containsExactly("draft mine", "program programs.p", "procedure lab.oldest");
        assertThat(referrers("root/lab/people/0/age")).containsExactly("procedure birthday");
        assertThat(referrers("root/lab/people/0"))
                .containsExactlyInAnyOrder(
                        "program programs.p", "procedure birthday", "object lab.people[0]", "object pair.who");
        assertThat(referrers("root/lab/Person")).contains("procedure lab.oldest", "binding lab.people");
    }

    @Test
    void whoLinksToATypeFindsASavedProgramThatOnlyNamesIt() {
        client.post("/api/programs", Map.of("name", "p", "source", "type(@lab.Person)"));
        assertThat(referrers("root/lab/Person")).contains("program programs.p");
    }

    @Test
    void aChipIsSwitchedExpandedAndKeptCurrent() {
        String value = token("lab.people[0].age");
        String location = client.post("/api/links/switch", Map.of("token", value))
                .get("token")
                .asText();
        run(location + " = 37");
        String element = token("@&(lab.people[0])");
        String code = client.post("/api/links/expand", Map.of("token", token("lab.people[0]")))
                .get("source")
                .asText();
        assertThat(run("print(" + code + "); @lab.people.pop()")).isEqualTo("{name: \"Ada\", age: 37}");
        JsonNode states = client.post("/api/links/states", Map.of("tokens", List.of(location, element, "nonsense")));
        assertThat(states.at("/0/value").asText()).isEqualTo("37");
        assertThat(states.at("/1/broken").asText()).contains("gone");
        assertThat(states.at("/2/broken").asText()).contains("not a link");
        assertThat(client.send("POST", "/api/links/switch", Map.of("token", value))
                        .status())
                .isEqualTo(422);
    }

    @Test
    void everyOctopusOperationIsARoute() {
        String hoisted = octopus("cut", Map.of("ref", "root/lab/oldest", "binding", "people"))
                .at("/result/kept/ref")
                .asText();
        JsonNode bindings = client.get("/api/octopus/bindings?ref=" + hoisted).get("bindings");
        assertThat(bindings.findValuesAsText("cut")).containsExactly("false", "true");
        assertThat(octopus("drop", Map.of("ref", hoisted))
                        .at("/errors/0/message")
                        .asText())
                .contains("Unresolved");

        String copy =
                octopus("copy", Map.of("ref", hoisted)).at("/result/kept/ref").asText();
        assertThat(client.get("/api/octopus/bindings?ref=" + copy).findValues("value"))
                .isEmpty();
        assertThat(octopus("add", Map.of("ref", copy, "binding", "people", "value", "[1]"))
                        .get("ok")
                        .asBoolean())
                .isFalse();
        octopus("add", Map.of("ref", copy, "binding", "people", "value", "[@lab.Person(name: \"Alan\", age: 41)]"));
        String source =
                client.get("/api/octopus/source?ref=" + copy).get("source").asText();
        assertThat(run(source + "\nprint((oldest().name, @lab.oldest().name))")).isEqualTo("(\"Alan\", \"Ada\")");

        octopus("rewire", Map.of("ref", "root/lab/people/0", "binding", "name", "value", "\"Grace\""));
        assertThat(run("print(@lab.oldest().name)")).isEqualTo("Grace");
    }

    @Test
    void editedSourceIsInstalledForAllThatHoldTheProcedure() {
        run("let k = 1; in root let held = [@=lab.oldest]; in root let lambda: proc(int) -> int = n => n + k");
        String source =
                client.get("/api/values/source?ref=root/lab/oldest").get("text").asText();
        octopus("install", Map.of("ref", "root/lab/oldest", "source", source.replace("+= 1", "+= 10")));
        String lambda =
                client.get("/api/values/source?ref=root/lambda").get("text").asText();
        octopus("install", Map.of("ref", "root/lambda", "source", lambda.replace("n +", "n -") + " // changed"));
        assertThat(run("@held[0](); print((@lab.count, @lambda(5)))")).isEqualTo("(10, 4)");
        assertThat(octopus("install", Map.of("ref", "root/lambda", "source", "proc f() {}"))
                        .at("/errors/0/message")
                        .asText())
                .contains("expected proc(int) -> int, found proc()");
    }

    @Test
    void theReadOnlyTokenCanLookButNotRewire() {
        client.token = Client.TOKENS.readOnly();
        assertThat(client.get("/api/octopus/bindings?ref=root/lab/oldest")
                        .get("total")
                        .asInt())
                .isEqualTo(2);
        assertThat(client.send("POST", "/api/octopus/cut", Map.of("ref", "root", "binding", "lab"))
                        .status())
                .isEqualTo(403);
    }
}
