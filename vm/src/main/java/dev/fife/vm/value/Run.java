package dev.fife.vm.value;

import java.lang.invoke.VarHandle;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One execution on one thread: what its code can reach, and the flag that stops it. */
public final class Run {
    /** How deeply calls may nest before the fault {@code TooDeep}. */
    public static final int DEEPEST = 250_000;

    private final Host host;
    private final Env root;
    private final Console console;
    private final Map<Class<?>, Object> services = new HashMap<>();
    private volatile @Nullable Halt halt;
    private volatile boolean running;
    private boolean interpreted;
    private boolean translating;
    private int deepest = DEEPEST;
    private long steps = Long.MAX_VALUE;
    private @Nullable Halt outOfSteps;

    /** How many calls are under way. Translated code passes this along, and sets it before it calls other code. */
    public int depth;

    public Run(Host host, Env root, Console console) {
        this.host = host;
        this.root = root;
        this.console = console;
    }

    public Host host() {
        return host;
    }

    public Env root() {
        return root;
    }

    public Console console() {
        return console;
    }

    /** Makes all code in this run use the reference interpreter. */
    public void interpret() {
        interpreted = true;
        translating = false;
    }

    public boolean isInterpreted() {
        return interpreted;
    }

    /** Whether a call is under way, and may go straight into translated code. */
    boolean isTranslating() {
        return translating;
    }

    /** Notes a call from Java, and says whether it is the outermost. */
    boolean begin() {
        if (running) {
            return false;
        }
        running = true;
        translating = !interpreted;
        return true;
    }

    void end() {
        running = false;
        translating = false;
    }

    /** Ends the run at its next poll. Safe from any thread. */
    public void stop(Halt reason) {
        halt = reason;
        VarHandle.releaseFence();
        deepest = -1;
        Alarm.ringUnless(() -> !running);
    }

    /**
     * Does some work that may take only so many steps: calls, passes of loops and polls by the library. Only the
     * interpreter counts steps, so it runs the work.
     */
    public <T> T withStepLimit(long limit, Halt reason, Supplier<T> work) {
        long before = steps;
        Halt outerReason = outOfSteps;
        boolean wasInterpreted = interpreted;
        long granted = Math.min(limit, before);
        steps = granted;
        outOfSteps = limit < before ? reason : outerReason;
        interpret();
        try {
            return work.get();
        } finally {
            steps = before - (granted - steps);
            outOfSteps = outerReason;
            interpreted = wasInterpreted;
            translating = running && !interpreted;
        }
    }

    /** Called in every loop whose length the user decides. */
    public void poll() {
        Halt reason = halt;
        if (reason != null) {
            throw reason;
        }
        if (--steps < 0) {
            throw Objects.requireNonNull(outOfSteps);
        }
    }

    /** The poll of a translated loop, which the JIT may lift out of the loop: see {@link Alarm}. */
    public void glance() {
        if (Alarm.isHeard() && deepest < 0) {
            poll();
        }
    }

    /** Admits a call at a depth, unless that is too deep or the run has been stopped. */
    public void admit(int depth) {
        if (Alarm.isHeard() && depth > deepest) {
            throw refusal();
        }
    }

    private Raised refusal() {
        VarHandle.acquireFence();
        poll();
        return Fault.TOO_DEEP.raise("calls are nested more than " + DEEPEST + " deep; does a recursion have no end?");
    }

    /** Lends the library something from a layer above the machine, such as the run's view of the store. */
    public <T> void provide(Class<T> role, T service) {
        services.put(role, service);
    }

    public <T> @Nullable T find(Class<T> role) {
        return role.cast(services.get(role));
    }

    public <T> T service(Class<T> role) {
        return Objects.requireNonNull(find(role), role.getName());
    }
}
