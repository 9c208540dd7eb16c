package dev.fife.generators.exchange;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx file, read by fastexcel. */
final class Workbook implements Closeable {
    private final ReadableWorkbook book;

    Workbook(Path file) {
        book = reading(() -> {
            checkUnpackedSize(file);
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
        });
    }

    /** The sizes that a zip file declares refuse a large one at once; unpacking shows whether they are true. */
    private static void checkUnpackedSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = zip.stream().toList();
            long total = 0;
            for (ZipEntry part : parts) {
                total += Math.min(part.getSize(), ImportLimits.UNPACKED_BYTES + 1);
                if (total > ImportLimits.UNPACKED_BYTES) {
                    throw ImportLimits.tooLarge("the unpacked workbook", ImportLimits.UNPACKED_BYTES);
                }
                if (!part.getName().contains("worksheets/")
                        && part.getName().endsWith(".xml")
                        && part.getSize() > ImportLimits.WORKBOOK_PART_BYTES) {
                    throw ImportLimits.tooLarge("the workbook's " + part.getName(), ImportLimits.WORKBOOK_PART_BYTES);
                }
            }
            for (ZipEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    in.skipNBytes(part.getSize());
                    if (in.read() >= 0) {
                        throw new IOException(part.getName() + " is larger than it claims");
                    }
                }
            }
        }
    }

    /** The sheet of that name, or else every visible one. */
    List<Grid> sheets(@Nullable String wanted, Consumer<String> notes) {
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            if (wanted == null && sheet.getVisibility() != SheetVisibility.VISIBLE) {
                notes.accept("the hidden sheet `" + sheet.getName() + "` was left out; --sheet imports it");
            } else if (wanted == null || wanted.equals(sheet.getName())) {
                grids.add(new SheetGrid(sheet, book.isDate1904()));
            }
        }
        if (wanted != null && grids.isEmpty()) {
            throw new ExchangeException("the workbook has no sheet `%s`; its sheets are %s"
                    .formatted(
                            wanted,
                            book.getSheets()
                                    .map(sheet -> "`" + sheet.getName() + "`")
                                    .collect(joining(", "))));
        }
        return grids;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private interface Step<T> {
        T take() throws IOException;
    }

    // On a damaged file fastexcel fails with whatever exception the damage happens to cause.
    private static <T> T reading(Step<T> step) {
        try {
            return step.take();
        } catch (ExchangeException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            String reason =
                    e instanceof IOException || e instanceof ExcelReaderException ? " (" + e.getMessage() + ")" : "";
            throw new ExchangeException("this is not an xlsx workbook, or it is damaged" + reason, e);
        }
    }

    private record SheetGrid(Sheet sheet, boolean from1904) implements Grid {
        @Override
        public void scan(Predicate<Line> visit) {
            SheetCells cells = new SheetCells(from1904);
            try (Stream<Row> rows = reading(sheet::openStream)) {
                Iterator<Row> all = rows.iterator();
                boolean wanted = true;
                while (wanted && reading(all::hasNext)) {
                    wanted = visit.test(reading(() -> line(all.next(), cells)));
                }
            }
        }

        private Line line(Row row, SheetCells reader) {
            List<TableCell> cells = new ArrayList<>();
            for (int column = 0; column < row.getCellCount(); column++) {
                TableCell cell = reader.read(row, column);
                if (!cell.isBlank()) {
                    if (column >= ImportLimits.COLUMNS) {
                        throw Table.tooWide(place(row.getRowNum()));
                    }
                    cells.addAll(Collections.nCopies(column - cells.size(), TableCell.EMPTY));
                    cells.add(cell);
                }
            }
            return new Line(row.getRowNum(), cells);
        }

        @Override
        public String name() {
            return Header.tidy(sheet.getName());
        }

        @Override
        public @Nullable Character separator() {
            return null;
        }

        @Override
        public String place(long line) {
            return "row " + line + " of sheet `" + name() + "`";
        }
    }
}
