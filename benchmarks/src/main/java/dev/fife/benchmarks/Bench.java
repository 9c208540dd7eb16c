package dev.fife.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Starts the processes that measure, and owns the folder that they work in. */
final class Bench implements AutoCloseable {
    /** How long each piece of work is repeated for. */
    static final double SECONDS = Double.parseDouble(System.getenv().getOrDefault("BENCHMARK_SECONDS", "1.5"));

    private final Path launcher = Path.of(System.getProperty("fife.launcher", "./fife"));
    private final Path folder = Files.createTempDirectory("fife-benchmarks");
    private int made;

    Bench() throws IOException {}

    Path newFolder() throws IOException {
        return Files.createDirectory(folder.resolve(Integer.toString(made++)));
    }

    static String resource(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(Bench.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Runs a program as a user would, on a new store. */
    Map<String, Figure> fife(String program) throws IOException, InterruptedException {
        return Figure.read(output(fife(newFolder(), "run", write("program.fife", program))));
    }

    /** A command of Fife's, to be started. */
    ProcessBuilder fife(Path store, String... arguments) {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--store", store.toString()));
        return process(command);
    }

    Map<String, Figure> node(String program) throws IOException, InterruptedException {
        return Figure.read(output(process(List.of("node", write("program.js", program)))));
    }

    /** Runs a {@link Probe} in a new JVM. */
    Map<String, Figure> probe(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                "-Dorg.jboss.logging.provider=slf4j",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName()));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        return Figure.read(output(process(command)));
    }

    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed:\n" + output);
        }
        return output;
    }

    static long bytes(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private static ProcessBuilder process(List<String> command) {
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
