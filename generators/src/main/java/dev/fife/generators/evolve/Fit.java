package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Source;
import org.jspecify.annotations.Nullable;

/**
 * How a value of an old type goes into a place of a new one.
 *
 * @param held the value's type once it is widened; old types in it are still to be replaced
 * @param lifted whether it is the content of an optional that widens, which no conversion of the language does
 */
record Fit(Type held, boolean widens, boolean lifted) {
    /**
     * Null if the value does not fit.
     *
     * @param derived whether the user wrote the value, which may then also go into an {@code any}
     */
    static @Nullable Fit of(Type given, Type place, Retyping retyping, boolean derived) {
        Type from = Types.resolve(given);
        Type to = Types.resolve(place);
        if (Types.equivalent(retyping.apply(given), place)) {
            return new Fit(given, false, false);
        } else if ((from == Type.INT && to == Type.REAL) || (derived && to == Type.ANY && from != Type.UNIT)) {
            return new Fit(to, true, false);
        }
        if (!(to instanceof Type.Optional optional) || from == Type.UNIT) {
            return null;
        }
        Fit content = of(given, optional.content(), retyping, derived);
        if (content != null) {
            return new Fit(new Type.Optional(content.held), true, content.lifted);
        }
        if (!(from instanceof Type.Optional inner)) {
            return null;
        }
        if (inner.content() == Type.NEVER) {
            return new Fit(place, true, false);
        }
        content = of(inner.content(), optional.content(), retyping, derived);
        return content == null || content.lifted ? null : new Fit(new Type.Optional(content.held), true, true);
    }

    /** Code for an optional whose content converts to what its place needs. */
    static Source lift(Source optional) {
        return new SourceBuilder()
                .text("if let present = ")
                .source(optional)
                .text(" { present } else { none }")
                .build();
    }
}
