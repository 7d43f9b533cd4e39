package org.boltspace.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Units;

/** Where the table is among a file's lines: below any title, and without empty columns or repeated headers. */
record Layout(long headerLine, List<Heading> headings, List<Line> rows) {
    /** The header is looked for among this many lines that are not empty. */
    private static final int MOST_TITLE_LINES = 50;

    /** The rows that show how wide the table is. */
    private static final int SAMPLE = 200;

    private static final int LONGEST_UNIT = 20;

    static Layout of(Lines file) {
        List<Line> lines = file.all();
        if (lines.isEmpty()) {
            throw new InputException(file.source() + ": the file is empty. It needs a row of names, then the values.");
        }
        int at = header(file);
        Line header = lines.get(at);
        boolean unitsBelow = at + 1 < lines.size() && isUnits(lines.get(at + 1));
        List<Line> rows = lines.subList(at + (unitsBelow ? 2 : 1), lines.size()).stream()
                .filter(row -> !row.cells().equals(header.cells()) && !isRemark(row, header))
                .toList();
        if (rows.isEmpty()) {
            throw new InputException(file.source() + ":" + header.number()
                    + ": there are no rows below the header. Add a row of values.");
        }
        for (Line row : rows) {
            if (row.cells().size() > header.cells().size()) {
                throw new InputException(file.source() + ":" + row.number() + ": this row has "
                        + row.cells().size() + " cells, but the header on line " + header.number() + " names "
                        + header.cells().size() + " columns. Name every column; and if a comma is part of a number"
                        + " or a name, put the cell in quotation marks.");
            }
        }
        int[] kept = IntStream.range(0, header.cells().size())
                .filter(column -> !header.cell(column).isEmpty() || !isSpare(rows, column))
                .toArray();
        List<Heading> headings = new ArrayList<>();
        for (int column : kept) {
            Heading heading = Heading.parse(header.cell(column));
            String below = unitsBelow ? unitIn(lines.get(at + 1).cell(column)) : "";
            if (!below.isEmpty() && !heading.unit().isEmpty() && !below.equalsIgnoreCase(heading.unit())) {
                throw new InputException(file.source() + ":" + header.number() + ": the column \"" + heading.name()
                        + "\" has two units, " + heading.unit() + " and " + below + ". Remove one.");
            }
            headings.add(new Heading(
                    heading.name().isEmpty() ? "column " + (column + 1) : heading.name(),
                    heading.unit().isEmpty() ? below : heading.unit()));
        }
        return new Layout(
                header.number(), headings, kept.length == header.cells().size() ? rows : keep(rows, kept));
    }

    /** The first line of names as wide as the table. */
    private static int header(Lines file) {
        List<Line> lines = file.all();
        for (int at = 0; at < Math.min(lines.size(), MOST_TITLE_LINES); at++) {
            if (couldBeHeader(lines, at)) {
                return lowest(lines, at);
            }
        }
        // Every row is wider than the names, which is reported with its cause.
        if (lines.get(0).numbers() == 0) {
            return 0;
        }
        throw new InputException(file.source() + ":" + lines.get(0).number()
                + ": there is no header. Put a row of column names above the values.");
    }

    /** A title with commas in it looks like a header, until a second one follows before any full row of values. */
    private static int lowest(List<Line> lines, int first) {
        int header = first;
        for (int at = first + 1; at < Math.min(lines.size() - 1, MOST_TITLE_LINES); at++) {
            if (!couldBeHeader(lines, at)) {
                if (lines.get(at).cells().size() >= usualWidth(lines, at)) {
                    break;
                }
            } else if (!isUnits(lines.get(at)) && namesNumbers(lines.get(at), lines.get(at + 1))) {
                header = at;
            }
        }
        return header;
    }

    private static boolean couldBeHeader(List<Line> lines, int at) {
        Line line = lines.get(at);
        long usual = usualWidth(lines, at);
        boolean fewUnnamed = line.filled() > 1 && line.cells().size() >= usual && 2 * line.filled() > usual;
        return line.numbers() == 0 && (line.filled() >= usual || fewUnnamed);
    }

    /** The median count of filled cells below a line. */
    private static long usualWidth(List<Line> lines, int at) {
        long[] widths = lines.subList(at + 1, Math.min(lines.size(), at + 1 + SAMPLE)).stream()
                .mapToLong(Line::filled)
                .sorted()
                .toArray();
        return widths.length == 0 ? 0 : widths[widths.length / 2];
    }

    /** Whether words stand above bare numbers, so that the upper line cannot be a row of values. */
    private static boolean namesNumbers(Line upper, Line lower) {
        return isUnits(lower)
                || (lower.numbers() > 0
                        && upper.cells().stream()
                                .allMatch(cell -> Numeral.parse(cell).isEmpty()));
    }

    /** Units in brackets, or bare ones. Single letters are more often names, so they do not count towards the half. */
    private static boolean isUnits(Line line) {
        List<String> bare = line.cells().stream()
                .filter(cell -> !cell.equals("-") && !Heading.parse(cell).name().isEmpty())
                .toList();
        long plain = bare.stream()
                .filter(cell -> isUnit(cell) && !cell.matches("[A-MO-Za-z]"))
                .count();
        long unknown = bare.stream().filter(cell -> !isUnit(cell)).count();
        return bare.isEmpty() || (line.numbers() == 0 && plain > 0 && 2 * unknown < line.filled() && unknown <= plain);
    }

    private static boolean isUnit(String cell) {
        try {
            return cell.length() <= LONGEST_UNIT && !Units.parse(cell).text().isEmpty();
        } catch (InputException notOne) {
            return false;
        }
    }

    private static String unitIn(String cell) {
        Heading bracketed = Heading.parse(cell);
        return bracketed.name().isEmpty() || cell.equals("-") ? bracketed.unit() : cell;
    }

    /** A comment line; {@code #10-32} is a bolt size. */
    private static boolean isRemark(Line row, Line header) {
        return row.cell(0).startsWith("# ") && row.filled() < header.filled();
    }

    /** Whether a column without a name is empty, or only numbers the rows, as R and pandas do. */
    private static boolean isSpare(List<Line> rows, int column) {
        int first = rows.get(0).cell(column).equals("0") ? 0 : 1;
        return rows.stream().allMatch(row -> row.cell(column).isEmpty())
                || IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(first + i)));
    }

    private static List<Line> keep(List<Line> rows, int[] columns) {
        return rows.stream()
                .map(row -> new Line(
                        row.number(), IntStream.of(columns).mapToObj(row::cell).toList()))
                .toList();
    }
}
