package dev.fife.generators.exchange;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON or JSON Lines file, surveyed. */
final class JsonContents implements Contents {
    private final TextFile file;
    private final Reading reading;
    private final boolean lines;
    private final Map<String, Part> parts = new LinkedHashMap<>();

    /** @param lines whether the file is a sequence of rows even if it holds only one */
    JsonContents(TextFile file, boolean lines, Reading reading) throws IOException {
        this.file = file;
        this.reading = reading;
        Shape top = new Shape();
        parse(parser -> {
            while (parser.nextToken() != null) {
                top.add(parser, reading::countRow);
            }
        });
        if (top.count() == 0) {
            throw new ExchangeException("the file is empty");
        }
        if (top.dropsZones()) {
            reading.note("times with a zone were converted to UTC, since a datetime has no zone");
        }
        this.lines = top.count() > 1 || (lines && !top.isArray());
        if (this.lines) {
            addRows("", top);
        } else if (top.isObject()
                && reading.expected.of("") == null
                && (reading.expected.isEnvironment() || holdsTables(top))) {
            top.fields().forEach(this::add);
        } else {
            add("", top);
        }
    }

    private static boolean holdsTables(Shape object) {
        var members = object.fields().values();
        return !object.fields().containsKey("")
                && members.stream()
                        .allMatch(member -> member.isArray()
                                && (member.element().isObject()
                                        || member.element().count() == 0))
                && members.stream().anyMatch(member -> member.element().count() > 0);
    }

    private void add(String name, Shape shape) {
        Type expected = reading.expected.of(name);
        Type resolved = expected == null ? null : Types.resolve(expected);
        // A stored type that cannot itself be written as an array is taken to be that of the rows.
        if (shape.isArray()
                && (resolved == null
                        || resolved instanceof Type.ListOf
                        || resolved instanceof Type.Struct
                        || resolved instanceof Type.Variant)) {
            addRows(name, shape.element());
        } else if (resolved instanceof Type.ListOf) {
            addRows(name, shape);
        } else {
            parts.put(name, new Part(name, expected != null ? expected : overridden(name, shape.type()), 1, List.of()));
        }
    }

    private void addRows(String name, Shape row) {
        Type found = overridden(name, row.type());
        Type expected = reading.expected.of(name);
        Type.ListOf list = expected != null && Types.resolve(expected) instanceof Type.ListOf stored
                ? stored
                : new Type.ListOf(expected != null ? expected : found);
        List<Field> newColumns = List.of();
        if (found instanceof Type.Struct inFile && Types.resolve(list.element()) instanceof Type.Struct stored) {
            newColumns = inFile.fields().map(Scalars::optional).declared().stream()
                    .filter(field -> stored.fields().slotOf(field.name()) < 0)
                    .toList();
        }
        parts.put(name, new Part(name, list, row.count(), newColumns));
    }

    private Type overridden(String table, Type row) {
        if (!(row instanceof Type.Struct struct)) {
            return row;
        }
        List<Field> fields = new ArrayList<>();
        for (Field field : struct.fields().declared()) {
            ColumnType stated = reading.options.typeOf(table, field.name());
            Type type = stated == null ? field.type() : Scalars.of(stated);
            fields.add(new Field(field.name(), field.type() instanceof Type.Optional ? Scalars.optional(type) : type));
        }
        return new Type.Struct(new Fields(fields));
    }

    boolean isLines() {
        return lines;
    }

    @Override
    public List<Part> parts() {
        return List.copyOf(parts.values());
    }

    @Override
    public @Nullable Character separator() {
        return null;
    }

    @Override
    public void read(Function<Part, Receiver> receivers) throws IOException {
        JsonValues values = new JsonValues(reading);
        parse(parser -> {
            Part whole = parts.get("");
            if (whole != null && lines) {
                readRows(parser, values, receivers.apply(whole));
                return;
            }
            parser.nextToken();
            if (whole != null) {
                readPart(parser, values, whole, receivers.apply(whole));
                return;
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                Part part = parts.get(name);
                if (part == null) {
                    throw new ExchangeException("the file changed while it was being read");
                }
                parser.nextToken();
                readPart(parser, values, part, receivers.apply(part));
            }
        });
    }

    private static void readPart(JsonParser parser, JsonValues values, Part part, Receiver receiver)
            throws IOException {
        if (part.isList() && parser.currentToken() == JsonToken.START_ARRAY) {
            readRows(parser, values, receiver);
        } else {
            receiver.accept(values.read(parser, receiver.item()));
        }
    }

    private static void readRows(JsonParser parser, JsonValues values, Receiver receiver) throws IOException {
        boolean wanted = true;
        while (parser.nextToken() != null && parser.currentToken() != JsonToken.END_ARRAY) {
            if (wanted) {
                wanted = receiver.accept(values.read(parser, receiver.item()));
            } else {
                parser.skipChildren();
            }
        }
    }

    private interface Pass {
        void over(JsonParser parser) throws IOException;
    }

    private void parse(Pass pass) throws IOException {
        try (JsonParser parser = Json.FACTORY.createParser(file.open())) {
            try {
                pass.over(parser);
            } catch (JsonProcessingException e) {
                throw Json.malformed(parser, e);
            }
        }
    }
}
