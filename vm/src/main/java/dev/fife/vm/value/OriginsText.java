package dev.fife.vm.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of origins: a sequence of entries, each a letter and then numbers that end in a space. An entry names
 * an earlier one by its rank among those of that letter, and no call by -1.
 *
 * <ul>
 *   <li>{@code s}: length, and then the characters of a string
 *   <li>{@code c}: text, file, line, caller
 *   <li>{@code q}, or {@code p} for a program, ranked together: file, line, column, text, call
 *   <li>{@code o}, or {@code h} for a hole: start, end, quote, from, to
 * </ul>
 */
final class OriginsText {
    private OriginsText() {}

    static String write(List<Origin> origins, UnaryOperator<String> showCall) {
        Writer writer = new Writer(showCall);
        for (Origin origin : origins) {
            writer.entry(
                    origin.hole() ? 'h' : 'o',
                    origin.start(),
                    origin.end(),
                    writer.quote(origin.quote()),
                    origin.from(),
                    origin.to());
        }
        return writer.out.toString();
    }

    static List<Origin> read(String text) {
        return new Reader(text).origins();
    }

    private static final class Writer {
        final StringBuilder out = new StringBuilder();
        private final Map<String, Integer> strings = new HashMap<>();
        private final Map<Origin.Call, Integer> calls = new HashMap<>();
        private final Map<Origin.Quotation, Integer> quotes = new HashMap<>();

        private final UnaryOperator<String> showCall;

        Writer(UnaryOperator<String> showCall) {
            this.showCall = showCall;
        }

        void entry(char letter, int... numbers) {
            out.append(letter);
            for (int number : numbers) {
                out.append(number).append(' ');
            }
        }

        int quote(Origin.Quotation quote) {
            return quotes.computeIfAbsent(quote, unseen -> {
                Definition.Place place = quote.place();
                entry(
                        quote.program() ? 'p' : 'q',
                        string(place.file()),
                        place.line(),
                        place.column(),
                        string(quote.text()),
                        call(quote.call()));
                return quotes.size();
            });
        }

        private int call(Origin.@Nullable Call innermost) {
            Deque<Origin.Call> unseen = new ArrayDeque<>();
            for (Origin.Call call = innermost; call != null && !calls.containsKey(call); call = call.caller()) {
                unseen.push(call);
            }
            for (Origin.Call call : unseen) {
                entry(
                        'c',
                        string(showCall.apply(call.text())),
                        string(call.file()),
                        call.line(),
                        calls.getOrDefault(call.caller(), -1));
                calls.put(call, calls.size());
            }
            return calls.getOrDefault(innermost, -1);
        }

        private int string(String string) {
            return strings.computeIfAbsent(string, unseen -> {
                entry('s', string.length());
                out.append(string);
                return strings.size();
            });
        }
    }

    private static final class Reader {
        private final String text;
        private final List<String> strings = new ArrayList<>();
        private final List<Origin.Call> calls = new ArrayList<>();
        private final List<Origin.Quotation> quotes = new ArrayList<>();
        private int at;

        Reader(String text) {
            this.text = text;
        }

        List<Origin> origins() {
            List<Origin> origins = new ArrayList<>();
            while (at < text.length()) {
                char letter = text.charAt(at++);
                switch (letter) {
                    case 's' -> {
                        int length = number();
                        strings.add(text.substring(at, at + length));
                        at += length;
                    }
                    case 'c' -> calls.add(new Origin.Call(string(), string(), number(), call()));
                    case 'q', 'p' ->
                        quotes.add(new Origin.Quotation(
                                new Definition.Place(string(), number(), number()), string(), letter == 'p', call()));
                    case 'o', 'h' ->
                        origins.add(new Origin(
                                number(), number(), quotes.get(number()), number(), number(), letter == 'h'));
                    default -> throw new IllegalArgumentException("unknown entry in origins: " + letter);
                }
            }
            return origins;
        }

        private int number() {
            int start = at;
            at = text.indexOf(' ', start) + 1;
            return Integer.parseInt(text, start, at - 1, 10);
        }

        private String string() {
            return strings.get(number());
        }

        private Origin.@Nullable Call call() {
            int rank = number();
            return rank < 0 ? null : calls.get(rank);
        }
    }
}
