package org.boltspace.chart;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A response along one variable.
 *
 * @param xs places on the variable's axis
 * @param missing for each point, whether it misses a requirement
 * @param marked whether its points are rows of the table, and few enough for a symbol each
 * @param joined false between labels, which have nothing between them
 */
record Curve(double[] xs, double[] ys, boolean[] missing, boolean marked, boolean joined) {
    static final int INTERVALS = 2000;

    private static final int MOST_MARKED = 31;
    private static final double FADE = 0.62;

    static Curve through(Survey survey, int response, int variable, double[] design) {
        Landscape landscape = survey.landscape();
        double[] entries = landscape.entries(variable, INTERVALS);
        List<double[]> designs = Landscape.along(design, variable, entries);
        Curve curve = of(survey, variable, entries, landscape.values(response, designs));
        for (int i = 0; i < entries.length; i++) {
            curve.missing[i] = landscape.misses(designs.get(i));
        }
        return curve;
    }

    static Curve of(Survey survey, int variable, double[] entries, double[] values) {
        boolean labels = Axis.isLabel(survey.variable(variable));
        boolean marked = labels || (!survey.landscape().isFitted() && entries.length <= MOST_MARKED);
        return new Curve(
                Axis.positions(survey.variable(variable), entries),
                values,
                new boolean[values.length],
                marked,
                !labels);
    }

    static Axis axis(Survey survey, int variable) {
        Extent entries = Extent.of(survey.landscape().entries(variable, 1));
        boolean labels = Axis.isLabel(survey.variable(variable));
        return Axis.of(survey.variable(variable), entries).withMargin(labels ? 0.5 / entries.span() : 0.05);
    }

    static Extent extent(Collection<Curve> curves) {
        Extent extent = curves.stream().map(curve -> Extent.of(curve.ys)).reduce(Extent.EMPTY, Extent::with);
        if (extent.isEmpty()) {
            throw new Undrawable("no design has a value where the rest are held. Hold other values.");
        }
        return extent;
    }

    Curve ignoringRequirements() {
        return new Curve(xs, ys, new boolean[xs.length], marked, joined);
    }

    boolean isEmpty() {
        return Extent.of(ys).isEmpty();
    }

    boolean hasGaps() {
        return !Arrays.stream(ys).allMatch(Double::isFinite);
    }

    boolean equalsWithinRounding(Curve other) {
        return IntStream.range(0, ys.length)
                .noneMatch(i -> Extent.of(ys[i], other.ys[i]).varies());
    }

    boolean misses() {
        return IntStream.range(0, xs.length).anyMatch(i -> missing[i] && Double.isFinite(ys[i]));
    }

    /** What misses a requirement has hollow symbols or, with no symbols, a pale line. */
    void draw(Plot plot, Pen pen, Mark mark) {
        if (joined && !marked && misses()) {
            plot.line(faded(pen), xs, ys).line(pen, xs, where(false));
        } else if (joined) {
            plot.line(pen, xs, ys);
        }
        if (marked) {
            plot.points(mark, xs, where(false)).points(mark.hollow(), xs, where(true));
        }
    }

    void key(Legend legend, String name, Pen pen, Mark mark) {
        if (!joined) {
            legend.mark(name, mark);
        } else if (marked) {
            legend.line(name, pen, mark);
        } else {
            legend.line(name, pen);
        }
    }

    void keyMisses(Legend legend) {
        if (misses() && marked) {
            legend.mark(Words.MISSES, Theme.mark(0, Theme.MUTED).hollow());
        } else if (misses()) {
            legend.line(Words.MISSES + " (pale)", faded(Theme.curve(Theme.MUTED)));
        }
    }

    private static Pen faded(Pen pen) {
        return new Pen(Theme.mix(pen.colour(), Theme.PAPER, FADE), pen.width(), pen.dash());
    }

    private double[] where(boolean misses) {
        return IntStream.range(0, ys.length)
                .mapToDouble(i -> missing[i] == misses ? ys[i] : Double.NaN)
                .toArray();
    }
}
