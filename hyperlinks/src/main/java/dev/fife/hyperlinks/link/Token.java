package dev.fife.hyperlinks.link;

import dev.fife.vm.value.Link;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A link as it stands in the editor's text: {@code ⟦KIND|STORE|TARGET|LABEL⟧}.
 *
 * @param kind V, L, T or G, for a value, location, type or generator
 */
public record Token(char kind, String store, String target, String label) {
    static final char OPEN = '⟦';
    static final Pattern PATTERN = Pattern.compile("⟦([VLTG])\\|([^|⟦⟧\\n]*)\\|([^|⟦⟧\\n]*)\\|([^|⟦⟧\\n]*)⟧");

    // Besides the token's own punctuation, these could end a string, a name or a comment that it is pasted into.
    private static final Pattern ESCAPED = Pattern.compile("[%|⟦⟧\"'`\\\\$\\p{Cc}]");

    public static @Nullable Token parse(String text) {
        Matcher match = PATTERN.matcher(text);
        return match.matches() ? of(match) : null;
    }

    /** Every token in a text, wherever it stands. */
    public static List<Token> allIn(String text) {
        return PATTERN.matcher(text).results().map(Token::of).toList();
    }

    static Token of(java.util.regex.MatchResult match) {
        return new Token(match.group(1).charAt(0), match.group(2), match.group(3), unescape(match.group(4)));
    }

    static char kindOf(Link link) {
        return switch (link.form()) {
            case VALUE, BROKEN -> 'V';
            case LOCATION -> 'L';
            case GENERATOR -> 'G';
            case TYPE -> 'T';
        };
    }

    static String escape(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(match -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(match.group().getBytes(StandardCharsets.UTF_8)));
    }

    static String unescape(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }

    /** This token of a field's location, for the same field under another name. */
    public Token toField(String name) {
        return new Token(kind, store, target.substring(0, target.indexOf('.') + 1) + escape(name), label);
    }

    public String text() {
        return OPEN + (kind + "|" + store + "|" + target + "|" + escape(label)) + "⟧";
    }
}
