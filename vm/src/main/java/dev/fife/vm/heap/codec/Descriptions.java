package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.ByteWriter;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Type;
import dev.fife.vm.value.Definition;
import dev.fife.vm.value.Origins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The records that describe values rather than hold any: types and definitions. They refer to no other record. */
public final class Descriptions {
    private Descriptions() {}

    public static byte[] encode(Type type) {
        ByteWriter out = new ByteWriter();
        out.octet(RecordKind.TYPE.ordinal());
        new TypeWriter(out).write(type);
        return out.toArray();
    }

    public static Type type(byte[] record) {
        TypeReader types = new TypeReader(open(record, RecordKind.TYPE));
        Type type = types.read();
        types.finish();
        return type;
    }

    public static byte[] encode(Definition definition) {
        ByteWriter out = new ByteWriter();
        out.octet(RecordKind.DEFINITION.ordinal());
        write(definition, out, new TypeWriter(out));
        return out.toArray();
    }

    /** Writes a definition among other things, with which it shares its types. */
    public static void write(Definition definition, ByteWriter out, TypeWriter types) {
        Definition.Context context = definition.context();
        out.natural(definition.language());
        out.text(definition.name());
        out.text(definition.text());
        out.text(definition.place().file());
        out.signed(definition.place().line());
        out.signed(definition.place().column());
        out.text(definition.origins().encode());
        types.writeAll(context.variables());
        types.write(definition.signature());
        out.natural(context.wires().size());
        for (Definition.Wire wire : context.wires()) {
            out.text(wire.name());
            types.write(wire.type());
            out.flag(wire.location());
            out.flag(wire.link());
        }
        out.natural(context.marks().size());
        for (Definition.Mark mark : context.marks()) {
            out.natural(mark.start());
            out.natural(mark.end());
            out.signed(mark.wire());
            Type linked = mark.type();
            out.flag(linked != null);
            if (linked != null) {
                types.write(linked);
            }
        }
        out.natural(context.types().size());
        new TreeMap<>(context.types()).forEach((name, type) -> {
            out.text(name);
            types.write(type);
        });
    }

    public static Definition definition(byte[] record) {
        ByteReader in = open(record, RecordKind.DEFINITION);
        return read(in, new TypeReader(in));
    }

    public static Definition read(ByteReader in, TypeReader types) {
        int language = in.below(Integer.MAX_VALUE);
        String name = in.text();
        String text = in.text();
        Definition.Place place = new Definition.Place(in.text(), (int) in.signed(), (int) in.signed());
        Origins origins = Origins.decode(in.text());
        List<Type.Variable> variables = types.variables();
        Type.Proc signature = Decoder.as(Type.Proc.class, types.read());
        List<Definition.Wire> wires = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            wires.add(new Definition.Wire(in.text(), types.read(), in.flag(), in.flag()));
        }
        List<Definition.Mark> marks = new ArrayList<>();
        for (int left = in.count(), after = 0; left > 0; left--) {
            int start = in.below(text.length() + 1);
            int end = in.below(text.length() + 1);
            long wire = in.signed();
            Type linked = in.flag() ? types.read() : null;
            if (start < after || end < start) {
                throw new Malformed("a procedure's links are out of order");
            }
            marks.add(new Definition.Mark(start, end, (int) wire, linked));
            after = end;
        }
        Map<String, Type> named = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            named.put(in.text(), types.read());
        }
        types.finish();
        Definition.Context context = new Definition.Context(
                List.copyOf(wires), List.copyOf(marks), Collections.unmodifiableMap(named), variables);
        return new Definition(name, text, signature, context, place, language, origins);
    }

    /** Every type that a definition holds. */
    public static List<Type> typesOf(Definition definition) {
        List<Type> types = new ArrayList<>(definition.context().types().values());
        types.add(definition.signature());
        definition.wires().forEach(wire -> types.add(wire.type()));
        definition.context().marks().stream()
                .map(Definition.Mark::type)
                .filter(Objects::nonNull)
                .forEach(types::add);
        return types;
    }

    private static ByteReader open(byte[] record, RecordKind kind) {
        ByteReader in = new ByteReader(record);
        if (in.octet() != kind.ordinal()) {
            throw new Malformed("a reference is to a record of the wrong kind");
        }
        return in;
    }
}
