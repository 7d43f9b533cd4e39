package org.boltspace.chart;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.results.Findings;
import org.boltspace.results.ResultFiles;
import org.boltspace.results.Results;
import org.boltspace.results.Summary;
import org.boltspace.results.Tally;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Variable;

/** Charts a sweep of ten million rows. Run it with {@code -Xmx256m}; it needs 0.5 GB of temporary space. */
public final class ChartsBenchmark {
    private static final int[] LEVELS = {1000, 100, 100};

    private ChartsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("boltspace-charts");
        try {
            Results results = sweep(folder);
            long start = System.nanoTime();
            results.forEach(new Tally(results.problem()));
            double reading = (System.nanoTime() - start) / 1e9;
            start = System.nanoTime();
            Gallery gallery = Charts.draw(results, List.of(), Set.of());
            double drawing = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "%d rows, heap limit %d MB: %d charts, warnings %s%n",
                    results.summary().counts().designs(),
                    Runtime.getRuntime().maxMemory() >> 20,
                    gallery.pictures().size(),
                    gallery.warnings());
            System.out.printf(
                    Locale.ROOT,
                    "charts %.1f s, which is %.2f times one reading of the table (%.1f s)%n",
                    drawing,
                    drawing / reading,
                    reading);
        } finally {
            delete(folder);
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static Results sweep(Path folder) throws IOException {
        List<Variable> variables = IntStream.range(0, LEVELS.length)
                .<Variable>mapToObj(v -> Folder.levels(Column.named("x" + v), 1, LEVELS[v], LEVELS[v] - 1))
                .toList();
        Problem problem = new Problem(variables, List.of(Column.named("f"), Column.named("g")), Goal.NONE);
        Path table = folder.resolve(Results.DESIGNS);
        ResultFiles.writeTable(table, problem, List.of());
        long rows = 0;
        try (BufferedWriter out = Files.newBufferedWriter(table, StandardOpenOption.APPEND)) {
            for (int a = 1; a <= LEVELS[0]; a++) {
                for (int b = 1; b <= LEVELS[1]; b++) {
                    for (int c = 1; c <= LEVELS[2]; c++) {
                        out.write(++rows + "," + a + "," + b + "," + c + "," + (a * b + 3 * c * c) + "," + (a + b * c)
                                + ",ok,\n");
                    }
                }
            }
        }
        ResultFiles.writeSummary(
                folder,
                new Summary(
                        new Summary.Origin("Benchmark", "sweep", "formula", 1, "0"),
                        problem,
                        List.of(),
                        new Summary.Counts(true, rows, rows, rows, 0, 0),
                        new Findings()));
        return Results.open(folder);
    }
}
