package dev.fife.generators.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WorkbookImportTest {
    private final Desk desk;

    WorkbookImportTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private Path workbook(Consumer<Function<String, Worksheet>> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
            fill.accept(book::newWorksheet);
        }
        return desk.file("book.xlsx", bytes.toByteArray());
    }

    @Test
    void cellsAreReadByTheirValueAndFormatUnderATitleAndBesideAMargin() throws IOException {
        Path file = workbook(sheets -> {
            Worksheet sheet = sheets.apply("Stock");
            sheet.value(0, 1, "Stock in 2026");
            List<String> names = List.of("n", "price", "day", "at", "ok", "zip", "time");
            IntStream.range(0, names.size()).forEach(i -> sheet.value(2, i + 1, names.get(i)));
            sheet.value(3, 1, 3);
            sheet.value(3, 2, 1.234);
            sheet.style(3, 2).format("#,##0.00 \"days\";[Red]-0").set();
            sheet.value(3, 3, LocalDate.of(2026, 2, 3));
            sheet.style(3, 3).format("dd/mm/yyyy").set();
            sheet.value(3, 4, LocalDateTime.of(2026, 2, 3, 9, 30, 1));
            sheet.style(3, 4).format("yyyy-mm-dd hh:mm:ss").set();
            sheet.value(3, 5, true);
            sheet.value(3, 6, 1067);
            sheet.style(3, 6).format("00000").set();
            sheet.value(3, 7, 0.75);
            sheet.style(3, 7).format("h:mm").set();
            sheet.value(5, 2, 0.1 + 0.2);
        });
        assertThat(desk.read(file, new ImportOptions()))
                .isEqualTo(
                        "[{n: 3, price: 1.234, day: 2026-02-03, at: 2026-02-03T09:30:01, ok: true, zip: '01067', time: '18:00:00'}, "
                                + "{n: none, price: 0.3, day: none, at: none, ok: none, zip: none, time: none}]");
    }

    @Test
    void severalSheetsBecomeAnEnvironmentUnlessOneIsPicked() throws IOException {
        Path file = workbook(sheets -> {
            for (String name : List.of("Album", "Artist", "Secret")) {
                Worksheet sheet = sheets.apply(name);
                sheet.value(0, 0, "id");
                sheet.value(1, 0, name.length());
                sheet.setVisibilityState(name.equals("Secret") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
            }
            assertThat(sheets.apply("Empty").getName()).isEqualTo("Empty");
        });
        assertThat(desk.read(file, new ImportOptions()))
                .isEqualTo("env(Album = [{id: 5}], AlbumRow, Artist = [{id: 6}], ArtistRow)");
        assertThat(desk.notes()).containsExactly("the hidden sheet `Secret` was left out; --sheet imports it");
        assertThat(desk.read(file, new ImportOptions().sheet("Secret"))).isEqualTo("[{id: 6}]");
        assertThatThrownBy(() -> desk.read(file, new ImportOptions().sheet("Track")))
                .hasMessageStartingWith("the workbook has no sheet `Track`");
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(workbook(sheets -> sheets.apply("A").value(0, 0, "a")));
        Path half = desk.file("half.xlsx", Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> desk.read(half, new ImportOptions()))
                .hasMessageStartingWith("this is not an xlsx workbook, or it is damaged");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 100; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> desk.read(desk.file("big.xlsx", bytes.toByteArray()), new ImportOptions()))
                .hasMessage("the workbook's xl/sharedStrings.xml is larger than the limit of 100 MB");
    }

    @Test
    void aFileOverTheSizeLimitIsRefusedUnread() throws IOException {
        Path file = desk.file("huge.xlsx", new byte[0]);
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(ImportLimits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> desk.read(file, new ImportOptions()))
                .hasMessage("the file is larger than the limit of 2048 MB");
    }
}
