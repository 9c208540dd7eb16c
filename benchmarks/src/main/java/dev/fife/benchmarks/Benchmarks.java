package dev.fife.benchmarks;

import dev.fife.benchmarks.kernels.Kernel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The command: runs the parts and kernels that its arguments name, or by default all parts but {@code growth} and {@code scale}. */
public final class Benchmarks {
    private static final List<String> USUAL = List.of("kernels", "store", "join", "start", "workbench");
    private static final List<String> SLOW = List.of("growth", "scale");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Set<String> wanted = new LinkedHashSet<>(arguments.length == 0 ? USUAL : List.of(arguments));
        List<Kernel> kernels = Stream.of(Kernel.values())
                .filter(kernel -> wanted.remove(kernel.title()) || wanted.contains("kernels"))
                .toList();
        for (String name : wanted) {
            if (!USUAL.contains(name) && !SLOW.contains(name)) {
                System.err.println("There is no part or kernel `" + name + "`. The parts are "
                        + String.join(", ", USUAL) + ", " + String.join(" and ", SLOW) + ".");
                System.exit(2);
            }
        }
        System.out.printf(
                "Java %s, %d processors, %s on %s.%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
        try (Bench bench = new Bench()) {
            if (!kernels.isEmpty()) {
                KernelPart.measure(bench, kernels).print();
            }
            if (wanted.contains("store")) {
                StorePart.compare(bench).print();
            }
            if (wanted.contains("join")) {
                JoinPart.measure(bench).print();
            }
            if (wanted.contains("start")) {
                StartPart.measure(bench).print();
            }
            if (wanted.contains("workbench")) {
                WorkbenchPart.measure(bench).print();
            }
            if (wanted.contains("scale")) {
                ScalePart.measure(bench).print();
            }
            if (wanted.contains("growth")) {
                StorePart.grow(bench).print();
            }
        }
    }
}
