package dev.fife.backend.http;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands before every request. A token is a right to run code, and a browser sends its cookie for any page that asks,
 * so the guard also refuses what another site could have caused: a foreign Origin, or a foreign Host, which is how DNS
 * rebinding shows.
 */
final class Guard {
    private static final String READ_ONLY = "fife.readOnly";
    private static final String BEARER = "Bearer ";
    private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");
    private static final Pattern NUMERIC_ADDRESS = Pattern.compile("\\d+(\\.\\d+){3}|\\[[0-9a-f:.]+]");
    private static final Pattern PORT = Pattern.compile(":\\d+$");

    private final Server.Settings settings;
    private final boolean anyAddress;

    Guard(Server.Settings settings) {
        this.settings = settings;
        this.anyAddress = settings.host().equals("0.0.0.0") || settings.host().equals("::");
    }

    static boolean isReadOnly(Context context) {
        return !Boolean.FALSE.equals(context.attribute(READ_ONLY));
    }

    void check(Context context) {
        context.header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
        context.header("X-Content-Type-Options", "nosniff");
        context.header("Referrer-Policy", "no-referrer");
        context.header("Cross-Origin-Resource-Policy", "same-origin");
        context.header("Cache-Control", "no-store");
        String host = Objects.requireNonNullElse(context.header("Host"), "").toLowerCase(Locale.ROOT);
        checkHost(PORT.matcher(host).replaceFirst(""));
        checkOrigin(context, host);
        String inAddress = context.path().equals("/") ? context.queryParam("token") : null;
        admit(context, inAddress != null ? inAddress : presented(context));
        if (inAddress != null) {
            moveIntoCookie(context, inAddress, host);
        }
    }

    private void checkHost(String name) {
        boolean ours = LOOPBACK_NAMES.contains(name)
                || name.equalsIgnoreCase(settings.hostInAddress())
                || (anyAddress && NUMERIC_ADDRESS.matcher(name).matches())
                || settings.origins().stream().anyMatch(origin -> name.equalsIgnoreCase(origin.getHost()));
        if (!ours) {
            throw new Refusal(403, "this server does not answer to that Host; name it with --origin");
        }
    }

    private void checkOrigin(Context context, String host) {
        String origin = context.header("Origin");
        boolean foreign = origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && settings.origins().stream().map(URI::toString).noneMatch(origin::equalsIgnoreCase);
        // A browser sends no Origin with an image or a link. Of those, only a link to the page itself is welcome.
        boolean embedded = OTHER_SITES.contains(Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), ""))
                && !context.path().equals("/");
        if (foreign || embedded) {
            throw new Refusal(403, "requests from another Origin are refused; name it with --origin");
        }
    }

    private static @Nullable String presented(Context context) {
        String header = context.header("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : context.cookie(cookieName(context));
    }

    private void admit(Context context, @Nullable String token) {
        boolean full = token != null && Tokens.same(token, settings.tokens().full());
        if (!full && (token == null || !Tokens.same(token, settings.tokens().readOnly()))) {
            context.header("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    401,
                    (token == null ? "a token is needed" : "the token is wrong")
                            + "; open the address that the server printed, or send `Authorization: Bearer TOKEN`");
        }
        context.attribute(READ_ONLY, !full);
    }

    /** Lax, so that an object's address works as a link from elsewhere; {@link #checkOrigin} refuses the rest. */
    private void moveIntoCookie(Context context, String token, String host) {
        boolean secure = settings.origins().stream()
                .anyMatch(origin -> origin.getScheme().equals("https") && host.equalsIgnoreCase(origin.getAuthority()));
        context.cookie(new Cookie(cookieName(context), token, "/", -1, secure, true, null, SameSite.LAX));
        context.redirect("/");
    }

    /** Cookies ignore ports, so servers that share a host need names of their own. */
    private static String cookieName(Context context) {
        return "fife-" + context.req().getServerPort();
    }
}
