package org.boltspace.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.boltspace.Machine;

/** Handbook sweeps of millions of designs with five responses, in a 256 MB heap. It needs 2 GB of temporary space. */
public final class SweepBenchmark {
    /** 100,000 designs for each level of the offset. All can be built. */
    private static final String STUDY = """
            [study]
            responses = ["mass", "min_safety", "lift_off_load", "fatigue_safety", "bolt_force"]
            [bolt]
            size = ["M8", "M10", "M12", "M16", "M20"]
            grade = "10.9"
            [flange]
            wall_radius = "300 mm"
            wall_thickness = "6 mm"
            height = "1.5 D"
            spacing = { from = "3 D", to = "5.97 D", step = "0.03 D" }
            thickness = { from = "10 mm", to = "39.85 mm", step = "0.15 mm" }
            offset = { from = "20 mm", to = "39.8 mm", levels = %d }
            [[load]]
            pressure = "1 MPa"
            moment_x = "30 kN*m"
            """;

    private SweepBenchmark() {}

    public static void main(String[] args) throws Exception {
        for (int levels : new int[] {10, 34, 100}) {
            Path dir = Files.createTempDirectory("boltspace-sweep");
            try {
                Path out = dir.resolve("out");
                Path study = Studies.write(dir, "sweep", STUDY.formatted(levels));
                double seconds = Launch.seconds(1, "-Xmx256m", "run", study, "--no-report", "--out", out);
                long designs = Cli.summary(out).get("feasible").getAsLong();
                System.out.printf(
                        Locale.ROOT,
                        "%,d designs, %d MB of CSV: %.1f s from the shell, %,.0f a second; the report %.1f s more%n",
                        designs,
                        Files.size(out.resolve("designs.csv")) / 1_000_000,
                        seconds,
                        designs / seconds,
                        Launch.seconds(1, "-Xmx256m", "report", out));
            } finally {
                Machine.delete(dir);
            }
        }
    }
}
