package org.boltspace.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boltspace.joint.Response;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Literal;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Unit;
import org.boltspace.space.Variable;
import org.boltspace.table.Heading;
import org.boltspace.table.Row;
import org.boltspace.table.Table;

/**
 * The user's own list of designs. Each column is headed by a key or a parameter, and opens it to the values in the
 * column. Columns of results are passed over, so a {@code designs.csv} or a plan can be given as it is.
 */
final class DesignTable {
    private final Table table;
    private final Document document;

    /** By the name of the key or parameter. */
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    DesignTable(Table table, Document document, Mistakes mistakes) {
        this.table = table;
        this.document = document;
        for (int i = 0; i < table.columns().size(); i++) {
            Heading heading = table.columns().get(i);
            Optional<String> known = known(heading);
            if (known.isEmpty() && isResult(heading)) {
                continue;
            }
            if (known.isEmpty() && isRemarks(i)) {
                mistakes.warn("The column \"" + heading.name() + "\" of the table of designs is not used.");
            } else if (columns.put(known.orElse(heading.name()), i) != null) {
                throw table.error("two columns give " + heading.name() + ". Remove one.");
            }
        }
        if (columns.isEmpty()) {
            throw table.error("no column is a key or a parameter. Head them as \"flange.thickness [mm]\".");
        }
    }

    /** What opens each column's key to the values in it. */
    List<Overrides.Setting> settings() {
        List<Overrides.Setting> settings = new ArrayList<>();
        columns.forEach((name, column) -> {
            if (!name.matches("(?i).*\\.(at|points\\.\\d+|dowels\\.\\d+)\\.[xyz]")) { // opened in the study file alone
                Place place = new Place(table.source() + ", column " + (column + 1), 0);
                settings.add(new Overrides.Setting(name + "=" + openValue(name, column), place));
            }
        });
        return settings;
    }

    /** A design a row. An open value that has no column stays at its middle. */
    List<double[]> designs(List<Variable> variables, Mistakes mistakes) {
        List<double[]> designs = new ArrayList<>();
        table.rows()
                .forEach(row -> designs.add(
                        variables.stream().mapToDouble(Variable::middle).toArray()));
        Map<String, Integer> unused = new LinkedHashMap<>(columns);
        for (int v = 0; v < variables.size(); v++) {
            Variable variable = variables.get(v);
            Optional<String> name = unused.keySet().stream()
                    .filter(typed -> Words.key(typed).equals(Words.key(variable.name())))
                    .min(Comparator.comparing(typed -> !typed.equals(variable.name())));
            Integer column = name.map(unused::remove).orElse(null);
            if (column == null) {
                mistakes.warn(variable.name() + " has no column in the table of designs, so it stays at "
                        + variable.describe(variable.middle()) + ".");
                continue;
            }
            for (int i = 0; i < designs.size(); i++) {
                designs.get(i)[v] = entry(variable, table.rows().get(i), column);
            }
        }
        if (!unused.isEmpty()) {
            throw table.error(
                    "the column \"" + unused.keySet().iterator().next() + "\" is not an open value of the study."
                            + " Head it with the name that `boltspace plan` gives, or remove it.");
        }
        return designs;
    }

    private double entry(Variable variable, Row row, int column) {
        return read(variable.name(), row, column, text -> OpenValues.entryFor(variable, text));
    }

    private <T> T read(String name, Row row, int column, Function<String, T> reading) {
        String text = cell(name, row, column);
        try {
            return reading.apply(text);
        } catch (InputException e) {
            throw row.error(column, "cannot be used. " + e.getMessage());
        }
    }

    private Optional<String> known(Heading heading) {
        List<String> names = document.entries().stream()
                .filter(entry -> !document.formulas().contains(entry)
                        && (entry.key().isEmpty() || entry.name().contains(".")))
                .map(Entry::name)
                .toList();
        return names.contains(heading.name())
                ? Optional.of(heading.name())
                : names.stream().filter(heading::isNamed).findFirst();
    }

    private boolean isResult(Heading heading) {
        return heading.name().matches("objective(_\\d+)?")
                || Stream.of(
                                Stream.of("design", "run", "id", "no", "no.", "#", "status", "note"),
                                document.formulas().stream().map(Entry::name),
                                Arrays.stream(Response.values()).map(Response::key))
                        .flatMap(names -> names)
                        .anyMatch(heading::isNamed);
    }

    /** Text under a name like no key's. Numbers under such a name are more likely a misspelt parameter. */
    private boolean isRemarks(int column) {
        String name = table.columns().get(column).name();
        return !name.matches(".*\\w\\.\\w.*")
                && Stream.of(Topic.BOLT, Topic.FLANGE, Topic.JOINT)
                        .allMatch(topic -> Key.find(topic, name).isEmpty())
                && table.rows().stream().noneMatch(row -> row.isNumber(column));
    }

    private String openValue(String name, int column) {
        List<String> cells = table.rows().stream()
                .map(row -> cell(name, row, column))
                .distinct()
                .toList();
        List<Literal> literals = isWord(name)
                ? List.of()
                : table.rows().stream()
                        .flatMap(row -> read(name, row, column, Literal::parse).stream())
                        .toList();
        Unit unit = OpenValues.unitOf(literals).orElse(Unit.ONE);
        DoubleSummaryStatistics range = literals.stream()
                .flatMap(literal -> literal.in(unit).stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (range.getCount() < table.rows().size()) {
            return cells.stream().map(TomlText::quote).collect(Collectors.joining(", ", "[", "]"));
        }
        return "{ from = " + TomlText.quote((Numbers.exact(range.getMin()) + " " + unit.text()).strip()) + ", to = "
                + TomlText.quote((Numbers.exact(range.getMax()) + " " + unit.text()).strip()) + " }";
    }

    /** The cell as a study file would write it. */
    private String cell(String name, Row row, int column) {
        String text = row.text(column);
        String unit = table.columns().get(column).unit();
        if (isWord(name) ? text.isEmpty() : row.isMissing(column)) {
            throw row.error(column, "needs a value. Fill it in, or remove the row.");
        } else if (text.matches("[-+]?[\\d ]+/\\d+.*") && !isWord(name)) {
            return text.matches(".*\\d") ? (text + " " + unit).strip() : text;
        } else if (isWord(name)) {
            return text.matches("\\d+,\\d") ? text.replace(',', '.') : text;
        }
        return row.isNumber(column) ? (Numbers.exact(row.number(column)) + " " + row.unit(column)).strip() : text;
    }

    private static boolean isWord(String name) {
        return name.contains(".")
                && Arrays.stream(Topic.values())
                        .filter(topic -> Words.key(name).startsWith(topic.word() + "."))
                        .flatMap(topic -> Key.find(topic, name.substring(name.lastIndexOf('.') + 1)).stream())
                        .anyMatch(key -> key.form().shape() == Form.Shape.WORD);
    }
}
