package dev.fife.vm.quote;

import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Halt;
import java.util.Locale;

/** A quote has given more code than the limit allows. */
public final class TooMuchCode extends Halt {
    private static final long serialVersionUID = 1;

    TooMuchCode(Definition.Place quote, int limit) {
        super(String.format(
                Locale.ROOT,
                "the quote at %s:%d gives more than the limit of %,d characters of code",
                quote.file(),
                quote.line(),
                limit));
    }
}
