package org.boltspace.chart;

import org.boltspace.space.Trial;

/** The chosen design on a chart. */
final class Best {
    private Best() {}

    /** Adds its star to a plot, and its entry to the legend. */
    static void mark(Survey survey, Trial chosen, Plot plot, Legend legend, double x, double y) {
        if (plot.across().view().grown(1e-9).contains(x)
                && plot.up().view().grown(1e-9).contains(y)) {
            plot.point(key(survey, chosen, legend), x, y);
        }
    }

    /** Its symbol, once that is in the legend. */
    static Mark key(Survey survey, Trial chosen, Legend legend) {
        Mark mark = chosen.outcome().isFeasible() ? Theme.BEST : Theme.MISS;
        legend.mark(name(survey, chosen), mark);
        return mark;
    }

    static String name(Survey survey, Trial chosen) {
        if (!chosen.outcome().isFeasible()) {
            return "Nearest miss";
        }
        return survey.problem().goal().objectives().size() > 1 ? "Best compromise" : "Best design";
    }
}
