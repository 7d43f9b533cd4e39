package org.boltspace.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltspace.results.Findings;
import org.boltspace.space.Column;

/** A table of finished text, laid out for a template: columns of figures are set flush right. */
record TextTable(String title, List<Cell> headers, List<Row> rows, String note, boolean isLong) {
    /** A number, with or without a sign, a bound or a unit. */
    private static final Pattern FIGURE =
            Pattern.compile("[<>≤≥±]? ?[-+−]?([0-9][0-9.,]*(e[-+]?[0-9]+)?|∞)( ?%| \\S+)?");

    /** Up to here a table is kept on one printed page. */
    private static final int SHORT_ROWS = 20;

    /** Longer than any label that happens to start with an equals sign. */
    private static final int SHORTEST_FORMULA = 24;

    record Cell(String text, boolean figure) {
        /** A formula for the reader to paste into a spreadsheet. */
        boolean isFormula() {
            return text.startsWith("=") && text.length() >= SHORTEST_FORMULA;
        }

        List<String> groups() {
            return Wording.digitGroups(text);
        }
    }

    /** @param continues whether it is about the same response as the row above, whose name it does not repeat */
    record Row(List<Cell> cells, boolean continues) {}

    /** Where a header, or the first cell of a row, names one of the columns by its key, it gets the plain name. */
    static TextTable of(Findings.Table table, List<Column> columns) {
        Map<String, String> headings =
                columns.stream().collect(Collectors.toMap(Column::header, Wording::heading, (first, same) -> first));
        List<Boolean> figures = IntStream.range(0, table.headers().size())
                .mapToObj(column -> column > 0 && holdsFigures(table, column))
                .toList();
        List<Row> rows = new ArrayList<>();
        String above = "";
        for (List<String> row : table.rows()) {
            String first = row.get(0);
            boolean continues = first.equals(above) && headings.containsKey(first);
            List<String> texts = new ArrayList<>(row);
            texts.set(0, continues ? "" : headings.getOrDefault(first, first));
            rows.add(new Row(cells(texts, figures), continues));
            above = first;
        }
        List<String> headers = table.headers().stream()
                .map(header -> headings.getOrDefault(header, header))
                .toList();
        return new TextTable(
                table.title(), cells(headers, figures), rows, Wording.prose(table.note()), rows.size() > SHORT_ROWS);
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
                .mapToObj(i -> new Cell(Wording.prose(texts.get(i)), i < figures.size() && figures.get(i)))
                .toList();
    }
}
