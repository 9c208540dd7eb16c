package dev.fife.hyperlinks.inspect;

/** What was asked for is not there, or cannot be looked at in that way. */
public final class Unseen extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unseen(String reason) {
        super(reason, null, false, false);
    }
}
