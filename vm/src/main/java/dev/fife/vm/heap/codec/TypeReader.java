package dev.fife.vm.heap.codec;

import dev.fife.vm.heap.page.ByteReader;
import dev.fife.vm.heap.page.Malformed;
import dev.fife.vm.types.Bound;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Reads what a {@link TypeWriter} wrote. */
public final class TypeReader {
    private final ByteReader in;
    private final UnaryOperator<Type> opaques;
    private final List<Type> numbered = new ArrayList<>();
    private final Map<Type, Boolean> finished = new IdentityHashMap<>();
    private int checked;

    TypeReader(ByteReader in) {
        this(in, UnaryOperator.identity());
    }

    /** For bytes from outside the store, {@code opaques} decides what each opaque type in them stands for here. */
    public TypeReader(ByteReader in, UnaryOperator<Type> opaques) {
        this.in = in;
        this.opaques = opaques;
    }

    public Type read() {
        TypeWriter.Node node = choose(TypeWriter.Node.values());
        return switch (node) {
            case BASIC -> choose(Type.Basic.values());
            case AGAIN -> numbered.get(in.below(numbered.size()));
            case NAMED -> named();
            case VARIABLE -> variable();
            case OPTIONAL -> number(new Type.Optional(read()));
            case TUPLE -> number(new Type.Tuple(readAll()));
            case LIST -> number(new Type.ListOf(read()));
            case MAP -> number(new Type.MapOf(read(), read()));
            case STRUCT -> number(new Type.Struct(fields()));
            case VARIANT -> number(new Type.Variant(fields()));
            case PROC -> number(new Type.Proc(variables(), readAll(), read()));
            case ABSTRACT -> number(new Type.Abstract(Decoder.as(Type.Variable.class, read()), fields()));
            case OPAQUE -> number(opaques.apply(new Type.Opaque(in.text(), in.text(), read())));
            case GENERIC -> number(new Type.Generic(variables(), read()));
            case LOCATION -> number(new Type.Location(read()));
        };
    }

    List<Type.Variable> variables() {
        return readAll().stream()
                .map(type -> Decoder.as(Type.Variable.class, type))
                .toList();
    }

    /** Refuses a type that is its own content, on which the simplest question would never end. */
    public void finish() {
        for (; checked < numbered.size(); checked++) {
            checkGuarded(numbered.get(checked), finished);
        }
    }

    private static void checkGuarded(Type type, Map<Type, Boolean> finished) {
        Boolean earlier = finished.putIfAbsent(type, false);
        if (earlier != null) {
            if (!earlier) {
                throw new Malformed("a type is defined as itself");
            }
            return;
        }
        if (type instanceof Type.Named named) {
            checkGuarded(named.body(), finished);
        } else if (!(type instanceof Type.Struct
                || type instanceof Type.Variant
                || type instanceof Type.Abstract
                || type instanceof Type.Variable)) {
            Types.parts(type).forEach(part -> checkGuarded(part, finished));
        }
        finished.put(type, true);
    }

    private List<Type> readAll() {
        List<Type> types = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            types.add(read());
        }
        return List.copyOf(types);
    }

    private Type named() {
        List<Type> arguments = new ArrayList<>();
        Type.Named named = number(new Type.Named(in.text(), Collections.unmodifiableList(arguments)));
        arguments.addAll(readAll());
        named.define(read());
        return named;
    }

    private Type variable() {
        Type.Variable variable = number(new Type.Variable(in.text()));
        variable.bind(in.flag() ? new Bound.HasFields(read()) : choose(Bound.Basic.values()));
        return variable;
    }

    private Fields fields() {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            Field field = new Field(in.text(), read());
            if (fields.put(field.name(), field) != null) {
                throw new Malformed("a type has two fields of one name");
            }
        }
        return new Fields(List.copyOf(fields.values()));
    }

    private <T> T choose(T[] choices) {
        return choices[in.below(choices.length)];
    }

    private <T extends Type> T number(T type) {
        numbered.add(type);
        return type;
    }
}
