package dev.fife.vm.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One execution on one thread: what its code can reach, and the flag that stops it. */
public final class Run {
    private final Host host;
    private final Env root;
    private final Console console;
    private final Map<Class<?>, Object> services = new HashMap<>();
    private volatile @Nullable Halt halt;
    private boolean interpreted;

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
    }

    public boolean isInterpreted() {
        return interpreted;
    }

    /** Ends the run at its next poll. Safe from any thread. */
    public void stop(Halt reason) {
        halt = reason;
    }

    /** Called in every loop whose length the user decides. */
    public void poll() {
        Halt reason = halt;
        if (reason != null) {
            throw reason;
        }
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
