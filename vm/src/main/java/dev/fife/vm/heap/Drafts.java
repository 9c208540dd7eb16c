package dev.fife.vm.heap;

import dev.fife.vm.heap.page.Draft;
import dev.fife.vm.heap.page.PageStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The editor's drafts. Nothing here waits for a writer. */
public final class Drafts {
    private final PageStore pages;

    Drafts(PageStore pages) {
        this.pages = pages;
    }

    public List<Draft> all() {
        return pages.drafts();
    }

    public @Nullable Draft find(String id) {
        return all().stream().filter(draft -> draft.id().equals(id)).findAny().orElse(null);
    }

    /**
     * Saves a draft over the expected version, which is 0 for a new one.
     *
     * @return null, with nothing changed, if the stored version is another
     */
    public @Nullable Draft save(String id, String name, String text, long[] linkedIds, long expectedVersion) {
        Draft draft = new Draft(id, name, text, linkedIds.clone(), expectedVersion + 1);
        return pages.save(draft) ? draft : null;
    }

    /** Whether the draft had that version, and so was deleted. */
    public boolean delete(String id, long expectedVersion) {
        return pages.deleteDraft(id, expectedVersion);
    }
}
