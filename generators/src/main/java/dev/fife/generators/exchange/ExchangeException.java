package dev.fife.generators.exchange;

/** A file that cannot be imported, or a value that cannot be exported. The message is for the user. */
public class ExchangeException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_EXCERPT = 40;

    public ExchangeException(String message) {
        super(message);
    }

    ExchangeException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Quotes the user's text for a message: short, on one line, and with nothing that a terminal would obey. */
    static String excerpt(String text) {
        String shown = text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }
}
