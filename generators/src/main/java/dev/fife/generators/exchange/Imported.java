package dev.fife.generators.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import did.
 *
 * @param notes decisions that the user might want to change
 */
public record Imported(List<Binding> bindings, List<String> notes) {
    /**
     * A list or other value that was stored or added to.
     *
     * @param rows how many were read; null for a value that is no list
     * @param declaration of the row type that the import inferred, if it did
     */
    public record Binding(
            String path,
            @Nullable Long rows,
            boolean appended,
            String type,
            @Nullable String declaration) {}

    /** How many rows were read, in all tables. */
    public long rows() {
        return bindings.stream()
                .mapToLong(binding -> binding.rows == null ? 1 : binding.rows)
                .sum();
    }

    /** For each binding, the inferred type and a line such as {@code penguins: [PenguinsRow], 344 rows}. */
    public String describe() {
        StringBuilder text = new StringBuilder();
        for (Binding binding : bindings) {
            if (binding.declaration != null) {
                text.append(binding.declaration).append('\n');
            }
            text.append(binding.path).append(": ").append(binding.type);
            if (binding.rows != null) {
                text.append(", ")
                        .append(binding.rows)
                        .append(binding.rows == 1 ? " row" : " rows")
                        .append(binding.appended ? " added" : "");
            }
            text.append('\n');
        }
        return text.toString();
    }
}
