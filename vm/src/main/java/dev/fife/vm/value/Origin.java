package dev.fife.vm.value;

import dev.fife.vm.syntax.Position;
import org.jspecify.annotations.Nullable;

/**
 * Says that a range of generated text came from a range of a quote.
 *
 * @param from an offset in the quote's text, as is {@code to}
 * @param hole whether the text fills a hole of the quote; otherwise it is a copy, character for character
 */
public record Origin(int start, int end, Quotation quote, int from, int to, boolean hole) {
    /**
     * One evaluation of a quote, or a program whose compile-time holes were filled.
     *
     * @param place where the text begins
     * @param call the generator that was running
     */
    public record Quotation(
            Definition.Place place,
            String text,
            boolean program,
            @Nullable Call call) {
        public Definition.Place placeOf(int offset) {
            Position at = Position.of(text, offset, place.line(), place.column());
            return new Definition.Place(place.file(), at.line(), at.column());
        }
    }

    /** A call of a generator. It is known by its identity, since the chain of its callers may be very long. */
    public static final class Call {
        private final String text;
        private final String file;
        private final int line;
        private final @Nullable Call caller;

        public Call(String text, String file, int line, @Nullable Call caller) {
            this.text = text;
            this.file = file;
            this.line = line;
            this.caller = caller;
        }

        /** The generator's name and arguments, such as {@code power(n: 3)}. */
        public String text() {
            return text;
        }

        public String file() {
            return file;
        }

        /** The line of the call, or 0 if the library made it. */
        public int line() {
            return line;
        }

        public @Nullable Call caller() {
            return caller;
        }
    }

    /** The offset in the quote's text that gave an offset in the generated text. */
    public int offsetOf(int generated) {
        return hole ? from : from + generated - start;
    }

    /** The part of this that lies in a range. */
    public Origin clipped(int low, int high) {
        int first = Math.max(start, low);
        int last = Math.min(end, high);
        return new Origin(first, last, quote, offsetOf(first), hole ? to : offsetOf(last), hole);
    }

    public Origin movedTo(int newStart, int newEnd) {
        return new Origin(newStart, newEnd, quote, from, to, hole);
    }
}
