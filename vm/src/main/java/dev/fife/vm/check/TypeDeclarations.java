package dev.fife.vm.check;

import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Statement;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a run of type declarations, which may mention each other. Inside the run a declaration is read afresh for each
 * list of arguments, and meeting the same list again ties the knot.
 */
final class TypeDeclarations {
    static final class Entry {
        final Statement.TypeDeclaration syntax;
        final Scope scope;
        final List<Type.Variable> variables;
        final List<Type.Named> instances = new ArrayList<>();
        boolean beingRead;

        Entry(Statement.TypeDeclaration syntax, Scope scope) {
            this.syntax = syntax;
            this.scope = scope;
            this.variables = TypeReader.variables(syntax.parameters());
        }
    }

    private final Checker checker;
    private final List<Runnable> deferred = new ArrayList<>();
    private boolean reading;

    TypeDeclarations(Checker checker) {
        this.checker = checker;
    }

    /** Runs a check once no type is half made. */
    void whenComplete(Runnable check) {
        if (reading) {
            deferred.add(check);
        } else {
            check.run();
        }
    }

    /** Declares the types in the present scope, and gives them in order. */
    List<Type> declare(List<Statement.TypeDeclaration> run) {
        List<Entry> entries = new ArrayList<>();
        for (Statement.TypeDeclaration syntax : run) {
            Entry entry = new Entry(syntax, checker.scope);
            entries.add(entry);
            checker.scope.declare(syntax.name().text(), new Symbol.Pending(entry));
        }
        if (run.stream().anyMatch(syntax -> syntax.name().hole() != null)) {
            checker.scope.veil();
        }
        reading = true;
        for (Entry entry : entries) {
            checker.within(checker.scope.block(), () -> {
                checker.types.introduce(entry.syntax.parameters(), entry.variables, true);
                return entry;
            });
        }
        List<Type> types = new ArrayList<>();
        for (Entry entry : entries) {
            Type.Named named = instance(entry, List.copyOf(entry.variables));
            types.add(entry.variables.isEmpty() ? named : new Type.Generic(entry.variables, named));
        }
        entries.forEach(this::refuseBareCycles);
        reading = false;
        for (int i = 0; i < run.size(); i++) {
            checker.names.declareType(run.get(i).name(), types.get(i));
        }
        deferred.forEach(Runnable::run);
        deferred.clear();
        return types;
    }

    Type instance(Entry entry, List<Type> arguments, TypeSyntax.Applied use) {
        Identifier name = entry.syntax.name();
        if (!checker.types.takes(entry.variables.size(), arguments, use, name.text())) {
            return Type.UNKNOWN;
        }
        if (entry.beingRead && known(entry, arguments) == null) {
            if (!arguments.contains(Type.UNKNOWN)) {
                checker.report(
                        use.at(),
                        "`" + name.text() + "` is recursive, so it must use its parameters unchanged",
                        "other arguments here would make the type infinite");
            }
            return Type.UNKNOWN;
        }
        Type.Named named = instance(entry, arguments);
        whenComplete(() -> Bounds.require(checker, entry.variables, arguments, use.at()));
        checker.facts.mention(use.head().at(), name.text(), named, true, name.at(), "");
        return named;
    }

    private static Type.@Nullable Named known(Entry entry, List<Type> arguments) {
        return entry.instances.stream()
                .filter(instance -> instance.arguments().equals(arguments))
                .findFirst()
                .orElse(null);
    }

    private Type.Named instance(Entry entry, List<Type> arguments) {
        Type.Named known = known(entry, arguments);
        if (known != null) {
            return known;
        }
        if (checker.run != null) {
            checker.run.poll();
        }
        Type.Named named = new Type.Named(entry.syntax.name().text(), arguments);
        entry.instances.add(named);
        entry.beingRead = true;
        Type body = checker.within(entry.scope.block(), () -> {
            List<TypeSyntax.Parameter> parameters = entry.syntax.parameters();
            for (int i = 0; i < parameters.size(); i++) {
                Identifier name = parameters.get(i).name();
                checker.scope.declare(name.text(), new Symbol.TypeName(arguments.get(i), entry.scope.frame, name.at()));
                if (name.hole() != null) {
                    checker.scope.veil();
                }
            }
            return checker.types.read(entry.syntax.body());
        });
        entry.beingRead = false;
        named.define(aliases(body, named) ? refuse(entry) : body);
        return named;
    }

    /** A cycle of names alone must never be tied, since resolving it would not end. */
    private static boolean aliases(Type body, Type.Named named) {
        Type at = body;
        while (at != named && at instanceof Type.Named other) {
            at = other.body();
        }
        return at == named;
    }

    private void refuseBareCycles(Entry entry) {
        for (Type.Named instance : entry.instances) {
            if (reaches(instance.body(), instance, Collections.newSetFromMap(new IdentityHashMap<>()))) {
                instance.define(refuse(entry));
            }
        }
    }

    private Type refuse(Entry entry) {
        Identifier name = entry.syntax.name();
        return checker.report(
                        name.at(),
                        "`" + name.text() + "` is defined as itself",
                        "a recursive type must pass through a struct or a variant")
                .type();
    }

    private static boolean reaches(Type from, Type.Named goal, Set<Type> seen) {
        if (from == goal) {
            return true;
        } else if (from instanceof Type.Named named) {
            return seen.add(from) && reaches(named.body(), goal, seen);
        } else if (from instanceof Type.Variable || Types.fields(from) != null) {
            return false;
        }
        return Types.parts(from).stream().anyMatch(part -> reaches(part, goal, seen));
    }
}
