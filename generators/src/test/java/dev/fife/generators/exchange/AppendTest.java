package dev.fife.generators.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fife.hyperlinks.link.StorePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AppendTest {
    private static final ImportOptions APPEND = new ImportOptions().append(true);

    private final Desk desk;

    AppendTest(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.into("people", "a.csv", "name,height,zip\nAda,1.5,\nAl,2,01067\n", new ImportOptions());
    }

    @Test
    void columnsAreMatchedByNameAndReadAsTheStoredTypes() {
        Imported imported = desk.into("people", "b.csv", "zip;height;name\n80331;2;Bo\n", APPEND);
        desk.into("people", "c.jsonl", "{\"height\": 3, \"name\": \"Cy\"}", APPEND);
        assertThat(imported.describe()).isEqualTo("people: [PeopleRow], 1 row added\n");
        assertThat(desk.show("people"))
                .endsWith("{name: 'Bo', height: 2.0, zip: '80331'}, {name: 'Cy', height: 3.0, zip: none}]");
    }

    @Test
    void newColumnsAreNamedWithTheEvolutionThatAddsThem() {
        assertThatThrownBy(() -> desk.into("people", "b.csv", "name,height,age\nBo,2,30\n", APPEND))
                .hasMessage("""
                the file has a new column, `age`, which `people` has no field for. \
                This program evolves the stored rows, after which the file can be appended:

                let old = typeOf(@people).element()
                type PeopleRow = struct {
                  name: string,
                  height: real,
                  zip: string?,
                  age: int?,
                }
                evolution(old, type(PeopleRow)).apply()""");
    }

    @Test
    void whatDoesNotFitTheStoredRowsIsRefused() {
        assertThatThrownBy(() -> desk.into("people", "b.csv", "name\nBo\n", APPEND))
                .hasMessageStartingWith("the file has no column `height`, and that field is not optional");
        assertThatThrownBy(() -> desk.into("people", "b.csv", "name,height\nBo,\n", APPEND))
                .hasMessage("line 2 has nothing in column `height`, whose type is real");
        assertThatThrownBy(() -> desk.into("people", "b.json", "[{\"name\": \"Bo\",\n\"height\": \"tall\"}]", APPEND))
                .hasMessage("line 2, at \"/0/height\": expected real, but found \"tall\"");
        assertThatThrownBy(() -> desk.into("nobody", "b.csv", "name\nBo\n", APPEND))
                .hasMessage("nothing is stored at `nobody`");
    }

    @Test
    void anImportNeverReplacesWhatIsStored() {
        assertThatThrownBy(() -> desk.into("people", "b.csv", "name\nBo\n", new ImportOptions()))
                .hasMessageContainingAll("`people` already exists", "--append");
        assertThatThrownBy(() -> desk.into("people.more", "b.csv", "name\nBo\n", new ImportOptions()))
                .hasMessage("`people` is not an environment");
    }

    @Test
    void eachTableOfAnEnvironmentIsAppendedToItsList() {
        desk.into("shop", "a.json", "{\"Album\": [{\"id\": 1}]}", new ImportOptions());
        desk.into("shop", "b.json", "{\"Artist\": [{\"id\": 3}], \"Album\": [{\"id\": 2}]}", APPEND);
        assertThat(desk.show("shop"))
                .isEqualTo("env(Album = [{id: 1}, {id: 2}], AlbumRow, Artist = [{id: 3}], ArtistRow)");
    }

    @Test
    void aPreviewShowsTypesAndFirstRowsAndChangesNothing() throws IOException {
        Path file = desk.file("b.csv", ("name;height\n" + "Bo;2,5\n;1\n".repeat(50)).getBytes(UTF_8));
        Preview preview = new Import(file, "b.csv", new ImportOptions())
                .preview(desk.root, StorePath.parse("more"), Progress.NONE);
        Preview.Table table = preview.tables().get(0);
        assertThat(List.of(preview.separator(), preview.encoding(), table.rows()))
                .isEqualTo(List.of(";", "UTF-8", 100L));
        assertThat(table.columns())
                .containsExactly(new Preview.Heading("name", "string?"), new Preview.Heading("height", "real"));
        assertThat(table.sample()).hasSize(20).startsWith(List.of("Bo", "2.5"), Arrays.asList(null, "1.0"));
        assertThat(desk.root.names()).containsExactly("PeopleRow", "people");
    }

    @Test
    void aLongImportReportsProgressAndOffersItsListInBatches() throws IOException {
        Path file = desk.file("b.csv", ("name,height\n" + "Bo,2\n".repeat(10_000)).getBytes(UTF_8));
        List<String> events = new ArrayList<>();
        new Import(file, "b.csv", new ImportOptions())
                .into(
                        desk.root,
                        StorePath.parse("more"),
                        (stage, rows, fraction) -> events.add(stage + " " + rows),
                        list -> events.add("spill " + list.size()));
        assertThat(events)
                .containsExactly(
                        "surveying 4096",
                        "surveying 8192",
                        "importing 4096",
                        "spill 4096",
                        "importing 8192",
                        "spill 8192");
    }
}
