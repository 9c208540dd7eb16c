package dev.fife.hyperlinks.pack;

import dev.fife.hyperlinks.codec.Decoder;
import dev.fife.hyperlinks.codec.Encoder;
import dev.fife.hyperlinks.codec.Malformed;
import dev.fife.hyperlinks.codec.TypeReader;
import dev.fife.hyperlinks.codec.TypeWriter;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A procedure's source in a pack. What is read is compiled at once, which is what shows that it is sound. */
final class Definitions {
    private Definitions() {}

    static void write(Definition definition, Encoder out, TypeWriter types) {
        Definition.Context context = definition.context();
        out.number(definition.language());
        out.text(definition.name());
        out.text(definition.text());
        out.text(definition.place().file());
        out.number(definition.place().line());
        out.number(definition.place().column());
        types.writeAll(context.variables());
        types.write(definition.signature());
        out.number(context.wires().size());
        for (Definition.Wire wire : context.wires()) {
            out.text(wire.name());
            types.write(wire.type());
            out.flag(wire.location());
            out.flag(wire.link());
        }
        out.number(context.marks().size());
        for (Definition.Mark mark : context.marks()) {
            out.number(mark.start());
            out.number(mark.end());
            Type type = mark.type();
            out.flag(type != null);
            if (type != null) {
                types.write(type);
            } else {
                out.number(mark.wire());
            }
        }
        out.number(context.types().size());
        context.types().forEach((name, type) -> {
            out.text(name);
            types.write(type);
        });
    }

    static Definition read(Decoder in, TypeReader types, Host host) {
        int language = in.below(Integer.MAX_VALUE);
        String name = in.text();
        String text = in.text();
        Definition.Place place = new Definition.Place(in.text(), in.below(1 << 30), in.below(1 << 30));
        List<Type.Variable> variables = types.variables();
        Supplier<Type> type = () -> within(variables, types.open());
        if (!(type.get() instanceof Type.Proc signature)) {
            throw new Malformed("a procedure's signature is not a procedure type");
        }
        Map<String, Definition.Wire> wires = new LinkedHashMap<>();
        for (int i = in.count(); i > 0; i--) {
            Definition.Wire wire = new Definition.Wire(in.text(), type.get(), in.flag(), in.flag());
            Malformed.unless(wires.put(wire.name(), wire) == null, "two bindings of a procedure have one name");
            Malformed.unless(
                    !(Types.resolve(wire.type()) instanceof Type.Generic), "a binding's type lacks its arguments");
        }
        List<Definition.Mark> marks = marks(in, text.length(), wires.size(), type);
        Map<String, Type> named = new LinkedHashMap<>();
        for (int i = in.count(); i > 0; i--) {
            named.put(in.text(), type.get());
        }
        Definition.Context context = new Definition.Context(List.copyOf(wires.values()), marks, named, variables);
        return compiled(new Definition(name, text, signature, context, place, language), host);
    }

    /** The code was checked on the promise that its type arguments keep to their bounds. */
    static void requireBounds(List<Type.Variable> variables, List<Type> arguments) {
        for (int i = 0; i < variables.size(); i++) {
            Bound bound = variables.get(i).bound();
            Type argument = Types.resolve(arguments.get(i));
            boolean kept;
            if (bound instanceof Bound.HasFields needed) {
                Fields wanted = Types.fields(Types.substitute(needed.struct(), variables, arguments));
                kept = wanted != null && argument instanceof Type.Struct struct && hasAll(struct.fields(), wanted);
            } else if (bound == Bound.Basic.NUMBER) {
                kept = argument == Type.INT || argument == Type.REAL;
            } else {
                kept = bound == Bound.Basic.NONE || Types.isOrdered(argument);
            }
            Malformed.unless(kept, "a procedure's type argument is outside its bound");
        }
    }

    private static boolean hasAll(Fields given, Fields wanted) {
        return wanted.declared().stream().allMatch(field -> {
            Type found = given.typeOf(field.name());
            return found != null && Types.equivalent(found, field.type());
        });
    }

    private static List<Definition.Mark> marks(Decoder in, int length, int wires, Supplier<Type> type) {
        List<Definition.Mark> marks = new ArrayList<>();
        int previous = 0;
        for (int i = in.count(); i > 0; i--) {
            int start = in.below(length);
            int end = in.below(length + 1L);
            Malformed.unless(previous <= start && start < end, "a procedure's links overlap");
            marks.add(
                    in.flag()
                            ? new Definition.Mark(start, end, -1, type.get())
                            : new Definition.Mark(start, end, in.below(wires), null));
            previous = end;
        }
        return marks;
    }

    private static Type within(List<Type.Variable> variables, Type type) {
        boolean stray =
                Types.mentions(type, node -> node instanceof Type.Variable variable && !variables.contains(variable));
        Malformed.unless(!stray, "a type has a free variable");
        return type;
    }

    private static Definition compiled(Definition definition, Host host) {
        try {
            host.compile(definition);
            return definition;
        } catch (Raised refused) {
            throw new Malformed(String.valueOf(((Struct) refused.value().value()).get("message")));
        }
    }
}
