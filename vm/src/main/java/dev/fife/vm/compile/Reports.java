package dev.fife.vm.compile;

import dev.fife.vm.quote.Lineage;
import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Report;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Source;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Renders problems in code that has links, showing an editor's token as the label that its chip has. */
final class Reports {
    static final Definition.Place GENERATED = new Definition.Place("generated code", 1, 1);

    private final StringBuilder text = new StringBuilder();
    /** From the end of each token to how far the text after it has moved. */
    private final NavigableMap<Integer, Integer> shifts = new TreeMap<>(Map.of(0, 0));

    private Reports(Source source) {
        int done = 0;
        for (Source.Placed placed : source.links()) {
            if (source.text().startsWith("⟦", placed.start())) {
                Link link = placed.link();
                text.append(source.text(), done, placed.start())
                        .append('@')
                        .append(
                                link.form() == Link.Form.BROKEN
                                        ? "?"
                                        : link.label().replace('\n', ' '));
                done = placed.end();
                shifts.put(done, text.length() - done);
            }
        }
        text.append(source.text(), done, source.text().length());
    }

    static String render(Problem problem, Source source, Definition.Place place) {
        Reports readable = new Reports(source);
        Problem moved = problem.moved(readable::move);
        return Report.render(moved, readable.text.toString(), place.file(), place.line(), place.column());
    }

    /** Adds the quote and the generator calls that wrote the code at an offset, if any did. */
    static Problem withLineage(Problem problem, Origins origins, int offset) {
        Problem explained = problem;
        for (String line : Lineage.describe(Lineage.of(origins, offset))) {
            explained = explained.with(null, line);
        }
        return explained;
    }

    private Span move(Span span) {
        return new Span(move(span.start()), move(span.end()));
    }

    private int move(int offset) {
        return offset
                + Objects.requireNonNull(shifts.floorEntry(Math.max(offset, 0))).getValue();
    }
}
