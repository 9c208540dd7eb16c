package dev.fife.generators.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fife.hyperlinks.link.StorePath;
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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A root environment and a folder, with short ways to import into the one from the other. */
final class Desk {
    final Env root = new Env();
    private final Path folder;
    private List<String> notes = List.of();

    Desk(Path folder) {
        this.folder = folder;
    }

    Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Imported into(String path, Path file, ImportOptions options) {
        try {
            Imported imported = new Import(file, file.getFileName().toString(), options)
                    .into(root, StorePath.parse(path), Progress.NONE, list -> {});
            notes = imported.notes();
            return imported;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Imported into(String path, String fileName, String text, ImportOptions options) {
        return into(path, file(fileName, text.getBytes(UTF_8)), options);
    }

    /** Imports the file under a fresh name, and shows the result. */
    String read(Path file, ImportOptions options) {
        String name = "table" + root.names().size();
        into(name, file, options);
        return show(name);
    }

    String read(String fileName, String text, ImportOptions options) {
        return read(file(fileName, text.getBytes(UTF_8)), options);
    }

    String csv(String text) {
        return read("data.csv", text, new ImportOptions());
    }

    String json(String text) {
        return read("data.json", text, new ImportOptions());
    }

    String export(String path, Format format) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Export.of(root, StorePath.parse(path), format, () -> {}).writeTo(out);
            return out.toString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void bind(String path, Type type, Object value) {
        new Destination(root, StorePath.parse(path)).bind(type, value);
    }

    Cell cell(String path) {
        return new Destination(root, StorePath.parse(path)).require();
    }

    /** The notes of the latest import. */
    List<String> notes() {
        return notes;
    }

    String show(String path) {
        return show(cell(path).type(), cell(path).get());
    }

    /** Shows a value so that any two that differ look different, also in the types inside an {@code any}. */
    static String show(Type declared, Object value) {
        Type type = Types.resolve(declared);
        if (type instanceof Type.Optional optional) {
            return value instanceof None none ? "none" + "+".repeat(none.depth()) : show(optional.content(), value);
        } else if (value instanceof ListValue list) {
            return list.toList().stream()
                    .map(item -> show(list.element(), item))
                    .collect(joining(", ", "[", "]"));
        } else if (value instanceof Struct struct) {
            return Types.fields(type).declared().stream()
                    .map(field -> field.name() + ": " + show(field.type(), struct.get(field.name())))
                    .collect(joining(", ", "{", "}"));
        } else if (value instanceof MapValue map) {
            Type pair = new Type.Tuple(List.of(map.keyType(), map.valueType()));
            return IntStream.range(0, (int) map.size())
                    .mapToObj(i -> show(pair, map.entryAt(i)))
                    .collect(joining(", ", "map[", "]"));
        } else if (value instanceof Tuple tuple) {
            return IntStream.range(0, tuple.size())
                    .mapToObj(i -> show(Types.parts(type).get(i), tuple.get(i)))
                    .collect(joining(", ", "(", ")"));
        } else if (value instanceof Variant variant) {
            Field branch = Types.fields(type).at(variant.tag());
            return branch.name()
                    + (branch.type() == Type.UNIT ? "" : "(" + show(branch.type(), variant.payload()) + ")");
        } else if (value instanceof Any any) {
            return show(any.type(), any.value()) + " as " + TypeText.structure(any.type());
        } else if (value instanceof Env env) {
            return env.names().stream()
                    .map(name -> env.find(name).role() == Cell.Role.TYPE
                            ? name
                            : name + " = "
                                    + show(env.find(name).type(), env.find(name).get()))
                    .collect(joining(", ", "env(", ")"));
        }
        return value instanceof String text ? "'" + text + "'" : value.toString();
    }
}
