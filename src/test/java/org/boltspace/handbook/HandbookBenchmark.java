package org.boltspace.handbook;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;
import org.boltspace.joint.Sketch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time for one flange under one load case: its faults, every response, and its cautions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class HandbookBenchmark {
    @Param({"12", "120", "12000"})
    public int bolts;

    private Joint joint;
    private Response[] responses;

    @Setup
    public void build() {
        double radius = 35 * bolts / (2 * Math.PI);
        Sketch sketch = new Sketch("M10", "8.8").flange(radius, 20, 6, 18, 20, bolts);
        sketch.scatter = 0.23;
        joint = sketch.load(500 * bolts, 300 * bolts, 0, radius * bolts, 0, 100).joint();
        responses = Arrays.stream(Response.values())
                .filter(response -> response.isAvailable(joint, Model.HANDBOOK))
                .toArray(Response[]::new);
    }

    @Benchmark
    public void everyResponse(Blackhole sink) {
        sink.consume(joint.fault().isPresent());
        Assessment assessment = Handbook.assess(joint);
        for (Response response : responses) {
            sink.consume(assessment.value(response));
        }
        sink.consume(assessment.cautions());
    }

    /** The process's CPU time for each call, garbage collection included. Other programs hardly change it. */
    public static final class CpuTime implements InternalProfiler {
        private long start;

        @Override
        public String getDescription() {
            return "CPU time";
        }

        @Override
        public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
            start = used();
        }

        @Override
        public List<ScalarResult> afterIteration(
                BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
            double perCall = (double) (used() - start) / result.getMetadata().getAllOps();
            return List.of(new ScalarResult("cpu", perCall, "ns/op", AggregationPolicy.AVG));
        }

        private static long used() {
            return ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos();
        }
    }

    public static void main(String[] args) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(HandbookBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .addProfiler(CpuTime.class.getName())
                .verbosity(VerboseMode.SILENT);
        for (RunResult run : new Runner(options.build()).run()) {
            System.out.printf(
                    Locale.ROOT,
                    "Handbook, every response of a flange of %5s bolts: %4.0f ns of CPU, %4.0f ns elapsed, %.0f bytes%n",
                    run.getParams().getParam("bolts"),
                    run.getSecondaryResults().get("cpu").getScore(),
                    run.getPrimaryResult().getScore(),
                    run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }
}
