package dev.fife.generators.exchange;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.vm.types.TypeText;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class JsonImportTest {
    private final Desk desk;

    JsonImportTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [{"a": 1}, {"a": 2.5, "b": true}]            | [{a: 1.0, b: none}, {a: 2.5, b: true}]
            [{"a": null}, {"a": {"b": [1]}}]             | [{a: none}, {a: {b: [1]}}]
            [1, "1", null, [2], "2026-01-02"]            | [1 as int, '1' as string, none, [2] as [int], '2026-01-02' as string]
            ["007", "12", "NA", ""]                      | ['007', '12', 'NA', '']
            ["2026-01-02", null]                         | [2026-01-02, none]
            ["2026-01-02", "soon"]                       | ['2026-01-02', 'soon']
            ["02/13/2026"]                               | ['02/13/2026']
            ["2026-01-02T03:04:05+01:00"]                | [2026-01-02T02:04:05]
            [1, 12345678901234567890]                    | ['1', '12345678901234567890']
            [9007199254740993, 0.5]                      | [9007199254740993 as int, 0.5 as real]
            {"page": 1, "rows": [{"a": 1}]}              | {page: 1, rows: [{a: 1}]}
            {"Album": [{"a": 1}], "Artist": [{"b": 2}]}  | env(Album = [{a: 1}], AlbumRow, Artist = [{b: 2}], ArtistRow)
            {"a": [{"x": 1}], "ARow": []}                | env(ARow = [], ARow2, a = [{x: 1}])
            /* note */ [{"a": 1,},]                      | [{a: 1}]
            {"a": 1} {"a": 2}                            | [{a: 1}, {a: 2}]
            """)
    void theTypeIsWhatAllValuesInOnePlaceFit(String json, String value) {
        assertThat(desk.json(json)).isEqualTo(value);
    }

    @Test
    void jsonLinesAreAListEvenIfThereIsOnlyOne() {
        assertThat(desk.read("a.jsonl", "{\"a\": 1}\n", new ImportOptions())).isEqualTo("[{a: 1}]");
        assertThat(desk.read("a.log", "\ufeff{\"a\": 1}\r\n\r\n{\"b\": 2}", new ImportOptions()))
                .isEqualTo("[{a: 1, b: none}, {a: none, b: 2}]");
    }

    @Test
    void anObjectWithMoreKeysThanAStructMayHaveIsAMap() {
        desk.into(
                "byId",
                "a.json",
                IntStream.range(0, 2001)
                        .mapToObj(i -> "\"k" + i + "\": {\"n\": " + i + "}")
                        .collect(joining(",", "{", "}")),
                new ImportOptions());
        assertThat(TypeText.show(desk.cell("byId").type())).isEqualTo("[string: struct { n: int }]");
        assertThat(desk.show("byId")).contains("('k2000', {n: 2000})");
    }

    @Test
    void brokenJsonIsReportedWithItsPlace() {
        assertThatThrownBy(() -> desk.json("[{\"a\": 1},\n{\"a\": 2"))
                .hasMessage(
                        "line 2, column 8: this is not JSON: Unexpected end-of-input: expected close marker for Object");
        assertThatThrownBy(() -> desk.json("{\"a\": 1,\n\"a\": 2}"))
                .hasMessageContainingAll("line 2", "Duplicate field 'a'");
        assertThatThrownBy(() -> desk.json("[".repeat(100_000)))
                .hasMessageContaining("the nesting is deeper than the limit of 200 levels");
        assertThat(desk.root.names()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"proc\"",
                "{\"named\": [\"T\", {\"again\": 0}]}",
                "{\"map\": [\"any\", \"int\"]}",
                "{\"list\": 3}",
                "{}"
            })
    void anAnyWithAnImpossibleTypeIsRefused(String type) {
        assertThatThrownBy(() -> desk.json("[{\"fife:type\": " + type + ", \"fife:value\": []}]"))
                .isInstanceOf(ExchangeException.class)
                .hasMessageContaining("expected any");
    }
}
