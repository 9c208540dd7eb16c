package dev.fife.generators.exchange;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that has been seen at one place in a JSON document, from which the type of that place follows. */
final class Shape {
    private enum Seen {
        NULL,
        BOOL,
        INT,
        /** An {@code int} that a {@code real} would round. */
        LARGE_INT,
        /** A number too long for an {@code int} or a {@code real}. */
        HUGE,
        REAL,
        DATE,
        DATETIME,
        ZONED,
        STRING,
        ARRAY,
        OBJECT,
        TAGGED
    }

    private static final Set<Seen> WHOLE = EnumSet.of(Seen.INT, Seen.LARGE_INT);
    private static final Set<Seen> NUMBERS = EnumSet.of(Seen.INT, Seen.REAL);
    private static final Set<Seen> DIGITS = EnumSet.of(Seen.INT, Seen.LARGE_INT, Seen.HUGE);
    private static final Set<Seen> TIMES = EnumSet.of(Seen.DATE, Seen.DATETIME);
    private static final Set<Seen> TEXTS = EnumSet.of(Seen.DATE, Seen.DATETIME, Seen.ZONED, Seen.STRING);

    private final Set<Seen> seen = EnumSet.noneOf(Seen.class);
    private final Map<String, Shape> fields = new LinkedHashMap<>();
    private @Nullable Shape element;
    /** Set once the objects here have more keys than a struct may have fields. Their keys are then data. */
    private @Nullable Shape entry;

    private long count;
    private long objects;

    /** Takes in the value that the parser is at, and leaves the parser on its last token. */
    void add(JsonParser parser, Runnable onObject) throws IOException {
        count++;
        switch (parser.currentToken()) {
            case START_ARRAY -> {
                seen.add(Seen.ARRAY);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    element().add(parser, onObject);
                }
            }
            case START_OBJECT -> addObject(parser, onObject);
            case VALUE_STRING -> seen.add(seen.contains(Seen.STRING) ? Seen.STRING : text(parser.getText()));
            case VALUE_NUMBER_INT ->
                seen.add(
                        parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                                ? Seen.HUGE
                                : DecimalMark.fitsReal(parser.getLongValue()) ? Seen.INT : Seen.LARGE_INT);
            case VALUE_NUMBER_FLOAT -> seen.add(JsonValues.number(parser) == null ? Seen.HUGE : Seen.REAL);
            case VALUE_NULL -> seen.add(Seen.NULL);
            default -> seen.add(Seen.BOOL);
        }
    }

    private static Seen text(String text) {
        Moment moment = Moment.readIso(text);
        return moment == null ? Seen.STRING : moment.zoned() ? Seen.ZONED : moment.timed() ? Seen.DATETIME : Seen.DATE;
    }

    private void addObject(JsonParser parser, Runnable onObject) throws IOException {
        String key = parser.nextFieldName();
        boolean tagged = Json.TYPE_KEY.equals(key);
        seen.add(tagged ? Seen.TAGGED : Seen.OBJECT);
        objects++;
        onObject.run();
        for (; key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            if (tagged) {
                parser.skipChildren();
            } else {
                field(key).add(parser, onObject);
            }
        }
    }

    Shape element() {
        if (element == null) {
            element = new Shape();
        }
        return element;
    }

    private Shape field(String key) {
        if (entry == null && (fields.size() < ImportLimits.COLUMNS || fields.containsKey(key))) {
            return fields.computeIfAbsent(key, name -> new Shape());
        }
        return entry();
    }

    private Shape entry() {
        if (entry == null) {
            entry = new Shape();
            fields.values().forEach(entry::merge);
            fields.clear();
        }
        return entry;
    }

    private void merge(Shape other) {
        seen.addAll(other.seen);
        count += other.count;
        objects += other.objects;
        if (other.element != null) {
            element().merge(other.element);
        }
        if (other.entry != null) {
            entry().merge(other.entry);
        }
        other.fields.forEach((key, shape) -> field(key).merge(shape));
    }

    /** How many values have been seen here. */
    long count() {
        return count;
    }

    Map<String, Shape> fields() {
        return fields;
    }

    boolean isArray() {
        return seen.equals(Set.of(Seen.ARRAY));
    }

    boolean isObject() {
        return seen.equals(Set.of(Seen.OBJECT)) && entry == null;
    }

    /** Whether some place in here is read as a datetime whose zone is not kept. */
    boolean dropsZones() {
        return (seen.contains(Seen.ZONED) && content() == Type.DATETIME)
                || Stream.concat(fields.values().stream(), Stream.of(element, entry))
                        .anyMatch(shape -> shape != null && shape.dropsZones());
    }

    Type type() {
        return seen.contains(Seen.NULL) ? new Type.Optional(content()) : content();
    }

    /** The type of a value that stands alone in an {@code any}, where one string is too little to call a date. */
    Type typeAlone() {
        return TEXTS.containsAll(seen) ? Type.STRING : type();
    }

    private Type content() {
        Set<Seen> kinds = EnumSet.copyOf(seen);
        kinds.remove(Seen.NULL);
        if (kinds.size() == 1) {
            return switch (kinds.iterator().next()) {
                case BOOL -> Type.BOOL;
                case DATE -> Type.DATE;
                case ZONED -> Type.DATETIME;
                case ARRAY -> new Type.ListOf(element().type());
                case OBJECT -> entry != null ? new Type.MapOf(Type.STRING, entry.type()) : struct();
                default -> common(kinds);
            };
        }
        return common(kinds);
    }

    private static Type common(Set<Seen> kinds) {
        return kinds.isEmpty()
                ? Type.ANY
                : WHOLE.containsAll(kinds)
                        ? Type.INT
                        : NUMBERS.containsAll(kinds)
                                ? Type.REAL
                                : TIMES.containsAll(kinds)
                                        ? Type.DATETIME
                                        : TEXTS.containsAll(kinds) || DIGITS.containsAll(kinds)
                                                ? Type.STRING
                                                : Type.ANY;
    }

    private Type struct() {
        List<Field> declared = new ArrayList<>();
        fields.forEach((key, shape) ->
                declared.add(new Field(key, shape.count < objects ? Scalars.optional(shape.type()) : shape.type())));
        return new Type.Struct(new Fields(declared));
    }
}
