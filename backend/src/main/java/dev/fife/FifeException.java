package dev.fife;

import org.jspecify.annotations.Nullable;

/** A program was wrong or failed, or the store could not be used. The message is what the command line would show. */
public final class FifeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FifeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
