package dev.fife.vm.value;

import dev.fife.vm.syntax.Precedence;
import dev.fife.vm.syntax.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code with links: a program on its way to the compiler, or a value of type {@code source}. Each link covers a range of
 * the text. What stands in that range is only for people to read, and is never scanned.
 */
public final class Source {
    public enum Form {
        /** Statements, or one expression. */
        CODE,
        ARGUMENT,
        ARM
    }

    public record Placed(int start, int end, Link link) {
        public Placed shifted(int distance) {
            return distance == 0 ? this : new Placed(start + distance, end + distance, link);
        }
    }

    private final String text;
    private final List<Placed> links;
    private final Form form;
    private final Origins origins;
    private final @Nullable Any provenance;

    /** How tightly the code holds together, once that is known. It saves parsing the code to fill a hole. */
    public volatile @Nullable Precedence precedence;

    /** The links are in order of position, and do not overlap. */
    public Source(String text, List<Placed> links, Form form) {
        this(text, links, form, Origins.NONE, null);
    }

    public Source(String text, List<Placed> links, Form form, Origins origins, @Nullable Any provenance) {
        this.text = text;
        this.links = links;
        this.form = form;
        this.origins = origins;
        this.provenance = provenance;
    }

    public static Source of(String text) {
        return new Source(text, List.of(), Form.CODE);
    }

    public String text() {
        return text;
    }

    public List<Placed> links() {
        return links;
    }

    public Form form() {
        return form;
    }

    /** Which quotes wrote which parts of the text. */
    public Origins origins() {
        return origins;
    }

    /** The generator call that gave this source, if one did. */
    public @Nullable Any provenance() {
        return provenance;
    }

    /** The ranges of the links, as the parser takes them. */
    public List<Span> linkSpans() {
        return links.stream().map(link -> new Span(link.start(), link.end())).toList();
    }

    /** The code in a range, with the links that lie wholly in it. */
    public Source slice(int start, int end) {
        List<Placed> inside = links.stream()
                .filter(link -> start <= link.start() && link.end() <= end)
                .map(link -> link.shifted(-start))
                .toList();
        return new Source(text.substring(start, end), inside, Form.CODE, origins.slice(start, end), null);
    }

    public Source withProvenance(@Nullable Any call) {
        Source marked = new Source(text, links, form, origins, call);
        marked.precedence = precedence;
        return marked;
    }

    /** Where the code came from makes no difference. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source that && text.equals(that.text) && form == that.form && links.equals(that.links);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
