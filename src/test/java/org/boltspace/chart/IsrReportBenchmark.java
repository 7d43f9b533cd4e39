package org.boltspace.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Times the ISR study as a user runs it, each time in a fresh process, with and without its charts, page and workbook.
 * Start it in the project's folder.
 */
public final class IsrReportBenchmark {
    private static final int ROUNDS = 5;

    private record Time(double wall, double processor) {}

    private IsrReportBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("boltspace-isr");
        try {
            // The first start may build the jar.
            run(folder.resolve("first"), "--no-report");
            for (String[] options : new String[][] {{}, {"--no-report"}}) {
                Time[] times = new Time[ROUNDS];
                for (int round = 0; round < ROUNDS; round++) {
                    times[round] = run(folder.resolve(options.length + "-" + round), options);
                }
                System.out.printf(
                        Locale.ROOT,
                        "%s: median of %d runs on %d cores %.2f s, processor time %.2f s%n",
                        options.length == 0 ? "whole report" : "no report",
                        ROUNDS,
                        Runtime.getRuntime().availableProcessors(),
                        Arrays.stream(times).mapToDouble(Time::wall).sorted().toArray()[ROUNDS / 2],
                        Arrays.stream(times)
                                .mapToDouble(Time::processor)
                                .sorted()
                                .toArray()[ROUNDS / 2]);
            }
        } finally {
            ChartsBenchmark.delete(folder);
        }
    }

    private static Time run(Path out, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("./boltspace", "run", "studies/isr-response-surface.toml", "--out", out.toString()));
        command.addAll(List.of(options));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        // A process that has ended no longer tells its time.
        long nanos = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            nanos = process.info().totalCpuDuration().map(Duration::toNanos).orElse(nanos);
        }
        if (process.exitValue() != 0) {
            throw new IOException(command + " ended with " + process.exitValue());
        }
        return new Time((System.nanoTime() - start) / 1e9, nanos / 1e9);
    }
}
