package dev.fife.backend.api;

import dev.fife.backend.debug.Debugger;
import dev.fife.backend.debug.Profile;
import dev.fife.backend.run.Request;
import dev.fife.vm.interpret.Watcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a streamed run under the debugger or the profile, if it asks for one. */
final class Watch implements AutoCloseable {
    private final String run;
    private final Debuggers debuggers;
    private volatile @Nullable Profile profile;

    Watch(String run, Debuggers debuggers) {
        this.run = run;
        this.debuggers = debuggers;
    }

    void debug(Request request, Debugger debugger) {
        debuggers.add(run, debugger);
        request.interpreted().preparing(attempt -> attempt.provide(Watcher.class, debugger.watch(request, attempt)));
    }

    void profile(Request request) {
        request.interpreted().preparing(attempt -> {
            Profile fresh = new Profile(request, attempt);
            profile = fresh;
            attempt.provide(Watcher.class, fresh);
        });
    }

    /** What the last attempt counted; null if the run was not profiled. */
    @Nullable
    List<Profile.Count> counts() {
        Profile last = profile;
        return last == null ? null : last.counts();
    }

    @Override
    public void close() {
        debuggers.remove(run);
    }
}
