package org.boltspace.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A worksheet that is written a row at a time, under a frozen header, in constant memory. Text is never a formula. */
final class Sheet implements AutoCloseable {
    /** Excel calls a workbook damaged if a cell holds more characters. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int ROWS_HELD = 1000;
    private static final int NARROWEST_COLUMN = 13;
    private static final int WIDEST_COLUMN = 100;

    /** Characters of room for bold type and a filter's button. */
    private static final int HEADER_MARGIN = 6;

    /** Keeps a header that stands to the right clear of that button. */
    private static final int FILTER_INDENT = 2;

    private static final double LINE_POINTS = 15;

    private final Worksheet sheet;
    private final List<Integer> widths = new ArrayList<>();
    private int row;
    private int column;
    private int lines = 1;

    /**
     * Columns are as wide as their headers, or as {@code leastWidths} says, in characters, if that is more.
     *
     * @param holdsNumbers of a column's index: its header then stands to the right, as numbers do
     */
    Sheet(Workbook book, String name, List<String> headers, IntPredicate holdsNumbers, int... leastWidths) {
        sheet = book.newWorksheet(name);
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        for (int i = 0; i < headers.size(); i++) {
            int wanted = Math.max(headers.get(i).length() + HEADER_MARGIN, i < leastWidths.length ? leastWidths[i] : 0);
            widths.add(Math.min(Math.max(wanted, NARROWEST_COLUMN), WIDEST_COLUMN));
            sheet.width(i, widths.get(i));
            text(headers.get(i));
            StyleSetter style = sheet.style(0, i).bold().fontColor("FFFFFF").fillColor("1F3A5F");
            (holdsNumbers.test(i) ? style.horizontalAlignment("right").indent(FILTER_INDENT) : style).set();
        }
        endRow();
    }

    Sheet text(String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text);
        }
        column++;
        return this;
    }

    /** A spreadsheet has no infinity, so that is text, spelled as in the CSV. */
    Sheet number(double value) {
        if (!Double.isFinite(value)) {
            return text(Double.toString(value));
        }
        long whole = (long) value;
        if (whole == value) {
            sheet.value(row, column++, whole);
        } else {
            sheet.value(row, column++, value);
        }
        return this;
    }

    /** Writes a share, shown as a percentage with so many decimals. */
    Sheet percentage(double share, int decimals) {
        number(share);
        sheet.style(row, column - 1)
                .format(decimals == 0 ? "0%" : "0." + "0".repeat(decimals) + "%")
                .set();
        return this;
    }

    /** Writes text that may run over several lines. */
    Sheet paragraph(String text) {
        int width = widths.get(column);
        lines = Math.max(
                lines,
                text.lines()
                        .mapToInt(line -> (line.length() + width - 1) / width)
                        .sum());
        return text(text);
    }

    /** Sets the number just written flush left, for a column that also holds text. */
    Sheet flushLeft() {
        sheet.style(row, column - 1).horizontalAlignment("left").set();
        return this;
    }

    void endRow() {
        if (lines > 1) { // not every spreadsheet program makes room for wrapped text by itself
            sheet.rowHeight(row, Math.min(lines * LINE_POINTS, Worksheet.MAX_ROW_HEIGHT));
            for (int i = 0; i < column; i++) {
                sheet.style(row, i).wrapText(true).verticalAlignment("top").set();
            }
        }
        lines = 1;
        column = 0;
        if (++row % ROWS_HELD == 0) {
            try {
                sheet.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Gives the first columns, and the rows so far, buttons to sort and filter. */
    void filter(int columns) {
        sheet.setAutoFilter(0, 0, row - 1, columns - 1);
    }

    @Override
    public void close() throws IOException {
        sheet.finish();
    }
}
