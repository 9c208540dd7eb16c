package dev.fife.vm.syntax;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_NAME = 100;

    private Suggestions() {}

    /** The nearest other name, if one is near enough: a slip for every three letters, whatever their case. */
    public static @Nullable String closest(String name, Collection<String> known) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return null;
        }
        String folded = name.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = name.length() / 3 + 1;
        for (String candidate : known) {
            if (candidate.equals(name) || Math.abs(candidate.length() - name.length()) > fewest) {
                continue;
            }
            int slips = slips(folded, candidate.toLowerCase(Locale.ROOT));
            if (slips < fewest || (slips == fewest && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                fewest = slips;
            }
        }
        return best;
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
