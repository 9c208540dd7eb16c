package dev.fife.generators.evolve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one new field is filled, or where the values of one old branch go.
 *
 * @param from the old field or branch; null for a field that is derived or is {@code none}
 * @param to the new field or branch; null if the derivation gives a whole variant, or if the branch is discarded
 */
record Move(
        @Nullable String from,
        @Nullable String to,
        @Nullable Derivation derivation,
        Fit fit) {
    /** The name that the plan knows this by. */
    String label() {
        return derivation != null ? derivation.name() : Objects.requireNonNull(to != null ? to : from);
    }
}
