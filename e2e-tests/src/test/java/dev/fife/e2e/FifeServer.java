package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fife.backend.store.PostgresServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built jar, serving one store in a process of its own. */
public final class FifeServer implements AutoCloseable {
    public static final Path JAR = Path.of(System.getProperty("fife.jar")).toAbsolutePath();

    private static final Pattern ANNOUNCEMENT = Pattern.compile("Fife is running at (http://\\S+)/\\?token=(\\S+)");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final List<String> command = new ArrayList<>();
    private final Path log;
    private Process process;
    private URI origin;
    private String token;

    private FifeServer(List<String> java, String store, String... arguments) throws IOException {
        command.addAll(java);
        command.addAll(List.of("serve", "--store", store));
        command.addAll(List.of(arguments));
        log = Files.createTempFile("fife-server", ".log");
        log.toFile().deleteOnExit();
        launch(0);
    }

    /** Serves a folder or a JDBC URL on a free port. */
    public static FifeServer start(Object store, String... arguments) {
        return startJar(JAR, store, arguments);
    }

    public static FifeServer startJar(Path jar, Object store, String... arguments) {
        return startAs(Shell.java(jar), store, arguments);
    }

    /** The heap's size is as {@code -Xmx} takes it. */
    public static FifeServer startWithHeap(Object store, String heap) {
        List<String> java = new ArrayList<>(Shell.java(JAR));
        java.add(1, "-Xmx" + heap);
        return startAs(java, store);
    }

    /** The system refuses to let any file of the server grow past this size. */
    public static FifeServer startWithFileLimit(Object store, int bytes) {
        List<String> java = new ArrayList<>(List.of("bash", "-c", "ulimit -f " + bytes / 1024 + "; exec \"$@\"", "-"));
        java.addAll(Shell.java(JAR));
        return startAs(java, store);
    }

    private static FifeServer startAs(List<String> java, Object store, String... arguments) {
        try {
            return new FifeServer(java, store.toString(), arguments);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void launch(int port) throws IOException {
        List<String> whole = new ArrayList<>(command);
        whole.addAll(List.of("--port", Integer.toString(port)));
        ProcessBuilder builder =
                new ProcessBuilder(whole).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(PostgresServer.ENVIRONMENT);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        Matcher announced = ANNOUNCEMENT.matcher(String.valueOf(output.readLine()));
        assertThat(announced.matches())
                .as(() -> "the server did not start:\n" + log())
                .isTrue();
        origin = URI.create(announced.group(1));
        token = announced.group(2);
    }

    /** Such as {@code http://127.0.0.1:4321}. */
    public URI origin() {
        return origin;
    }

    public String token() {
        return token;
    }

    /** The address that the server printed. */
    public String address() {
        return origin + "/?token=" + token;
    }

    /** All that the server has written to standard error. */
    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Sends the body, if there is one, as JSON to a path such as {@code /api/run}. */
    public HttpResponse<String> send(String method, String path, Object body) {
        return sendText(method, path, body == null ? "" : JSON.valueToTree(body).toString());
    }

    /** Uploads a file for an import, and gives its id. */
    public String upload(String name, String text) {
        return answer(sendText("POST", "/api/uploads?name=" + name, text))
                .get("id")
                .asText();
    }

    private HttpResponse<String> sendText(String method, String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(origin.resolve(path))
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    }

    /** Sends a request that must succeed, and gives its answer. */
    public JsonNode call(String method, String path, Object body) {
        return answer(send(method, path, body));
    }

    private static JsonNode answer(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
        try {
            return JSON.readTree(response.body());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a program that must succeed, and gives what it printed, without the last line break. */
    public String run(String source) {
        JsonNode outcome = call("POST", "/api/run", Map.of("source", source));
        assertThat(outcome.get("ok").asBoolean()).as(outcome::toPrettyString).isTrue();
        return outcome.get("output").asText().stripTrailing();
    }

    /** Ends the process without warning, as a power cut would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Starts again on the same store and port, after a kill if the process is still there. */
    public void restart() {
        kill();
        try {
            launch(origin.getPort());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Sends SIGTERM, and waits for the process to end. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().orTimeout(30, TimeUnit.SECONDS).join();
    }
}
