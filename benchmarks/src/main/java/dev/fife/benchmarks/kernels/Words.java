package dev.fife.benchmarks.kernels;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Uses a sorted map, since Fife's maps are in key order. */
final class Words {
    private Words() {}

    static long benchmark() {
        Map<String, Integer> counts = new TreeMap<>();
        int seed = 1;
        for (int i = 0; i < 30_000; i++) {
            seed = (seed * 75 + 74) % 65537;
            String word = "w" + seed % 2000;
            counts.put(word, counts.getOrDefault(word, 0) + 1);
        }
        return counts.keySet().stream()
                .filter(word -> counts.getOrDefault(word, 0) > 12)
                .sorted(Comparator.comparingInt(word -> counts.getOrDefault(word, 0)))
                .mapToInt(String::length)
                .reduce(0, (digest, size) -> (digest * 31 + size) % 1_000_003);
    }
}
