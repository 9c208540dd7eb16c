package dev.fife.backend.language;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes half-typed and mistyped programs out of sound ones. */
final class Damage {
    private static final Pattern TOKEN = Pattern.compile("\\w+|=>|->|\\S|\n");

    private final Random random;
    private final List<String> spares;

    Damage(long seed, List<String> programs) {
        random = new Random(seed);
        spares = programs.stream()
                .flatMap(program -> TOKEN.matcher(program).results())
                .map(MatchResult::group)
                .toList();
    }

    String to(String program) {
        List<MatchResult> tokens = TOKEN.matcher(program).results().toList();
        if (tokens.isEmpty()) {
            return program;
        }
        int index = random.nextInt(tokens.size());
        MatchResult token = tokens.get(index);
        MatchResult later = tokens.get(Math.min(index + random.nextInt(8), tokens.size() - 1));
        String before = program.substring(0, token.start());
        String after = program.substring(token.end());
        String spare = spares.get(random.nextInt(spares.size()));
        String damaged =
                switch (random.nextInt(8)) {
                    case 0 -> before;
                    case 1 -> before + after;
                    case 2 -> before + spare + after;
                    case 3 -> before + spare + " " + token.group() + after;
                    case 4 -> before + program.substring(later.end());
                    case 5 -> program.substring(0, later.end()) + program.substring(token.start());
                    default -> before + like(token.group(), tokens) + after;
                };
        return random.nextInt(4) == 0 ? to(damaged) : damaged;
    }

    /** A word for a word usually still parses, and so tries the checker and not the parser. */
    private String like(String token, List<MatchResult> tokens) {
        List<String> alike = tokens.stream()
                .map(MatchResult::group)
                .filter(other -> isWord(other) == isWord(token))
                .toList();
        return alike.get(random.nextInt(alike.size()));
    }

    private static boolean isWord(String token) {
        return Character.isLetterOrDigit(token.charAt(0));
    }
}
