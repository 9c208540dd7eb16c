package dev.fife.vm.value;

/** Ends a run for a reason that no program may catch: a stop, a limit, a failed store. No {@code finally} runs. */
public class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Halt(String message) {
        super(message, null, false, false);
    }
}
