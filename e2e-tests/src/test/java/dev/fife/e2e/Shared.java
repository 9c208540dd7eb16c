package dev.fife.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The browser and the server that all browser tests use, started once and ended with the last test. */
final class Shared implements AutoCloseable {
    /** Long enough for a busy machine; a test that passes never waits for it. */
    static final int PATIENCE_MILLIS = Integer.getInteger("fife.patience", 30_000);

    private final Playwright playwright;
    private final Browser browser;
    private Path store;
    private FifeServer server;

    private Shared() {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium()));
    }

    static Shared of(ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, key -> new Shared(), Shared.class);
    }

    private static Path chromium() {
        Stream<Path> named = Stream.of(System.getProperty("fife.chromium"), System.getenv("FIFE_CHROMIUM"))
                .filter(setting -> setting != null && !setting.isEmpty())
                .map(Path::of);
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(named, onPath)
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no Chromium was found; set FIFE_CHROMIUM"));
    }

    Browser browser() {
        return browser;
    }

    FifeServer server() throws IOException {
        if (server == null) {
            store = Files.createTempDirectory("fife-store");
            server = FifeServer.start(store);
        }
        return server;
    }

    @Override
    public void close() throws IOException {
        playwright.close();
        if (server != null) {
            server.close();
            try (Stream<Path> files = Files.walk(store)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
