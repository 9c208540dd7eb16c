package dev.fife.generators.exchange;

import static java.util.stream.Collectors.joining;

import dev.fife.vm.types.Field;
import dev.fife.vm.types.Spelling;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import java.util.List;
import java.util.stream.Stream;

/** What to do about a file that has columns which the stored rows lack. */
final class Widening {
    private Widening() {}

    static void refuse(Destination destination, List<Part> parts, boolean appending) {
        for (Part part : parts) {
            if (!part.newColumns().isEmpty()) {
                String columns = (part.newColumns().size() == 1 ? "a new column, " : "new columns, ")
                        + Names.list(part.newColumns().stream().map(Field::name).toList());
                String message = "the file has %s, which %s has no field for"
                        .formatted(columns, appending ? "`" + destination.of(part) + "`" : "the given type");
                throw new ExchangeException(
                        appending
                                ? message
                                        + ". This program evolves the stored rows, after which the file can be appended:\n\n"
                                        + String.join("---\n", programs(destination, parts))
                                                .stripTrailing()
                                : message);
            }
        }
    }

    /** Programs that give each list's rows the new columns as optional fields. */
    static List<String> programs(Destination destination, List<Part> parts) {
        return parts.stream()
                .filter(part -> !part.newColumns().isEmpty())
                .map(part -> program(destination.of(part), part))
                .toList();
    }

    private static String program(Destination place, Part part) {
        Type row = part.item();
        List<Field> old = RowForm.of(row).columns();
        String start = "let old = typeOf(@" + place + ").element()\n";
        // The names of other stored types are not in scope, so such fields are taken from the old type itself.
        if (!(row instanceof Type.Named named)
                || old.stream().anyMatch(field -> Types.mentions(field.type(), type -> type instanceof Type.Named))) {
            String added = part.newColumns().stream()
                    .map(field -> "Field(name: %s, type: type(%s))"
                            .formatted(Spelling.string(field.name()), TypeText.show(field.type())))
                    .collect(joining(", "));
            return start + "evolution(old, structType(old.fields() + [" + added + "])).apply()\n";
        }
        String name = Spelling.identifier(named.name());
        return start
                + declaration(
                        name,
                        Stream.concat(old.stream(), part.newColumns().stream()).toList()) + "\nevolution(old, type("
                + name + ")).apply()\n";
    }

    static String declaration(String name, List<Field> fields) {
        return fields.stream()
                .map(field -> "  " + Spelling.name(field.name()) + ": " + TypeText.show(field.type()) + ",\n")
                .collect(joining("", "type " + name + " = struct {\n", "}"));
    }
}
