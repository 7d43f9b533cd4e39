package org.boltspace.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.boltspace.Machine;
import org.boltspace.results.Results;
import org.boltspace.run.StandaloneCluster.Job;
import org.boltspace.run.StandaloneCluster.Worker;

/**
 * What a cluster costs, in processor time, so that one machine can stand for all of its parts. A small and a large
 * sweep separate the cost of starting from the cost of a design. It needs what {@code mvn -Pcluster verify} builds.
 */
final class ClusterBenchmark {
    /** Seconds of processor time, of the process that runs the study and of all the executors together. */
    private record Cost(long designs, double driver, double executors) {}

    private static final List<String> HANDBOOK = List.of();
    private static final List<String> CONTACT =
            List.of("study.model=contact", "bolt.size=M10", "flange.spacing=3.5 D", "flange.offset=20 mm");

    private final Path scratch;
    private final StandaloneCluster cluster;
    private final List<Worker> workers;

    private ClusterBenchmark(Path scratch, StandaloneCluster cluster) throws IOException, InterruptedException {
        this.scratch = scratch;
        this.cluster = cluster;
        cluster.startMaster();
        workers = cluster.startWorkers(2);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("cluster-benchmark");
        try (StandaloneCluster cluster = new StandaloneCluster(scratch)) {
            ClusterBenchmark benchmark = new ClusterBenchmark(scratch, cluster);
            benchmark.compare("Handbook", HANDBOOK, 2, 4000);
            benchmark.compare("Contact", CONTACT, 10, 2010);
        } finally {
            Machine.delete(scratch);
        }
    }

    private void compare(String model, List<String> settings, int fewLevels, int manyLevels)
            throws IOException, InterruptedException {
        for (boolean onCluster : List.of(false, true)) {
            Cost small = sweep(settings, fewLevels, onCluster);
            Cost large = sweep(settings, manyLevels, onCluster);
            double microsPerDesign = 1e6 / (large.designs - small.designs);
            System.out.printf(
                    Locale.ROOT,
                    "%s on %s: %,d designs take %.1f s here and %.1f s on executors;"
                            + " up to %,d, each more takes %.1f us here and %.1f us on executors%n",
                    model,
                    onCluster ? "the cluster" : "threads",
                    small.designs,
                    small.driver,
                    small.executors,
                    large.designs,
                    (large.driver - small.driver) * microsPerDesign,
                    (large.executors - small.executors) * microsPerDesign);
        }
    }

    private Cost sweep(List<String> settings, int levels, boolean onCluster) throws IOException, InterruptedException {
        Path out = Files.createTempDirectory(scratch, "results");
        List<String> arguments = new ArrayList<>(List.of("run", "studies/trade-space.toml", "--no-report"));
        arguments.add("--out=" + out);
        arguments.add("--set=flange.thickness={ from = '10 mm', to = '20 mm', levels = " + levels + " }");
        settings.forEach(setting -> arguments.add("--set=" + setting));
        arguments.add(onCluster ? "--cluster" : "--threads=2");
        List<ProcessHandle> earlier = executors().toList();
        Job run = onCluster ? cluster.submit(arguments) : cluster.runLocally(arguments);
        Map<ProcessHandle, Double> seconds = new HashMap<>();
        ProcessHandle driver = run.process().toHandle();
        do {
            Stream.concat(Stream.of(driver), executors().filter(executor -> !earlier.contains(executor)))
                    .forEach(process -> process.info()
                            .totalCpuDuration()
                            .ifPresent(time -> seconds.put(process, time.toMillis() / 1e3)));
        } while (!run.process().waitFor(100, TimeUnit.MILLISECONDS));
        if (!Files.exists(out.resolve(Results.SUMMARY))
                || !Results.open(out).summary().counts().complete()) {
            throw new IllegalStateException(run.output());
        }
        double here = seconds.remove(driver);
        return new Cost(
                Results.open(out).summary().counts().designs(),
                here,
                seconds.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    private Stream<ProcessHandle> executors() {
        return workers.stream().flatMap(worker -> worker.job().process().children());
    }
}
