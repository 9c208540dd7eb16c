package dev.fife.vm.compile;

import dev.fife.vm.syntax.Problem;
import dev.fife.vm.syntax.Report;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Renders problems in code that has links, showing an editor's token as the label that its chip has. */
final class Reports {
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
        List<Problem.Note> notes = new ArrayList<>();
        for (Problem.Note note : problem.notes()) {
            Span at = note.at();
            notes.add(at == null ? note : new Problem.Note(readable.move(at), note.text()));
        }
        Problem moved = new Problem(readable.move(problem.at()), problem.message(), problem.label(), notes);
        return Report.render(moved, readable.text.toString(), place.file(), place.line(), place.column());
    }

    private Span move(Span span) {
        return new Span(move(span.start()), move(span.end()));
    }

    private int move(int offset) {
        return offset
                + Objects.requireNonNull(shifts.floorEntry(Math.max(offset, 0))).getValue();
    }
}
