package dev.fife.generators.exchange;

import static java.util.Objects.requireNonNull;

import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.types.Types;
import dev.fife.vm.value.Cell;
import dev.fife.vm.value.Env;
import dev.fife.vm.value.ListValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a CSV, JSON, JSON Lines or xlsx file into a store.
 *
 * <p>A fault of the file or of the options is an {@link ExchangeException}. It may come after rows have been added, so
 * the caller runs an import as one transaction.
 */
public final class Import {
    private static final int SAMPLE_ROWS = 20;
    private static final int SAMPLE_CHARS = 200;

    private final Path file;
    private final String fileName;
    private final ImportOptions options;

    /** @param fileName the name that the user knows the file by, which differs from its path after an upload */
    public Import(Path file, String fileName, ImportOptions options) {
        this.file = file;
        this.fileName = fileName;
        this.options = options;
    }

    /** A line for the store's history. */
    public String describe(StorePath path) {
        return (options.append ? "Append %s to %s" : "Import %s as %s").formatted(Header.tidy(fileName), path);
    }

    /** Surveys the whole file, and reads its first rows. Nothing is changed. */
    public Preview preview(Env root, StorePath path, Progress progress) throws IOException {
        Destination destination = new Destination(root, path);
        Reading reading = new Reading(options, expectation(destination), progress, list -> {});
        try (SurveyedFile surveyed = survey(destination, reading)) {
            List<Part> parts = surveyed.contents().parts();
            List<String> evolutions = Widening.programs(destination, parts);
            Map<Part, List<List<@Nullable String>>> samples = new IdentityHashMap<>();
            if (evolutions.isEmpty()) {
                surveyed.contents()
                        .read(part -> new Contents.Receiver(
                                part.item(),
                                sampler(form(part), samples.computeIfAbsent(part, p -> new ArrayList<>()))));
            }
            List<Preview.Table> tables = parts.stream()
                    .map(part -> new Preview.Table(
                            part.name(),
                            part.rows(),
                            headings(form(part).columns()),
                            samples.getOrDefault(part, List.of()),
                            headings(part.newColumns())))
                    .toList();
            return new Preview(
                    surveyed.format(),
                    Objects.toString(surveyed.encoding(), null),
                    Objects.toString(surveyed.contents().separator(), null),
                    tables,
                    reading.notes(),
                    evolutions,
                    destination.find() != null);
        }
    }

    private static RowForm form(Part part) {
        return RowForm.of(part.item());
    }

    private static List<Preview.Heading> headings(List<Field> fields) {
        return fields.stream()
                .map(field -> new Preview.Heading(field.name(), TypeText.show(field.type())))
                .toList();
    }

    private static Predicate<Object> sampler(RowForm form, List<List<@Nullable String>> sample) {
        return row -> {
            List<@Nullable String> cells = new ArrayList<>();
            for (Field column : form.columns()) {
                String text = CsvExport.text(column.type(), form.get(row, cells.size()), new JsonExport(() -> {}));
                cells.add(text != null && text.length() > SAMPLE_CHARS ? text.substring(0, SAMPLE_CHARS) + "…" : text);
            }
            sample.add(cells);
            return sample.size() < SAMPLE_ROWS;
        };
    }

    /**
     * Stores the file's contents at a path under {@code root}.
     *
     * @param spill is shown a long list now and then as it grows, to write out what it holds so far
     */
    public Imported into(Env root, StorePath path, Progress progress, Consumer<ListValue> spill) throws IOException {
        Destination destination = new Destination(root, path);
        if (!options.append && destination.find() != null) {
            throw new ExchangeException("`" + destination
                    + "` already exists; choose another path, drop it first, or add to it with --append");
        }
        Reading reading = new Reading(options, expectation(destination), progress, spill);
        try (SurveyedFile surveyed = survey(destination, reading)) {
            List<Part> parts = surveyed.contents().parts();
            Widening.refuse(destination, parts, options.append);
            Set<String> names = parts.stream().map(Part::name).collect(Collectors.toSet());
            if (!names.contains("") && destination.find() == null) {
                destination.bind(Type.ENV, new Env());
            }
            List<Imported.Binding> bindings = new ArrayList<>();
            Map<Part, Contents.Receiver> receivers = new IdentityHashMap<>();
            for (Part part : parts) {
                receivers.put(part, prepare(part, destination.of(part), names, reading, bindings));
            }
            reading.startImporting();
            surveyed.contents().read(part -> requireNonNull(receivers.get(part)));
            return new Imported(bindings, reading.notes());
        }
    }

