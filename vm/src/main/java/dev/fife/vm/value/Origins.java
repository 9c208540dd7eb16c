package dev.fife.vm.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The origins of a text. It is immutable and holds no value. It shares the origins of the code in its holes and does not
 * copy them, so that code built up in a loop costs no more than its text.
 */
public final class Origins {
    public static final Origins NONE = new Origins(List.of(), List.of());

    /** Shared code can have far more origins than characters. The innermost are then left out. */
    private static final int MOST_LISTED = 500_000;

    /** The origins of other code, moved by {@code shift} and then cut to the range. */
    public record Nested(int start, int end, int shift, Origins origins) {}

    private final List<Origin> own;
    private final List<Nested> nested;

    /** Among a text's own origins, a hole comes before what fills it. */
    public Origins(List<Origin> own, List<Nested> nested) {
        this.own = own;
        this.nested = nested;
    }

    public boolean isEmpty() {
        return own.isEmpty() && nested.isEmpty();
    }

    /** The origins of a range, taken as a text of its own. */
    public Origins slice(int start, int end) {
        return isEmpty() ? NONE : new Origins(List.of(), List.of(new Nested(0, end - start, -start, this)));
    }

    /** The holes that a character is in, outermost first, and then the quote that wrote it. Each is cut to the character. */
    public List<Origin> at(int offset) {
        return within(offset, offset + 1);
    }

    /** A hole comes before what fills it. */
    public List<Origin> all() {
        return within(0, Integer.MAX_VALUE);
    }

    private List<Origin> within(int start, int end) {
        List<Origin> found = new ArrayList<>();
        Deque<Nested> pending = new ArrayDeque<>(List.of(new Nested(start, end, 0, this)));
        while (!pending.isEmpty() && found.size() < MOST_LISTED) {
            Nested window = pending.pop();
            int shift = window.shift();
            for (Origin origin : window.origins().own) {
                if (Math.max(origin.start() + shift, window.start()) < Math.min(origin.end() + shift, window.end())) {
                    found.add(origin.movedTo(origin.start() + shift, origin.end() + shift)
                            .clipped(window.start(), window.end()));
                }
            }
            for (Nested inner : window.origins().nested) {
                int low = Math.max(inner.start() + shift, window.start());
                int high = Math.min(inner.end() + shift, window.end());
                if (low < high) {
                    pending.push(new Nested(low, high, shift + inner.shift(), inner.origins()));
                }
            }
        }
        return found;
    }

    /** The same, but with each generator call shown without its arguments. */
    public Origins withoutArguments() {
        return decode(OriginsText.write(all(), call -> call.substring(0, call.indexOf('(')) + "(…)"));
    }

    /** The stored form; empty for none. */
    public String encode() {
        return OriginsText.write(all(), UnaryOperator.identity());
    }

    public static Origins decode(String encoded) {
        return encoded.isEmpty() ? NONE : new Origins(OriginsText.read(encoded), List.of());
    }
}
