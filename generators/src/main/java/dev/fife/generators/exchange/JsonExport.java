package dev.fife.generators.exchange;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Variant;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Writes values as JSON. The limit on nesting, which is that of an import, bounds the recursion. */
final class JsonExport {
    private final Runnable poll;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private int depth;

    JsonExport(Runnable poll) {
        this.poll = poll;
    }

    static ExchangeException refusal(String what) {
        return new ExchangeException("the value holds " + what
                + ", which CSV and JSON cannot express; `fife pack` moves any value between stores");
    }

    String text(Type type, Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = Json.FACTORY.createGenerator(text)) {
            write(type, value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An environment's values by name. Its types are left out, since {@code --type} finds them in the store. */
    void writeBindings(Env env, JsonGenerator out) throws IOException {
        out.writeStartObject();
        depth++;
        for (String name : env.names()) {
            Cell cell = requireNonNull(env.find(name));
            if (cell.role() != Cell.Role.TYPE) {
                out.writeFieldName(name);
                write(cell.type(), cell.get(), out);
            }
        }
        depth--;
        out.writeEndObject();
    }

    void write(Type declared, Object value, JsonGenerator out) throws IOException {
        Type type = Types.resolve(declared);
        if (!JsonTypes.isData(type)) {
            throw refusal(describe(declared));
        }
        if (type instanceof Type.Optional && value == None.NONE) {
            out.writeNull();
        } else if (type instanceof Type.Optional optional
                && !(Types.resolve(optional.content()) instanceof Type.Optional)) {
            write(optional.content(), value, out);
        } else if (type instanceof Type.Basic && type != Type.ANY) {
            writeScalar(value, out);
        } else {
            poll.run();
            boolean mutable = type instanceof Type.Struct || type instanceof Type.ListOf || type instanceof Type.MapOf;
            if (mutable && !open.add(value)) {
                throw refusal("a cycle");
            }
            if (++depth > ImportLimits.NESTING) {
                throw refusal("a cycle, or parts nested more than " + ImportLimits.NESTING + " levels deep");
            }
            writeParts(type, value, out);
            depth--;
            open.remove(value);
        }
    }

    private static String describe(Type type) {
        Type resolved = Types.resolve(type);
        return resolved instanceof Type.Proc
                ? "a procedure"
                : resolved == Type.ENV ? "an environment inside it" : "a value of type " + TypeText.show(type);
    }

    private static void writeScalar(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Long whole) {
            out.writeNumber(whole);
        } else if (value instanceof Double real && Double.isFinite(real)) {
            out.writeNumber(real);
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else {
            out.writeString(Scalars.text(value));
        }
    }

    private void writeParts(Type type, Object value, JsonGenerator out) throws IOException {
        if (type instanceof Type.Optional optional) {
            writeArray(List.of(optional.content()), Tuple.of(None.content(value)), out);
        } else if (type instanceof Type.Tuple tuple) {
            writeArray(tuple.parts(), (Tuple) value, out);
        } else if (type instanceof Type.ListOf of) {
            ListValue list = (ListValue) value;
            out.writeStartArray();
            for (long i = 0; i < list.size(); i++) {
                write(of.element(), list.get(i), out);
            }
            out.writeEndArray();
        } else if (type instanceof Type.MapOf of) {
            writeMap(of, (MapValue) value, out);
        } else if (type instanceof Type.Struct struct) {
            out.writeStartObject();
            for (Field field : struct.fields().declared()) {
                out.writeFieldName(field.name());
                write(field.type(), ((Struct) value).get(field.name()), out);
            }
            out.writeEndObject();
        } else if (type instanceof Type.Variant of) {
            writeVariant(of.branches().at(((Variant) value).tag()), (Variant) value, out);
        } else {
            writeAny((Any) value, out);
        }
    }

    private void writeArray(List<Type> types, Tuple parts, JsonGenerator out) throws IOException {
        out.writeStartArray();
        for (int i = 0; i < types.size(); i++) {
            write(types.get(i), parts.get(i), out);
        }
        out.writeEndArray();
    }

    private void writeMap(Type.MapOf type, MapValue map, JsonGenerator out) throws IOException {
        MapValue.Cursor entries = map.cursor(null);
        if (Types.resolve(type.key()) == Type.STRING) {
            out.writeStartObject();
            while (entries.next()) {
                out.writeFieldName((String) entries.key());
                write(type.value(), entries.value(), out);
            }
            out.writeEndObject();
        } else {
            Type pair = new Type.Tuple(List.of(type.key(), type.value()));
            out.writeStartArray();
            while (entries.next()) {
                write(pair, Tuple.of(entries.key(), entries.value()), out);
            }
            out.writeEndArray();
        }
    }

    private void writeVariant(Field branch, Variant variant, JsonGenerator out) throws IOException {
        if (Types.resolve(branch.type()) == Type.UNIT) {
            out.writeString(branch.name());
        } else {
            out.writeStartObject();
            out.writeFieldName(branch.name());
            write(branch.type(), variant.payload(), out);
            out.writeEndObject();
        }
    }

    /** Plain JSON if an import would infer the value's type from it, and otherwise the type and the value. */
    private void writeAny(Any any, JsonGenerator out) throws IOException {
        try (TokenBuffer plain = new TokenBuffer(null, false)) {
            write(any.type(), any.value(), plain);
            Shape shape = new Shape();
            try (JsonParser parser = plain.asParserOnFirstToken()) {
                shape.add(parser, () -> {});
            }
            if (plain.firstToken() != JsonToken.VALUE_NULL && Types.equivalent(shape.typeAlone(), any.type())) {
                plain.serialize(out);
                return;
            }
            if (Types.mentions(any.type(), part -> !JsonTypes.isData(part))) {
                throw refusal(describe(any.type()));
            }
            out.writeStartObject();
            out.writeFieldName(Json.TYPE_KEY);
            JsonTypes.write(any.type(), out);
            out.writeFieldName(Json.VALUE_KEY);
            plain.serialize(out);
            out.writeEndObject();
        }
    }
}
