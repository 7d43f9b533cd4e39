package org.boltspace.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The cells of one line of a file, before anything is known of headings.
 *
 * @param number the line or spreadsheet row, from 1
 * @param cells trimmed, and without the empty ones at the end
 */
record Line(long number, List<String> cells) {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");

    static Line of(long number, List<String> raw) {
        List<String> cells = raw.stream().map(Line::clean).toList();
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return new Line(number, end == cells.size() ? cells : List.copyOf(cells.subList(0, end)));
    }

    private static String clean(String cell) {
        boolean plain = true;
        for (int i = 0; plain && i < cell.length(); i++) {
            plain = cell.charAt(i) > ' ' && cell.charAt(i) <= '~';
        }
        if (plain) {
            return cell;
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll("");
        return SPACES.matcher(visible).replaceAll(" ").strip();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    long numbers() {
        return cells.stream()
                .filter(cell ->
                        Numeral.parse(cell).filter(n -> n.rest().isEmpty()).isPresent())
                .count();
    }
}
