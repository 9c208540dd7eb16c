package dev.fife.backend.cli;

/** Ends a command with a message, and the exit status that blames the program or the input. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message, null, false, false);
    }
}
