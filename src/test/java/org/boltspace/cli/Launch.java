package org.boltspace.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times the launcher, as a fresh process. Benchmarks that use it start in the project's folder. */
final class Launch {
    private Launch() {}

    /** The median of some runs, in seconds, after one that may build the jar. */
    static double seconds(int runs, String javaOptions, Object... args) throws IOException, InterruptedException {
        once("", "--version");
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            times[run] = once(javaOptions, args);
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    private static double once(String javaOptions, Object... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./boltspace"));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("BOLTSPACE_OPTS", javaOptions);
        long start = System.nanoTime();
        int exit = builder.start().waitFor();
        if (exit != 0 && exit != 3) {
            throw new IOException(command + " ended with " + exit);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
