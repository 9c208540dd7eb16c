package dev.fife.vm.heap;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.PageStore;
import dev.fife.vm.heap.page.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The drafts that the first revision of an epoch rewrites. Their earlier texts are noted, for an undo. */
final class DraftRewrites {
    private record Step(String id, String before, String after) {}

    private final List<Step> steps = new ArrayList<>();

    void add(String id, String before, String after) {
        steps.add(new Step(id, before, after));
    }

    /** Adds the opposite of what another epoch did. */
    void addReverseOf(Tables tables, long epoch) {
        ByteReader in = Notes.find(tables, Notes.REWRITTEN + epoch);
        List<Step> reversed = new ArrayList<>();
        while (in != null && in.hasMore()) {
            Step step = new Step(in.text(), in.text(), in.text());
            reversed.add(0, new Step(step.id, step.after, step.before));
        }
        steps.addAll(reversed);
    }

    /** Rewrites each draft whose text is still the expected one: what its author has typed since is worth more. */
    void apply(PageStore.Transaction transaction, long epoch) {
        List<Step> done = new ArrayList<>();
        for (Draft draft : steps.isEmpty() ? List.<Draft>of() : transaction.drafts()) {
            String text = draft.text();
            for (Step step : steps) {
                if (step.id.equals(draft.id()) && step.before.equals(text)) {
                    text = step.after;
                }
            }
            Draft rewritten = new Draft(draft.id(), draft.name(), text, draft.links(), draft.version() + 1);
            if (!text.equals(draft.text()) && transaction.replace(rewritten, draft.version())) {
                done.add(new Step(draft.id(), draft.text(), text));
            }
        }
        Notes.put(
                transaction,
                Notes.REWRITTEN + epoch,
                out -> done.stream()
                        .flatMap(step -> Stream.of(step.id, step.before, step.after))
                        .forEach(out::text));
    }
}
