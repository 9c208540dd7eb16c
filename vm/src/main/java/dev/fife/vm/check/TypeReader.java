package dev.fife.vm.check;

import dev.fife.vm.syntax.Expr;
import dev.fife.vm.syntax.Identifier;
import dev.fife.vm.syntax.Span;
import dev.fife.vm.syntax.TypeSyntax;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From types as they are written to types. */
final class TypeReader {
    private final Checker checker;

    TypeReader(Checker checker) {
        this.checker = checker;
    }

    Type read(TypeSyntax syntax) {
        Type type = evaluate(syntax);
        checker.facts.types.putIfAbsent(syntax, type);
        return type;
    }

    private Type evaluate(TypeSyntax syntax) {
        if (syntax instanceof TypeSyntax.Applied applied) {
            return applied(applied);
        } else if (syntax instanceof TypeSyntax.Optional optional) {
            return new Type.Optional(read(optional.content()));
        } else if (syntax instanceof TypeSyntax.Tuple tuple) {
            return hasSpread(tuple.parts()) ? Type.UNKNOWN : new Type.Tuple(all(tuple.parts()));
        } else if (syntax instanceof TypeSyntax.ListOf list) {
            return new Type.ListOf(read(list.element()));
        } else if (syntax instanceof TypeSyntax.MapOf map) {
            Type key = read(map.key());
            checker.typeDeclarations.whenComplete(
                    () -> requireKey(key, map.key().at()));
            return new Type.MapOf(key, read(map.value()));
        } else if (syntax instanceof TypeSyntax.Struct struct) {
            Fields fields = fields(struct.fields(), "field");
            return fields == null ? Type.UNKNOWN : new Type.Struct(fields);
        } else if (syntax instanceof TypeSyntax.Variant variant) {
            Fields branches = fields(variant.branches(), "branch");
            return branches == null ? Type.UNKNOWN : new Type.Variant(branches);
        } else if (syntax instanceof TypeSyntax.Abstract hidden) {
            return checker.within(checker.scope.block(), () -> {
                Type.Variable witness = new Type.Variable(hidden.witness().text());
                checker.names.declareType(hidden.witness(), witness);
                Fields fields = fields(hidden.fields(), "field");
                return fields == null ? Type.UNKNOWN : new Type.Abstract(witness, fields);
            });
        } else if (syntax instanceof TypeSyntax.Proc proc) {
            return checker.within(checker.scope.block(), () -> {
                List<Type.Variable> variables = variables(proc.typeParameters());
                introduce(proc.typeParameters(), variables, true);
                TypeSyntax result = proc.result();
                Type type = new Type.Proc(variables, all(proc.parameters()), result == null ? Type.UNIT : read(result));
                return hasSpread(proc.parameters()) ? Type.UNKNOWN : type;
            });
        }
        return Type.UNKNOWN;
    }

    private boolean hasSpread(List<TypeSyntax> parts) {
        return parts.stream()
                .anyMatch(part -> part instanceof TypeSyntax.Applied named && checker.spreads.contains(named.head()));
    }

    private List<Type> all(List<TypeSyntax> syntaxes) {
        return syntaxes.stream().map(this::read).toList();
    }

    void requireKey(Type key, Span at) {
        if (!Types.isOrdered(key)) {
            checker.report(
                    at,
                    Mismatch.show(key) + " cannot be a map key",
                    Types.resolve(key) instanceof Type.Variable
                            ? "give it the bound `Ordered`"
                            : "a key is a number, bool, string or date, or an optional or tuple of those");
        }
    }

    private @Nullable Fields fields(List<TypeSyntax.Member> members, String what) {
        List<Field> fields = new ArrayList<>();
        for (TypeSyntax.Member member : members) {
            TypeSyntax type = member.type();
            Field field = new Field(member.name().text(), type == null ? Type.UNIT : read(type));
            checker.declared.put(
                    field,
                    type == null ? member.name().at() : member.name().at().to(type.at()));
            fields.add(field);
        }
        List<Identifier> names = members.stream().map(TypeSyntax.Member::name).toList();
        return checker.names.areDistinct(names, what) ? new Fields(fields) : null;
    }

