package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.types.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names declared in one block. Where a type is needed only types are looked for, so a variable called {@code date}
 * does not hide the type.
 */
final class Scope {
    /** The ways out of the innermost loop. */
    static final class Loop {
        final Term.Label end = new Term.Label();
        final Term.Label next = new Term.Label();
        boolean broken;
    }

    final @Nullable Scope parent;
    final @Nullable Frame frame;
    /** The type parameters and witnesses in scope, outermost first. */
    final List<Type.Variable> variables;

    final @Nullable Loop loop;

    private final Map<String, Symbol> names = new LinkedHashMap<>();
    private final Map<String, Symbol> types = new HashMap<>();
    private boolean veiled;

    private Scope(@Nullable Scope parent, @Nullable Frame frame, List<Type.Variable> variables, @Nullable Loop loop) {
        this.parent = parent;
        this.frame = frame;
        this.variables = variables;
        this.loop = loop;
    }

    static Scope outermost(List<Type.Variable> variables) {
        return new Scope(null, null, variables, null);
    }

    Scope block() {
        return new Scope(this, frame, variables, loop);
    }

    Scope inLoop(Loop entered) {
        return new Scope(this, frame, variables, entered);
    }

    Scope procedure(Frame entered, List<Type.Variable> parameters) {
        return new Scope(this, entered, with(parameters), null);
    }

    Scope opening(Type.Variable witness) {
        return new Scope(this, frame, with(List.of(witness)), loop);
    }

    private List<Type.Variable> with(List<Type.Variable> more) {
        return more.isEmpty()
                ? variables
                : Stream.concat(variables.stream(), more.stream()).toList();
    }

    void declare(String name, Symbol symbol) {
        names.put(name, symbol);
        if (!(symbol instanceof Symbol.Value)) {
            types.put(name, symbol);
        }
    }

    /** Forgets what every name so far means, because a hole here may declare any of them again. */
    void veil() {
        veiled = true;
        names.replaceAll((name, symbol) -> Symbol.Veiled.NAME);
        types.replaceAll((name, symbol) -> Symbol.Veiled.NAME);
    }

    @Nullable
    Symbol find(String name, boolean typesOnly) {
        boolean hidden = false;
        for (Scope scope = this; scope != null; scope = scope.parent) {
            Symbol symbol = (typesOnly ? scope.types : scope.names).get(name);
            if (symbol != null) {
                return hidden ? Symbol.Veiled.NAME : symbol;
            }
            hidden |= scope.veiled;
        }
        return null;
    }

    /** Every name in scope that passes the test, innermost first. */
    Map<String, Symbol> visible(Predicate<Symbol> test) {
        Map<String, Symbol> all = new LinkedHashMap<>();
        for (Scope scope = this; scope != null; scope = scope.parent) {
            scope.names.forEach((name, symbol) -> {
                if (test.test(symbol)) {
                    all.putIfAbsent(name, symbol);
                }
            });
        }
        return all;
    }
}
