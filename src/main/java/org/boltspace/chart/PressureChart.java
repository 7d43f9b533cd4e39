package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.results.DesignSheet;
import org.boltspace.space.Column;

/** The contact pressure between the flanges over one bolt pitch, as the joint opens. */
final class PressureChart {

    private PressureChart() {}

    static Figure of(DesignSheet sheet, DesignSheet.FayingSurface face) {
        DesignSheet.Units units = sheet.units();
        double greatest = face.states().stream()
                .mapToDouble(state -> Extent.of(state.pressure()).most())
                .max()
                .orElse(0);
        if (!(greatest > 0)) {
            throw new Undrawable("the faces never touch.");
        }
        Bands bands = Bands.even(new Column("", units.stress(), "Contact pressure"), new Extent(0, greatest));
        double half = Extent.of(face.y()).size();
        Axis across = Axis.linear(new Column("", units.length(), "Radius"), Extent.of(face.x()))
                .withMargin(0.02);
        Axis up = Axis.linear(new Column("", units.length(), "Along the ring"), new Extent(-half, half))
                .withMargin(0.02);
        DesignSheet.FlangeSection flange = sheet.flange();
        Legend legend = new Legend().patch("Faces apart", Theme.PALE);
        List<Plot> plots = new ArrayList<>();
        for (DesignSheet.Pressure state : face.states()) {
            String heading = Words.capital(state.label())
                    + (state.load() == 0 ? "" : ", " + Words.quantity(state.load(), units.force()));
            Plot plot = new Plot(across, up)
                    .withoutGrid()
                    .headed(heading)
                    .add(frame -> paint(frame, face, state.pressure(), bands));
            if (flange != null) {
                double wall = flange.boltCircleRadius() + (flange.internal() ? 1 : -1) * flange.offset();
                double edge = half * wall / Extent.of(face.x()).most();
                double[] ys = new Extent(-edge, edge).divide(12);
                Pen pen = new Pen(Theme.VERMILION, 0.9, Pen.Dash.DASH_DOT);
                plot.line(
                        pen,
                        Arrays.stream(ys)
                                .map(y -> Math.sqrt(wall * wall - y * y))
                                .toArray(),
                        ys);
                legend.line("Middle of the wall, where the load acts", pen);
            }
            plots.add(plot);
        }
        double aspect = up.view().span() / across.view().span();
        Panels panels = Panels.sharing(plots, aspect > 0.9 && plots.size() != 4 ? 3 : 2)
                .drawnToScale()
                .with(new ColourBar(bands));
        double plotHeight = Math.min(190, aspect * (Figure.USUAL_WIDTH - 130) / panels.columns());
        return new Figure(
                "design contact pressure",
                "Contact pressure between the flanges",
                Words.sentences(
                        DesignCharts.caption(sheet),
                        "Contact model, at " + DesignCharts.STATE
                                + "; one bolt pitch, with the external load on its bolt."),
                "As the load grows the faces part on the wall's side, and the contact moves towards the free edge.",
                panels,
                panels.rows() * (plotHeight + 46),
                legend);
    }

    /** The model holds half a pitch, whose mirror image shares the nodes on the bolt's centre line. */
    private static void paint(Frame frame, DesignSheet.FayingSurface face, double[] pressure, Bands bands) {
        int nodes = face.x().length;
        double onCentre = 1e-9 * Extent.of(face.y()).size();
        List<int[]> cells = new ArrayList<>(List.of(face.quads()));
        for (int[] quad : face.quads()) {
            cells.add(Arrays.stream(quad)
                    .map(node -> Math.abs(face.y()[node]) <= onCentre ? node : node + nodes)
                    .toArray());
        }
        Mesh mesh = new Mesh(
                IntStream.range(0, 2 * nodes)
                        .mapToDouble(i -> frame.x(face.x()[i % nodes]))
                        .toArray(),
                IntStream.range(0, 2 * nodes)
                        .mapToDouble(i -> frame.y(i < nodes ? face.y()[i] : -face.y()[i - nodes]))
                        .toArray(),
                cells);
        double[] both = IntStream.range(0, 2 * nodes)
                .mapToDouble(i -> pressure[i % nodes])
                .toArray();
        frame.canvas().fill(mesh.whole(), Theme.PALE);
        bands.fill(frame.canvas(), mesh, both, Double.MIN_VALUE);
        frame.canvas().draw(mesh.whole(), Theme.THIN);
    }
}
