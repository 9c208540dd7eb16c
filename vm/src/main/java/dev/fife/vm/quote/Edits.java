package dev.fife.vm.quote;

import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Origins;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.List;

/** Changes to the text of a source, which its links and origins follow. */
final class Edits {
    /** @param shift how far the text after this edit moves */
    private record Edit(int start, int end, String text, int shift) {}

    private final Source source;
    private final List<Edit> edits = new ArrayList<>();

    Edits(Source source) {
        this.source = source;
    }

    /** Edits come in order of position. One may cover a whole link, which then keeps its target, but no part of one. */
    void replace(int start, int end, String text) {
        if (end - start != text.length() || !source.text().startsWith(text, start)) {
            edits.add(new Edit(start, end, text, shiftAfter(edits.size()) + text.length() - (end - start)));
        }
    }

    Source apply() {
        if (edits.isEmpty()) {
            return source;
        }
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(source.text(), copied, edit.start()).append(edit.text());
            copied = edit.end();
        }
        text.append(source.text(), copied, source.text().length());
        List<Source.Placed> links = source.links().stream()
                .map(link -> new Source.Placed(start(link.start()), end(link.end()), link.link()))
                .toList();
        List<Origin> origins = new ArrayList<>();
        source.origins().all().forEach(origin -> move(origin, origins));
        return new Source(text.toString(), links, source.form(), new Origins(origins, List.of()), source.provenance());
    }

    /** A copy is cut after each edit in it, so that what follows stays aligned with the quote. */
    private void move(Origin origin, List<Origin> moved) {
        int from = origin.start();
        for (int i = endedBy(from);
                !origin.hole() && i < edits.size() && edits.get(i).end() < origin.end();
                i++) {
            int to = edits.get(i).end();
            moved.add(origin.clipped(from, to).movedTo(start(from), start(to)));
            from = to;
        }
        moved.add(origin.clipped(from, origin.end()).movedTo(start(from), end(origin.end())));
    }

    /** Where a range now starts: after any text put in at that place. */
    private int start(int offset) {
        int done = endedBy(offset);
        boolean inside = done < edits.size() && edits.get(done).start() < offset;
        return (inside ? edits.get(done).start() : offset) + shiftAfter(done);
    }

    /** Where a range now ends: before any text put in at that place. */
    private int end(int offset) {
        int done = endedBy(offset);
        return done > 0 && edits.get(done - 1).start() == offset ? offset + shiftAfter(done - 1) : start(offset);
    }

    /** How many edits end at or before the offset. */
    private int endedBy(int offset) {
        int low = 0;
        int high = edits.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (edits.get(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int shiftAfter(int count) {
        return count == 0 ? 0 : edits.get(count - 1).shift();
    }
}
