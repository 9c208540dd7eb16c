package dev.fife.vm.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A name, without its backticks. The text is empty where the name is missing, as in a half-typed {@code p.}, and where
 * a hole stands for it.
 */
public record Identifier(Span at, String text, Expr.@Nullable Hole hole) {
    public boolean isKnown() {
        return hole == null && at.start() < at.end();
    }
}
