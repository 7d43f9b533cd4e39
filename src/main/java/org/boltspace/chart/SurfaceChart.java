package org.boltspace.chart;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boltspace.space.Trial;

/** A response over two variables in three dimensions, painted from the far cells to the near. */
final class SurfaceChart {
    private static final int FITTED_INTERVALS = 20;
    private static final int SWEPT_INTERVALS = 48;
    private static final double WASH = 0.72;
    private static final double WIRE = 0.35;
    private static final Mark RUN = new Mark(Mark.Symbol.CIRCLE, 4.6, Theme.INK, Theme.PAPER);

    /** A corner of a cell is its place on the stage, then the response, then the margin of each edge. */
    private static final int VALUE = 3;

    private final Slice slice;
    private final Survey survey;
    private final Bands bands;
    private final List<Slice.Edge> edges;
    private final List<Trial> runs;
    private final Axis across;
    private final Axis along;
    private final Axis up;
    private final Legend legend = new Legend();
    private final Map<Trial, Mark> marks = new LinkedHashMap<>();

    private SurfaceChart(Slice slice) {
        this.slice = slice;
        survey = slice.survey();
        bands = Bands.suiting(survey.response(slice.response()), slice.values());
        edges = slice.edges();
        runs = survey.sample().stream()
                .filter(run -> survey.landscape().isFitted() && !run.outcome().isFailed() && slice.holds(run))
                .toList();
        runs.forEach(run -> marks.put(run, RUN));
        if (!runs.isEmpty()) {
            legend.mark("Runs", RUN);
        }
        survey.chosen().filter(slice::holds).ifPresent(best -> marks.put(best, Best.key(survey, best, legend)));
        marks.keySet().removeIf(trial -> !Double.isFinite(trial.response(slice.response())));
        Extent heights = Extent.of(slice.values())
                .with(marks.keySet().stream()
                        .mapToDouble(trial -> trial.response(slice.response()))
                        .toArray());
        across = slice.acrossAxis();
        along = slice.upAxis();
        up = Axis.suiting(survey.response(slice.response()), heights, slice.values());
        if (!edges.isEmpty()) {
            legend.patch(Words.MISSES + " (pale)", Theme.mix(Theme.scale(0.4), Theme.PAPER, WASH));
        }
    }

    static Figure of(View view) {
        Slice slice = Slice.of(view, view.survey().landscape().isFitted() ? FITTED_INTERVALS : SWEPT_INTERVALS);
        SurfaceChart chart = new SurfaceChart(slice);
        String gaps = slice.hasGaps() ? view.survey().gapNote() : "";
        return new Figure(
                "surface " + slice.name(),
                slice.title(),
                Words.sentences(slice.note(), gaps),
                "Height and colour both show "
                        + view.survey().response(slice.response()).inSentence()
                        + "; a twist in the surface means that each value changes the other's effect.",
                chart::paint,
                1.15 * Figure.USUAL_BODY,
                chart.legend);
    }

    private void paint(Canvas canvas, Box box) {
        ColourBar bar = new ColourBar(bands);
        Box beside = box.inset(0, 0.12 * box.height(), 0, 0.18 * box.height());
        double barWidth = slice.varies() && box.width() > 0.7 * Figure.USUAL_WIDTH ? bar.width(beside.height()) : 0;
        if (barWidth > 0) {
            bar.paint(canvas, box.right() - barWidth, beside.top(), beside.bottom());
        }
        // Seen from its low side, a surface hides least of itself.
        Stage stage = new Stage(
                box.inset(0, 0, barWidth, 0),
                across,
                along,
                up,
                falls(node -> across.share(slice.x(node))),
                falls(node -> along.share(slice.y(node))));
        stage.paint(canvas);
        slice.cells().stream()
                .map(cell -> Arrays.stream(cell).mapToObj(this::corner).toList())
                .sorted(Comparator.comparingDouble(cell -> -cell.stream()
                        .mapToDouble(at -> stage.depth(at[0], at[1]))
                        .average()
                        .orElse(0)))
                .forEach(cell -> paintCell(canvas, stage, cell));
        marks.forEach((trial, mark) -> {
            double u = across.share(slice.x(trial));
            double v = along.share(slice.y(trial));
            double w = up.share(trial.response(slice.response()));
            double fitted = up.share(survey.landscape().value(slice.response(), trial.design()));
            canvas.draw(Shapes.polyline(stage.page(u, v, w, u, v, fitted)), Theme.FRAME);
            canvas.mark(mark, stage.x(u, v), stage.y(u, v, w));
        });
    }

