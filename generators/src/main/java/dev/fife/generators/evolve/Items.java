package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.value.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Edits a list of arguments or members between its brackets, keeping the comments and layout around them. */
final class Items {
    private static final Pattern COMMENT_OR_COMMA = Pattern.compile("//[^\\n]*|(?s:/\\*.*?\\*/)|,");

    private final String text;
    private final List<Span> spans;

    /** What stands before each item, and at the end what stands after the last. */
    private final List<String> gaps = new ArrayList<>();

    Items(String text, Span inside, List<Span> spans) {
        this.text = text;
        this.spans = spans;
        int from = inside.start();
        for (Span span : spans) {
            gaps.add(text.substring(from, span.start()));
            from = span.end();
        }
        gaps.add(text.substring(from, inside.end()));
    }

    /** The range between the brackets that open first after an offset and close at the end of a node. */
    static Span inside(String text, int after, Span node) {
        Matcher opening = Pattern.compile("//[^\\n]*|(?s:/\\*.*?\\*/)|([({])")
                .matcher(text)
                .region(after, node.end());
        while (opening.find()) {
            if (opening.group(1) != null) {
                return new Span(opening.end(), node.end() - 1);
            }
        }
        throw new IllegalArgumentException("a list without brackets");
    }

    /**
     * The list with other items.
     *
     * @param kept for each item its new text, or null if it goes
     * @param added these take the places of those that go, and then come last
     */
    Source edit(List<@Nullable Source> kept, List<Source> added) {
        Deque<Source> waiting = new ArrayDeque<>(added);
        SourceBuilder out = new SourceBuilder();
        String gap = gaps.get(0);
        boolean any = false;
        for (int i = 0; i < spans.size(); i++) {
            Source item = kept.get(i) != null ? kept.get(i) : waiting.poll();
            String next = gaps.get(i + 1);
            if (item != null) {
                out.text(gap).source(item);
                any = true;
                gap = next;
            } else if (!any) {
                gap += withComma(next, "").stripLeading();
            } else {
                String before = hasComma(next) ? gap : withComma(gap, "");
                boolean endsLine = next.contains("\n")
                        && withComma(next, "").lines().findFirst().orElse("").isBlank();
                gap = (before.contains("//") && !endsLine ? before : before.stripTrailing()) + withComma(next, "");
            }
        }
        append(out, gap, waiting, any);
        return out.build();
    }

    private void append(SourceBuilder out, String last, Deque<Source> added, boolean any) {
        int lineEnd = last.indexOf('\n');
        boolean ownLines = any
                && lineEnd >= 0
                && !last.contains("/*")
                && gaps.get(spans.size() - 1).contains("\n");
        if (added.isEmpty() || !ownLines) {
            for (Source item : added) {
                out.text(any ? ", " : "").source(item);
                any = true;
            }
            out.text(last);
            return;
        }
        // A comment after the last item stays on its line.
        boolean commas = hasComma(last) || spans.size() == 1 || hasComma(gaps.get(spans.size() - 1));
        out.text((commas && !hasComma(last) ? "," : "") + last.substring(0, lineEnd));
        int start = spans.get(spans.size() - 1).start();
        String indent = text.substring(text.lastIndexOf('\n', start) + 1, start).replaceAll("\\S.*", "");
        while (!added.isEmpty()) {
            out.text("\n" + indent).source(added.remove());
            out.text(commas && (hasComma(last) || !added.isEmpty()) ? "," : "");
        }
        out.text(last.substring(lineEnd));
    }

    /** The items as statements, each of which is ended. */
    Source asStatements(List<Source> statements) {
        SourceBuilder out = new SourceBuilder().text(gaps.get(0).isEmpty() ? " " : gaps.get(0));
        for (int i = 0; i < statements.size(); i++) {
            String gap = withComma(gaps.get(i + 1), "");
            out.source(statements.get(i)).text(gap.contains("\n") ? gap : ";" + (gap.isEmpty() ? " " : gap));
        }
        return out.build();
    }

    private static boolean hasComma(String gap) {
        return !withComma(gap, "").equals(gap);
    }

    private static String withComma(String gap, String instead) {
        return COMMENT_OR_COMMA
                .matcher(gap)
                .replaceAll(match -> Matcher.quoteReplacement(match.group().equals(",") ? instead : match.group()));
    }
}
