package org.boltspace.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The number at the start of a cell, as it was written.
 *
 * @param digits with their points and commas, and a minus sign if there was one
 * @param exponent such as {@code e-3}, or empty
 * @param rest what follows: a unit, or empty
 */
record Numeral(String digits, String exponent, String rest) {
    /** What the points and commas of a number show about the way it was written. */
    enum Form {
        /** {@code 12}. */
        WHOLE,
        /** {@code 1.5}, {@code 0.250}. */
        POINT,
        /** {@code 1,5}, {@code 0,250}. */
        COMMA,
        /** {@code 1,250.5}, {@code 1,250,000}. */
        GROUPED_BY_COMMAS,
        /** {@code 1.250,5}, {@code 1.250.000}. */
        GROUPED_BY_POINTS,
        /** {@code 1.250}: a decimal, or a thousand and more. */
        UNSURE_POINT,
        /** {@code 1,250}: the same. */
        UNSURE_COMMA,
        /** {@code 1.2.3}. */
        MALFORMED
    }

    /** Longer than any number with its unit. */
    private static final int LONGEST = 100;

    private static final String MINUS = "-\u2212\u2010\u2011\u2012\u2013";
    private static final Pattern NUMBER = Pattern.compile("([" + MINUS + "+]?) ?"
            + "(\\d{1,3}(?:[ '\u2019]\\d{3})+(?:[.,]\\d+)?|[.,]?\\d[\\d.,]*)"
            + "(?:[eEdD]([" + MINUS + "+]?)(\\d+))?"
            + " ?([\\p{L}%\u00B0\"\u2033\u201D].*)?");
    private static final Pattern DATE = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.(\\d\\d){1,2}|\\d{4}\\.\\d\\d\\.\\d\\d");
    private static final Pattern GROUPING_SPACE = Pattern.compile("[ '\u2019]");
    private static final Pattern UNSURE = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern BY_COMMAS = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern BY_POINTS = Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    static Optional<Numeral> parse(String cell) {
        if (isPlain(cell)) {
            return Optional.of(new Numeral(cell, "", ""));
        }
        Matcher parts = NUMBER.matcher(cell);
        if (cell.length() > LONGEST || !parts.matches() || DATE.matcher(cell).matches()) {
            return Optional.empty();
        }
        return Optional.of(new Numeral(
                sign(parts.group(1)) + GROUPING_SPACE.matcher(parts.group(2)).replaceAll(""),
                parts.group(4) == null ? "" : "e" + sign(parts.group(3)) + parts.group(4),
                parts.group(5) == null ? "" : parts.group(5)));
    }

    /** Digits with at most one point and a leading minus: most cells, which then need no pattern. */
    private static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        int digits = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
                digits++;
            } else if (i != point) {
                return false;
            }
        }
        return digits > 0 && cell.length() <= LONGEST;
    }

    private static String sign(String written) {
        return written.isEmpty() || written.equals("+") ? "" : "-";
    }

    Form form() {
        long marks = digits.chars().filter(c -> c == '.' || c == ',').count();
        if (marks == 0) {
            return Form.WHOLE;
        }
        if (marks == 1) {
            boolean point = digits.indexOf('.') >= 0;
            if (exponent.isEmpty() && UNSURE.matcher(digits).matches()) {
                return point ? Form.UNSURE_POINT : Form.UNSURE_COMMA;
            }
            return point ? Form.POINT : Form.COMMA;
        }
        if (BY_COMMAS.matcher(digits).matches()) {
            return Form.GROUPED_BY_COMMAS;
        }
        return BY_POINTS.matcher(digits).matches() ? Form.GROUPED_BY_POINTS : Form.MALFORMED;
    }

    /** The value if this is the decimal mark, and the other mark only groups thousands. */
    double value(char decimalMark) {
        String plain = decimalMark == '.'
                ? digits.replace(",", "")
                : digits.replace(".", "").replace(',', '.');
        return Double.parseDouble(plain + exponent) + 0.0;
    }
}
