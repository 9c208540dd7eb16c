package dev.fife.generators.exchange;

import dev.fife.vm.types.Type;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A file that has been surveyed, and can now be read as values. */
interface Contents {
    /** One part without a name, or any number with names, which make an environment. */
    List<Part> parts();

    /** The separator of a CSV file. */
    @Nullable
    Character separator();

    /**
     * Takes a part's rows, or its one value if it is no list, until {@code take} answers false.
     *
     * @param item the type to build them with: the part's own, or a name for it
     */
    record Receiver(Type item, Predicate<Object> take) {
        boolean accept(Object value) {
            return take.test(value);
        }
    }

    void read(Function<Part, Receiver> receivers) throws IOException;
}
