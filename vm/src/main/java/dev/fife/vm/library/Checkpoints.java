package dev.fife.vm.library;

/**
 * Makes a regular expression look at its text wherever it could otherwise backtrack without reading any: before each
 * group, anchor and back-reference. An empty lookahead always succeeds, and under transparent bounds it asks the text
 * for its length.
 */
final class Checkpoints {
    private static final String CHECKPOINT = "(?=)";
    private static final String ESCAPES_WITHOUT_WIDTH = "AbBGZzk123456789";

    private Checkpoints() {}

    /** The pattern must be well formed. */
    static String in(String pattern) {
        StringBuilder out = new StringBuilder();
        int openClasses = 0;
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            int end = Math.min(endOfItem(pattern, at), pattern.length());
            boolean mayBeEmpty = c == '\\'
                    ? ESCAPES_WITHOUT_WIDTH.indexOf(pattern.charAt(Math.min(at + 1, end - 1))) >= 0
                    : c == '(' || c == '^' || c == '$';
            out.append(mayBeEmpty && openClasses == 0 ? CHECKPOINT : "").append(pattern, at, end);
            openClasses = Math.max(0, openClasses + (c == '[' ? 1 : c == ']' ? -1 : 0));
            at = end;
        }
        return out.toString();
    }

    private static int endOfItem(String pattern, int at) {
        if (pattern.startsWith("\\Q", at)) {
            int end = pattern.indexOf("\\E", at);
            return end < 0 ? pattern.length() : end + 2;
        } else if (pattern.startsWith("\\c", at) || pattern.startsWith("[^]", at)) {
            return at + 3;
        }
        // A bracket that closes nothing yet is a member of its class.
        return pattern.charAt(at) == '\\' || pattern.startsWith("[]", at) ? at + 2 : at + 1;
    }
}
