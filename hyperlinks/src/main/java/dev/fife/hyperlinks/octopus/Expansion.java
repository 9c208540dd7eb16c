package dev.fife.hyperlinks.octopus;

import dev.fife.hyperlinks.inspect.Content;
import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Builtin;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Display;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Link;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.Name;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Variant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The code that would build a value: a constructor over links to its parts, with short scalars written out. What cannot
 * be built, such as a value of an abstract type, is a link to itself.
 */
public final class Expansion {
    private static final int LONGEST_LITERAL = 80;
    private static final int LONGEST_LABEL = 40;
    private static final int PARTS_ON_A_LINE = 4;

    private final Run run;
    private final SourceBuilder out = new SourceBuilder();

    private Expansion(Run run) {
        this.run = run;
    }

    /** An expression, or statements that end in one. */
    public static Source of(Run run, Type type, Object value) {
        Expansion expansion = new Expansion(run);
        expansion.whole(type, value);
        return expansion.out.build();
    }

    /** What to show of a value as code: a source as it is, a procedure as it was written, and otherwise its expansion. */
    public static Source toRead(Run run, Content content) {
        if (content.shape() == Type.SOURCE) {
            return (Source) content.value();
        }
        return content.shape() instanceof Type.Proc && Diagram.isOpen((Closure) content.value(), content.type())
                ? ProcedureSource.of((Closure) content.value(), run)
                : of(run, content.type(), content.value());
    }

    /** An expansion as one expression, which can stand wherever a link to the value could. */
    public static Source asExpression(Run run, Type type, Object value) {
        Source code = of(run, type, value);
        SourceBuilder out = new SourceBuilder();
        if (needsStatements(type, value)) {
            return out.text("(proc() -> ")
                    .link(typeLink(type))
                    .text(" {\n")
                    .source(code)
                    .text("\n})()")
                    .build();
        }
        boolean loose = code.text().startsWith("-") || code.text().contains(" as ") || value instanceof Closure;
        return loose ? out.text("(").source(code).text(")").build() : code;
    }

    private static boolean needsStatements(Type type, Object value) {
        Type shape = Types.resolve(type);
        return !(value instanceof HeapObject object && object.home instanceof Builtin)
                && (shape == Type.ENV
                        || (shape instanceof Type.Proc && ProcedureSource.isDeclaration((Closure) value)));
    }

    public static Link typeLink(Type type) {
        return Link.toType(cut(TypeText.show(type)), type);
    }

    /** A scalar as a program writes it, or null for anything else. */
    public static @Nullable String literal(Type type, Object value) {
        if (!(Types.resolve(type) instanceof Type.Basic)) {
            return null;
        } else if (value instanceof Long || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Double real) {
            return Double.isFinite(real) ? Display.real(real) : null;
        } else if (value instanceof String text) {
            return Spelling.string(text);
        } else if (value instanceof Name name) {
            return "Name(" + Spelling.string(name.text()) + ")";
        } else if (value instanceof LocalDate date) {
            return "date(" + day(date) + ")";
        } else if (value instanceof LocalDateTime at && at.getNano() == 0) {
            return "datetime(" + day(at.toLocalDate()) + ", " + at.getHour() + ", " + at.getMinute() + ", "
                    + at.getSecond() + ")";
        }
        return null;
    }

    private static String day(LocalDate date) {
        return date.getYear() + ", " + date.getMonthValue() + ", " + date.getDayOfMonth();
    }

