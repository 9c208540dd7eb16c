package dev.fife.hyperlinks.pack;

import dev.fife.hyperlinks.codec.SoundTypes;
import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Host;
import dev.fife.vm.value.Raised;
import dev.fife.vm.value.Struct;
import java.util.List;

/** A procedure's source in a pack. What is read is compiled at once, which is what shows that it is sound. */
final class Definitions {
    private Definitions() {}

    /** Which generators wrote the code, and from what, stays in the store where they are. */
    static Definition bare(Definition of) {
        return new Definition(of.name(), of.text(), of.signature(), of.context(), of.place(), of.language());
    }

    static Definition read(ByteReader in, SoundTypes types, Host host) {
        Definition definition;
        try {
            definition = bare(types.definition(in));
        } catch (IllegalArgumentException origins) {
            throw new Malformed("a procedure's record of where it came from is damaged");
        }
        List<Definition.Wire> wires = definition.wires();
        Malformed.unless(
                wires.stream().map(Definition.Wire::name).distinct().count() == wires.size(),
                "two bindings of a procedure have one name");
        for (Definition.Mark mark : definition.context().marks()) {
            Malformed.unless(
                    mark.start() < mark.end()
                            && (mark.type() != null || (mark.wire() >= 0 && mark.wire() < wires.size())),
                    "a procedure has a link to nothing");
        }
        try {
            host.compile(definition);
            return definition;
        } catch (Raised refused) {
            throw new Malformed(String.valueOf(((Struct) refused.value().value()).get("message")));
        }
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
}
