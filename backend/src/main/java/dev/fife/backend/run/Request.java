package dev.fife.backend.run;

import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Run;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A program's text, and how to run it. Each method changes this request and returns it. */
public final class Request {
    final String text;
    Definition.Place place = new Definition.Place("program", 1, 1);

    @Nullable
    Long revision;

    @Nullable
    Duration time;

    boolean dry;
    boolean trial;
    boolean readOnly;
    boolean interpreted;
    boolean keepsResult;
    boolean keepsOutput = true;
    Stopper stopper = new Stopper();
    Consumer<Run> preparation = run -> {};
    Function<Session, Map<String, Link>> names = session -> Map.of();

    private Request(String text) {
        this.text = text;
    }

    /** One program, whose links are {@code @} paths or the editor's tokens. */
    public static Request of(String text) {
        return new Request(text);
    }

    public String text() {
        return text;
    }

    public Definition.Place place() {
        return place;
    }

    public Request from(Definition.Place start) {
        place = start;
        return this;
    }

    /** Runs against the store as it was. A change is then the fault {@code ReadOnly}. */
    public Request at(long past) {
        revision = past;
        return this;
    }

    /** Runs to the end, and then discards the changes. */
    public Request dry() {
        dry = true;
        return this;
    }

    /** A dry run whose result is kept if it changed nothing. */
    public Request trial() {
        trial = true;
        return dry();
    }

    /** Makes a change the fault {@code ReadOnly}. */
    public Request readOnly() {
        readOnly = true;
        return this;
    }

    public Request interpreted() {
        interpreted = true;
        return this;
    }

    /** Replaces the runner's limit on time. */
    public Request within(Duration limit) {
        time = limit;
        return this;
    }

    /** Keeps the result for {@link Runner#withResult}. A dry run's is never kept. */
    public Request keepingResult() {
        keepsResult = true;
        return this;
    }

    /** Sends the output to the observer alone, and leaves the outcome's empty. */
    public Request streamed() {
        keepsOutput = false;
        return this;
    }

    /** A limit that the run exceeds stops this too. */
    public Request stoppedBy(Stopper handle) {
        stopper = handle;
        return this;
    }

    /** Sees each attempt's run before the program is compiled, after the steps that were given earlier. */
    public Request preparing(Consumer<Run> step) {
        preparation = preparation.andThen(step);
        return this;
    }

    /** Puts more names in the program's scope, each meaning what its link does. */
    public Request lending(Function<Session, Map<String, Link>> lent) {
        names = lent;
        return this;
    }
}
