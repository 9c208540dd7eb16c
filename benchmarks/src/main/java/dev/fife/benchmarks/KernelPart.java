package dev.fife.benchmarks;

import dev.fife.benchmarks.kernels.Kernel;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs each kernel in Fife, Java and JavaScript. */
final class KernelPart {
    private KernelPart() {}

    static Table measure(Bench bench, List<Kernel> kernels) throws Exception {
        Table table = new Table("Kernels", "Kernel", "Java", "Fife", "Node", "Fife ÷ Java", "Node ÷ Java");
        double fifeProduct = 1;
        double nodeProduct = 1;
        for (Kernel kernel : kernels) {
            List<Map<String, Figure>> best = Figure.inTurns(List.of(
                    () -> bench.probe("kernel", kernel.name()),
                    () -> bench.fife(program(kernel, ".fife")),
                    () -> bench.node(program(kernel, ".js"))));
            Figure java = Figure.named("round", best.get(0));
            Figure fife = Figure.named("round", best.get(1));
            Figure node = Figure.named("round", best.get(2));
            fifeProduct *= fife.against(java);
            nodeProduct *= node.against(java);
            table.row(
                    kernel.title() + " (" + kernel.subject() + ")",
                    java.time(),
                    fife.time(),
                    node.time(),
                    Table.ratio(fife.against(java)),
                    Table.ratio(node.against(java)));
        }
        double root = 1.0 / kernels.size();
        table.row(
                "geometric mean",
                "",
                "",
                "",
                Table.ratio(Math.pow(fifeProduct, root)),
                Table.ratio(Math.pow(nodeProduct, root)));
        return table;
    }

    private static String program(Kernel kernel, String extension) throws IOException {
        return Bench.resource("kernels/" + kernel.title() + extension) + "let seconds = " + Bench.SECONDS + ";\n"
                + Bench.resource("rounds" + extension);
    }
}
