package org.boltspace.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Literal;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.Units;
import org.boltspace.table.Row;

/** Reads the cells of a table of runs. */
final class Cells {
    private final Map<String, Optional<Unit>> units = new HashMap<>();

    /** A label without the apostrophe that keeps a spreadsheet from running it. */
    static String label(Row row, int column) {
        String text = row.text(column);
        return text.startsWith("'") ? text.substring(1) : text;
    }

    /** The unit, if it is one that can be converted. Any other is only a word in a heading. */
    Optional<Unit> unit(String text) {
        return units.computeIfAbsent(text, key -> {
            try {
                return Optional.of(Units.parse(key));
            } catch (InputException e) {
                return Optional.empty();
            }
        });
    }

    /** The cell's number in a unit. */
    double number(Row row, int column, String unit) {
        double number = row.number(column);
        String written = row.unit(column);
        if (written.equals(unit)) {
            return number;
        }
        // Degrees convert as differences, which would be wrong for a temperature.
        return unit(written)
                .flatMap(from -> unit(unit)
                        .filter(to -> to.dimension().temperature() != 1 || to.scale() == from.scale())
                        .flatMap(to -> new Literal(number, from).in(to)))
                .orElseThrow(() -> row.error(
                        column,
                        (written.isEmpty() ? "has no unit" : "is in " + written) + ", where "
                                + (unit.isEmpty() ? "a plain number" : unit)
                                + " is needed. Give the whole column one unit, in its heading."));
    }
}
