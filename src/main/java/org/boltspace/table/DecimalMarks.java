package org.boltspace.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.table.Numeral.Form;

/** Settles whether {@code 1,250} is a little over one or over a thousand by the numbers around it, or refuses to. */
final class DecimalMarks {
    private final List<Set<Form>> columns = new ArrayList<>();
    private final Set<Form> table = EnumSet.noneOf(Form.class);
    private final boolean semicolons;

    /** Semicolons between the cells are a sign that a point may group thousands. */
    DecimalMarks(List<Line> rows, int width, boolean semicolons) {
        this.semicolons = semicolons;
        for (int column = 0; column < width; column++) {
            Set<Form> seen = EnumSet.noneOf(Form.class);
            for (Line row : rows) {
                Numeral.parse(row.cell(column)).ifPresent(numeral -> seen.add(numeral.form()));
            }
            columns.add(seen);
            table.addAll(seen);
        }
    }

    double value(Numeral numeral, int column) {
        return numeral.value(
                switch (numeral.form()) {
                    case WHOLE, POINT, GROUPED_BY_COMMAS -> '.';
                    case COMMA, GROUPED_BY_POINTS -> ',';
                    case UNSURE_POINT, UNSURE_COMMA -> settle(numeral, columns.get(column));
                    case MALFORMED ->
                        throw new InputException("has points or commas in the wrong places."
                                + " Write it with one decimal mark and no thousands separator.");
                });
    }

    private char settle(Numeral numeral, Set<Form> column) {
        Set<Form> seen = points(column) || commas(column) ? column : table;
        boolean onlyPoints = points(seen) && !commas(seen);
        boolean onlyCommas = commas(seen) && !points(seen);
        if (numeral.form() == Form.UNSURE_POINT) {
            if (onlyPoints || !(commas(seen) || semicolons)) {
                return '.';
            }
            if (onlyCommas && table.contains(Form.GROUPED_BY_POINTS)) {
                return ',';
            }
        } else if (onlyCommas) {
            return ',';
        } else if (onlyPoints && table.contains(Form.GROUPED_BY_COMMAS)) {
            return '.';
        }
        double large = Math.max(Math.abs(numeral.value('.')), Math.abs(numeral.value(',')));
        String whole = (numeral.digits().startsWith("-") ? "-" : "") + Numbers.exact(large);
        throw new InputException("is ambiguous: its " + (numeral.form() == Form.UNSURE_POINT ? "point" : "comma")
                + " may be a decimal mark or a thousands separator. Write " + whole + ", or "
                + numeral.digits() + "0 for the decimal.");
    }

    private static boolean points(Set<Form> seen) {
        return seen.contains(Form.POINT) || seen.contains(Form.GROUPED_BY_COMMAS);
    }

    private static boolean commas(Set<Form> seen) {
        return seen.contains(Form.COMMA) || seen.contains(Form.GROUPED_BY_POINTS);
    }
}
