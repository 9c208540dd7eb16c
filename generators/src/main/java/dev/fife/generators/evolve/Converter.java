package dev.fife.generators.evolve;

import dev.fife.hyperlinks.link.SourceBuilder;
import dev.fife.vm.compile.Compiler;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Closure;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Fault;
import dev.fife.vm.value.HeapObject;
import dev.fife.vm.value.Kind;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Run;
import dev.fife.vm.value.Source;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The generated procedure that turns one old value into one of the new shape. It goes one level deep: the fields of what
 * it gives may hold old values, which are converted in their turn. Its result type says so where they do.
 */
final class Converter {
    static final Definition.Place PLACE = new Definition.Place("converter", 1, 1);

    private final Mapping mapping;
    private final Run run;
    private final SourceBuilder out = new SourceBuilder();
    private final Type result;
    private @Nullable Closure compiled;

    Converter(Mapping mapping, Run run) {
        this.mapping = mapping;
        this.run = run;
        this.result = mapping.step.isVariant() ? variantResult() : carrier(mapping.moves);
        out.text("proc(old: ").source(Spelled.link(mapping.step.from())).text(") -> ");
        out.source(Spelled.type(result)).text(" {\n");
        if (mapping.step.isVariant()) {
            out.text("  match old {\n");
            mapping.moves.forEach(this::arm);
            out.text("  }\n}");
        } else {
            out.text("  ").source(Spelled.link(result)).text("(\n");
            mapping.moves.forEach(this::argument);
            out.text("  )\n}");
        }
    }

    Source source() {
        return out.build();
    }

    Any convert(HeapObject old) {
        return old instanceof Struct struct ? Any.of(result, convertStruct(struct)) : convertVariant((Variant) old);
    }

    Struct convertStruct(Struct old) {
        return isIncomplete(old) ? incomplete(old) : (Struct) procedure().call1(run, old);
    }

    static boolean isIncomplete(Struct struct) {
        struct.beforeRead();
        for (int slot = struct.layout.fields().size() - 1; slot >= 0; slot--) {
            if (struct.layout.kind(slot) == Kind.REFERENCE && struct.peek(slot) == null) {
                return true;
            }
        }
        return false;
    }

    /** A derivation may give a value of the old variant type, which is then converted by its own branch. */
    private Any convertVariant(Variant old) {
        Variant value = old;
        for (int turn = 0; turn <= mapping.moves.size(); turn++) {
            Any converted = Any.of(result, procedure().call1(run, value));
            Type from = mapping.step.from();
            if (!Types.equivalent(converted.type(), from)
                    || !givesWhole(value)
                    || Types.equivalent(from, mapping.step.to())) {
                return converted;
            }
            value = (Variant) converted.value();
        }
        throw Fault.EVOLUTION.raise("the derivations lead from one old branch to another without end");
    }

    private boolean givesWhole(Variant value) {
        String branch = mapping.step.before().at(value.tag()).name();
        return mapping.moves.stream().anyMatch(move -> branch.equals(move.from()) && move.to() == null);
    }

    /** A struct in an Octopus's copy has nothing behind its cut bindings, so no code may read it. */
    private Struct incomplete(Struct old) {
        Struct struct = Layout.of(result).create();
        for (Move move : mapping.moves) {
            if (move.derivation() != null || move.fit().widens()) {
                throw Fault.UNRESOLVED.raise("it is an Octopus's copy with cut bindings, so its fields can only be "
                        + "renamed and discarded; resolve them first");
            }
            String from = move.from();
            old.beforeRead();
            Object value =
                    from == null ? None.NONE : old.peek(old.layout.fields().slotOf(from));
            struct.poke(struct.layout.fields().slotOf(Objects.requireNonNull(move.to())), value);
        }
        return struct;
    }

    private Closure procedure() {
        if (compiled == null) {
            compiled = (Closure)
                    ((Compiler) run.host()).compile(source(), PLACE, run).run(run);
        }
        return compiled;
    }

    /** The new type, but with the types of what these moves give. */
    private Type carrier(List<Move> moves) {
        Map<String, Type> held = new HashMap<>();
        moves.forEach(move -> held.put(move.to(), move.fit().held()));
        Fields fields = new Fields(mapping.step.after().declared().stream()
                .map(field -> new Field(field.name(), held.getOrDefault(field.name(), field.type())))
                .toList());
        Type to = mapping.step.to();
        Type shape = mapping.step.isVariant() ? new Type.Variant(fields) : new Type.Struct(fields);
        return Types.equivalent(shape, to) ? to : Type.Named.of(Spelled.label(to), shape);
    }

    private Type variantResult() {
        Type common = carrier(mapping.moves);
        boolean shared = mapping.moves.stream().allMatch(move -> fits(move, common));
        return shared ? common : Type.ANY;
    }

    private static boolean fits(Move move, Type variant) {
        String to = move.to();
        Type place = to == null
                ? variant
                : Objects.requireNonNull(Types.fields(variant)).typeOf(to);
        return move.fit().held() == Type.NEVER || Types.equivalent(move.fit().held(), Objects.requireNonNull(place));
    }

    private void argument(Move move) {
        out.text("    " + Spelling.name(Objects.requireNonNull(move.to())) + ": ");
        String from = move.from();
        value(move, from == null ? "none" : "old." + Spelling.name(from));
        out.text(",\n");
    }

    private void arm(Move move) {
        String from = Objects.requireNonNull(move.from());
        String to = move.to();
        boolean holds =
                Types.resolve(Objects.requireNonNull(mapping.step.before().typeOf(from))) != Type.UNIT;
        out.text("    " + Spelling.identifier(from) + (holds ? "(payload)" : "") + " => ");
        if (to != null) {
            out.source(Spelled.link(result == Type.ANY ? carrier(List.of(move)) : result));
            out.text("." + Spelling.name(to));
            if (Types.resolve(move.fit().held()) != Type.UNIT) {
                out.text("(");
                value(move, "payload");
                out.text(")");
            }
        } else if (move.derivation() != null) {
            value(move, "payload");
        } else {
            String reason = "its branch `" + from + "` is discarded; `derive` what such values become";
            out.text("raise Fault(kind: \"Evolution\", message: " + Spelling.string(reason) + ")");
        }
        out.text("\n");
    }

    private void value(Move move, String carried) {
        Derivation derivation = move.derivation();
        Source value = derivation == null
                ? Source.of(carried)
                : derivation.call(derivation.input() == Derivation.Input.PAYLOAD ? "payload" : "old");
        out.source(move.fit().lifted() ? Fit.lift(value) : value);
    }
}