    /** 1 if the response falls along an axis on the whole, and 0 if it rises. */
    private int falls(IntToDoubleFunction share) {
        int[] nodes = IntStream.range(0, slice.values().length)
                .filter(node -> Double.isFinite(slice.values()[node]))
                .toArray();
        double middle = Arrays.stream(nodes).mapToDouble(share).average().orElse(0);
        double trend = Arrays.stream(nodes)
                .mapToDouble(node -> (share.applyAsDouble(node) - middle) * up.share(slice.values()[node]))
                .sum();
        return trend < -1e-6 ? 1 : 0;
    }

    private double[] corner(int node) {
        double value = slice.values()[node];
        DoubleStream place =
                DoubleStream.of(across.share(slice.x(node)), along.share(slice.y(node)), up.share(value), value);
        return DoubleStream.concat(place, edges.stream().mapToDouble(edge -> edge.margins()[node]))
                .toArray();
    }

    private void paintCell(Canvas canvas, Stage stage, List<double[]> cell) {
        List<double[]> feasible = cell;
        for (int edge = 1; edge <= edges.size(); edge++) {
            feasible = above(feasible, VALUE + edge, 0);
        }
        if (!feasible.equals(cell)) {
            paintBands(canvas, stage, cell, WASH);
        }
        paintBands(canvas, stage, feasible, 0);
        // An opaque wire also covers the hairline that smoothing leaves between two cells.
        Color colour = bands.colour(bands.bandOf(
                cell.stream().mapToDouble(corner -> corner[VALUE]).average().orElse(0)));
        Color under = Theme.mix(colour, Theme.PAPER, feasible.equals(cell) ? 0 : feasible.isEmpty() ? WASH : WASH / 2);
        canvas.draw(outline(stage, cell), Pen.solid(Theme.mix(under, Color.BLACK, 0.3), WIRE));
    }

    private void paintBands(Canvas canvas, Stage stage, List<double[]> polygon, double wash) {
        int band = bands.bandOf(
                polygon.stream().mapToDouble(corner -> corner[VALUE]).min().orElse(0));
        for (List<double[]> rest = polygon;
                rest.size() > 2 && band < bands.count();
                rest = above(rest, VALUE, bands.floor(++band))) {
            canvas.fill(outline(stage, rest), Theme.mix(bands.colour(band), Theme.PAPER, wash));
        }
    }

    private static Shape outline(Stage stage, List<double[]> polygon) {
        double[] page = new double[2 * polygon.size()];
        for (int i = 0; i < polygon.size(); i++) {
            double[] at = polygon.get(i);
            page[2 * i] = stage.x(at[0], at[1]);
            page[2 * i + 1] = stage.y(at[0], at[1], at[2]);
        }
        return Shapes.polygon(page);
    }

    /** The part of a polygon where one of its corners' numbers is at least a level (Sutherland and Hodgman). */
    private static List<double[]> above(List<double[]> polygon, int index, double level) {
        List<double[]> part = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            double[] from = polygon.get(i);
            double[] to = polygon.get((i + 1) % polygon.size());
            if (from[index] >= level) {
                part.add(from);
            }
            if ((from[index] >= level) != (to[index] >= level)) {
                double along = Shapes.crossing(from[index], to[index], level);
                double[] cut = new double[from.length];
                Arrays.setAll(cut, k -> from[k] == to[k] ? from[k] : from[k] * (1 - along) + to[k] * along);
                part.add(cut);
            }
        }
        return part;
    }
}
