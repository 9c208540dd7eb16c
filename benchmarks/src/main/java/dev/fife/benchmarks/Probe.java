package dev.fife.benchmarks;

import dev.fife.benchmarks.kernels.Kernel;
import java.nio.file.Path;
import java.util.Random;

/** Takes the measurements that its arguments name, in a JVM of its own, and reports each {@link Figure}. */
public final class Probe {
    private static final int COMMITS = 1000;

    private Probe() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "kernel" -> Figure.fastest(Kernel.valueOf(arguments[1])::run).report("round");
            case "join" ->
                Sqlite.join(
                                Integer.parseInt(arguments[1]),
                                Integer.parseInt(arguments[2]),
                                Integer.parseInt(arguments[3]))
                        .report("join");
            case "write" -> write(arguments[1], Path.of(arguments[2]), Integer.parseInt(arguments[3]));
            case "read" -> read(arguments[1], Path.of(arguments[2]), Integer.parseInt(arguments[3]));
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private static void write(String system, Path folder, int count) throws Exception {
        try (Records records = Records.open(system, folder)) {
            Figure.once(() -> {
                        records.store(count);
                        return "";
                    })
                    .report("store");
            records.compact();
        }
    }

    private static void read(String system, Path folder, int count) throws Exception {
        try (Records records = Records.open(system, folder)) {
            Figure.once(records::scan).report("first");
            Figure.fastest(records::scan).report("again");
            System.gc();
            Runtime runtime = Runtime.getRuntime();
            new Figure((double) (runtime.totalMemory() - runtime.freeMemory()), "").report("heap");
            Random positions = new Random(1);
            Figure commit = Figure.median(COMMITS, () -> {
                records.raiseThree(positions.nextInt(count - 2));
                return "";
            });
            new Figure(commit.value(), records.scan()).report("commit");
        }
    }
}
