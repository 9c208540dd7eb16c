package dev.fife.vm.syntax;

/**
 * A word, literal or symbol.
 *
 * @param text a name without its backticks, a string's content, a number without underscores, a link's index, or the
 *     token as it is written
 * @param newline whether a line ends between this token and the one before
 * @param broken whether the scanner has reported a problem in this token or just before it
 */
public record Token(Kind kind, int start, int end, String text, boolean newline, boolean broken) {
    public enum Kind {
        NAME,
        QUOTED_NAME,
        KEYWORD,
        INT,
        REAL,
        STRING,
        /** A string up to its first interpolation. */
        STRING_HEAD,
        /** A string between two interpolations. */
        STRING_MIDDLE,
        /** A string after its last interpolation. */
        STRING_TAIL,
        LINK,
        SYMBOL,
        END
    }

    public Span at() {
        return new Span(start, end);
    }

    /** Whether this is the given keyword or symbol. */
    public boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.KEYWORD) && text.equals(spelling);
    }

    /** Whether this is the given name, written without backticks. */
    public boolean isWord(String word) {
        return kind == Kind.NAME && text.equals(word);
    }

    public boolean isName() {
        return kind == Kind.NAME || kind == Kind.QUOTED_NAME;
    }

    /** Whether this can name a field, a label or a branch. */
    public boolean isLabel() {
        return isName() || kind == Kind.KEYWORD;
    }

    public boolean opens() {
        return is("(") || is("[") || is("{") || kind == Kind.STRING_HEAD;
    }

    public boolean closes() {
        return is(")") || is("]") || is("}") || kind == Kind.STRING_TAIL;
    }

    String describe() {
        return switch (kind) {
            case END -> "the end of the program";
            case STRING, STRING_HEAD -> "a string";
            case STRING_MIDDLE, STRING_TAIL -> "`}`";
            case LINK -> "a link";
            case KEYWORD -> "the keyword `" + text + "`";
            default -> "`" + text + "`";
        };
    }
}
