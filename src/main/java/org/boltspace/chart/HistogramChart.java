package org.boltspace.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.boltspace.space.Column;
import org.boltspace.space.Variable;

/** How a response or a variable is spread over the designs, with any limit on it. */
final class HistogramChart {
    private static final int MOST_BINS = 60;

    private final Survey survey;
    private final Measure measure;
    private final Extent values;
    private final double origin;
    private final double width;

    /** By bin, the designs that meet the limits and those that do not. */
    private final long[][] counts;

    private final SummaryStatistics moments = new SummaryStatistics();

    private HistogramChart(Survey survey, Measure measure) {
        this.survey = survey;
        this.measure = measure;
        values = measure.isResponse() ? survey.values(measure.index()) : survey.entries(measure.index());
        if (values.isEmpty()
                || (!measure.isResponse() && survey.variable(measure.index()) instanceof Variable.Choice)) {
            throw new Undrawable(measure.column().name() + " has no numbers to count. Choose a response.");
        }
        // The Rice rule, on round edges; a limit near the values is an edge too.
        double bins = Math.min(MOST_BINS, 2.5 * Math.cbrt((double) survey.designs()) + 2);
        width = Ticks.steps(values.drawable().span() / (values.varies() ? bins : MOST_BINS), 1)[0];
        double edge = measure.limits().stream()
                .mapToDouble(Limit::value)
                .filter(values.grown(1)::contains)
                .findFirst()
                .orElse(0);
        origin = values.varies()
                ? edge + width * Math.floor((values.least() - edge) / width)
                : values.middle() - width / 2;
        counts = new long[2][bin(values.most()) + 1];
    }

    static Figure of(View view) {
        Survey survey = view.survey();
        Measure measure = view.request()
                .x()
                .map(name -> Measure.named(survey, name))
                .orElseGet(() -> Measure.response(survey, view.response()));
        return new HistogramChart(survey, measure).figure();
    }

    private int bin(double value) {
        return Math.max(0, (int) ((value - origin) / width));
    }

    private Figure figure() {
        List<Limit> limits = measure.limits();
        survey.forEach(trial -> {
            double value = measure.of(trial);
            if (Double.isFinite(value)) {
                counts[limits.stream().anyMatch(limit -> limit.margin(value) < 0) ? 1 : 0][bin(value)]++;
                moments.addValue(value);
            }
        });
        int bins = counts[0].length;
        double[] all = IntStream.range(0, bins)
                .mapToDouble(bin -> 100.0 * (counts[0][bin] + counts[1][bin]) / moments.getN())
                .toArray();
        double[] missing = Arrays.stream(counts[1])
                .mapToDouble(count -> 100.0 * count / moments.getN())
                .toArray();
        Column column = measure.column();
        Extent drawn = values.drawable().with(origin, origin + bins * width);
        Plot plot = new Plot(
                Axis.linear(column, Limit.within(drawn, limits)),
                Axis.fromZero(new Column("", "%", "Share of the designs"), Extent.of(all), 0.08));
        steps(plot, Theme.mix(Theme.BLUE, Theme.PAPER, 0.45), all);
        Legend legend = new Legend();
        long misses = Arrays.stream(counts[1]).sum();
        if (misses > 0) {
            steps(plot, Theme.VERMILION, missing);
            legend.patch(
                    "Beyond the limit: " + Words.number((double) misses) + " ("
                            + Words.percent((double) misses / moments.getN()) + ")",
                    Theme.VERMILION);
        }
        Pen mean = new Pen(Theme.INK, 0.8, Pen.Dash.DASH_DOT);
        plot.upright(mean, moments.getMean());
        legend.line("Mean", mean);
        Limit.draw(limits, plot.across(), legend, plot::upright);
        Multiple unit = Multiple.named(column.unit(), values.size());
        String spread = Words.count(moments.getN(), "design") + ": mean "
                + Words.quantity(unit.scaled(moments.getMean()), unit.unit()) + ", standard deviation "
                + Words.quantity(values.varies() ? unit.scaled(moments.getStandardDeviation()) : 0, unit.unit()) + ".";
        String far = limits.stream()
                .filter(limit -> !plot.across().view().contains(limit.value()))
                .map(limit -> "The limit, " + limit.text() + ", is off the scale.")
                .collect(Collectors.joining(" "));
        return new Figure(
                "histogram " + column.name(),
                "Scatter of " + column.inSentence(),
                Words.sentences(survey.model(), spread, far, survey.failures(), survey.filter()),
                "A bar's height is the share of the designs whose value falls within its width.",
                Panels.of(plot),
                0.85 * Figure.USUAL_BODY,
                legend);
    }

    private void steps(Plot plot, Color colour, double[] heights) {
        double[] xs = new double[2 * heights.length + 2];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            int edge = i / 2;
            xs[i] = origin + width * edge;
            ys[i] = i == 0 || i == xs.length - 1 ? 0 : heights[(i - 1) / 2];
        }
        plot.area(colour, xs, ys).line(Pen.solid(Theme.mix(colour, Theme.INK, 0.4), 0.5), xs, ys);
    }
}
