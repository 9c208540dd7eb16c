package dev.fife.benchmarks;

import java.util.Locale;

/** A Markdown table under a heading. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(String heading, String... columns) {
        text.append("\n## ").append(heading).append("\n\n");
        row(columns);
        text.append("|---").append("|--:".repeat(columns.length - 1)).append("|\n");
    }

    void row(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    static String ratio(double ratio) {
        return String.format(Locale.ROOT, "%.2f×", ratio);
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    void print() {
        System.out.print(text);
    }
}
