package dev.fife.benchmarks.kernels;

import java.util.Locale;
import java.util.function.LongSupplier;

/** The ten kernels, with what each exercises. */
public enum Kernel {
    FIBONACCI("calls", Fibonacci::benchmark),
    QUEENS("backtracking", Queens::benchmark),
    SIEVE("loops over a list", Sieve::benchmark),
    MANDELBROT("reals in locals", Mandelbrot::benchmark),
    ORBITS("reals in fields", Orbits::benchmark),
    TREES("allocation", Trees::benchmark),
    CLOSURES("closures", Closures::benchmark),
    SCHEDULER("linked queues", Scheduler::benchmark),
    FORMULAS("variants", Formulas::benchmark),
    WORDS("strings and maps", Words::benchmark);

    private final String subject;
    private final LongSupplier round;

    Kernel(String subject, LongSupplier round) {
        this.subject = subject;
        this.round = round;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String subject() {
        return subject;
    }

    /** Runs one round in Java, and gives its answer. */
    public long run() {
        return round.getAsLong();
    }
}
