package org.boltspace.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boltspace.space.Variable;

/** The levels of a variable that each get a colour and a symbol of their own. */
record Groups(Variable variable, double[] entries) {
    /** So few groups are told apart by hue, and have no room for another. */
    private static final int FEW = 4;

    /** About so many of a variable's levels, evenly spread. */
    static Groups of(Survey survey, int index, int most) {
        Variable variable = survey.variable(index);
        Landscape landscape = survey.landscape();
        if (landscape.isFitted() && variable instanceof Variable.Discrete discrete) {
            return new Groups(
                    variable,
                    Arrays.stream(SweptLandscape.spread(discrete.count(), most - 1))
                            .mapToDouble(discrete::value)
                            .toArray());
        }
        if (landscape.isFitted()) {
            return new Groups(variable, landscape.entries(index, 2));
        }
        double[] all = landscape.entries(index, Integer.MAX_VALUE);
        int intervals = IntStream.iterate(most - 1, even -> even >= Math.min(3, most - 1), even -> even - 1)
                .filter(even -> all.length > most && (all.length - 1) % even == 0)
                .findFirst()
                .orElse(all.length > most ? Math.min(most - 1, 5) : most - 1);
        double[] entries = landscape.entries(index, intervals);
        // The best design's curve is always among them.
        DoubleStream best =
                survey.chosen().stream().filter(trial -> most > FEW).mapToDouble(trial -> trial.design()[index]);
        return new Groups(
                variable,
                DoubleStream.concat(Arrays.stream(entries), best)
                        .distinct()
                        .sorted()
                        .toArray());
    }

    int count() {
        return entries.length;
    }

    String name(int group) {
        return variable.name().equals(View.MODEL)
                ? Words.capital(variable.text(entries[group]))
                : Words.value(variable, entries[group]);
    }

    /** More than a few numbers, or more labels than there are colours, take theirs from the scale in order. */
    Color colour(int group) {
        boolean scaled = count() > Theme.MOST_SERIES || (count() > FEW && !(variable instanceof Variable.Choice));
        return scaled ? Theme.scale(0.82 * group / (count() - 1)) : Theme.series(group);
    }

    Mark mark(int group) {
        return Theme.mark(group, colour(group));
    }
}
