package org.boltspace.results;

import java.util.regex.Pattern;

/** Keeps users' text as text in a CSV cell: a spreadsheet would run {@code =1+1} as a formula. */
final class CsvText {
    private static final String FORMULA_STARTS = "=+-@\t\r'";
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.]+([eE][-+]?[0-9]+)?");

    private CsvText() {}

    /** The cell for a text: an apostrophe before what a spreadsheet would run, and quotes where CSV needs them. */
    static String cell(String text) {
        String line = text.replace('\n', ' ').replace('\r', ' ');
        boolean guard = !line.isEmpty()
                && FORMULA_STARTS.indexOf(line.charAt(0)) >= 0
                && !NUMBER.matcher(line).matches();
        String guarded = guard ? "'" + line : line;
        return guarded.indexOf(',') >= 0 || guarded.indexOf('"') >= 0 || guarded.indexOf(';') >= 0
                ? '"' + guarded.replace("\"", "\"\"") + '"'
                : guarded;
    }

    /** The text in a parsed cell. */
    static String unguard(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }
}
