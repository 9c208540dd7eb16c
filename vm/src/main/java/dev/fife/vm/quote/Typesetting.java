package dev.fife.vm.quote;

import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes generated code fit to read, without changing what it means. */
public final class Typesetting {
    private static final int LONGEST_LITERAL = 200;

    private Typesetting() {}

    /** A whole program, laid out. Code that no quote wrote is left as its author typed it. */
    public static Source tidy(Source source) {
        return source.origins().isEmpty() ? source : Indentation.apply(FreshNames.shorten(source));
    }

    /** A whole program, with short names for its fresh variables. */
    public static Source shortenNames(Source source) {
        return FreshNames.shorten(source);
    }

    /** Laid out, and with the value in place of each link to a number, a truth value or a short string. */
    public static Source readable(Source source) {
        return tidy(respelled(source, Typesetting::literal));
    }

    /** The same code with other text for its links; null leaves one as it is. */
    public static Source respelled(Source source, Function<Link, @Nullable String> spelling) {
        Edits edits = new Edits(source);
        for (Source.Placed placed : source.links()) {
            String text = spelling.apply(placed.link());
            if (text != null) {
                // A method binds more tightly than a minus sign.
                boolean bracket = text.startsWith("-") && source.text().startsWith(".", placed.end());
                edits.replace(placed.start(), placed.end(), bracket ? "(" + text + ")" : text);
            }
        }
        return edits.apply();
    }

    /** The literal with the same value as a link, if there is a short one. */
    public static @Nullable String literal(Link link) {
        Type type = Types.resolve(link.type());
        boolean scalar = type == Type.INT || type == Type.REAL || type == Type.BOOL || type == Type.STRING;
        if (link.form() != Link.Form.VALUE
                || !scalar
                || (link.target() instanceof Double real && !Double.isFinite(real))) {
            return null;
        }
        String shown = Display.brief(type, link.target(), LONGEST_LITERAL);
        return shown.endsWith("…") ? null : shown;
    }
}
