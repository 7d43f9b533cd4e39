package org.boltspace.chart;

import java.awt.Color;
import java.util.Arrays;
import org.boltspace.space.Variable;

/** The levels of a variable that each get a colour and a symbol of their own. */
record Groups(Variable variable, double[] entries) {
    /** Up to so many of a variable's levels, evenly spread. */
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
        int intervals = most - 1;
        for (int even = intervals; even >= Math.min(3, intervals) && all.length > most; even--) {
            if ((all.length - 1) % even == 0) {
                return new Groups(variable, landscape.entries(index, even));
            }
        }
        return new Groups(variable, landscape.entries(index, intervals));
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
        boolean scaled = count() > Theme.MOST_SERIES || (count() > 4 && !(variable instanceof Variable.Choice));
        return scaled ? Theme.scale(0.88 * group / (count() - 1)) : Theme.series(group);
    }

    Mark mark(int group) {
        return Theme.mark(group, colour(group));
    }
}
