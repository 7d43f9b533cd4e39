package org.boltspace.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boltspace.results.Findings;

/** A table of finished text, laid out for a template: columns of figures are set flush right. */
record TextTable(String title, List<Cell> headers, List<Row> rows, String note, boolean isLong) {
    /** A number, with or without a sign, a bound or a unit. */
    private static final Pattern FIGURE =
            Pattern.compile("[<>≤≥±]? ?[-+−]?([0-9][0-9.,]*(e[-+]?[0-9]+)?|∞)( ?%| \\S+)?");

    /** Up to here a table is kept on one printed page. */
    private static final int SHORT_ROWS = 20;

    record Cell(String text, boolean figure) {}

    record Row(List<Cell> cells) {}

    static TextTable of(Findings.Table table) {
        List<Boolean> figures = IntStream.range(0, table.headers().size())
                .mapToObj(column -> column > 0 && holdsFigures(table, column))
                .toList();
        return new TextTable(
                table.title(),
                cells(table.headers(), figures),
                table.rows().stream().map(row -> new Row(cells(row, figures))).toList(),
                table.note(),
                table.rows().size() > SHORT_ROWS);
    }

    private static boolean holdsFigures(Findings.Table table, int column) {
        List<String> texts = table.rows().stream()
                .filter(row -> column < row.size() && !row.get(column).isBlank())
                .map(row -> row.get(column))
                .toList();
        return 2 * texts.stream().filter(FIGURE.asMatchPredicate()).count() >= texts.size();
    }

    private static List<Cell> cells(List<String> texts, List<Boolean> figures) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Cell(texts.get(i), i < figures.size() && figures.get(i)))
                .toList();
    }
}
