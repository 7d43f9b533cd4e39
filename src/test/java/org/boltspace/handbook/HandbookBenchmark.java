package org.boltspace.handbook;

import java.util.Arrays;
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
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time for one flange under one load case: its faults, every response, and its cautions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 8, time = 1)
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

    public static void main(String[] args) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(HandbookBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT);
        for (RunResult run : new Runner(options.build()).run()) {
            System.out.printf(
                    Locale.ROOT,
                    "Handbook, every response of a flange of %5s bolts: %4.0f ns (best second %.0f ns), %.0f bytes%n",
                    run.getParams().getParam("bolts"),
                    run.getPrimaryResult().getScore(),
                    run.getPrimaryResult().getStatistics().getMin(),
                    run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }
}
