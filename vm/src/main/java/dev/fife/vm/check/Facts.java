package dev.fife.vm.check;

import dev.fife.vm.checked.Variable;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Pattern;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the checker learnt about each part of a text, for editors and for tools that rewrite code. */
public final class Facts {
    /**
     * A name where it is written.
     *
     * @param declaration where it was declared, if that is in this text
     */
    public record Mention(
            Span at,
            String name,
            Type type,
            boolean isType,
            @Nullable Span declaration,
            String doc) {}

    final Map<Object, Type> types = new IdentityHashMap<>();
    final Map<Expr, Type> expected = new IdentityHashMap<>();
    final Map<Span, Mention> mentions = new HashMap<>();
    final Map<Span, Scope> scopes = new HashMap<>();
    final Map<Span, Expr.Member> members = new HashMap<>();
    /** Where names from outside the text are used: a {@link Variable} or a {@link Type} for each. */
    final Map<Span, Object> outside = new HashMap<>();

    final Set<Expr> typeNames = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The type that the expression has before any conversion; for a type's name, that type. */
    public @Nullable Type typeOf(Expr expression) {
        return types.get(expression);
    }

    public @Nullable Type typeOf(TypeSyntax syntax) {
        return types.get(syntax);
    }

    /** The type of the value that the pattern is matched against. */
    public @Nullable Type subjectOf(Pattern pattern) {
        return types.get(pattern);
    }

    /** Whether the name or link stands for a type, as the callee of a constructor does. */
    public boolean namesType(Expr expression) {
        return typeNames.contains(expression);
    }

    /** What the expression's place needs, with {@code UNKNOWN} for the parts that it leaves open. */
    public @Nullable Type expectedOf(Expr expression) {
        return expected.get(expression);
    }

    /** The innermost hole of a quote at an offset, if it stands for an expression. */
    public Expr.@Nullable Hole holeAt(int offset) {
        Expr.Hole best = null;
        for (Expr expression : expected.keySet()) {
            if (expression instanceof Expr.Hole hole
                    && hole.at().touches(offset)
                    && (best == null || isInside(hole, best))) {
                best = hole;
            }
        }
        return best;
    }

    /** The type that the code in a hole must have, if that is known. */
    public @Nullable Type neededBy(Expr.Hole hole) {
        Type type = expected.get(hole);
        return type != null && Hints.isKnown(type) && type != Type.UNIT ? type : null;
    }

    public @Nullable Mention mentionAt(Span name) {
        return mentions.get(name);
    }

    /** Whether the text uses a value of this name that it does not declare, and that is not the library's. */
    public boolean usesFromOutside(String name) {
        return outside.values().stream()
                .anyMatch(used ->
                        used instanceof Variable variable && variable.name().equals(name));
    }

    public Collection<Mention> mentions() {
        return Collections.unmodifiableCollection(mentions.values());
    }

    /** The innermost expression at an offset. */
    public @Nullable Expr expressionAt(int offset) {
        Expr best = null;
        for (Expr expression : expected.keySet()) {
            if (expression.at().touches(offset) && (best == null || isInside(expression, best))) {
                best = expression;
            }
        }
        return best;
    }

    private static boolean isInside(Expr a, Expr b) {
        int difference = length(a.at()) - length(b.at());
        return difference < 0 || (difference == 0 && b instanceof Expr.Block);
    }

    static int length(Span span) {
        return span.end() - span.start();
    }

    void mention(Span at, String name, Type type, boolean isType, @Nullable Span declaration, String doc) {
        mentions.put(at, new Mention(at, name, type, isType, declaration, doc));
    }
}
