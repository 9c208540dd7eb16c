package dev.fife.backend.run;

import java.util.Locale;
import java.util.Map;

/**
 * What one run may use. Zero means no limit.
 *
 * @param seconds how long it may take, waiting included
 * @param memoryMegabytes by how much it may grow the live part of the Java heap
 * @param outputCharacters how much it may print
 * @param sourceCharacters how long its text may be
 * @param runsAtOnce how many may be under way
 */
public record Limits(
        long seconds, long memoryMegabytes, long outputCharacters, long sourceCharacters, long runsAtOnce) {
    static final String SECONDS = "FIFE_MAX_RUN_SECONDS";
    static final String MEMORY = "FIFE_MAX_RUN_MEMORY_MB";
    static final String OUTPUT = "FIFE_MAX_OUTPUT";
    static final String SOURCE = "FIFE_MAX_SOURCE";
    static final String RUNS = "FIFE_MAX_RUNS";

    /** For a process that serves many people. */
    public static final Limits DEFAULT =
            new Limits(600, (Runtime.getRuntime().maxMemory() >> 20) * 3 / 4, 10_000_000, 10_000_000, 64);

    /** For a command that has the process to itself, and that its user can interrupt. */
    public static final Limits ALONE = new Limits(0, 0, 0, DEFAULT.sourceCharacters, 0);

    public static Limits fromEnvironment() {
        return DEFAULT.overriddenBy(System.getenv());
    }

    public Limits overriddenBy(Map<String, String> settings) {
        return new Limits(
                read(settings, SECONDS, seconds),
                read(settings, MEMORY, memoryMegabytes),
                read(settings, OUTPUT, outputCharacters),
                read(settings, SOURCE, sourceCharacters),
                read(settings, RUNS, runsAtOnce));
    }

    /** A limit as the settings give it. */
    public static long read(Map<String, String> settings, String name, long otherwise) {
        String given = settings.getOrDefault(name, "").strip();
        if (!given.matches("\\d{0,12}")) {
            throw new Refused(name + " must be a whole number, or 0 for no limit, but is `" + given + "`");
        }
        return given.isEmpty() ? otherwise : Long.parseLong(given);
    }

    /** Refuses a text that is too long to be a program. */
    public void admit(String text) {
        if (sourceCharacters > 0 && text.length() > sourceCharacters) {
            throw new Refused(String.format(
                    Locale.ROOT,
                    "the program has %,d characters, and the limit is %,d (%s)",
                    text.length(),
                    sourceCharacters,
                    SOURCE));
        }
    }
}
