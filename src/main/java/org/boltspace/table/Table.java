package org.boltspace.table;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;

/** A user's table, from CSV or xlsx: named columns and at least one row. Every error names the file and the line. */
public final class Table {
    private final String source;
    private final long headerLine;
    private final List<Heading> columns;
    private final List<Row> rows;

    private Table(Lines lines, boolean semicolons) {
        Layout layout = Layout.of(lines);
        source = lines.source();
        headerLine = layout.headerLine();
        columns = List.copyOf(layout.headings());
        DecimalMarks marks = new DecimalMarks(layout.rows(), columns.size(), semicolons);
        rows = layout.rows().stream()
                .map(line -> new Row(source, columns, marks, line))
                .toList();
    }

    /**
     * Reads a table; its contents, not its name, tell which kind it is.
     *
     * @throws InputException if the file holds no table, or is past a limit
     */
    static Table read(Path file) {
        return read(file, TextFile.bytes(file));
    }

    /** As {@link #read(Path)}, for bytes that are already at hand; the file only names them in errors. */
    public static Table read(Path file, byte[] bytes) {
        if (TextFile.startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Table(Workbook.lines(file, bytes), false);
        }
        if (TextFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(file + ": this is an old xls workbook, or one with a password."
                    + " Save it as xlsx or CSV, without a password.");
        }
        Delimited text = Delimited.of(TextFile.decode(bytes, file.toString()));
        return new Table(text.lines(file.toString()), text.separator() == ';');
    }

    /** The file, with the sheet if the workbook has several. */
    public String source() {
        return source;
    }

    public List<Heading> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /**
     * The column of exactly this name, else the one {@linkplain Heading#isNamed so named}. A unit may follow the name.
     *
     * @throws InputException if there are two
     */
    public OptionalInt find(String name) {
        Heading wanted = Heading.parse(name.strip());
        int[] found = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).isNamed(wanted.name()))
                .toArray();
        if (found.length > 1) {
            found = IntStream.of(found)
                    .filter(i -> columns.get(i).name().equals(wanted.name())
                            && (wanted.unit().isEmpty() || columns.get(i).equals(wanted)))
                    .toArray();
            if (found.length != 1) {
                throw error("more than one column is named \"" + name + "\". Rename or remove one.");
            }
        }
        return IntStream.of(found).findFirst();
    }

    /** As {@link #find}, but a missing column is an error that suggests the nearest name. */
    public int column(String name) {
        return find(name)
                .orElseThrow(() -> error("there is no column \"" + name + "\". "
                        + Spelling.remedy(
                                name, columns.stream().map(Heading::name).toList())));
    }

    /** An error about the header, with its file and line in front. */
    public InputException error(String message) {
        return new InputException(source + ":" + headerLine + ": " + message);
    }
}
