package org.boltspace.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Spelling;
import org.boltspace.space.ChartRequest;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;
import org.tomlj.TomlTable;

/** Reads the {@code [[chart]]} tables. A chart shows what the results hold, so it adds no response of its own. */
final class ChartReader {
    private final Values values;
    private final SettingReader in;
    private final List<Variable> variables;
    private final List<String> variableNames;
    private final List<String> responseNames;

    ChartReader(Values values, SettingReader in, List<Column> responses) {
        this.values = values;
        this.in = in;
        variables = values.open.variables();
        variableNames = values.document.entries().stream()
                .filter(Entry::isOpen)
                .map(Entry::name)
                .collect(Collectors.toList());
        variables.stream()
                .map(Variable::name)
                .filter(name -> !variableNames.contains(name))
                .forEach(variableNames::add);
        responseNames = responses.stream().map(Column::name).toList();
    }

    List<ChartRequest> charts() {
        return values.document.sections(Topic.CHART).stream()
                .filter(this::varies)
                .map(this::chart)
                .toList();
    }

    /** A value that a chart runs over may have been fixed, as by {@code --set}. That costs the chart, not the study. */
    private boolean varies(Section chart) {
        for (Key axis : List.of(Key.CHART_X, Key.CHART_Y, Key.CHART_BY)) {
            String name = chart.get(axis).map(Entry::shown).orElse("");
            if (values.document.entries().stream()
                            .anyMatch(entry -> entry.name().equals(name))
                    && !variableNames.contains(name)
                    && values.document.formulas().stream()
                            .noneMatch(entry -> entry.name().equals(name))) {
                values.mistakes.warn("Chart " + chart.title + " is left out, because " + name + " has only one value.");
                return false;
            }
        }
        return true;
    }

    private ChartRequest chart(Section section) {
        if (!section.has(Key.CHART_KIND)) {
            values.missing(section, Key.CHART_KIND);
        }
        List<String> columns = new ArrayList<>(variableNames);
        columns.addAll(responseNames);
        return new ChartRequest(
                in.choice(section, Key.CHART_KIND, ChartRequest.Kind.values()).orElse(ChartRequest.Kind.POINTS),
                in.read(section, Key.CHART_X, entry -> among(entry.text(), columns, "an open value or a response")),
                in.read(section, Key.CHART_Y, entry -> among(entry.text(), columns, "an open value or a response")),
                in.read(
                                section,
                                Key.CHART_RESPONSE,
                                entry -> entry.texts().stream()
                                        .map(name -> among(name, responseNames, "a response"))
                                        .toList())
                        .orElse(List.of()),
                in.read(section, Key.CHART_BY, entry -> among(entry.text(), variableNames, "an open value")),
                in.read(section, Key.CHART_HOLD, this::held).orElse(Map.of()),
                in.text(section, Key.CHART_TITLE),
                in.number(section, Key.CHART_WIDTH),
                in.number(section, Key.CHART_HEIGHT),
                in.read(
                                section,
                                Key.CHART_FORMAT,
                                entry -> entry.texts().stream()
                                        .map(name -> Words.choose(name, ChartRequest.Format.values()))
                                        .toList())
                        .orElse(List.of()));
    }

    private Map<String, Double> held(Entry entry) {
        if (!(entry.value() instanceof TomlTable table)) {
            throw new InputException("Write it as { \"bolt.size\" = \"M10\", \"flange.thickness\" = \"12 mm\" }.");
        }
        Map<String, Double> held = new LinkedHashMap<>();
        for (Map.Entry<List<String>, Object> one : table.entryPathSet()) {
            String name = among(String.join(".", one.getKey()), variableNames, "an open value");
            Variable variable = values.open.variable(name).orElseThrow(Mistakes.Reported::new);
            held.put(name, OpenValues.entryFor(variable, Entry.text(one.getValue())));
        }
        return held;
    }

    private String among(String typed, List<String> names, String kind) {
        Optional<String> found = names.contains(typed)
                ? Optional.of(typed)
                : names.stream().filter(typed::equalsIgnoreCase).findFirst();
        return found.orElseThrow(() -> new InputException("\"" + typed + "\" is not " + kind + " of this study. "
                + (values.names.response(typed).isPresent() && !responseNames.contains(typed)
                        ? "Add it to study.responses."
                        : Spelling.remedy(typed, names))));
    }
}
