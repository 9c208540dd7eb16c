package dev.fife.backend.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the workbench's page and its assets from the class path. */
final class WorkbenchFiles {
    private static final Pattern ASSET = Pattern.compile("(?:/assets)?/[\\w-]+\\.(js|css|svg)");
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("js", "text/javascript; charset=utf-8", "css", "text/css; charset=utf-8", "svg", "image/svg+xml");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-%s';"
            + " img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private WorkbenchFiles() {}

    static void servePage(Context context) throws IOException {
        String nonce = Tokens.random();
        String page = new String(read("/index.html"), StandardCharsets.UTF_8);
        context.header("Content-Security-Policy", POLICY.formatted(nonce));
        context.contentType("text/html; charset=utf-8").result(page.replace("CSP_NONCE", nonce));
    }

    static void serveAsset(Context context) throws IOException {
        Matcher asset = ASSET.matcher(context.path());
        if (!asset.matches()) {
            throw Refusal.notFound("there is no such file");
        }
        context.result(read(context.path())).contentType(MEDIA_TYPES.getOrDefault(asset.group(1), ""));
        if (context.path().startsWith("/assets/")) {
            // An asset's name holds a hash of its content.
            context.header("Cache-Control", "private, max-age=31536000, immutable");
        }
    }

    private static byte[] read(String path) throws IOException {
        try (InputStream file = WorkbenchFiles.class.getResourceAsStream("/workbench" + path)) {
            if (file == null) {
                throw Refusal.notFound("there is no such file");
            }
            return file.readAllBytes();
        }
    }
}
