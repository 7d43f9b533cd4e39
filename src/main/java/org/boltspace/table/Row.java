package org.boltspace.table;

import java.util.List;
import java.util.regex.Pattern;
import org.boltspace.quantity.InputException;

/** A row of a {@link Table}. Columns count from 0. */
public final class Row {
    /** More of a cell than this would bury the message. */
    private static final int MOST_QUOTED = 60;

    /** How people and programs mark a number that they do not have. */
    private static final Pattern MISSING =
            Pattern.compile("(?i:|--?|[–—.?]|n/?a|n\\.a\\.|nan|null|none|fail(ed)?|error)|#(N/A|NV|[A-Z/]{3,}0?[!?])");

    private final String source;
    private final List<Heading> columns;
    private final DecimalMarks marks;
    private final Line line;

    Row(String source, List<Heading> columns, DecimalMarks marks, Line line) {
        this.source = source;
        this.columns = columns;
        this.marks = marks;
        this.line = line;
    }

    /** The line of the file or the row of the sheet, from 1. */
    public long line() {
        return line.number();
    }

    /** The cell without stray spaces; empty if it is blank. */
    public String text(int column) {
        return line.cell(column);
    }

    /** Whether the cell is blank, a spreadsheet error, or a mark such as {@code n/a}. */
    public boolean isMissing(int column) {
        return !isNumber(column) && MISSING.matcher(text(column)).matches();
    }

    /** Whether the cell is a number, with or without a unit after it. It may yet be ambiguous. */
    public boolean isNumber(int column) {
        return Numeral.parse(text(column)).isPresent();
    }

    /**
     * The number in the cell, which is in {@link #unit}.
     *
     * @throws InputException if the cell is blank, is no number, or could be read in two ways
     */
    public double number(int column) {
        Numeral numeral = Numeral.parse(text(column))
                .orElseThrow(() -> error(column, "is not a number. Write one such as 12.5 or -1.2e3."));
        double value;
        try {
            value = marks.value(numeral, column);
        } catch (InputException e) {
            throw error(column, String.valueOf(e.getMessage()));
        }
        if (Double.isInfinite(value)) {
            throw error(column, "is too large a number. Check its exponent.");
        }
        return value;
    }

    /** The unit of the number: what follows it in the cell, as in {@code 12 kN}; else the column's; else empty. */
    public String unit(int column) {
        return Numeral.parse(text(column))
                .map(Numeral::rest)
                .filter(rest -> !rest.isEmpty())
                .orElse(columns.get(column).unit());
    }

    /** An error about a cell: {@code loads.csv:7: "x" in column "Fz" } and then the complaint. */
    public InputException error(int column, String complaint) {
        String text = text(column);
        String quoted = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return new InputException(source + ":" + line() + ": "
                + (text.isEmpty() ? "the empty cell" : "\"" + quoted + "\"") + " in column \""
                + columns.get(column).name() + "\" " + complaint);
    }
}
