package org.boltspace.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boltspace.quantity.Expressions;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Scope;
import org.boltspace.quantity.Term;
import org.boltspace.quantity.Typography;
import org.boltspace.quantity.Units;
import org.boltspace.results.Summary;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;

/**
 * A requirement that bounds one response by a constant, and can therefore be drawn as a line.
 *
 * @param requirement as the study has it; empty for a safety's own limit
 * @param value in the response's unit
 * @param isFloor whether the response must be above it
 * @param text in plain language: "mass ≤ 12 kg"
 */
record Limit(String requirement, int response, double value, boolean isFloor, String text) {
    /** How far beyond the values an axis reaches for a limit, in their spans. */
    private static final double REACH = 1.5;

    /** The summary gives a value that needed working out as "450 MPa (1.5 * base)", with the result rounded. */
    private static final Pattern WORKED_OUT = Pattern.compile("^[-+.e\\d]+(?: \\p{L}\\S*)? \\((.*)\\)$");

    private static final Pattern SIDES = Pattern.compile("([^<>]+)([<>]=?)([^<>]+)");

    /** Those of the study's requirements that are limits. */
    static List<Limit> of(Summary summary) {
        return summary.problem().goal().requirements().stream()
                .flatMap(requirement -> read(requirement, summary).stream())
                .toList();
    }

    /** The limit that every safety factor has: that of the least safety, or else 1. None for another response. */
    static List<Limit> own(int response, List<Column> responses, List<Limit> required) {
        Column column = responses.get(response);
        double floor = required.stream()
                .filter(limit ->
                        limit.isFloor && responses.get(limit.response).name().equals("min_safety"))
                .mapToDouble(Limit::value)
                .max()
                .orElse(1);
        boolean safety = column.name().endsWith("_safety") && column.unit().isEmpty();
        return safety ? List.of(new Limit("", response, floor, true, "safety ≥ " + Words.number(floor))) : List.of();
    }

    /** The values with those limits that are near enough not to press them flat. */
    static Extent within(Extent values, List<Limit> limits) {
        Extent near = values.drawable().grown(REACH);
        return values.with(
                limits.stream().mapToDouble(Limit::value).filter(near::contains).toArray());
    }

    /** Draws the limits that lie on an axis, each by its pen and value, and adds them to the legend. */
    static void draw(List<Limit> limits, Axis axis, Legend legend, ObjDoubleConsumer<Pen> line) {
        for (Limit limit : limits) {
            if (axis.view().contains(limit.value())) {
                line.accept(Theme.LIMIT, limit.value());
                legend.line(Words.limit(limit.text()), Theme.LIMIT);
            }
        }
    }

    /** Negative where a value misses the limit. */
    double margin(double responseValue) {
        return isFloor ? responseValue - value : value - responseValue;
    }

    private static Optional<Limit> read(Goal.Requirement requirement, Summary summary) {
        Matcher sides = SIDES.matcher(Typography.plain(requirement.text()));
        if (!sides.matches()) {
            return Optional.empty();
        }
        List<Column> responses = summary.problem().responses();
        List<String> names = responses.stream().map(Column::name).toList();
        boolean onLeft = names.contains(sides.group(1).strip());
        int response = names.indexOf(sides.group(onLeft ? 1 : 3).strip());
        if (response < 0) {
            return Optional.empty();
        }
        Column column = responses.get(response);
        try {
            Term bound = Expressions.term(sides.group(onLeft ? 3 : 1), new Constants(summary));
            double value = Numbers.tidy(Units.parse(column.unit()).fromSi(bound.value()));
            boolean isFloor = sides.group(2).startsWith(">") == onLeft;
            String sign = sides.group(2).endsWith("=") ? (isFloor ? " ≥ " : " ≤ ") : (isFloor ? " > " : " < ");
            String text = column.inSentence() + sign + Words.quantity(value, column.unit(), 7);
            return Optional.of(new Limit(requirement.text(), response, value, isFloor, text));
        } catch (InputException notConstant) {
            return Optional.empty();
        }
    }

    /** The study's parameters that are neither open nor depend on what is. */
    private record Constants(Summary summary) implements Scope {
        @Override
        public boolean has(String name) {
            return written(name).isPresent();
        }

        @Override
        public Term named(String name) {
            return written(name).map(text -> Expressions.term(text, this)).orElseGet(() -> Scope.EMPTY.named(name));
        }

        @Override
        public Term boltDiameter() {
            return Scope.EMPTY.boltDiameter();
        }

        @Override
        public Term proofLoad() {
            return Scope.EMPTY.proofLoad();
        }

        private Optional<String> written(String name) {
            boolean open = summary.problem().variables().stream()
                    .anyMatch(v -> v.name().equals(name));
            return summary.inputs().stream()
                    .filter(input -> !open && input.key().equals(name))
                    .map(input -> WORKED_OUT.matcher(input.value()).replaceFirst("$1"))
                    .findFirst();
        }
    }
}
