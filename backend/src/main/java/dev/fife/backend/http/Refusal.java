package dev.fife.backend.http;

/** Ends a request with a status and a reason that the client can show. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    public static Refusal malformed(String reason) {
        return new Refusal(400, reason);
    }

    public static Refusal notFound(String reason) {
        return new Refusal(404, reason);
    }

    public int status() {
        return status;
    }
}
