package dev.fife.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** Times the command line's start, the server's start, and a short program on a warm server. */
final class StartPart {
    private static final int STARTS = 3;
    private static final int REQUESTS = 300;

    private StartPart() {}

    static Table measure(Bench bench) throws Exception {
        Path small = bench.newFolder();
        Path large = bench.newFolder();
        bench.probe("write", "fife", small, 1);
        bench.probe("write", "fife", large, StorePart.RECORDS);
        Table table = new Table("Starting", "Work", "One record", "A million records");
        table.row("`fife eval 1`", eval(bench, small).time(), eval(bench, large).time());
        table.row(
                "`fife serve`, until it listens",
                serve(bench, small).time(),
                serve(bench, large).time());
        table.row(
                "A one-line program over HTTP",
                request(bench, small).time(),
                request(bench, large).time());
        return table;
    }

    private static Figure eval(Bench bench, Path store) throws Exception {
        return Figure.fastest(() -> Bench.output(bench.fife(store, "eval", "1")));
    }

    private static Figure serve(Bench bench, Path store) throws Exception {
        double fastest = Double.MAX_VALUE;
        for (int i = 0; i < STARTS; i++) {
            try (Server server = new Server(bench, store)) {
                fastest = Math.min(fastest, Figure.once(server::address).value());
            }
        }
        return new Figure(fastest, "");
    }

    private static Figure request(Bench bench, Path store) throws Exception {
        try (Server server = new Server(bench, store)) {
            URI address = server.address();
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            AtomicInteger sent = new AtomicInteger();
            return Figure.median(REQUESTS, () -> {
                int number = sent.incrementAndGet();
                HttpRequest request = HttpRequest.newBuilder(address.resolve("/api/run"))
                        .header("Authorization", "Bearer " + address.getQuery().replace("token=", ""))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString("{\"source\": \"print(2 * " + number + ")\"}"))
                        .build();
                String answer = client.send(request, HttpResponse.BodyHandlers.ofString())
                        .body();
                if (!answer.contains("\"" + 2 * number + "\\n\"")) {
                    throw new IllegalStateException("the server gave a wrong answer: " + answer);
                }
                return "";
            });
        }
    }

    private static final class Server implements AutoCloseable {
        private final Process process;

        Server(Bench bench, Path store) throws IOException {
            process = bench.fife(store, "serve", "--port", "0")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }

        /** Waits for the server to listen. */
        URI address() throws IOException {
            String line = process.inputReader().readLine();
            if (line == null) {
                throw new IOException("the server did not start");
            }
            return URI.create(line.substring(line.indexOf("http")));
        }

        @Override
        public void close() {
            process.destroy();
            process.onExit().join();
        }
    }
}
