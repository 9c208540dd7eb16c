package dev.fife.generators.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.hyperlinks.link.StorePath;
import dev.fife.vm.types.Field;
import dev.fife.vm.types.Fields;
import dev.fife.vm.types.Type;
import dev.fife.vm.types.TypeText;
import dev.fife.vm.value.Any;
import dev.fife.vm.value.Layout;
import dev.fife.vm.value.ListValue;
import dev.fife.vm.value.MapValue;
import dev.fife.vm.value.None;
import dev.fife.vm.value.Struct;
import dev.fife.vm.value.Tuple;
import dev.fife.vm.value.Unit;
import dev.fife.vm.value.Variant;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class ExportTest {
    private static final long SEED = 20261221;
    private static final List<String> AWKWARD = List.of(
            "",
            " ",
            " a ",
            "NA",
            "null",
            "007",
            "1,5",
            "=1+1",
            "'=1",
            "''+",
            "'a",
            "-5",
            "@x",
            "\tx",
            " =x",
            "a\"b",
            "a\r\nb",
            "a;b",
            "é😀",
            "# c",
            "sep=;",
            "2026-01-02",
            "true",
            "[1]",
            "\ufeffx",
            "\uffff",
            "fife:type");

    private final Desk desk;

    ExportTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void aTableIsWrittenAsOtherProgramsExpect() {
        desk.into(
                "t",
                "a.json",
                "[{\"name\": \"A, B\", \"n\": -1, \"x\": 1e7, \"at\": \"2026-01-02T03:04\", \"tags\": [\"a\"], \"note\": null}]",
                new ImportOptions());
        assertThat(desk.export("t", Format.CSV))
                .isEqualTo("name,n,x,at,tags,note\n\"A, B\",-1,10000000.0,2026-01-02T03:04:00,\"[\"\"a\"\"]\",\n");
        assertThat(desk.export("t", Format.JSON))
                .isEqualToIgnoringWhitespace(
                        "[{\"name\": \"A, B\", \"n\": -1, \"x\": 1.0E7, \"at\": \"2026-01-02T03:04:00\", \"tags\": [\"a\"], \"note\": null}]");
    }

    @Test
    void textThatASpreadsheetWouldRunStaysTextAndComesBack() {
        desk.into(
                "t",
                "a.json",
                "[{\"=h\": \"=1+1\"}, {\"=h\": \"-2\"}, {\"=h\": \"@a\"}, {\"=h\": \"'+b\"}]",
                new ImportOptions());
        String csv = desk.export("t", Format.CSV);
        assertThat(csv).isEqualTo("'=h\n'=1+1\n'-2\n'@a\n''+b\n");
        assertThat(desk.csv(csv)).isEqualTo(desk.show("t"));
    }

    @Test
    void anEnvironmentOfTablesComesBackUnderItsOwnTypes() {
        desk.into("shop", "a.json", "{\"Album\": [{\"id\": \"1\"}], \"Artist\": [{\"id\": 2.0}]}", new ImportOptions());
        desk.into(
                "copy", "b.json", desk.export("shop", Format.JSON), new ImportOptions().type(StorePath.parse("shop")));
        assertThat(desk.show("copy.Album") + desk.show("copy.Artist")).isEqualTo("[{id: '1'}][{id: 2.0}]");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "JSON"})
    void cyclesLongChainsAndProceduresPointToPack(Format format) {
        Type.Named node = new Type.Named("Node", List.of());
        node.define(new Type.Struct(Fields.of(new Field("next", new Type.Optional(node)))));
        Layout layout = Layout.of(node);
        Struct ring = layout.construct(None.NONE);
        ring.set("next", ring);
        Struct chain = layout.construct(None.NONE);
        for (int i = 0; i < 100_000; i++) {
            chain = layout.construct(chain);
        }
        Type procedure = new Type.Proc(List.of(), Type.INT);
        desk.bind("ring", new Type.ListOf(node), ListValue.of(node, List.of(ring)));
        desk.bind("chain", new Type.ListOf(node), ListValue.of(node, List.of(chain)));
        desk.bind("code", new Type.ListOf(procedure), ListValue.of(procedure, List.of("never looked at")));
        assertThatThrownBy(() -> desk.export("ring", format)).hasMessageContainingAll("a cycle,", "fife pack");
        assertThatThrownBy(() -> desk.export("chain", format)).hasMessageContainingAll("200 levels", "fife pack");
        assertThatThrownBy(() -> desk.export("code", format)).hasMessageContainingAll("a procedure", "fife pack");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "JSON"})
    void whatIsExportedImportsAgainToAnEqualValue(Format format) {
        Random random = new Random(SEED);
        for (int i = 0; i < 1500; i++) {
            Type row = type(random, 3);
            Type type = random.nextInt(5) == 0
                    ? new Type.MapOf(Type.STRING, row)
                    : format == Format.CSV || random.nextBoolean() ? new Type.ListOf(row) : row;
            desk.bind("value" + i, type, value(random, type));
            String text = desk.export("value" + i, format);
            ImportOptions options = new ImportOptions().type(StorePath.parse("value" + i));
            String copy;
            try {
                desk.into("copy" + i, "a." + format, text, options);
                copy = desk.show("copy" + i);
            } catch (ExchangeException e) {
                copy = e.getMessage();
            }
            assertThat(copy).as("%s from%n%s", TypeText.show(type), text).isEqualTo(desk.show("value" + i));
        }
    }

    private static Type type(Random random, int depth) {
        List<Type> scalars =
                List.of(Type.INT, Type.REAL, Type.BOOL, Type.STRING, Type.STRING, Type.DATE, Type.DATETIME);
        return switch (depth == 0 ? 0 : random.nextInt(10)) {
            case 1, 2 -> new Type.Optional(type(random, depth - 1));
            case 3 -> new Type.ListOf(type(random, depth - 1));
            case 4 -> new Type.MapOf(random.nextBoolean() ? Type.STRING : Type.INT, type(random, depth - 1));
            case 5 -> new Type.Tuple(List.of(type(random, depth - 1), type(random, depth - 1)));
            case 6 ->
                new Type.Variant(Fields.of(
                        new Field("dot", Type.UNIT),
                        new Field("true", Type.UNIT),
                        new Field("box", type(random, depth - 1))));
            case 7, 8 ->
                new Type.Struct(new Fields(Stream.generate(() -> pick(random, AWKWARD.subList(2, AWKWARD.size())))
                        .limit(1 + random.nextInt(3))
                        .distinct()
                        .map(name -> new Field(name, type(random, depth - 1)))
                        .toList()));
            case 9 -> Type.ANY;
            default -> pick(random, scalars);
        };
    }

    private static Object value(Random random, Type type) {
        if (type instanceof Type.Optional optional) {
            return random.nextInt(3) == 0 ? None.NONE : None.some(value(random, optional.content()));
        } else if (type instanceof Type.ListOf list) {
            return ListValue.of(
                    list.element(),
                    Stream.generate(() -> value(random, list.element()))
                            .limit(random.nextInt(4))
                            .toList());
        } else if (type instanceof Type.MapOf of) {
            MapValue map = new MapValue(of.key(), of.value());
            IntStream.range(0, random.nextInt(3))
                    .forEach(i -> map.put(value(random, of.key()), value(random, of.value())));
            return map;
        } else if (type instanceof Type.Tuple tuple) {
            return new Tuple(
                    tuple.parts().stream().map(part -> value(random, part)).toArray());
        } else if (type instanceof Type.Struct struct) {
            return Layout.of(type)
                    .construct(struct.fields().declared().stream()
                            .map(field -> value(random, field.type()))
                            .toArray());
        } else if (type instanceof Type.Variant variant) {
            int tag = random.nextInt(variant.branches().size());
            return new Variant(tag, value(random, variant.branches().at(tag).type()));
        }
        return switch ((Type.Basic) type) {
            case INT -> pick(random, List.of(0L, -7L, Long.MIN_VALUE, Long.MAX_VALUE));
            case REAL ->
                pick(
                        random,
                        List.of(
                                -0.0,
                                2.0,
                                1.234,
                                1e300,
                                4.9e-324,
                                Double.NaN,
                                Double.NEGATIVE_INFINITY,
                                random.nextDouble()));
            case BOOL -> random.nextBoolean();
            case STRING -> pick(random, AWKWARD);
            case DATE -> LocalDate.of(pick(random, List.of(-44, 987, 2026, 12345)), 2, 3);
            case DATETIME -> LocalDateTime.of(2026, 2, 3, random.nextInt(2), 0, random.nextInt(2));
            case UNIT -> Unit.VALUE;
            default -> {
                Type content = type(random, 2);
                yield Any.of(content, value(random, content));
            }
        };
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