    static List<Type.Variable> variables(List<TypeSyntax.Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> new Type.Variable(parameter.name().text()))
                .toList();
    }

    /** Declares type parameters in the present scope and reads their bounds, which it sets if {@code bind}. */
    void introduce(List<TypeSyntax.Parameter> parameters, List<? extends Type> types, boolean bind) {
        checker.names.areDistinct(
                parameters.stream().map(TypeSyntax.Parameter::name).toList(), "type parameter");
        for (int i = 0; i < parameters.size(); i++) {
            Identifier name = parameters.get(i).name();
            if (types.get(i) instanceof Type.Variable) {
                checker.names.declareType(name, types.get(i));
            } else {
                checker.scope.declare(name.text(), new Symbol.TypeName(types.get(i), checker.scope.frame, name.at()));
            }
        }
        for (int i = 0; i < parameters.size(); i++) {
            TypeSyntax syntax = parameters.get(i).bound();
            Bound bound = syntax == null ? Bound.Basic.NONE : bound(syntax);
            if (bound instanceof Bound.HasFields has && has.struct() == Type.UNKNOWN) {
                checker.names.declareType(parameters.get(i).name(), Type.UNKNOWN);
            }
            if (bind) {
                ((Type.Variable) types.get(i)).bind(bound);
            }
        }
    }

    private Bound bound(TypeSyntax syntax) {
        if (syntax instanceof TypeSyntax.Applied applied
                && applied.head() instanceof Expr.Reference name
                && applied.arguments().isEmpty()
                && checker.scope.find(name.name(), true) == null
                && (name.name().equals("Number") || name.name().equals("Ordered"))) {
            return name.name().equals("Number") ? Bound.Basic.NUMBER : Bound.Basic.ORDERED;
        }
        Type struct = read(syntax);
        checker.typeDeclarations.whenComplete(() -> {
            if (!(Types.resolve(struct) instanceof Type.Struct) && !Hints.isUnknown(struct)) {
                checker.report(
                        syntax.at(),
                        Mismatch.show(struct) + " cannot be a bound",
                        "a bound is a struct type, `Number` or `Ordered`");
            }
        });
        return new Bound.HasFields(struct);
    }

    private Type applied(TypeSyntax.Applied applied) {
        List<Type> arguments = all(applied.arguments());
        Expr head = applied.head();
        if (head instanceof Expr.Reference reference
                && checker.scope.find(reference.name(), true) instanceof Symbol.Pending pending) {
            return checker.typeDeclarations.instance(pending.entry(), arguments, applied);
        }
        Type type = head(head);
        if (Hints.isUnknown(type) && !(type instanceof Type.Named)) {
            return Type.UNKNOWN;
        }
        List<Type.Variable> variables = type instanceof Type.Generic generic ? generic.variables() : List.of();
        if (!takes(variables.size(), arguments, applied, TypeText.show(type))) {
            return Type.UNKNOWN;
        }
        if (type instanceof Type.Generic generic) {
            checker.typeDeclarations.whenComplete(() -> Bounds.require(checker, variables, arguments, applied.at()));
            return Types.substitute(generic.body(), variables, arguments);
        }
        return type;
    }

    /** Whether the type was given as many arguments as it has parameters; if not, says so. */
    boolean takes(int count, List<Type> arguments, TypeSyntax.Applied applied, String name) {
        if (count != arguments.size() && !hasSpread(applied.arguments())) {
            String takes = count == 0 ? "no type arguments" : Calls.count(count, "type argument");
            checker.report(applied.at(), name + " takes " + takes + ", but has " + arguments.size() + " here", "");
        }
        return count == arguments.size();
    }

    private Type head(Expr head) {
        if (head instanceof Expr.Reference reference) {
            Type type = checker.names.type(reference);
            return type != null ? type : checker.names.unknown(reference, true).type();
        }
        Type type = checker.names.typeNamedBy(head);
        if (type == null && checker.check(head, Type.TYPE).type() != Type.UNKNOWN) {
            checker.report(head.at(), "expected a type, but this is a value", "");
        }
        return type == null ? Type.UNKNOWN : type;
    }
}
