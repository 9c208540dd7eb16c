package dev.fife.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * A measurement, with the answer that the measured work gave. A process reports one as a line of name, value and
 * answer, divided by tabs.
 *
 * @param value in seconds or bytes
 */
record Figure(double value, String answer) {
    private static final int TURNS = 3;

    static Map<String, Figure> read(String output) {
        Map<String, Figure> figures = new HashMap<>();
        for (String line : output.lines().toList()) {
            String[] parts = line.split("\t", -1);
            figures.put(parts[0], new Figure(Double.parseDouble(parts[1]), parts[2]));
        }
        return figures;
    }

    /** Takes all measurements in turn, several times over, and keeps the best of each figure. A machine's speed drifts. */
    static List<Map<String, Figure>> inTurns(List<Callable<Map<String, Figure>>> measurements) throws Exception {
        List<Map<String, Figure>> best = new ArrayList<>();
        measurements.forEach(each -> best.add(new HashMap<>()));
        for (int turn = 0; turn < TURNS; turn++) {
            for (int i = 0; i < measurements.size(); i++) {
                Map<String, Figure> kept = best.get(i);
                measurements.get(i).call().forEach((name, figure) -> kept.merge(name, figure, Figure::better));
            }
        }
        return best;
    }

    private Figure better(Figure other) {
        return other.against(this) < 1 ? other : this;
    }

    static Figure named(String name, Map<String, Figure> figures) {
        return Objects.requireNonNull(figures.get(name), name);
    }

    static Figure once(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        Object answer = work.call();
        return new Figure((System.nanoTime() - start) / 1e9, answer.toString());
    }

    /** The fastest of the rounds that fit into {@link Bench#SECONDS}, which must all agree. */
    static Figure fastest(Callable<?> work) throws Exception {
        long finish = System.nanoTime() + (long) (Bench.SECONDS * 1e9);
        Figure best = once(work);
        do {
            best = best.better(once(work));
        } while (System.nanoTime() < finish);
        return best;
    }

    /** The middle one of so many rounds, after as many again to warm up. */
    static Figure median(int count, Callable<?> work) throws Exception {
        List<Figure> rounds = new ArrayList<>();
        for (int i = 0; i < 2 * count; i++) {
            rounds.add(once(work));
        }
        List<Figure> warm = rounds.subList(count, 2 * count);
        warm.sort(Comparator.comparingDouble(Figure::value));
        return warm.get(count / 2);
    }

    /** The ratio to a figure for the same work. It is an error for their answers to differ. */
    double against(Figure other) {
        if (!answer.equals(other.answer)) {
            throw new IllegalStateException("the same work gave two answers: " + answer + " and " + other.answer);
        }
        return value / other.value;
    }

    void report(String name) {
        System.out.println(name + "\t" + value + "\t" + answer);
    }

    String time() {
        if (value >= 1) {
            return String.format(Locale.ROOT, "%.2f s", value);
        }
        return value >= 1e-4
                ? String.format(Locale.ROOT, value >= 0.01 ? "%.0f ms" : "%.2f ms", value * 1e3)
                : String.format(Locale.ROOT, "%.1f µs", value * 1e6);
    }

    String size() {
        return String.format(Locale.ROOT, "%.1f MB", value / 1e6);
    }
}
