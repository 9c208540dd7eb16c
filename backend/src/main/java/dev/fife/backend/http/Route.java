package dev.fife.backend.http;

/**
 * Where a route is and who may use it.
 *
 * @param path under {@code /api}, with parameters in braces
 * @param summary one sentence for the OpenAPI description
 * @param writes whether the read-only token is refused
 */
public record Route(String method, String path, String summary, Body body, boolean writes) {
    /** What the request's body holds. Unless it is JSON, the route's input comes from the query. */
    public enum Body {
        NONE,
        JSON,
        FILE
    }

    public static Route get(String path, String summary) {
        return new Route("GET", path, summary, Body.NONE, false);
    }

    public static Route post(String path, String summary) {
        return new Route("POST", path, summary, Body.JSON, true);
    }

    public static Route put(String path, String summary) {
        return new Route("PUT", path, summary, Body.JSON, true);
    }

    public static Route delete(String path, String summary) {
        return new Route("DELETE", path, summary, Body.NONE, true);
    }

    /** A POST whose body is a file, which the handler reads from {@link Call#upload}. */
    public static Route upload(String path, String summary) {
        return new Route("POST", path, summary, Body.FILE, true);
    }

    /** Admits the read-only token too. The handler must then change nothing for such a caller. */
    public Route forReaders() {
        return new Route(method, path, summary, body, false);
    }
}
