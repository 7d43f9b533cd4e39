package org.boltspace.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows in aligned columns. Numbers stand to the right, and a long last cell wraps. */
final class TextTable {
    private static final String GAP = "  ";
    private static final int LEAST_WRAP = 40;

    private final List<String> headers;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param headers none for a table that needs none */
    TextTable(List<String> headers) {
        this.headers = headers;
    }

    TextTable() {
        this(List.of());
    }

    /** Wraps a text, with its later lines under the start of the first. */
    static String hanging(String lead, String text) {
        int room = Math.max(LEAST_WRAP, Terminal.WIDTH - lead.length());
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n")) {
            String rest = paragraph;
            while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
                int cut = rest.lastIndexOf(' ', room);
                lines.add(rest.substring(0, cut));
                rest = rest.substring(cut + 1);
            }
            lines.add(rest);
        }
        return (lead + String.join("\n" + " ".repeat(lead.length()), lines)).stripTrailing();
    }

    TextTable row(String... cells) {
        return rows(List.of(List.of(cells)));
    }

    TextTable rows(List<List<String>> more) {
        rows.addAll(more);
        return this;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Under a heading, after a blank line. An empty table prints nothing. */
    void print(Terminal terminal, String heading) {
        if (isEmpty()) {
            return;
        }
        terminal.print("\n" + heading);
        List<List<String>> all = new ArrayList<>(rows);
        if (!headers.isEmpty()) {
            all.add(0, headers);
        }
        int columns = all.stream().mapToInt(List::size).max().orElseThrow();
        int[] widths = IntStream.range(0, columns)
                .map(c -> all.stream()
                        .mapToInt(row -> cell(row, c).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<Boolean> numeric =
                IntStream.range(0, columns).mapToObj(this::isNumeric).toList();
        for (List<String> row : all) {
            StringBuilder line = new StringBuilder(GAP);
            for (int c = 0; c < columns; c++) {
                String cell = cell(row, c);
                String padding = " ".repeat(widths[c] - cell.length());
                if (numeric.get(c)) {
                    line.append(padding).append(cell).append(GAP);
                } else if (c < columns - 1) {
                    line.append(cell).append(padding).append(GAP);
                } else {
                    line = new StringBuilder(hanging(line.toString(), cell));
                }
            }
            terminal.print(line.toString().stripTrailing());
        }
    }

    /** Whether most of the column's filled cells are numbers. */
    private boolean isNumeric(int column) {
        List<String> filled = rows.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2
                        * filled.stream()
                                .filter(cell -> cell.chars().allMatch(c -> "0123456789.,+-e%".indexOf(c) >= 0))
                                .count()
                > filled.size();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
