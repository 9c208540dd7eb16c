package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fife.backend.store.PostgresServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands to their end in a folder, with the default store there. */
record Shell(Path folder) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The command that starts a jar. Unless {@code -Dfife.jvm} gives other options, it favours a quick start. */
    static List<String> java(Path jar) {
        String[] options = System.getProperty("fife.jvm", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .split(" ");
        return Stream.of(List.of(JAVA), List.of(options), List.of("-jar", jar.toString()))
                .flatMap(List::stream)
                .toList();
    }

    /** Runs the built jar, which must succeed, and gives its standard output. */
    String fife(String... arguments) throws IOException {
        return run(Stream.concat(java(FifeServer.JAR).stream(), Stream.of(arguments))
                .toArray(String[]::new));
    }

    String run(String... command) throws IOException {
        Path messages = Files.createTempFile(folder, "messages", null);
        Process process = builder(command).redirectError(messages.toFile()).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as(Files.readString(messages))
                .isZero();
        return output;
    }

    ProcessBuilder builder(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("FIFE_STORE");
        builder.environment().putAll(PostgresServer.ENVIRONMENT);
        builder.environment().put("HOME", folder.toString());
        return builder;
    }
}
