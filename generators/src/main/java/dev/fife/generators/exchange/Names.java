package dev.fife.generators.exchange;

import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** Names in messages, and the names that an import makes. */
final class Names {
    private static final int MOST_LISTED = 20;

    private Names() {}

    static String list(Collection<String> names) {
        return names.stream()
                        .limit(MOST_LISTED)
                        .map(name -> "`" + Header.tidy(name) + "`")
                        .collect(joining(", "))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }

    /** {@code order lines} gives {@code OrderLines}. */
    static String ofType(String binding) {
        StringBuilder name = new StringBuilder();
        for (String word : binding.split("[^\\p{L}\\p{N}]+")) {
            if (!word.isEmpty()) {
                name.appendCodePoint(Character.toTitleCase(word.codePointAt(0)))
                        .append(word, word.offsetByCodePoints(0, 1), word.length());
            }
        }
        return name.toString();
    }
}
