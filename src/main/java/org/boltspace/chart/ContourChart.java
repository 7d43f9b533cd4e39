package org.boltspace.chart;

import java.awt.Color;
import java.awt.geom.Area;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.space.Trial;

/** A response over two variables as a filled, labelled contour. */
final class ContourChart {
    private static final int INTERVALS = 160;
    private static final double WASH = 0.55;
    private static final double HATCH_PITCH = 6;
    private static final Pen HATCH = Pen.solid(Theme.MUTED, 0.3);
    private static final Pen LINE = Pen.solid(Theme.translucent(Color.BLACK, 0.55), 0.4);

    /** More points than this would hide the colours. */
    private static final int MOST_POINTS = 700;

    /** More in a row would run together. */
    private static final int MOST_IN_LINE = 50;

    private final Slice slice;
    private final Survey survey;
    private final Bands bands;
    private final List<Slice.Edge> edges;
    private final Plot plot;
    private final Legend legend = new Legend();

    private ContourChart(Slice slice) {
        this.slice = slice;
        survey = slice.survey();
        bands = Bands.suiting(survey.response(slice.response()), slice.values());
        edges = slice.edges();
        plot = new Plot(slice.acrossAxis(), slice.upAxis()).withoutGrid();
    }

    static Figure of(View view) {
        return new ContourChart(Slice.of(view, INTERVALS)).figure();
    }

    private Figure figure() {
        plot.add(this::paintField);
        if (survey.landscape().isFitted()) {
            addRuns();
        } else if (slice.values().length <= MOST_POINTS
                && Math.max(slice.across().length, slice.up().length) <= MOST_IN_LINE) {
            addNodes();
        }
        survey.chosen()
                .filter(slice::holds)
                .ifPresent(best -> Best.mark(survey, best, plot, legend, slice.x(best), slice.y(best)));
        plot.add(this::paintLines);
        addKeys();
        Panels panels = slice.varies() ? Panels.of(plot).with(new ColourBar(bands)) : Panels.of(plot);
        return new Figure(
                "contour " + slice.name(),
                slice.title(),
                slice.note(),
                "Each line joins designs of equal "
                        + survey.response(slice.response()).inSentence()
                        + "; where the lines crowd, it changes fastest.",
                panels,
                1.1 * Figure.USUAL_BODY,
                legend);
    }

    private void addNodes() {
        Mark dot = new Mark(Mark.Symbol.CIRCLE, slice.values().length > 150 ? 1.7 : 3, Theme.PAPER, Theme.INK);
        int[] nodes = IntStream.range(0, slice.values().length)
                .filter(node -> Double.isFinite(slice.values()[node]))
                .toArray();
        plot.points(
                dot,
                Arrays.stream(nodes).mapToDouble(slice::x).toArray(),
                Arrays.stream(nodes).mapToDouble(slice::y).toArray());
        legend.mark("Designs", dot);
    }

    private void addRuns() {
        List<Trial> runs = survey.sample().stream().limit(MOST_POINTS).toList();
        Predicate<Trial> failed = run -> run.outcome().isFailed();
        Mark run = new Mark(Mark.Symbol.CIRCLE, runs.size() > 100 ? 2.4 : 4.2, Theme.PAPER, Theme.INK);
        Mark here = new Mark(run.symbol(), run.size() + 0.6, Theme.INK, Theme.PAPER);
        List<Trial> others = runs.stream()
                .filter(failed.negate().and(trial -> !slice.holds(trial)))
                .toList();
        boolean anyHere = runs.stream().anyMatch(failed.negate().and(slice::holds));
        addRuns(anyHere ? "Other runs, projected" : "Runs, projected", run, others.stream());
        addRuns(
                others.isEmpty() ? "Runs" : "Runs at the held values",
                here,
                runs.stream().filter(failed.negate().and(slice::holds)));
        addRuns("Failed runs", Theme.FAILED, runs.stream().filter(failed));
    }

    private void addRuns(String name, Mark mark, Stream<Trial> chosen) {
        List<Trial> runs = chosen.toList();
        if (!runs.isEmpty()) {
            plot.points(
                    mark,
                    runs.stream().mapToDouble(slice::x).toArray(),
                    runs.stream().mapToDouble(slice::y).toArray());
            legend.mark(name, mark);
        }
    }

    private void addKeys() {
        if (!edges.isEmpty()) {
            legend.key(Words.MISSES, (canvas, box) -> {
                canvas.hatch(box.shape(), HATCH, HATCH_PITCH / 1.5, true);
                canvas.draw(box.shape(), HATCH);
            });
        }
        edges.stream()
                .filter(Slice.Edge::isCrossed)
                .forEach(edge -> legend.line(
                        edge.text().isEmpty() ? "Other requirements" : Words.limit(edge.text()), edge.pen()));
        if (slice.hasGaps()) {
            legend.patch(survey.gaps(), Theme.PALE);
        }
    }

    private Mesh mesh(Frame frame) {
        int nodes = slice.values().length;
        return new Mesh(
                IntStream.range(0, nodes)
                        .mapToDouble(node -> frame.x(slice.x(node)))
                        .toArray(),
                IntStream.range(0, nodes)
                        .mapToDouble(node -> frame.y(slice.y(node)))
                        .toArray(),
                slice.cells());
    }

    private void paintField(Frame frame) {
        Canvas canvas = frame.canvas();
        Mesh mesh = mesh(frame);
        if (slice.hasGaps()) {
            canvas.fill(frame.box().shape(), Theme.PALE);
        }
        bands.fill(canvas, mesh, slice.values());
        Area infeasible = infeasible(mesh);
        if (!infeasible.isEmpty()) {
            canvas.fill(infeasible, Theme.translucent(Theme.PAPER, WASH));
            canvas.hatch(infeasible, HATCH, HATCH_PITCH, true);
        }
        for (Slice.Edge edge : edges) {
            for (double[] line : mesh.lines(edge.margins(), 0)) {
                canvas.draw(
                        Shapes.polyline(line), Pen.solid(Theme.PAPER, edge.pen().width() + 1));
                canvas.draw(Shapes.polyline(line), edge.pen());
                frame.reserveLine(line);
            }
        }
        canvas.draw(frame.box().shape(), Theme.FRAME);
    }

    private Area infeasible(Mesh mesh) {
        Area infeasible = new Area();
        for (Slice.Edge edge : edges) {
            infeasible.add(new Area(mesh.above(
                    Arrays.stream(edge.margins()).map(margin -> -margin).toArray(), Double.MIN_VALUE)));
        }
        return infeasible;
    }

    private void paintLines(Frame frame) {
        if (!slice.varies()) {
            return;
        }
        Mesh mesh = mesh(frame);
        Area washed = infeasible(mesh);
        List<List<double[]>> lines = bands.edges().stream()
                .map(edge -> mesh.lines(slice.values(), edge.value()))
                .toList();
        ContourLabels labels = new ContourLabels(frame);
        for (int band = 1; band < bands.count(); band++) {
            List<double[]> neighbours = Stream.concat(lines.get(band - 1).stream(), lines.get(band + 1).stream())
                    .toList();
            Color ink = Theme.inkOn(Theme.scale((double) band / bands.count()));
            for (double[] line : lines.get(band)) {
                labels.draw(
                        line,
                        neighbours,
                        LINE,
                        bands.edges().get(band).text(),
                        at -> washed.contains(at) ? Color.BLACK : ink);
            }
        }
    }
}
