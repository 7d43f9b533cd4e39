package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.boltspace.results.Chunk;
import org.boltspace.space.Outcome;
import org.boltspace.study.Study;

/** Evaluates designs on this machine's threads, in batches sized by how long designs have been taking. */
final class ThreadWorkers implements Workers {
    /** Long enough that handing a batch over costs nothing, short enough to keep every thread busy to the end. */
    private static final double BATCH_NANOS = 20e6;

    /** Less work than this is done sooner than another thread wakes. */
    private static final double HAND_OVER_NANOS = 200e3;

    /** Batches under way are copied by every garbage collection, which stops all threads. */
    private static final int MOST_DESIGNS = 768;

    /** A run of designs that cannot be built costs nothing, and must not lead to a batch of many solves. */
    private static final int MOST_CONTACT_DESIGNS = 8;

    /** Batches under way for each thread, so that one slow batch does not stall the rest. */
    private static final int LANES_PER_THREAD = 4;

    private final Study study;
    private final int threads;
    private final ExecutorService pool;
    private volatile double nanosPerDesign = BATCH_NANOS;

    ThreadWorkers(Study study, int threads) {
        this.study = study;
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "boltspace-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public int lanes() {
        return threads == 1 ? 1 : LANES_PER_THREAD * threads;
    }

    @Override
    public int batchSize(long planned) {
        long share = isQuick(planned) ? planned : (planned + threads - 1) / threads;
        int most = study.usesContact() ? MOST_CONTACT_DESIGNS : MOST_DESIGNS;
        return (int) Math.max(1, Math.min(Math.min(share, most), (long) (BATCH_NANOS / nanosPerDesign)));
    }

    @Override
    public Future<Chunk> submit(Batch batch) {
        return threads == 1 || isQuick(batch.plan().count())
                ? CompletableFuture.completedFuture(evaluate(batch))
                : pool.submit(() -> evaluate(batch));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private boolean isQuick(long designs) {
        return designs == 1 || (designs * nanosPerDesign < HAND_OVER_NANOS && !study.usesContact());
    }

    private Chunk evaluate(Batch batch) {
        long start = System.nanoTime();
        List<double[]> designs = batch.designs();
        List<Outcome> outcomes = new ArrayList<>(designs.size());
        for (double[] design : designs) {
            outcomes.add(study.evaluate(design));
        }
        Chunk chunk = batch.chunk(designs, outcomes);
        double latest = (double) (System.nanoTime() - start) / designs.size();
        nanosPerDesign = Math.max(latest, nanosPerDesign / 2);
        return chunk;
    }
}