    private static String cut(String label) {
        return label.length() <= LONGEST_LABEL
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL / 2)) + "…";
    }

    private void whole(Type type, Object value) {
        Type shape = Types.resolve(type);
        String literal = literal(type, value);
        if (literal != null) {
            out.text(literal);
        } else if (value instanceof HeapObject object && object.home instanceof Builtin library) {
            link(library.name().isEmpty() ? "std" : library.name(), type, value);
        } else if (shape == Type.ANY) {
            out.source(asExpression(run, ((Any) value).type(), ((Any) value).value()))
                    .text(" as any");
        } else if (shape instanceof Type.Optional optional) {
            optional(type, optional.content(), value);
        } else if (shape == Type.TYPE && !(Types.resolve((Type) value) instanceof Type.Generic)) {
            out.text("type(").link(typeLink((Type) value)).text(")");
        } else if (shape == Type.ENV) {
            environment((Env) value);
        } else if (shape instanceof Type.Proc && Diagram.isOpen((Closure) value, type)) {
            Closure closure = (Closure) value;
            out.source(ProcedureSource.of(closure, run));
            out.text(
                    ProcedureSource.isDeclaration(closure)
                            ? "\n" + Spelling.identifier(closure.definition().name())
                            : "");
        } else {
            compound(type, shape, value);
        }
    }

    private void optional(Type type, Type content, Object value) {
        if (value == None.NONE) {
            out.text("none");
        } else {
            out.source(asExpression(run, content, None.content(value)));
        }
        if (content != Type.NEVER) {
            out.text(" as ").link(typeLink(type));
        }
    }

    private void compound(Type type, Type shape, Object value) {
        List<Port> ports = Octopus.hoist(Any.of(type, value)).ownPorts().toList();
        if (shape instanceof Type.Struct) {
            out.link(typeLink(type));
            parts("(", ports, port -> out.text(Spelling.name(port.name()) + ": "), ")");
        } else if (shape instanceof Type.Variant variant) {
            out.link(typeLink(type))
                    .text("."
                            + Spelling.name(variant.branches()
                                    .at(((Variant) value).tag())
                                    .name()));
            parts(ports.isEmpty() ? "" : "(", ports, port -> {}, ports.isEmpty() ? "" : ")");
        } else if (shape instanceof Type.Tuple) {
            parts("(", ports, port -> {}, ")");
        } else if (shape instanceof Type.ListOf) {
            parts("[", ports, port -> {}, "]");
        } else if (shape instanceof Type.MapOf) {
            parts(ports.isEmpty() ? "[:" : "[", ports, port -> key(port.key()), "]");
        } else {
            link(cut(TypeText.show(type)), type, value);
            return;
        }
        boolean empty = ports.isEmpty() && (value instanceof ListValue || value instanceof MapValue);
        if (empty && !Types.parts(shape).contains(Type.NEVER)) {
            out.text(" as ").link(typeLink(type));
        }
    }

    private void key(Any key) {
        part("key", key.type(), key.value());
        out.text(": ");
    }

    private void parts(String open, List<Port> ports, Consumer<Port> before, String close) {
        boolean tall = ports.size() > PARTS_ON_A_LINE;
        out.text(open);
        for (int i = 0; i < ports.size(); i++) {
            run.poll();
            Port port = ports.get(i);
            out.text(tall ? "\n  " : i > 0 ? " " : "");
            before.accept(port);
            part(port.key().value() instanceof Long ? "[" + port.name() + "]" : port.name(), port.type(), port.get());
            out.text(tall || i < ports.size() - 1 ? "," : "");
        }
        out.text(tall ? "\n" : "").text(close);
    }

    /** Either way the code has exactly the part's type, so the whole needs no annotation. */
    private void part(String label, Type type, Object value) {
        String literal = literal(type, value);
        if (literal != null && literal.length() <= LONGEST_LITERAL) {
            out.text(literal);
        } else {
            link(cut(label), type, value);
        }
    }

    private void link(String label, Type type, Object value) {
        out.link(new Link(Link.Form.VALUE, label, type, value));
    }

    private void environment(Env env) {
        String fresh = "e";
        for (int n = 2; env.find(fresh) != null; n++) {
            fresh = "e" + n;
        }
        out.text("let " + fresh + " = env()\n");
        for (String name : env.names()) {
            Cell cell = Objects.requireNonNull(env.find(name));
            out.text("in " + fresh + " ");
            if (cell.role() == Cell.Role.TYPE) {
                declareType(name, (Type) cell.get());
            } else {
                // A link, since a literal such as date(…) could be shadowed by an earlier name.
                out.text((cell.role() == Cell.Role.CONSTANT ? "let " : "var ") + Spelling.identifier(name) + " = ");
                link(name, cell.type(), cell.get());
            }
            out.text("\n");
        }
        out.text(fresh);
    }

    private void declareType(String name, Type type) {
        String parameters = Types.resolve(type) instanceof Type.Generic generic
                ? generic.variables().stream()
                        .map(each -> Spelling.identifier(each.name()))
                        .collect(Collectors.joining(", ", "[", "]"))
                : "";
        out.text("type " + Spelling.identifier(name) + parameters + " = ")
                .link(Link.toType(name, type))
                .text(parameters);
    }
}