    /** Makes the part's list and row type, or finds the list to add to, and gives what receives its rows. */
    private static Contents.Receiver prepare(
            Part part, Destination place, Set<String> reserved, Reading reading, List<Imported.Binding> bindings) {
        Cell existing = place.find();
        if (existing != null) {
            if (!(Types.resolve(existing.type()) instanceof Type.ListOf)
                    || !Types.equivalent(existing.type(), part.type())) {
                throw new ExchangeException("`%s` is %s, so the file's %s cannot be appended to it"
                        .formatted(place, TypeText.show(existing.type()), TypeText.show(part.type())));
            }
            bindings.add(
                    new Imported.Binding(place.toString(), part.rows(), true, TypeText.show(existing.type()), null));
            return appender((ListValue) existing.get(), reading);
        }
        boolean list = part.isList();
        Type item = part.item();
        String declaration = null;
        if (item instanceof Type.Struct) {
            item = place.declareType(list ? "Row" : "Record", item, reserved);
            declaration =
                    Widening.declaration(TypeText.show(item), RowForm.of(item).columns());
        }
        Type type = list ? new Type.ListOf(item) : item;
        bindings.add(new Imported.Binding(
                place.toString(), list ? part.rows() : null, false, TypeText.show(type), declaration));
        if (!list) {
            return new Contents.Receiver(item, value -> {
                place.bind(type, value);
                return true;
            });
        }
        ListValue rows = new ListValue(item);
        place.bind(type, rows);
        return appender(rows, reading);
    }

    private static Contents.Receiver appender(ListValue list, Reading reading) {
        return new Contents.Receiver(list.element(), row -> {
            reading.add(list, row);
            return true;
        });
    }

    private Expectation expectation(Destination destination) {
        if (options.typePath != null) {
            return Expectation.of(new Destination(destination.root(), options.typePath).require(), true);
        }
        if (!options.append) {
            return Expectation.NONE;
        }
        Cell existing = destination.require();
        if (!(existing.get() instanceof ListValue || existing.get() instanceof Env)) {
            throw new ExchangeException("`" + destination + "` is not a list, so nothing can be appended to it");
        }
        return Expectation.of(existing, false);
    }

    private SurveyedFile survey(Destination destination, Reading reading) throws IOException {
        SurveyedFile surveyed = SurveyedFile.of(file, fileName, reading);
        try {
            List<Part> parts = surveyed.contents().parts();
            checkTablesAgree(
                    parts,
                    reading.expected,
                    options.typePath != null ? options.typePath.toString() : destination.toString());
            checkStatedColumns(parts, reading.expected);
            return surveyed;
        } catch (ExchangeException e) {
            surveyed.close();
            throw e;
        }
    }

    private static void checkTablesAgree(List<Part> parts, Expectation expected, String stored) {
        List<String> names = parts.stream().map(Part::name).toList();
        if (expected.isEnvironment() && names.contains("")) {
            throw new ExchangeException(
                    "`" + stored + "` is an environment, and the file holds one table; name one of its lists");
        }
        if (expected.of("") != null && !names.contains("")) {
            throw new ExchangeException("the file holds several tables (" + Names.list(names) + "), and `" + stored
                    + "` is one; name an environment, or pick a workbook's sheet with --sheet");
        }
    }

    private void checkStatedColumns(List<Part> parts, Expectation expected) {
        Set<String> unknown = new LinkedHashSet<>(options.columns.keySet());
        Set<String> columns = new LinkedHashSet<>();
        for (Part part : parts) {
            for (Field field : expected.of(part.name()) == null ? form(part).columns() : part.newColumns()) {
                columns.add(field.name());
                unknown.removeAll(List.of(field.name(), part.name() + "." + field.name()));
            }
        }
        if (!unknown.isEmpty()) {
            throw new ExchangeException(
                    expected.types().isEmpty()
                            ? "the file has no column %s; its columns are %s"
                                    .formatted(Names.list(unknown), Names.list(columns))
                            : "--column cannot change " + Names.list(unknown)
                                    + ", since the stored type says what the columns are");
        }
    }
}
