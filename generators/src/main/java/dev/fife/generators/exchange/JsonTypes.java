package dev.fife.generators.exchange;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type of an {@code any}, as JSON: {@code "int"}, {@code {"list": T}}, {@code {"struct": {"a": T}}} and so on. A
 * name is {@code {"named": [NAME, T]}} where it is first met, and then {@code {"again": N}}, counting names from 0.
 */
final class JsonTypes {
    private static final Set<Type> PLAIN = Set.of(
            Type.INT, Type.REAL, Type.BOOL, Type.STRING, Type.DATE, Type.DATETIME, Type.ANY, Type.UNIT, Type.NEVER);

    private final List<Type.Named> names = new ArrayList<>();

    private JsonTypes() {}

    /** Whether JSON can hold the values of this node, leaving aside its parts. */
    static boolean isData(Type type) {
        return type instanceof Type.Basic
                ? PLAIN.contains(type)
                : type instanceof Type.Named
                        || type instanceof Type.Optional
                        || type instanceof Type.ListOf
                        || type instanceof Type.MapOf
                        || type instanceof Type.Tuple
                        || type instanceof Type.Struct
                        || type instanceof Type.Variant;
    }

    static void write(Type type, JsonGenerator out) throws IOException {
        new JsonTypes().put(type, out);
    }

    static String text(Type type) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = Json.FACTORY.createGenerator(text)) {
            write(type, out);
        }
        return text.toString();
    }

    /** Null if what the parser is at is no type. */
    static @Nullable Type read(JsonParser parser) throws IOException {
        try {
            return new JsonTypes().take(parser);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private void put(Type type, JsonGenerator out) throws IOException {
        if (type instanceof Type.Basic basic) {
            out.writeString(basic.spelling());
            return;
        }
        out.writeStartObject();
        if (type instanceof Type.Named named && names.contains(named)) {
            out.writeNumberField("again", names.indexOf(named));
        } else if (type instanceof Type.Named named) {
            names.add(named);
            out.writeArrayFieldStart("named");
            out.writeString(named.name());
            put(named.body(), out);
            out.writeEndArray();
        } else if (type instanceof Type.Struct || type instanceof Type.Variant) {
            out.writeObjectFieldStart(type instanceof Type.Struct ? "struct" : "variant");
            for (Field field : requireNonNull(Types.fields(type)).declared()) {
                out.writeFieldName(field.name());
                put(field.type(), out);
            }
            out.writeEndObject();
        } else if (type instanceof Type.Optional || type instanceof Type.ListOf) {
            out.writeFieldName(type instanceof Type.Optional ? "optional" : "list");
            put(Types.parts(type).get(0), out);
        } else {
            out.writeArrayFieldStart(type instanceof Type.MapOf ? "map" : "tuple");
            for (Type part : Types.parts(type)) {
                put(part, out);
            }
            out.writeEndArray();
        }
        out.writeEndObject();
    }

    private Type take(JsonParser in) throws IOException {
        return take(in, Set.of());
    }

    /** @param unguarded the names with no struct or variant between them and here, which may not recur yet */
    private Type take(JsonParser in, Set<Type> unguarded) throws IOException {
        if (in.currentToken() == JsonToken.VALUE_STRING) {
            String spelling = in.getText();
            return PLAIN.stream()
                    .filter(type -> ((Type.Basic) type).spelling().equals(spelling))
                    .findAny()
                    .orElseThrow(IllegalArgumentException::new);
        }
        require(in.currentToken() == JsonToken.START_OBJECT);
        String kind = in.nextFieldName();
        require(kind != null);
        in.nextToken();
        Type type =
                switch (kind) {
                    case "optional" -> new Type.Optional(take(in, unguarded));
                    case "list" -> new Type.ListOf(take(in, unguarded));
                    case "struct" -> new Type.Struct(fields(in));
                    case "variant" -> new Type.Variant(fields(in));
                    case "named" -> named(in, unguarded);
                    case "again" -> {
                        int index = in.getValueAsInt(-1);
                        require(index >= 0 && index < names.size() && !unguarded.contains(names.get(index)));
                        yield names.get(index);
                    }
                    default -> {
                        require(in.currentToken() == JsonToken.START_ARRAY);
                        List<Type> parts = new ArrayList<>();
                        while (in.nextToken() != JsonToken.END_ARRAY) {
                            parts.add(take(in, unguarded));
                        }
                        require(
                                kind.equals("tuple")
                                        ? parts.size() > 1
                                        : kind.equals("map") && parts.size() == 2 && Types.isOrdered(parts.get(0)));
                        yield kind.equals("tuple") ? new Type.Tuple(parts) : new Type.MapOf(parts.get(0), parts.get(1));
                    }
                };
        require(in.nextToken() == JsonToken.END_OBJECT);
        return type;
    }

    private Type named(JsonParser in, Set<Type> unguarded) throws IOException {
        require(in.currentToken() == JsonToken.START_ARRAY && in.nextToken() == JsonToken.VALUE_STRING);
        Type.Named named = new Type.Named(in.getText(), List.of());
        names.add(named);
        Set<Type> inside = new HashSet<>(unguarded);
        inside.add(named);
        in.nextToken();
        named.define(take(in, inside));
        require(in.nextToken() == JsonToken.END_ARRAY);
        return named;
    }

    private Fields fields(JsonParser in) throws IOException {
        require(in.currentToken() == JsonToken.START_OBJECT);
        List<Field> fields = new ArrayList<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            in.nextToken();
            fields.add(new Field(name, take(in)));
        }
        return new Fields(fields);
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException();
        }
    }
}
