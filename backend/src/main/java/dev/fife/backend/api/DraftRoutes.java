package dev.fife.backend.api;

import dev.fife.backend.http.Api;
import dev.fife.backend.http.Refusal;
import dev.fife.backend.http.Route;
import dev.fife.backend.http.Routes;
import dev.fife.backend.run.Runner;
import dev.fife.vm.heap.Drafts;
import dev.fife.vm.heap.page.Draft;
import org.jspecify.annotations.Nullable;

/** The editor's drafts. Each has a version, so that two tabs never overwrite each other unawares. */
final class DraftRoutes implements Routes {
    private static final int LONGEST_NAME = 200;

    /** The version is the one that the text grew from: 0 for a new draft. */
    record Text(String id, String name, String text, int version) {
        static Text of(Draft draft) {
            return new Text(draft.id(), draft.name(), draft.text(), Math.toIntExact(draft.version()));
        }
    }

    record Closed(String id, @Nullable Integer version) {}

    private final Runner runner;

    DraftRoutes(Runner runner) {
        this.runner = runner;
    }

    @Override
    public void addTo(Api api) {
        api.answer(
                Route.get("/drafts", "Lists the editor's drafts."),
                Api.Nothing.class,
                Text[].class,
                (nothing, call) ->
                        runner.store().drafts().all().stream().map(Text::of).toArray(Text[]::new));
        api.answer(
                Route.put(
                        "/drafts/{id}",
                        "Saves a draft over the version that it grew from; 409 if that is not the newest."),
                Text.class,
                Text.class,
                (text, call) -> save(text));
        api.act(
                Route.delete("/drafts/{id}", "Deletes a draft; with a version, 409 if that is not the newest."),
                Closed.class,
                (closed, call) -> delete(closed));
    }

    private Text save(Text text) {
        if (!text.id().matches("[\\w-]{1,64}") || text.name().length() > LONGEST_NAME || text.version() < 0) {
            throw Refusal.malformed("a draft has an id of up to 64 letters and digits, a name of up to " + LONGEST_NAME
                    + " characters, and a version that is not negative");
        }
        runner.limits().admit(text.text());
        // The view keeps the targets from being collected until the draft does.
        return runner.read(session -> {
            long[] ids = session.tokens().idsIn(text.text()).stream()
                    .mapToLong(Long::longValue)
                    .toArray();
            Draft saved = runner.store().drafts().save(text.id(), text.name(), text.text(), ids, text.version());
            if (saved == null) {
                throw changedElsewhere();
            }
            return Text.of(saved);
        });
    }

    private void delete(Closed closed) {
        Drafts drafts = runner.store().drafts();
        Draft draft = drafts.find(closed.id());
        if (draft != null
                && !drafts.delete(draft.id(), closed.version() != null ? closed.version() : draft.version())) {
            throw changedElsewhere();
        }
    }

    private static Refusal changedElsewhere() {
        return new Refusal(409, "this draft has been changed elsewhere");
    }
}
