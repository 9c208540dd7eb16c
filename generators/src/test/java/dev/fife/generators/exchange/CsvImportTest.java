package dev.fife.generators.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

final class CsvImportTest {
    private static final String CLEAN = "name,born,height\nZoë,1990-12-24,1234.5\nAl,1985-02-01,7.25\n";
    private static final String ROWS =
            "[{name: 'Zoë', born: 1990-12-24, height: 1234.5}, {name: 'Al', born: 1985-02-01, height: 7.25}]";

    private final Desk desk;

    CsvImportTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void aTableBecomesAListWithItsRowTypeBesideIt() {
        Imported imported =
                desk.into("lab.`field notes`", "a.csv", "n,Body Mass (g)\n1,\n2,3.5\n", new ImportOptions());
        assertThat(desk.show("lab"))
                .isEqualTo(
                        "env(FieldNotesRow, field notes = [{n: 1, Body Mass (g): none}, {n: 2, Body Mass (g): 3.5}])");
        assertThat(imported.describe()).isEqualTo("""
                type FieldNotesRow = struct {
                  n: int,
                  `Body Mass (g)`: real?,
                }
                lab.`field notes`: [FieldNotesRow], 2 rows
                """);
    }

    static Stream<String> savedForms() {
        return Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replaceFirst("\n", "\r\n"),
                CLEAN.strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replaceAll("[^,\n]+", " \"$0\""),
                CLEAN.replace("\n", "\n\n  \n,,\n"),
                "sep=;\n" + CLEAN.replace(',', ';'),
                "People, as of 2026\n\n" + CLEAN,
                "People\n" + CLEAN,
                "People,,\n,,\n" + CLEAN,
                "# from: a, b, c\n# by: d\n" + CLEAN,
                "Exported:,2026-01-01\nBy:,someone\n\n" + CLEAN,
                CLEAN.replace(',', ';').replace("1234.5", "1.234,5").replace("7.25", "7,25"),
                CLEAN.replace(',', ';').replace("1234.5", "1\u00a0234,5").replace("7.25", "7,25"),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234.5", "1'234.5"),
                CLEAN.replace("1990-12-24", "24/12/1990").replace("1985-02-01", "01/02/1985"),
                CLEAN.replace("1990-12-24", "12/24/90").replace("1985-02-01", "2/1/85"),
                CLEAN.replace("1990-12-24", "24.12.1990").replace("1985-02-01", "1.2.1985"),
                CLEAN.replace("1990-12-24", "1990/12/24").replace("1985-02-01", "1-Feb-85"),
                CLEAN.replace("1990-12-24", "\"December 24, 1990\"").replace("1985-02-01", "1st February 1985"));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void filesAsPeopleSaveThemReadLikeCleanOnes(String text) {
        assertThat(desk.csv(text)).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void theEncodingIsFoundFromTheBytes(String encoding) {
        assertThat(desk.read(desk.file("a.txt", CLEAN.getBytes(Charset.forName(encoding))), new ImportOptions()))
                .isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Константин Иванов",
        "windows-1250,Małgorzata",
        "windows-31j,やまだ たろう",
        "windows-1252,Größe 5 €"
    })
    void aGuessedCodePageIsNamedInANote(String encoding, String name) {
        Path file = desk.file("a.csv", ("name\n" + name).getBytes(Charset.forName(encoding)));
        assertThat(desk.read(file, new ImportOptions())).isEqualTo("[{name: '" + name + "'}]");
        assertThat(desk.notes()).singleElement().asString().contains(encoding, "--encoding");
    }

    @Test
    void aCodePageThatTheFileDoesNotShowIsAskedFor() {
        Path file = desk.file("a.csv", "name\nΚαλημέρα κόσμε".getBytes(Charset.forName("windows-1253")));
        assertThatThrownBy(() -> desk.read(file, new ImportOptions()))
                .hasMessageContainingAll("line 2", "--encoding", "windows-1253 gives \"Καλημέρα\"");
        assertThat(desk.read(file, new ImportOptions().encoding("windows-1253")))
                .contains("Καλημέρα κόσμε");
    }

    @Test
    void aStrayByteInUtf8IsReportedWithItsLine() {
        byte[] bytes = "name\nZoë\nRené\nJos?\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xe9;
        assertThatThrownBy(() -> desk.read(desk.file("a.csv", bytes), new ImportOptions()))
                .hasMessageStartingWith("line 4 has a byte that is not UTF-8");
    }

