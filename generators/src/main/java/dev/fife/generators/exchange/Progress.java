package dev.fife.generators.exchange;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.fife.vm.value.Run;
import java.util.Locale;

/** Hears how an import is getting on, every few thousand rows. To cancel the import, throw from {@link #report}. */
public interface Progress {
    Progress NONE = (stage, rows, fraction) -> {};

    enum Stage {
        /** The first pass, which finds the types. */
        SURVEYING,
        /** The second pass, which builds the values. */
        IMPORTING;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param fraction how much of this stage is done, from 0 to 1; 0 while that is not known */
    void report(Stage stage, long rows, double fraction);

    /** The same, but also ends the import when the run is stopped. */
    default Progress polling(Run run) {
        return (stage, rows, fraction) -> {
            run.poll();
            report(stage, rows, fraction);
        };
    }
}
