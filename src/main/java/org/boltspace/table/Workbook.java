package org.boltspace.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx file. */
final class Workbook {
    /** Room for the most cells a table may have; a small file that unpacks to more is refused unread. */
    static final int MOST_UNPACKED_MEGABYTES = 256;

    /** Literal text, colours and escaped characters in a number format. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dmyh]");

    private Workbook() {}

    /** The first visible sheet that holds numbers; failing that, the first that holds anything. */
    static Lines lines(Path file, byte[] bytes) {
        try {
            checkUnpackedSize(file, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Sheet> sheets = book.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .toList();
                Lines first = new Lines(file.toString());
                for (Sheet sheet : sheets) {
                    Lines lines = read(sheet, sheets.size() > 1 ? file + " [" + sheet.getName() + "]" : "" + file);
                    if (lines.all().stream().filter(line -> line.numbers() > 0).count() > 1) {
                        return lines;
                    }
                    first = first.all().isEmpty() ? lines : first;
                }
                return first;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with unchecked exceptions of many kinds.
            throw new InputException(
                    file + ": this is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.");
        }
    }

    /** Counts what really comes out, since the sizes that a zip file declares may be false. */
    private static void checkUnpackedSize(Path file, byte[] bytes) throws IOException {
        long left = (long) MOST_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0 || entry.getSize() > (long) MOST_UNPACKED_MEGABYTES << 20) {
                            throw new InputException(file + ": the workbook unpacks to more than the limit of "
                                    + MOST_UNPACKED_MEGABYTES + " MB. Save the one sheet that is needed as CSV.");
                        }
                    }
                }
            }
        }
    }

    private static Lines read(Sheet sheet, String source) throws IOException {
        Lines lines = new Lines(source);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(text(cell)));
                lines.add(row.getRowNum(), cells);
            });
        }
        return lines;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof Number number) {
            return isDate(cell) ? "(a date)" : Numbers.exact(number.doubleValue());
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR && cell.getRawValue() != null ? cell.getRawValue() : cell.getText();
    }

    /** A spreadsheet makes a date of {@code 1/4} or {@code 10.9}, and its day number must not pass for the value. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        boolean builtIn = id != null && id >= 14 && id <= 22; // ECMA-376 part 1, 18.8.30
        return builtIn
                || (format != null
                        && DATE_FORMAT
                                .matcher(LITERAL.matcher(format).replaceAll(""))
                                .find());
    }
}
