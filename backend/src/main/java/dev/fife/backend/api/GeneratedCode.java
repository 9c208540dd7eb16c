package dev.fife.backend.api;

import dev.fife.backend.run.Session;
import dev.fife.hyperlinks.inspect.Glimpse;
import dev.fife.hyperlinks.link.Legible;
import dev.fife.hyperlinks.link.Token;
import dev.fife.vm.quote.Typesetting;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.Origin;
import dev.fife.vm.value.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source as the page shows it, with the quotes that wrote its parts.
 *
 * @param text laid out, with a token for each link but the unstored ones
 * @param pieces a hole comes before what fills it
 */
record GeneratedCode(String text, List<Piece> pieces, List<Quote> quotes, List<Unstored> unstored) {
    private static final int MOST_PIECES = 20_000;
    private static final int LONGEST_LABEL = 40;
    private static final int MOST_CALLS = 8;

    /** A range in UTF-16 units. */
    record Range(int from, int to) {}

    /**
     * A range of the generated text that a range of a quote wrote, or that fills one of its holes.
     *
     * @param quote a position in the list of quotes
     * @param written the same range as {@code inQuote}, in the program that was sent, if the quote is there
     */
    record Piece(
            Range range,
            int quote,
            Range inQuote,
            boolean hole,
            @Nullable Range written) {}

    /**
     * One evaluation of a quote.
     *
     * @param calls the generators that were running, innermost first
     * @param written where it is in the program that was sent, if it is there
     */
    record Quote(
            String text,
            String file,
            int line,
            List<String> calls,
            @Nullable Range written) {}

    /**
     * A link to something that the generator made. It has no token, since looking at code stores nothing.
     *
     * @param position among all the source's links, and so the step from a ref of the source
     */
    record Unstored(Range range, int position, String kind, String label) {}

    /** @param program the program that was sent, and that began at line 1 of {@code file} */
    static GeneratedCode of(Session session, Source code, Legible program, String file) {
        Source shown = Typesetting.respelled(Typesetting.tidy(code), link -> token(session, link));
        Map<Origin.Quotation, Integer> ranks = new HashMap<>();
        List<Quote> quotes = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        for (Origin origin : shown.origins().all()) {
            Origin.Quotation quote = origin.quote();
            if (quote.program() || pieces.size() == MOST_PIECES) {
                continue;
            }
            int rank = ranks.computeIfAbsent(quote, unseen -> quotes.size());
            if (rank == quotes.size()) {
                starts.add(
                        quote.place().file().equals(file)
                                ? find(quote, program.source().text())
                                : -1);
                Range whole = written(program, starts.get(rank), 0, quote.text().length());
                quotes.add(new Quote(
                        quote.text(), quote.place().file(), quote.place().line(), calls(quote), whole));
            }
            pieces.add(new Piece(
                    new Range(origin.start(), origin.end()),
                    rank,
                    new Range(origin.from(), origin.to()),
                    origin.hole(),
                    written(program, starts.get(rank), origin.from(), origin.to())));
        }
        List<Unstored> unstored = new ArrayList<>();
        for (int i = 0; i < shown.links().size(); i++) {
            Source.Placed placed = shown.links().get(i);
            if (Token.parse(shown.text().substring(placed.start(), placed.end())) == null) {
                Link link = placed.link();
                unstored.add(
                        new Unstored(new Range(placed.start(), placed.end()), i, Summary.letterOf(link), link.label()));
            }
        }
        return new GeneratedCode(shown.text(), pieces, quotes, unstored);
    }

    private static @Nullable String token(Session session, Link link) {
        String literal = Typesetting.literal(link);
        Link labelled = literal == null
                ? link
                : new Link(link.form(), Glimpse.cut(literal, LONGEST_LABEL), link.type(), link.target());
        Token token = session.tokens().ofStored(labelled);
        return token == null ? null : token.text();
    }

    /** The offset of a quote's text in a program, or -1 if it is from another. */
    private static int find(Origin.Quotation quote, String program) {
        int lineStart = 0;
        for (int line = 1; line < quote.place().line(); line++) {
            lineStart = program.indexOf('\n', lineStart) + 1;
            if (lineStart == 0) {
                return -1;
            }
        }
        int column = quote.place().column() - 1;
        if (column > program.codePointCount(lineStart, program.length())) {
            return -1;
        }
        int start = program.offsetByCodePoints(lineStart, column);
        return program.startsWith(quote.text(), start) ? start : -1;
    }

    private static @Nullable Range written(Legible program, int start, int from, int to) {
        return start < 0 ? null : new Range(program.originalOffset(start + from), program.originalOffset(start + to));
    }

    private static List<String> calls(Origin.Quotation quote) {
        return Stream.iterate(quote.call(), Objects::nonNull, Origin.Call::caller)
                .limit(MOST_CALLS)
                .map(Origin.Call::text)
                .toList();
    }
}
