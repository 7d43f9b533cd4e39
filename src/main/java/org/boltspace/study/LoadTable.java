package org.boltspace.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boltspace.joint.LoadCase;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.quantity.Units;
import org.boltspace.table.Heading;
import org.boltspace.table.Row;
import org.boltspace.table.Table;

/** Load cases from a table, one a row. A column that is not understood is refused: it might be a load. */
final class LoadTable {
    static final int MOST_CASES = 100_000;

    /** Past this many, the mistakes in a table are all of a kind. */
    private static final int MOST_MISTAKES = 10;

    private static final Pattern SUM = Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|average|mean):?");

    /** The columns, each with the headings that stand for it. */
    private enum Field {
        NAME(Key.LOAD_NAME, "name", "case", "load case", "load", "lc", "id", "label"),
        AXIAL(Key.LOAD_AXIAL, "axial", "Fz"),
        SHEAR_X(Key.LOAD_SHEAR_X, "shear_x", "Fx", "Vx"),
        SHEAR_Y(Key.LOAD_SHEAR_Y, "shear_y", "Fy", "Vy"),
        MOMENT_X(Key.LOAD_MOMENT_X, "moment_x", "Mx"),
        MOMENT_Y(Key.LOAD_MOMENT_Y, "moment_y", "My"),
        TORSION(Key.LOAD_TORSION, "torsion", "Mz"),
        PRESSURE(Key.LOAD_PRESSURE, "pressure"),
        TEMPERATURE(Key.LOAD_TEMPERATURE_CHANGE, "temperature_change", "dT", "ΔT", "delta T"),
        RATIO(Key.LOAD_RATIO, "ratio", "R"),
        X(Key.LOAD_AT, "at_x", "at.x"),
        Y(Key.LOAD_AT, "at_y", "at.y"),
        Z(Key.LOAD_AT, "at_z", "at.z"),
        REMARK(Key.LOAD_NAME, "note", "notes", "comment", "comments", "description", "remark", "remarks");

        private final Key key;
        private final List<String> headings;

        Field(Key key, String... headings) {
            this.key = key;
            this.headings = List.of(headings);
        }
    }

    private final Table table;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final Map<String, Unit> units = new HashMap<>();

    private LoadTable(Table table) {
        this.table = table;
    }

    /** The cases of the rows that could be read; the other rows are noted as mistakes. */
    static List<LoadCase> read(Table table, Mistakes mistakes) {
        LoadTable reader = new LoadTable(table);
        reader.findColumns();
        if (table.rows().size() > MOST_CASES) {
            throw table.error("there are " + table.rows().size() + " load cases, and the limit is " + MOST_CASES
                    + ". Keep those that can govern.");
        }
        List<LoadCase> cases = new ArrayList<>();
        int most = mistakes.count() + MOST_MISTAKES;
        for (int i = 0; i < table.rows().size() && mistakes.count() < most; i++) {
            try {
                cases.add(reader.load(table.rows().get(i)));
            } catch (InputException e) {
                mistakes.add(e);
            }
        }
        return cases;
    }

    private void findColumns() {
        for (int i = 0; i < table.columns().size(); i++) {
            Heading heading = table.columns().get(i);
            Field field = fieldOf(heading);
            if (columns.put(field, i) != null && field != Field.REMARK) {
                throw table.error("two columns give " + field.headings.get(0) + ". Remove one.");
            }
        }
        if (columns.containsKey(Field.X) != columns.containsKey(Field.Y)
                || (columns.containsKey(Field.Z) && !columns.containsKey(Field.X))) {
            throw table.error("the point where the forces act needs both at_x and at_y. Add what is missing.");
        } else if (columns.keySet().stream().allMatch(field -> field.key == Key.LOAD_NAME)) {
            throw table.error("no column holds a load. Head them as \"axial [kN]\" or \"Mx [kN*m]\".");
        }
    }

    private Field fieldOf(Heading heading) {
        List<String> known = new ArrayList<>();
        for (Field field : Field.values()) {
            if (field.headings.stream().anyMatch(heading::isNamed)) {
                return field;
            }
            known.add(field.headings.get(0));
        }
        throw table.error(
                "the column \"" + heading.name() + "\" is not known. " + Spelling.remedy(heading.name(), known));
    }

    private LoadCase load(Row row) {
        if (SUM.matcher(text(row, Field.NAME)).matches()) {
            throw row.error(
                    columns.getOrDefault(Field.NAME, 0),
                    "looks like a sum of the rows above. Remove the row, or rename it if it is a load case.");
        }
        boolean placed = !text(row, Field.X).isEmpty()
                || !text(row, Field.Y).isEmpty()
                || !text(row, Field.Z).isEmpty();
        return new LoadCase(
                text(row, Field.NAME).isEmpty() ? "line " + row.line() : text(row, Field.NAME),
                value(row, Field.AXIAL),
                value(row, Field.SHEAR_X),
                value(row, Field.SHEAR_Y),
                value(row, Field.MOMENT_X),
                value(row, Field.MOMENT_Y),
                value(row, Field.TORSION),
                value(row, Field.PRESSURE),
                value(row, Field.TEMPERATURE),
                value(row, Field.RATIO),
                placed
                        ? Optional.of(
                                new LoadCase.Position(value(row, Field.X), value(row, Field.Y), value(row, Field.Z)))
                        : Optional.empty());
    }

    private String text(Row row, Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : row.text(column);
    }

    /** In SI. An empty cell is 0. */
    private double value(Row row, Field field) {
        Integer column = columns.get(field);
        if (column == null || row.text(column).isEmpty()) {
            return 0;
        }
        double number = row.number(column);
        Unit unit;
        try {
            unit = units.computeIfAbsent(row.unit(column), Units::parse);
        } catch (InputException e) {
            throw row.error(column, "has a unit that cannot be read. " + e.getMessage());
        }
        Dimension wanted = field.key.form().dimension();
        if (number != 0 && (!unit.dimension().equals(wanted) || unit.isRelative())) {
            String example = wanted.equals(Dimension.NONE)
                    ? "-"
                    : UnitSystem.METRIC.unitOf(wanted).text();
            if (unit.dimension().equals(Dimension.MASS) && wanted.equals(Dimension.FORCE)) {
                throw row.error(column, "is a mass, where a force is needed. Write lbf or kgf.");
            }
            throw row.error(
                    column,
                    "is " + unit.dimension().describe() + ", where " + wanted.describe()
                            + " is needed. Put a fixed unit in the heading, as in \"" + field.headings.get(0) + " ["
                            + example + "]\".");
        } else if (!field.key.form().bounds().allow(number * unit.scale())) {
            throw row.error(column, field.key.form().bounds().demand() + ".");
        }
        return number * unit.scale();
    }
}
