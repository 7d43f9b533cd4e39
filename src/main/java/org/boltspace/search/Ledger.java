package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltspace.space.Evaluator;
import org.boltspace.space.Trial;

/** The only way to the evaluator. It evaluates no design twice, keeps to the budget, and tells the archive of all. */
final class Ledger {
    /** Keeps the table of fingerprints within what an array can hold. */
    private static final long MOST_EVALUATIONS = 500_000_000;

    private final Encoding encoding;
    private final Evaluator evaluator;
    private final Settings settings;
    private final Archive archive;
    private final Memory memory = new Memory();
    private long spent;
    private boolean outOfTime;

    Ledger(Encoding encoding, Evaluator evaluator, Settings settings, Archive archive) {
        this.encoding = encoding;
        this.evaluator = evaluator;
        this.settings = settings;
        this.archive = archive;
    }

    long spent() {
        return spent;
    }

    long remaining() {
        return Math.min(settings.evaluations(), MOST_EVALUATIONS) - spent;
    }

    /** Why nothing more can be evaluated, if that is so. */
    Optional<Stop> stop() {
        if (spent >= encoding.size()) {
            return Optional.of(Stop.EXHAUSTED);
        }
        if (remaining() == 0) {
            return Optional.of(Stop.BUDGET);
        }
        return outOfTime ? Optional.of(Stop.TIME) : Optional.empty();
    }

    boolean isOpen() {
        return stop().isEmpty();
    }

    /** Whether the search may go on, and has made fewer than so many evaluations. */
    boolean isBefore(long limit) {
        return spent < limit && isOpen();
    }

    /**
     * A candidate for each set of genes, from at most one batch. A design beyond the budget, or evaluated too long ago
     * to recall, comes back as failed: the archive has nothing to learn from it.
     */
    List<Candidate> evaluate(List<double[]> genes) {
        List<double[]> batch = new ArrayList<>();
        int[] places = new int[genes.size()];
        for (int i = 0; i < places.length; i++) {
            double[] design = encoding.design(genes.get(i));
            places[i] = memory.find(design);
            if (places[i] == Memory.UNKNOWN && hasRoom(batch.size())) {
                places[i] = memory.claim(design);
                batch.add(design);
            }
        }
        if (!batch.isEmpty()) {
            enter(evaluator.evaluate(batch));
        }
        List<Candidate> candidates = new ArrayList<>(places.length);
        for (int i = 0; i < places.length; i++) {
            Candidate known = memory.recall(places[i]);
            candidates.add(known != null ? known : Candidate.failed(genes.get(i), ""));
        }
        return candidates;
    }

    /** The latest designs that failed. */
    List<Candidate> failures() {
        return memory.latest().filter(Candidate::isFailed).toList();
    }

    private boolean hasRoom(int batchSize) {
        if (batchSize == 0 && spent > 0 && isOpen()) {
            outOfTime = settings.timeIsUp().getAsBoolean();
        }
        return !outOfTime && batchSize < remaining();
    }

    private void enter(List<Trial> trials) {
        spent += trials.size();
        archive.calibrate(trials);
        for (Trial trial : trials) {
            memory.store(archive.add(trial));
        }
    }
}
