package org.boltspace.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/** Draws designs as points: in one colour, by the levels of a variable, or on a colour scale. */
final class Cloud {
    private static final int MOST_GROUPS = 16;

    private final List<Trial> trials;
    private final double size;
    private final Map<Mark, List<Trial>> layers = new LinkedHashMap<>();
    private final Map<String, Mark> keys = new LinkedHashMap<>();
    private String heading = "";
    private @Nullable ColourBar bar;

    /** The name is for the legend, where nothing colours the points. */
    Cloud(List<Trial> trials, Optional<Measure> colouring, String name, double size) {
        this.trials = trials;
        this.size = size;
        if (trials.isEmpty()) {
            return;
        }
        if (colouring.isEmpty()) {
            add(name, plain(Theme.mark(0, Theme.BLUE)), trials);
            return;
        }
        Measure by = colouring.get();
        double[] entries = by.isResponse()
                ? new double[0]
                : trials.stream()
                        .mapToDouble(trial -> trial.design()[by.index()])
                        .distinct()
                        .sorted()
                        .toArray();
        if (!by.isResponse()
                && (entries.length <= MOST_GROUPS || by.survey().variable(by.index()) instanceof Variable.Choice)) {
            Variable variable = by.survey().variable(by.index());
            // A label keeps its colour from chart to chart, whichever others are there.
            boolean few = variable instanceof Variable.Choice choice && choice.count() <= Theme.MOST_SERIES;
            group(
                    by,
                    new Groups(
                            variable,
                            few
                                    ? IntStream.range(0, ((Variable.Choice) variable).count())
                                            .asDoubleStream()
                                            .toArray()
                                    : entries));
        } else {
            grade(by);
        }
    }

    /** A size at which so many points stay apart. */
    static double sizeFor(int count) {
        return count <= 60 ? 4.8 : count <= 500 ? 3.6 : count <= 2000 ? 2.7 : 2;
    }

    void draw(Plot plot, Measure x, Measure y) {
        layers.forEach((mark, members) -> plot.points(mark, x.of(members), y.of(members)));
    }

    void key(Legend legend) {
        if (!heading.isEmpty()) {
            legend.heading(heading);
        }
        keys.forEach(legend::mark);
        legend.part();
    }

    Panels withScale(Panels panels) {
        return bar == null ? panels : panels.with(bar);
    }

    private void group(Measure by, Groups groups) {
        heading = Words.name(by.column());
        for (int group = 0; group < groups.count(); group++) {
            double entry = groups.entries()[group];
            add(
                    groups.name(group),
                    plain(groups.mark(group)),
                    trials.stream()
                            .filter(trial -> trial.design()[by.index()] == entry)
                            .toList());
        }
    }

    private void grade(Measure by) {
        Bands bands = Bands.suiting(by.column(), by.of(trials));
        bar = new ColourBar(bands);
        for (Trial trial : trials) {
            layers.computeIfAbsent(
                            plain(Theme.mark(0, bands.colour(bands.bandOf(by.of(trial))))), mark -> new ArrayList<>())
                    .add(trial);
        }
    }

    private void add(String name, Mark mark, List<Trial> members) {
        if (members.isEmpty()) {
            return;
        }
        layers.computeIfAbsent(mark, key -> new ArrayList<>()).addAll(members);
        keys.put(name, mark);
    }

    /** A white edge parts a few points, but would wear a dense cloud away. */
    private Mark plain(Mark mark) {
        return new Mark(mark.symbol(), size, mark.fill(), size > 4 ? mark.edge() : mark.fill());
    }
}
