package org.boltspace.run;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.boltspace.quantity.InputException;
import org.boltspace.results.Chunk;
import org.boltspace.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates designs on the executors of an Apache Spark cluster, a job a batch. The method, the rows and the journal
 * stay on this machine, so results and resuming are as with threads. This class loads without Spark.
 */
final class SparkWorkers implements Workers {
    /** Many times the cost of a job, and little to lose with a worker. */
    private static final double BATCH_NANOS = 1e9;

    /** Spark advises that a task stay under a megabyte. */
    private static final int MOST_NUMBERS_IN_BATCH = 50_000;

    /** Every design under way is held here too, so this bounds the memory on a cluster of any size. */
    private static final int MOST_NUMBERS_UNDER_WAY = 5_000_000;

    /** Designs that cannot be built take no time, so a stretch of them says nothing of the solves that follow. */
    private static final int MOST_CONTACT_DESIGNS = 64;

    /** Batches for each core: one running, and more to start while answers travel or a slow batch holds up the rows. */
    private static final int LANES_PER_CORE = 3;

    private final Study study;

    /** Each thread waits for one job, and then makes its rows. */
    private final ExecutorService waiters = Executors.newCachedThreadPool(job -> {
        Thread waiter = new Thread(job, "boltspace-cluster");
        waiter.setDaemon(true);
        return waiter;
    });

    private volatile double nanosPerDesign = BATCH_NANOS;
    private @Nullable SparkJobs jobs;

    /** @throws InputException unless {@code spark-submit} started this process */
    SparkWorkers(Study study) {
        if (!Boolean.getBoolean("SPARK_SUBMIT")) {
            throw new InputException("--cluster needs Apache Spark, which is not part of Boltspace. Start the run with"
                    + " `spark-submit --master spark://HOST:7077 target/boltspace.jar run STUDY --cluster`"
                    + " (see docs/cluster.md), or leave out --cluster to use this machine's cores.");
        }
        this.study = study;
    }

    @Override
    public int lanes() {
        return LANES_PER_CORE * jobs().cores();
    }

    @Override
    public int batchSize(long planned) {
        int numbers =
                study.problem().variables().size() + study.problem().responses().size();
        double size = Math.min(MOST_NUMBERS_IN_BATCH, MOST_NUMBERS_UNDER_WAY / lanes()) / (1.0 + numbers);
        size = Math.min(size, Math.ceil((double) planned / jobs().cores()));
        size = Math.min(size, BATCH_NANOS / nanosPerDesign);
        return (int) Math.max(1, study.usesContact() ? Math.min(size, MOST_CONTACT_DESIGNS) : size);
    }

    @Override
    public Future<Chunk> submit(Batch batch) {
        SparkJobs cluster = jobs();
        return waiters.submit(() -> {
            List<double[]> designs = batch.designs();
            SparkJobs.Answer answer = cluster.evaluate(designs);
            nanosPerDesign = Math.max((double) answer.nanos() / designs.size(), nanosPerDesign / 4);
            return batch.chunk(designs, answer.outcomes());
        });
    }

    @Override
    public void close() {
        if (jobs != null) {
            jobs.close();
        }
        waiters.shutdownNow();
    }

    /** Connects when there is first something to evaluate: a finished study needs no cluster. */
    private SparkJobs jobs() {
        if (jobs == null) {
            jobs = new SparkJobs(study.source());
        }
        return jobs;
    }
}