    @Test
    void headersAreTrimmedAndMadeDistinct() {
        assertThat(desk.csv(" a ,a,,a_2,\"two\nlines\"\n1,2,3,4,5\n"))
                .isEqualTo("[{a: 1, a_3: 2, column3: 3, a_2: 4, two lines: 5}]");
        assertThat(desk.csv("a,a,\n1,2,3\n")).isEqualTo("[{a: 1, a_2: 2, column3: 3}]");
        assertThat(desk.csv(",name\n0,Ada\n")).isEqualTo("[{column1: 0, name: 'Ada'}]");
        assertThat(desk.csv("People\n\ncountry,2025,2026\nFiji,1,2\n"))
                .isEqualTo("[{country: 'Fiji', 2025: 1, 2026: 2}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1 / 2                          | 1, 2
            1 / 2.5 / 1e3 / .5             | 1.0, 2.5, 1000.0, 0.5
            TRUE / false                   | true, false
            1 / NA / N/A / null            | 1, none, none, none
            Ada / NA / null                | 'Ada', 'NA', 'null'
            007 / 12                       | '007', '12'
            9223372036854775807 / -1       | 9223372036854775807, -1
            9223372036854775808 / 1        | '9223372036854775808', '1'
            9007199254740993 / 0.5         | '9007199254740993', '0.5'
            +441632960000 / +441632960001  | '+441632960000', '+441632960001'
            192.168.100.200 / 110.120.130.140 | '192.168.100.200', '110.120.130.140'
            1.2.10 / 1.2.11                | '1.2.10', '1.2.11'
            −5 / (6) / 7- / 8              | -5, -6, -7, 8
            (1) / (2)                      | '(1)', '(2)'
            1.234 / 2.345                  | 1.234, 2.345
            "1,234" / "12,34,567"          | 1234, 1234567
            2026-02-30 / 2026-02-01        | '2026-02-30', '2026-02-01'
            2026-02-01 / 2026-02-01 9:30   | 2026-02-01T00:00, 2026-02-01T09:30
            12/24/2026 12:05:01 AM         | 2026-12-24T00:05:01
            2026-02-01T09:30:00.5+05:30    | 2026-02-01T04:00:00.500
            """)
    void aColumnHasTheTypeThatAllItsCellsFit(String cells, String values) {
        String rows = Arrays.stream(cells.split(" / "))
                .map(cell -> "0," + cell + "\n")
                .collect(joining());
        assertThat(desk.csv("k,v\n" + rows).replace("{k: 0, v: ", "").replace("}", ""))
                .isEqualTo("[" + values + "]");
    }

    @Test
    void theLastOfManyRowsStillDecidesTheTypeAndANoteSaysWhy() {
        assertThat(desk.csv("a,b\n" + "1,1\n".repeat(20_000) + "2.5,about 3\n")).startsWith("[{a: 1.0, b: '1'}");
        assertThat(desk.notes()).containsExactly("column `b` is text, because line 20002 has \"about 3\"");
    }

    @Test
    void aMarkForNoValueStaysTextInATextColumnUnlessAnOptionNamesIt() {
        String text = "sex,mass\nmale,?\nNA,3\n";
        assertThat(desk.csv(text)).isEqualTo("[{sex: 'male', mass: '?'}, {sex: 'NA', mass: '3'}]");
        assertThat(desk.notes()).contains("column `sex` is text, so NA in it was kept; --missing NA makes that none");
        assertThat(desk.read("a.csv", text, new ImportOptions().missing(List.of("NA", "?"))))
                .isEqualTo("[{sex: 'male', mass: none}, {sex: none, mass: 3}]");
    }

    @Test
    void quotesBetweenTabsEncloseCellsOnlyIfTheyAllDo() {
        assertThat(desk.csv("n\ttitle\n1\t\"a\tb\"\n")).isEqualTo("[{n: 1, title: 'a\tb'}]");
        assertThat(desk.csv("n\ttitle\n1\t\"Hi\" she said\n2\t\"Open\n"))
                .isEqualTo("[{n: 1, title: '\"Hi\" she said'}, {n: 2, title: '\"Open'}]");
        assertThat(desk.notes()).singleElement().asString().contains("kept as text");
    }

    @Test
    void quotedCellsAreKeptAsTheyAre() {
        assertThat(desk.csv("a,b\n\" x, \"\"y\"\"\r\nz \",\"\"\n5'10\",1\n"))
                .isEqualTo("[{a: ' x, \"y\"\r\nz ', b: none}, {a: '5'10\"', b: 1}]");
    }

    @Test
    void aDateThatCouldBeEitherNamesItsColumnAndTheOption() {
        String text = "id,due\n1,02/03/2026\n";
        assertThatThrownBy(() -> desk.csv(text))
                .hasMessage(
                        "in column `due`, \"02/03/2026\" on line 2 could be 2026-03-02 or 2026-02-03; say which with --date-order dmy or --date-order mdy");
        assertThat(desk.read("a.csv", text, new ImportOptions().dateOrder(DateOrder.MDY)))
                .contains("2026-02-03");
        assertThat(desk.read("a.csv", text, new ImportOptions().columns(Map.of("due", ColumnType.STRING))))
                .contains("'02/03/2026'");
        assertThat(desk.csv("paid,due\n13/01/2026,02/03/2026\n")).contains("2026-03-02");
    }

    @Test
    void aNumberThatCouldBeEitherNamesItsColumnAndTheOption() {
        String text = "id;mass\n1;1.234\n";
        assertThatThrownBy(() -> desk.csv(text))
                .hasMessage(
                        "in column `mass`, \"1.234\" on line 2 could be 1.234 or 1234; say which with --decimal point or --decimal comma");
        assertThat(desk.read("a.csv", text, new ImportOptions().decimal(DecimalMark.COMMA)))
                .contains("mass: 1234}");
        assertThat(desk.csv("price;mass\n2,5;1.234\n")).isEqualTo("[{price: 2.5, mass: 1234}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a,b/1,2/3,4,5/6,7      | line 3 has 3 cells, but the header on line 1 has 2
            a,b/1,2,3/4,5,6        | line 2 has 3 cells, but the header on line 1 has 2
            a,b/"x/y",2/3/6,7      | line 4 has 1 cell, but the header on line 1 has 2
            a,b/1,2/3,"4/5,6/      | line 3 opens a quote that is never closed
            a,b/1,2/"3"x,4         | line 3 has text after a closing quote
            ~ / ~                  | the file is empty
            """)
    void aBrokenRowIsReportedWithItsLineAndNothingIsStored(String text, String message) {
        assertThatThrownBy(() -> desk.csv(text.replace('/', '\n')))
                .isInstanceOf(ExchangeException.class)
                .hasMessageStartingWith(message);
        assertThat(desk.root.names()).isEmpty();
    }

    @Test
    void optionsSayWhereTheTableStartsAndEnds() {
        assertThat(desk.read("a.csv", "1,2\n3,4\n", new ImportOptions().headerLine(0)))
                .isEqualTo("[{column1: 1, column2: 2}, {column1: 3, column2: 4}]");
        assertThat(desk.read(
                        "a.csv",
                        "x:y\na:b\n1:2\nTotal\n",
                        new ImportOptions().separator(":").headerLine(2).skipFooter(1)))
                .isEqualTo("[{a: 1, b: 2}]");
        desk.csv("a,b\nx,1\nTotal,1\n");
        assertThat(desk.notes()).singleElement().asString().contains("line 3", "--skip-footer 1");
    }

    @Test
    void aStatedColumnTypeOverridesTheInferredOneIfTheCellsFitIt() {
        ImportOptions options =
                new ImportOptions().columns(Map.of("ok", ColumnType.BOOL)).columns(Map.of("zip", ColumnType.STRING));
        assertThat(desk.read("a.csv", "ok,zip\nYes,12\nNA,13\n", options))
                .isEqualTo("[{ok: true, zip: '12'}, {ok: none, zip: '13'}]");
        assertThatThrownBy(() -> desk.read("a.csv", "ok,zip\nmaybe,1\n", options))
                .hasMessage("line 2 has \"maybe\" in column `ok`, whose type is bool");
        assertThatThrownBy(() -> desk.read("a.csv", "ok,plz\nno,1\n", options))
                .hasMessage("the file has no column `zip`; its columns are `ok`, `plz`");
    }

    @Test
    void theContentDecidesTheFormatAndNotTheExtension() {
        assertThat(desk.read("a.json", "a\tb\n1\t2\n", new ImportOptions())).isEqualTo("[{a: 1, b: 2}]");
        assertThat(desk.csv("[id],name\n1,Ada\n")).isEqualTo("[{[id]: 1, name: 'Ada'}]");
        assertThat(desk.csv("[{\"a\": 1}]")).isEqualTo("[{a: 1}]");
    }

    @Test
    void whatIsNoTableOrTooLargeIsRefused() {
        assertThatThrownBy(() -> desk.csv("a,".repeat(2001)))
                .hasMessage("line 1 has more than the limit of 2,000 columns");
        assertThatThrownBy(() -> desk.csv("a\n" + "x".repeat(16_000_001)))
                .hasMessageContaining("line 2 has a cell longer than the limit of 16,000,000 characters");
        assertThatThrownBy(() -> desk.csv("\u0089PNG\0\0\0")).hasMessageStartingWith("this is not a text file");
    }
}
