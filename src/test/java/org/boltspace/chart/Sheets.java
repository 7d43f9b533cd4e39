package org.boltspace.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.results.DesignSheet;

/** Design sheets in round numbers. */
final class Sheets {
    private static final DesignSheet.Units METRIC = new DesignSheet.Units("mm", "N", "N*m", "MPa");

    static final DesignSheet.Fatigue FATIGUE = new DesignSheet.Fatigue("goodman", 450, 480, 30, 129, 660, 830);

    private static final List<DesignSheet.Safety> SAFETIES = List.of(
            new DesignSheet.Safety("slip_safety", "Safety against slip", 0.998, 0),
            new DesignSheet.Safety("proof_safety", "Safety against proof load", 1.31, 1.5),
            new DesignSheet.Safety("fatigue_safety", "Safety against fatigue", 41.5, 0));

    private Sheets() {}

    static DesignSheet flange(boolean internal) {
        return flange(internal, 0);
    }

    static DesignSheet flange(boolean internal, double engagement) {
        double[] loads = {0, 4000, 6000, 8000, 10_000};
        return new DesignSheet(
                "Design 14: M10, flange thickness 12 mm",
                "contact",
                METRIC,
                new DesignSheet.FlangeSection(
                        "M10", 24, internal, 170, 18, 8, 12, 16, 10, 11, 14.6, 6.4, 2, 20, engagement),
                null,
                new DesignSheet.LoadSharing(10_000, 5e5, 2e6, 0.2, 2, 3000, 18_000),
                List.of(
                        new DesignSheet.LoadCurve(
                                "handbook",
                                new double[] {0, 6250, 10_000},
                                new double[] {10_000, 12_500, 20_000},
                                new double[0],
                                5600.0),
                        new DesignSheet.LoadCurve(
                                "contact",
                                loads,
                                new double[] {10_000, 10_400, 12_300, 15_800, 19_900},
                                new double[] {0, 1, 5, 14, 26},
                                5000.0)),
                faying(),
                FATIGUE,
                SAFETIES);
    }

    /** Preload 10 kN and a load factor of 0.2, under a load past separation. */
    static DesignSheet pattern() {
        List<DesignSheet.BoltLoad> bolts = List.of(
                new DesignSheet.BoltLoad(0, 0, -10_000, 300, -500),
                new DesignSheet.BoltLoad(100, 0, 0, 300, 900),
                new DesignSheet.BoltLoad(0, 100, 20_000, -800, -500));
        return new DesignSheet(
                "",
                "handbook",
                METRIC,
                null,
                new DesignSheet.BoltPattern("M10", 10, "gust", bolts, List.of(new double[] {70, 70})),
                new DesignSheet.LoadSharing(10_000, 5e5, 2e6, 0.2, 1, 20_000, 33_700),
                List.of(new DesignSheet.LoadCurve(
                        "handbook",
                        new double[] {0, 12_500, 24_000},
                        new double[] {10_000, 12_500, 24_000},
                        new double[0],
                        null)),
                null,
                FATIGUE,
                SAFETIES);
    }

    /** A plate with no hole, under a cone of pressure that moves outwards. */
    private static DesignSheet.FayingSurface faying() {
        int row = 20;
        double[] x = IntStream.range(0, row * 12)
                .mapToDouble(node -> 148 + 2 * (node % row))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(node -> 2 * (node / row))
                .toArray();
        int[][] quads = IntStream.range(0, x.length - row)
                .filter(node -> node % row < row - 1)
                .mapToObj(node -> new int[] {node, node + 1, node + row + 1, node + row})
                .toArray(int[][]::new);
        return new DesignSheet.FayingSurface(
                x,
                y,
                quads,
                IntStream.range(0, 4)
                        .mapToObj(step -> new DesignSheet.Pressure(
                                step == 0 ? "preload alone" : "step " + step,
                                2000 * step,
                                IntStream.range(0, x.length)
                                        .mapToDouble(node -> 60 - 4 * Math.hypot(x[node] - 170 - 5 * step, y[node]))
                                        .toArray()))
                        .toList());
    }
}
