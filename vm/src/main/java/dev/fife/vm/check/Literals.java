package dev.fife.vm.check;

import dev.fife.vm.checked.Term;
import dev.fife.vm.support.Operations;
import dev.fife.vm.syntax.Expr;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Checks the expressions that build a value from its parts. */
final class Literals {
    private final Checker checker;

    Literals(Checker checker) {
        this.checker = checker;
    }

    static Term scalar(Object value) {
        Type type = value instanceof Long
                ? Type.INT
                : value instanceof Double ? Type.REAL : value instanceof Boolean ? Type.BOOL : Type.STRING;
        return new Term.Constant(type, value);
    }

    static Term none(Type hint) {
        boolean told = Types.resolve(hint) instanceof Type.Optional && Hints.isKnown(hint);
        return Terms.none(told ? hint : new Type.Optional(Type.NEVER));
    }

    Term interpolation(Expr.Interpolation text) {
        int at = text.at().start();
        List<Term> pieces = new ArrayList<>();
        for (Expr part : text.parts()) {
            Operand piece = checker.operand(part, Hints.SHOWN);
            Type type = Types.resolve(piece.type());
            if (type == Type.STRING) {
                pieces.add(piece.term());
            } else if (type == Type.INT) {
                pieces.add(Terms.call(Type.STRING, at, Operations.class, "digits", piece.term()));
            } else {
                pieces.add(Terms.call(Type.STRING, at, Operations.class, "text", piece.as(Hints.SHOWN)));
            }
        }
        return pieces.size() == 2
                ? Terms.call(Type.STRING, at, Operations.class, "concatenate", pieces.get(0), pieces.get(1))
                : Terms.call(Type.STRING, at, Operations.class, "interpolate", Terms.tuple(pieces));
    }

    Term tuple(Expr.TupleLiteral tuple, Type hint) {
        if (tuple.parts().stream().anyMatch(checker.spreads::contains)) {
            return checker.skim(tuple.parts());
        }
        List<Type> hints = Hints.shape(hint) instanceof Type.Tuple wanted
                        && wanted.parts().size() == tuple.parts().size()
                ? wanted.parts()
                : Collections.nCopies(tuple.parts().size(), Hints.NONE);
        List<Term> parts = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < hints.size(); i++) {
            Conversions.Joined part = all(List.of(tuple.parts().get(i)), hints.get(i), "part");
            parts.addAll(part.terms());
            types.add(part.type());
        }
        return new Term.NewTuple(new Type.Tuple(types), parts);
    }

    Term list(Expr.ListLiteral list, Type hint) {
        if (list.elements().isEmpty() && Hints.shape(hint) instanceof Type.MapOf) {
            return checker.report(list.at(), "expected a map, found an empty list", "an empty map is written `[:]`");
        }
        Type element = Hints.shape(hint) instanceof Type.ListOf wanted ? wanted.element() : Hints.NONE;
        Conversions.Joined elements = all(list.elements(), element, "element");
        return new Term.NewList(new Type.ListOf(elements.type()), elements.terms());
    }

    Term map(Expr.MapLiteral map, Type hint) {
        Type.MapOf wanted =
                Hints.shape(hint) instanceof Type.MapOf shape ? shape : new Type.MapOf(Hints.NONE, Hints.NONE);
        Conversions.Joined keys = all(map.keys(), wanted.key(), "key");
        Conversions.Joined values = all(map.values(), wanted.value(), "value");
        if (!map.keys().isEmpty()) {
            checker.types.requireKey(keys.type(), map.keys().get(0).at());
        }
        return new Term.NewMap(
                new Type.MapOf(keys.type(), values.type()), map.at().start(), keys.terms(), values.terms());
    }

    private Conversions.Joined all(List<Expr> expressions, Type hint, String what) {
        List<Operand> operands = new ArrayList<>();
        for (Expr expression : expressions) {
            // With nothing else to go by, a lambda takes its parameters from the first element.
            Type first = operands.isEmpty() ? hint : operands.get(0).type();
            boolean follows = Hints.isUnknown(hint)
                    && expression instanceof Expr.Procedure lambda
                    && lambda.parameters().stream().anyMatch(parameter -> parameter.type() == null)
                    && Hints.shape(first) instanceof Type.Proc;
            operands.add(checker.operand(expression, follows ? Hints.wanted(first) : hint));
        }
        return checker.conversions.join(operands, hint, what);
    }

    Term struct(Expr.StructLiteral literal, Type hint) {
        List<Expr.Argument> given = literal.fields();
        if (!checker.constructors.areLabelled(given)) {
            return checker.skim(Calls.values(given));
        }
        Fields wanted = Hints.shape(hint) instanceof Type.Struct struct ? struct.fields() : Fields.of();
        List<Field> fields = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        for (Expr.Argument argument : given) {
            String name = Objects.requireNonNull(argument.label()).text();
            Type field = Objects.requireNonNullElse(wanted.typeOf(name), Hints.NONE);
            Conversions.Joined value = all(List.of(argument.value()), field, "value");
            fields.add(new Field(name, value.type()));
            values.addAll(value.terms());
        }
        Fields written = new Fields(fields);
        for (Field field : wanted.declared()) {
            if (written.slotOf(field.name()) < 0 && Types.resolve(field.type()) instanceof Type.Optional) {
                Term none = none(field.type());
                fields.add(new Field(field.name(), none.type()));
                values.add(none);
            }
        }
        Fields all = new Fields(fields);
        Type type = new Type.Struct(all);
        return new Term.NewStruct(
                Types.equivalent(type, Hints.wanted(hint)) ? Hints.wanted(hint) : type, all.names(), values);
    }
}
