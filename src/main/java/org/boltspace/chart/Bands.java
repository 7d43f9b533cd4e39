package org.boltspace.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.chart.Ticks.Tick;
import org.boltspace.space.Column;

/**
 * The steps of a colour scale, between round values.
 *
 * @param edges rising; one more than there are bands
 * @param multiple the unit of the edges' texts
 */
record Bands(Column column, List<Tick> edges, Multiple multiple) {
    private static final int MOST = 14;

    /** Equal steps or, if those would leave most values in the lowest bands, steps of nearly equal ratio. */
    static Bands suiting(Column column, double[] all) {
        Extent values = Extent.of(all);
        if (!Extent.gatherLow(all)) {
            return even(column, values);
        }
        List<Tick> edges = new ArrayList<>(Ticks.logarithmic(values, MOST));
        if (edges.get(0).value() > values.least()) {
            edges.add(0, rounded(values.least(), RoundingMode.FLOOR));
        }
        if (edges.get(edges.size() - 1).value() < values.most()) {
            edges.add(rounded(values.most(), RoundingMode.CEILING));
        }
        return new Bands(column, edges, Multiple.plain(column.unit()));
    }

    static Bands even(Column column, Extent values) {
        Extent drawn = values.drawable();
        double[] steps = Ticks.steps(drawn.span() / MOST, 2);
        double step = Ticks.isQuarter(steps[0]) ? steps[1] : steps[0];
        Extent covered = new Extent(
                step * Math.floor(drawn.least() / step + 1e-9), step * Math.ceil(drawn.most() / step - 1e-9));
        Multiple multiple = Multiple.of(column.unit(), drawn.size());
        return new Bands(column, Ticks.multiples(covered, step, multiple), multiple);
    }

    int count() {
        return edges.size() - 1;
    }

    /** The least value of a band. */
    double floor(int band) {
        return edges.get(band).value();
    }

    int bandOf(double value) {
        int band = 0;
        while (band < count() - 1 && value >= floor(band + 1)) {
            band++;
        }
        return band;
    }

    Color colour(int band) {
        return Theme.scale((band + 0.5) / count());
    }

    /** Colours a mesh by the values at its nodes. */
    void fill(Canvas canvas, Mesh mesh, double[] values) {
        if (!Extent.of(values).varies()) {
            canvas.fill(mesh.whole(), colour(bandOf(Extent.of(values).most())));
            return;
        }
        fill(canvas, mesh, values, Double.NEGATIVE_INFINITY);
    }

    /** Colours the part of a mesh whose values reach a level within the first band. */
    void fill(Canvas canvas, Mesh mesh, double[] values, double least) {
        List<Path2D> regions = IntStream.range(0, count())
                .mapToObj(band -> mesh.above(values, band == 0 ? least : floor(band)))
                .toList();
        for (int band = 0; band < count(); band++) {
            // Each band runs on under the next, so that no paper shows between them.
            Path2D ring = regions.get(band);
            if (band + 2 < count()) {
                ring.append(regions.get(band + 2), false);
            }
            canvas.fill(ring, colour(band));
        }
    }

    private static Tick rounded(double value, RoundingMode way) {
        double round = BigDecimal.valueOf(value).round(new MathContext(1, way)).doubleValue();
        return new Tick(round, Words.number(round));
    }
}
