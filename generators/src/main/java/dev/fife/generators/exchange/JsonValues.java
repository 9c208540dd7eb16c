package dev.fife.generators.exchange;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds values of a known type from JSON: the reverse of {@link JsonExport}. Jackson's limit bounds the recursion. */
final class JsonValues {
    private final Reading reading;
    private final Map<Type, Layout> layouts = new IdentityHashMap<>();
    /** Equal types in many an {@code any} share one node, and so one layout. */
    private final Map<String, Type> inferred = new HashMap<>();

    JsonValues(Reading reading) {
        this.reading = reading;
    }

    /** The value of a whole text, or null if it is not JSON of that type. */
    @Nullable
    Object tryText(String text, Type type) {
        try (JsonParser parser = Json.FACTORY.createParser(text)) {
            Object value = parser.nextToken() == null ? null : read(parser, type);
            return parser.nextToken() == null ? value : null;
        } catch (IOException | ExchangeException misfit) {
            return null;
        }
    }

    /** Reads the value that the parser is at, and leaves the parser on its last token. */
    Object read(JsonParser parser, Type wanted) throws IOException {
        Type type = Types.resolve(wanted);
        JsonToken token = parser.currentToken();
        Object value = null;
        if (type instanceof Type.Optional optional) {
            value = token == JsonToken.VALUE_NULL ? None.NONE : None.some(present(parser, optional.content()));
        } else if (type == Type.ANY) {
            value = any(parser);
        } else if (type instanceof Type.Variant variant) {
            value = variant(parser, variant.branches());
        } else if (token == JsonToken.START_ARRAY) {
            value = array(parser, type);
        } else if (token == JsonToken.START_OBJECT) {
            value = type instanceof Type.Struct
                    ? struct(parser, wanted)
                    : type instanceof Type.MapOf map ? keyed(parser, map) : null;
        } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
            value = scalar(parser, type);
        }
        if (value == null) {
            String found = token == JsonToken.START_OBJECT
                    ? "an object"
                    : token == JsonToken.START_ARRAY
                            ? "an array"
                            : token == JsonToken.VALUE_STRING
                                    ? ExchangeException.excerpt(parser.getText())
                                    : parser.getText();
            throw Json.problem(parser, "expected " + TypeText.show(wanted) + ", but found " + found);
        }
        return value;
    }

    private Object present(JsonParser parser, Type content) throws IOException {
        if (!(Types.resolve(content) instanceof Type.Optional)) {
            return read(parser, content);
        }
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw Json.problem(parser, "an optional inside an optional is written in an array of one");
        }
        return parts(parser, List.of(content))[0];
    }

    private static @Nullable Object scalar(JsonParser parser, Type type) throws IOException {
        JsonToken token = parser.currentToken();
        if (type == Type.STRING) {
            return parser.getText();
        }
        if (type == Type.BOOL) {
            return token.isBoolean() ? parser.getBooleanValue() : null;
        }
        if (type == Type.DATE || type == Type.DATETIME) {
            return Scalars.moment(Moment.readIso(parser.getText()), type);
        }
        if (type != Type.INT && type != Type.REAL) {
            return null;
        }
        Number number = token.isNumeric() ? number(parser) : DecimalMark.POINT.read(parser.getText());
        return Scalars.number(number != null ? number : DecimalMark.POINT.readAmongNumbers(parser.getText()), type);
    }

    /** The number that the parser is at, or null if it is too large to keep. */
    static @Nullable Number number(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            return parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                    ? null
                    : Long.valueOf(parser.getLongValue());
        }
        Double real = parser.getDoubleValue();
        return real.isInfinite() && !parser.getText().endsWith("Infinity") ? null : real;
    }

    private @Nullable Object array(JsonParser parser, Type type) throws IOException {
        if (type instanceof Type.Tuple tuple) {
            return new Tuple(parts(parser, tuple.parts()));
        }
        if (type instanceof Type.ListOf of) {
            ListValue list = new ListValue(of.element());
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                reading.add(list, read(parser, of.element()));
            }
            return list;
        }
        if (!(type instanceof Type.MapOf of)) {
            return null;
        }
        MapValue map = new MapValue(of.key(), of.value());
        Type pair = new Type.Tuple(List.of(of.key(), of.value()));
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Tuple entry = (Tuple) read(parser, pair);
            if (map.get(entry.get(0)) != null) {
                throw Json.problem(parser, "this entry repeats an earlier key");
            }
            map.put(entry.get(0), entry.get(1));
        }
        return map;
    }

    private Object[] parts(JsonParser parser, List<Type> types) throws IOException {
        Object[] parts = new Object[types.size()];
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY && count < parts.length) {
            parts[count] = read(parser, types.get(count));
            count++;
        }
        if (count < parts.length || parser.currentToken() != JsonToken.END_ARRAY) {
            throw Json.problem(parser, "expected an array of " + parts.length);
        }
        return parts;
    }

    private @Nullable Object keyed(JsonParser parser, Type.MapOf type) throws IOException {
        if (Types.resolve(type.key()) != Type.STRING) {
            return null;
        }
        MapValue map = new MapValue(type.key(), type.value());
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            map.put(key, read(parser, type.value()));
        }
        return map;
    }

    private Struct struct(JsonParser parser, Type type) throws IOException {
        Layout layout = layouts.computeIfAbsent(type, Layout::of);
        Fields fields = layout.fields();
        Struct struct = layout.create();
        boolean[] given = new boolean[fields.size()];
        reading.countRow();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            int slot = fields.slotOf(key);
            if (slot < 0) {
                throw Json.problem(parser, TypeText.show(type) + " has no field " + Names.list(List.of(key)));
            }
            parser.nextToken();
            struct.poke(slot, read(parser, fields.at(slot).type()));
            given[slot] = true;
        }
        for (int slot = 0; slot < given.length; slot++) {
            if (!given[slot]) {
                if (!(Types.resolve(fields.at(slot).type()) instanceof Type.Optional)) {
                    throw Json.problem(
                            parser,
                            "the key `" + fields.at(slot).name() + "` is missing, and that field is not optional");
                }
                struct.poke(slot, None.NONE);
            }
        }
        return struct;
    }

    private @Nullable Object variant(JsonParser parser, Fields branches) throws IOException {
        boolean bare = parser.currentToken() == JsonToken.VALUE_STRING;
        String name = bare
                ? parser.getText()
                : parser.currentToken() == JsonToken.START_OBJECT ? parser.nextFieldName() : null;
        int tag = name == null ? -1 : branches.slotOf(name);
        if (tag < 0 || bare != (Types.resolve(branches.at(tag).type()) == Type.UNIT)) {
            return null;
        }
        if (bare) {
            return new Variant(tag, Unit.VALUE);
        }
        parser.nextToken();
        Object payload = read(parser, branches.at(tag).type());
        return parser.nextToken() == JsonToken.END_OBJECT ? new Variant(tag, payload) : null;
    }

    private @Nullable Object any(JsonParser parser) throws IOException {
        if (parser.currentToken().isScalarValue()) {
            return inferredFrom(parser, parser);
        }
        TokenBuffer value = TokenBuffer.asCopyOfValue(parser);
        try (JsonParser first = value.asParserOnFirstToken();
                JsonParser second = value.asParserOnFirstToken();
                JsonParser peek = value.asParserOnFirstToken()) {
            if (!Json.TYPE_KEY.equals(peek.nextFieldName())) {
                return inferredFrom(first, second);
            }
            peek.nextToken();
            Type type = JsonTypes.read(peek);
            if (type == null || !Json.VALUE_KEY.equals(peek.nextFieldName())) {
                return null;
            }
            peek.nextToken();
            Object content = read(peek, type);
            return peek.nextToken() == JsonToken.END_OBJECT ? Any.of(type, content) : null;
        }
    }

    private @Nullable Any inferredFrom(JsonParser surveyed, JsonParser again) throws IOException {
        if (surveyed.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        Shape shape = new Shape();
        shape.add(surveyed, () -> {});
        Type found = shape.typeAlone();
        Type type =
                found instanceof Type.Basic ? found : inferred.computeIfAbsent(JsonTypes.text(found), text -> found);
        return Any.of(type, read(again, type));
    }
}
