package org.boltspace.run;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.boltspace.space.Outcome;
import org.boltspace.study.Study;
import org.boltspace.study.StudySource;
import org.jspecify.annotations.Nullable;

/** One study's use of a Spark cluster: the only class that needs Spark to load. Safe across threads. */
final class SparkJobs implements AutoCloseable {
    /**
     * What an executor sends back.
     *
     * @param nanos spent on the designs themselves
     */
    record Answer(List<Outcome> outcomes, long nanos) implements Serializable {}

    /** A study as executors get it. Each reads it once, and keeps it for all its tasks. */
    private static final class Parcel implements Serializable {
        private final StudySource source;
        private transient @Nullable Study study;

        Parcel(StudySource source) {
            this.source = source;
        }

        private synchronized Study study() {
            if (study == null) {
                study = source.open();
            }
            return study;
        }

        Answer evaluate(double[][] designs) {
            Study opened = study();
            long start = System.nanoTime();
            List<Outcome> outcomes = new ArrayList<>(designs.length);
            for (double[] design : designs) {
                outcomes.add(opened.evaluate(design));
            }
            return new Answer(outcomes, System.nanoTime() - start);
        }
    }

    private final String group = UUID.randomUUID().toString();
    private final AtomicInteger underWay = new AtomicInteger();
    private final JavaSparkContext spark;
    private final Broadcast<Parcel> parcel;

    /** The studies of a batch share one connection, which Spark closes as the process ends. */
    SparkJobs(StudySource source) {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.log.level", "WARN")
                // A cluster's default may be Kryo, which cannot read records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        try {
            spark = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(settings));
            parcel = spark.broadcast(new Parcel(source));
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            throw failure(e);
        }
    }

    /** How many cores the cluster gives this run just now. */
    int cores() {
        try {
            return spark.defaultParallelism();
        } catch (IllegalStateException stopped) {
            throw failure(stopped);
        }
    }

    /** Runs one task, which Spark gives to another executor if its own is lost, and waits for it. */
    Answer evaluate(List<double[]> designs) {
        Broadcast<Parcel> study = parcel;
        List<double[][]> task = List.<double[][]>of(designs.toArray(double[][]::new));
        underWay.incrementAndGet();
        try {
            spark.setJobGroup(group, "Boltspace designs");
            return spark.parallelize(task, 1)
                    .map(batch -> study.value().evaluate(batch))
                    .collect()
                    .get(0);
        } catch (Exception e) {
            throw failure(e);
        } finally {
            underWay.decrementAndGet();
        }
    }

    /** Frees the cluster for the next study. */
    @Override
    public void close() {
        if (spark.sc().isStopped()) {
            return;
        }
        if (underWay.get() > 0) { // Spark warns if there is nothing to cancel
            spark.cancelJobGroup(group);
        }
        parcel.unpersist();
    }

    private static UncheckedIOException failure(Exception cause) {
        String said = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        // Spark logs why it gave up, and then throws only that it has stopped.
        String reason = said.contains("SparkContext")
                ? "Spark has stopped, and its messages above say why. The master may be down, or --master wrong"
                : said.replaceAll("\\.$", "");
        return new UncheckedIOException("The cluster failed", new IOException(reason, cause));
    }
}
