package dev.fife.backend.api;

import dev.fife.backend.run.Observer;
import dev.fife.backend.run.Outcome;
import dev.fife.backend.run.Session;
import dev.fife.vm.heap.Change;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a run that has no one watching, and reports on it at its end. */
class Reporter implements Observer {
    private static final int LONGEST_RESULT = 100_000;
    private static final int MOST_CHANGES = 200;

    private final boolean dry;
    private RunReport.@Nullable Result result;
    private @Nullable List<Change> changes;

    Reporter(boolean dry) {
        this.dry = dry;
    }

    @Override
    public void concluded(Session session, @Nullable Any value, @Nullable String key) {
        changes = dry ? session.view().changes(MOST_CHANGES) : null;
        if (value != null) {
            result = new RunReport.Result(
                    TypeText.show(value.type()),
                    Display.brief(value.type(), value.value(), key == null ? LONGEST_RESULT : 200),
                    key == null ? null : Summary.of(session, Refs.result(key, value)));
        }
    }

    RunReport report(Outcome outcome, String output) {
        boolean ok = outcome.ok();
        return new RunReport(
                ok,
                output,
                Long.toString(outcome.revision()),
                outcome.committed(),
                ok ? result : null,
                ok ? changes : null,
                ok ? null : outcome.errors());
    }
}
