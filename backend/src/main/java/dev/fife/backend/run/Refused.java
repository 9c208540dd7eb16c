package dev.fife.backend.run;

/** Something that was asked of a runner and will not be done. The message is for the person who asked. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean busy;

    public Refused(String reason) {
        this(reason, false);
    }

    Refused(String reason, boolean busy) {
        super(reason, null, false, false);
        this.busy = busy;
    }

    /** Whether the same request may succeed later. */
    public boolean isBusy() {
        return busy;
    }
}
