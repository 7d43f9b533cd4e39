package org.boltspace.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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

        boolean isFailure() {
            return text.equals("FAIL");
        }

        List<String> groups() {
            return Wording.digitGroups(text);
        }
    }

    /** @param continues whether it is about the same response as the row above, whose name it does not repeat */
    record Row(List<Cell> cells, boolean continues) {}

    /** Where a header, or every cell under one, names the study's columns by their keys, the plain names are used. */
    static TextTable of(Findings.Table table, List<Column> columns) {
        Map<String, String> plain = new HashMap<>(Map.of("design", "Design"));
        columns.forEach(column -> plain.put(column.name(), column.label()));
        columns.forEach(column -> plain.put(column.header(), Wording.heading(column)));
        List<Boolean> names = IntStream.range(0, table.headers().size())
                .mapToObj(column -> table.rows().stream()
                        .allMatch(row -> column < row.size() && plain.containsKey(row.get(column))))
                .toList();
        List<Boolean> figures = IntStream.range(0, table.headers().size())
                .mapToObj(column -> column > 0 && holdsFigures(table, column))
                .toList();
        List<Row> rows = new ArrayList<>();
        String above = "";
        for (List<String> row : table.rows()) {
            boolean continues = names.get(0) && row.get(0).equals(above);
            List<String> texts = IntStream.range(0, row.size())
                    .mapToObj(i ->
                            continues && i == 0 ? "" : names.get(i) ? plain.getOrDefault(row.get(i), "") : row.get(i))
                    .toList();
            rows.add(new Row(cells(texts, figures), continues));
            above = row.get(0);
        }
        List<String> headers = table.headers().stream()
                .map(header -> plain.getOrDefault(header, header))
                .toList();
        return new TextTable(
                table.title(), cells(headers, figures), rows, Wording.prose(table.note()), rows.size() > SHORT_ROWS);
    }

    /** Whether its last column shows how each row is worked out. */
    boolean isWorking() {
        return headers.get(headers.size() - 1).text().startsWith("Working");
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
