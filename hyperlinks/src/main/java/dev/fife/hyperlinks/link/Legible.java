package dev.fife.hyperlinks.link;

import dev.fife.vm.types.Type;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;

/**
 * A linked text with labels in place of its tokens, as messages and stored procedures should show it.
 *
 * @param original the source with the tokens, whose offsets are the editor's
 */
public record Legible(Source source, Source original) {
    public static Legible of(Source original) {
        return new Legible(SourceBuilder.respell(original, placed -> spelling(original, placed)), original);
    }

    private static String spelling(Source original, Source.Placed placed) {
        String written = original.text().substring(placed.start(), placed.end());
        Token token = Token.parse(written);
        if (token == null) {
            return written;
        }
        return SourceBuilder.spelling(Link.toType(token.label(), Type.UNKNOWN));
    }

    /** Where an offset in {@link #source} lies in the original. */
    public int originalOffset(int offset) {
        int shift = 0;
        for (int i = 0; i < source.links().size(); i++) {
            Source.Placed shown = source.links().get(i);
            if (offset <= shown.start()) {
                break;
            }
            shift = original.links().get(i).end() - Math.min(offset, shown.end());
        }
        return Math.min(offset + shift, original.text().length());
    }
}
