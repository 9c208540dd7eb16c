package dev.fife.vm.library;

import dev.fife.vm.value.Any;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Equality;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Struct;
import java.util.concurrent.ThreadLocalRandom;

/** Output, input, checks and chance. */
public final class Basics {
    // The wall clock is read once, so that a difference of two readings is never negative.
    private static final double STARTED = System.currentTimeMillis() / 1e3;
    private static final long STARTED_TICKS = System.nanoTime();

    private Basics() {}

    @Provides(value = "print(x: any)", doc = "Shows a value on a line of its own.")
    public static void print(Run run, Any x) {
        run.console().print(Display.text(run, x));
    }

    @Provides(value = "print()", doc = "Shows an empty line.")
    public static void print(Run run) {
        run.console().print("");
    }

    @Provides(value = "str(x: any) -> string", doc = "The text that `print` would show.")
    public static String str(Run run, Any x) {
        return Display.text(run, x);
    }

    @Provides("str(x: int) -> string")
    public static String str(long x) {
        return Long.toString(x);
    }

    @Provides(value = "assert(ok: bool, message: string)", doc = "Raises `Invalid` with the message unless `ok`.")
    public static void check(boolean ok, String message) {
        if (!ok) {
            throw Fault.INVALID.raise(message);
        }
    }

    @Provides(value = "assert(ok: bool)", doc = "Raises `Invalid` unless `ok`.")
    public static void check(boolean ok) {
        check(ok, "an assertion failed");
    }

    @Provides(value = "ask(prompt: string) -> string", doc = "Asks whoever started the program for a line of text.")
    public static String ask(Run run, String prompt) {
        return run.console().ask(prompt);
    }

    @Provides(value = "clock() -> real", doc = "Seconds since 1970, for timing. It never goes back within a program.")
    public static double clock() {
        return STARTED + (System.nanoTime() - STARTED_TICKS) / 1e9;
    }

    @Provides(value = "random() -> real", doc = "A random number, at least 0 and below 1. Not fit for secrets.")
    public static double random() {
        return ThreadLocalRandom.current().nextDouble();
    }

    @Provides(value = "randomInt(from: int, to: int) -> int", doc = "A random `int`, at least `from` and below `to`.")
    public static long randomInt(long from, long to) {
        if (from >= to) {
            throw Fault.INVALID.raise("there is no int that is at least " + from + " and below " + to);
        }
        return ThreadLocalRandom.current().nextLong(from, to);
    }

    @Provides(
            value = "identical(a: any, b: any) -> bool",
            doc = "Like `==`, but two lists or maps are identical only if they are the same one.")
    public static boolean identical(Run run, Any a, Any b) {
        boolean changeable =
                a.value() instanceof ListValue || a.value() instanceof MapValue || a.value() instanceof Struct;
        return changeable ? a.value() == b.value() : Equality.identical(run, a, b);
    }

    /** The argument itself, if it can be a number of things. */
    static long count(String name, long count) {
        if (count < 0) {
            throw Fault.INVALID.raise("`" + name + "` needs a count of 0 or more, not " + count);
        }
        return count;
    }

    static void checkSlice(long from, long to, long size, String what) {
        if (from < 0 || from > to || to > size) {
            throw Fault.OUT_OF_BOUNDS.raise(
                    "cannot slice from " + from + " to " + to + " in a " + what + " of size " + size);
        }
    }
}
