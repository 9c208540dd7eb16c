package dev.fife.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the checkout in a folder with a space in its name. */
final class ReleaseTest {
    private static final String VERSION = System.getProperty("fife.version");

    @TempDir
    static Path scratch;

    private static Path release;

    @BeforeAll
    static void unpack() throws IOException {
        Path programs = Files.createDirectory(scratch.resolve("my programs"));
        Path archive = FifeServer.JAR.resolveSibling("fife-" + VERSION + ".zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("fife-" + VERSION))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, programs.resolve(entry.toString()));
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
            }
        }
        release = programs.resolve("fife-" + VERSION);
    }

    @Test
    void theUnixScriptRunsThroughALinkAndKeepsItsArguments(@TempDir Path work) throws IOException {
        String link = Files.createSymbolicLink(work.resolve("fife"), release.resolve("bin/fife"))
                .toString();
        Shell shell = new Shell(work);
        assertThat(shell.run(link, "--version")).isEqualTo("Fife " + VERSION + "\n");
        assertThat(shell.run(link, "eval", "\"two  words *\".size()")).isEqualTo("12\n");
        assertThat(work.resolve("fife-store")).isDirectory();
    }

    @Test
    void theWindowsScriptHasItsLineEndsAndTheManualComesToo() {
        assertThat(release.resolve("bin/fife.cmd"))
                .content()
                .startsWith("@echo off\r\n")
                .contains("..\\lib\\fife.jar");
        assertThat(release.resolve("LICENSE")).content().contains("MIT");
        assertThat(release.resolve("docs/commands.md")).isNotEmptyFile();
    }

    @Test
    void theJarServesTheWorkbench(@TempDir Path store) {
        try (FifeServer server = FifeServer.startJar(release.resolve("lib/fife.jar"), store)) {
            assertThat(server.send("GET", "/", null).body()).contains("/assets/");
        }
    }

    @Test
    void theJavaExampleRunsAgainstTheJar(@TempDir Path work) throws IOException {
        String[] command = {
            Shell.JAVA,
            "-cp",
            release.resolve("lib/fife.jar").toString(),
            release.resolve("examples/java/Guestbook.java").toString(),
            "guests",
            "Ada"
        };
        assertThat(new Shell(work).run(command)).isEqualTo("Ada: 1\n");
        assertThat(new Shell(work).run(command)).isEqualTo("Ada: 2\n");
    }
}
