package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;

/** For the pairs that interact most, a response along one variable at low, middle and high levels of the other. */
final class InteractionChart {
    private static final int MOST_PLOTS = 6;
    private static final int MOST_VARIABLES = 8;
    private static final double ROW_HEIGHT = 165;

    /** The curves along one variable, for each group of another. */
    private record Pair(int x, int by, Groups groups, List<Curve> curves) {
        /** How far the curves are from parallel. */
        double strength() {
            double[] first = curves.stream()
                    .filter(curve -> !curve.isEmpty())
                    .findFirst()
                    .orElse(curves.get(0))
                    .ys();
            return curves.stream()
                    .map(other -> Extent.of(IntStream.range(0, first.length)
                            .mapToDouble(i -> other.ys()[i] - first[i])
                            .toArray()))
                    .mapToDouble(gaps -> gaps.isEmpty() ? 0 : gaps.span())
                    .max()
                    .orElse(0);
        }
    }

    private InteractionChart() {}

    static Figure of(View view) {
        Survey survey = view.survey();
        int response = view.response();
        List<Pair> all = pairs(view);
        if (all.isEmpty()) {
            throw new Undrawable("it needs two different open values that change the response. Use kind = \"curves\".");
        }
        double slight = Landscape.SLIGHT * survey.values(response).span();
        List<Pair> pairs = all.stream()
                .filter(pair -> pair.strength() > slight
                        || view.request().x().isPresent()
                        || view.request().by().isPresent())
                .sorted(Comparator.comparingDouble(Pair::strength).reversed())
                .limit(MOST_PLOTS)
                .toList();
        Column column = survey.response(response);
        if (pairs.isEmpty()) {
            throw new Undrawable(
                    "no two values interact in " + column.name() + ". Name x and by to see a pair even so.");
        }
        Axis up = Axis.suiting(
                column,
                Curve.extent(
                        pairs.stream().flatMap(pair -> pair.curves().stream()).toList()));
        Panels panels = Panels.sharing(
                pairs.stream().map(pair -> plot(survey, pair, up)).toList(), 3);
        Pair first = pairs.get(0);
        boolean single = pairs.size() == 1;
        String basis = survey.basis(List.of(response), single ? List.of(first.x(), first.by()) : List.of());
        String cut = all.size() == pairs.size()
                ? ""
                : pairs.size() == MOST_PLOTS
                        ? "The " + MOST_PLOTS + " strongest pairs are shown."
                        : "The other pairs hardly interact.";
        boolean gaps = pairs.stream().flatMap(pair -> pair.curves().stream()).anyMatch(Curve::hasGaps);
        return new Figure(
                "interaction " + column.name(),
                "Interactions in " + column.inSentence(),
                Words.sentences(basis, cut, gaps ? survey.gapNote() : ""),
                "Parallel lines mean that two values act independently; lines that fan out or cross mean that they interact.",
                panels,
                35 + ROW_HEIGHT * panels.rows(),
                new Legend());
    }

    private static List<Pair> pairs(View view) {
        Survey survey = view.survey();
        Optional<Integer> x = view.axis(view.request().x());
        Optional<Integer> by = view.axis(view.request().by()).or(view::uprightVariable);
        // Labels make better curves than axes, so they come last.
        List<Integer> ranked = survey.landscape().active(view.response()).stream()
                .limit(MOST_VARIABLES)
                .sorted(Comparator.comparing(v -> Axis.isLabel(survey.variable(v))))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int first : x.map(List::of).orElse(ranked)) {
            for (int second : by.map(List::of).orElse(ranked)) {
                if (first != second
                        && (x.isPresent() || by.isPresent() || ranked.indexOf(first) < ranked.indexOf(second))) {
                    Groups groups = Groups.of(survey, second, Axis.isLabel(survey.variable(second)) ? 4 : 3);
                    List<Curve> curves = Landscape.along(survey.landscape().anchor(), second, groups.entries()).stream()
                            .map(through -> Curve.through(survey, view.response(), first, through)
                                    .ignoringRequirements())
                            .toList();
                    pairs.add(new Pair(first, second, groups, curves));
                }
            }
        }
        return pairs;
    }

    private static Plot plot(Survey survey, Pair pair, Axis up) {
        Variable variable = pair.groups().variable();
        Legend key = new Legend()
                .titled(
                        variable instanceof Variable.Choice
                                ? variable.column().label()
                                : Words.label(
                                        variable.column(),
                                        Multiple.plain(variable.column().unit())));
        Plot plot = new Plot(Curve.axis(survey, pair.x()), up).keyed(key);
        for (int group = 0; group < pair.groups().count(); group++) {
            Curve curve = pair.curves().get(group);
            Pen pen =
                    Theme.dashedCurve(curve.marked() ? 0 : group, pair.groups().colour(group));
            Mark mark = pair.groups().mark(group).sized(3.8);
            if (!curve.isEmpty()) {
                curve.draw(plot, pen, mark);
                curve.key(
                        key,
                        variable instanceof Variable.Choice
                                ? pair.groups().name(group)
                                : Words.number(pair.groups().entries()[group]),
                        pen,
                        mark);
            }
        }
        return plot;
    }
}
