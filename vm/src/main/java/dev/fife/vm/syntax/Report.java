package dev.fife.vm.syntax;

/** Writes a problem for people: what is wrong, the line with carets under the place, and what to do. */
public final class Report {
    /** How much of a long line is shown on either side of the place. */
    private static final int MARGIN = 80;

    private final String text;
    private final int firstLine;
    private final int firstColumn;
    private final StringBuilder out = new StringBuilder();
    private int gutter;

    private Report(String text, int firstLine, int firstColumn) {
        this.text = text;
        this.firstLine = firstLine;
        this.firstColumn = firstColumn;
    }

    /** The report, without a final line end, for a text that starts at the given line and column of its file. */
    public static String render(Problem problem, String text, String file, int firstLine, int firstColumn) {
        return new Report(text, firstLine, firstColumn).write(problem, file);
    }

    /** Only the line of a place, with carets under it. */
    public static String excerpt(Span at, String label, String text) {
        Report report = new Report(text, 1, 1);
        report.gutter = Integer.toString(report.position(at).line()).length();
        report.mark(at, label);
        return report.out.substring(1);
    }

    private String write(Problem problem, String file) {
        Position position = position(problem.at());
        int lastLine = position.line();
        for (Problem.Note note : problem.notes()) {
            Span at = note.at();
            lastLine = at == null ? lastLine : Math.max(lastLine, position(at).line());
        }
        gutter = Integer.toString(lastLine).length();
        out.append("error: ").append(problem.message());
        line("", "--> " + file + ":" + position.line() + ":" + position.column());
        line("", " |");
        mark(problem.at(), problem.label());
        for (Problem.Note note : problem.notes()) {
            Span at = note.at();
            if (at == null) {
                line("", " = " + note.text().replace("\n", "\n" + " ".repeat(gutter + 3)));
            } else {
                line("", " |");
                mark(at, note.text());
            }
        }
        return out.toString();
    }

    private Position position(Span at) {
        return Position.of(text, at.start(), firstLine, firstColumn);
    }

    private void mark(Span at, String label) {
        int start = Math.max(0, Math.min(at.start(), text.length()));
        int lineStart = text.lastIndexOf('\n', start - 1) + 1;
        int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        int end = whole(Math.max(start, Math.min(Math.min(at.end(), start + MARGIN), lineEnd)));
        int from = whole(Math.max(lineStart, start - MARGIN));
        int to = whole(Math.min(lineEnd, end + MARGIN));
        String before = (from > lineStart ? "…" : "") + visible(from, start);
        String marked = visible(start, end);
        line(
                Integer.toString(position(at).line()),
                " | " + before + marked + visible(end, to) + (to < lineEnd ? "…" : ""));
        line("", " | " + " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked))) + " " + label);
    }

    /** The offset, moved out of the middle of a character. */
    private int whole(int offset) {
        return offset < text.length()
                        && offset > 0
                        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                ? offset + 1
                : offset;
    }

    private String visible(int from, int to) {
        return text.substring(from, Math.max(from, to))
                .replace("\t", "    ")
                .replace("\r", "")
                .replaceAll("\\p{Cc}", "\uFFFD");
    }

    /** How many cells of a terminal the text takes. */
    private static int width(String shown) {
        return shown.codePoints()
                .map(c -> {
                    int category = Character.getType(c);
                    if (category == Character.NON_SPACING_MARK || category == Character.FORMAT) {
                        return 0;
                    }
                    return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF00 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1;
                })
                .sum();
    }

    private void line(String number, String rest) {
        out.append('\n')
                .append(" ".repeat(gutter - number.length()))
                .append(number)
                .append(rest.stripTrailing());
    }
}
