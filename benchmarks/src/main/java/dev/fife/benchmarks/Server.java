package dev.fife.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;

/** {@code fife serve}, in a process of its own. */
final class Server implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process process;
    private final URI address;

    /** Returns once the server listens. */
    Server(Bench bench, Path store) throws IOException {
        process = bench.fife(store, "serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String line = process.inputReader().readLine();
        if (line == null) {
            throw new IOException("the server did not start");
        }
        address = URI.create(line.substring(line.indexOf("http")));
    }

    /** Asks for a route, whose answer must contain the expected text. */
    String get(String route, String expected) throws IOException, InterruptedException {
        return send(request(route).build(), expected);
    }

    /** Sends a program to a route, whose answer must contain the expected text. */
    String post(String route, String source, String expected) throws IOException, InterruptedException {
        String text = source.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        return send(
                request(route)
                        .POST(HttpRequest.BodyPublishers.ofString("{\"source\": \"" + text + "\"}"))
                        .build(),
                expected);
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(address.resolve("/api" + route))
                .header("Authorization", "Bearer " + address.getQuery().replace("token=", ""));
    }

    private static String send(HttpRequest request, String expected) throws IOException, InterruptedException {
        String answer =
                CLIENT.send(request, HttpResponse.BodyHandlers.ofString()).body();
        if (!answer.contains(expected)) {
            throw new IllegalStateException(request.uri() + " gave a wrong answer: " + answer);
        }
        return "";
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
