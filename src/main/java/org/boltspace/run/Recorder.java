package org.boltspace.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.boltspace.results.Chunk;
import org.boltspace.results.Journal;
import org.boltspace.results.Tally;
import org.boltspace.results.TrialFormat;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Column;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** Makes rows of designs, in order: from the journal while it has them, and then from the workers. */
final class Recorder {
    private static final long PROGRESS_NANOS = 100_000_000;

    private final Problem problem;
    private final long planned;
    private final double timeLimit;
    private final Journal journal;
    private final Workers workers;
    private final Listener listener;
    private final TrialFormat format;
    private final Tally tally;
    private final long replayed;
    private final long started = System.nanoTime();
    private long lastProgress = started;
    private long replayEnded = started;

    /** @param timeLimit in seconds; infinite if there is none */
    Recorder(Problem problem, long planned, double timeLimit, Journal journal, Workers workers, Listener listener) {
        this.problem = problem;
        this.planned = planned;
        this.timeLimit = timeLimit;
        this.journal = journal;
        this.workers = workers;
        this.listener = listener;
        format = new TrialFormat(problem);
        tally = new Tally(problem);
        replayed = journal.toReplay();
    }

    Tally tally() {
        return tally;
    }

    /** Over all the run's sittings. */
    double seconds() {
        return journal.earlierSeconds() + (System.nanoTime() - started) / 1e9;
    }

    /** Never while recorded outcomes remain: the search must get back to where it was. */
    boolean timeIsUp() {
        return journal.toReplay() == 0 && seconds() >= timeLimit;
    }

    /** Adds a plan's designs to {@code designs.csv}. */
    void record(Plan plan, Consumer<Trial> action) {
        long next = 0;
        for (; next < plan.count() && journal.toReplay() > 0; next++) {
            double[] design = plan.design(next);
            Trial trial = new Trial(tally.designs() + 1, design, journal.replay(design));
            tally.accept(trial);
            action.accept(trial);
        }
        if (next > 0) {
            replayEnded = System.nanoTime();
            lastProgress = replayEnded;
        }
        evaluate(plan, next, tally.designs() + 1, chunk -> {
            journal.append(chunk, seconds());
            for (Trial trial : chunk.trials()) {
                tally.accept(trial);
                action.accept(trial);
            }
            showProgress();
        });
    }

    /** Evaluates a plan from this index on, and hands over its chunks in order. It stores nothing. */
    void evaluate(Plan plan, long from, long firstNumber, Consumer<Chunk> action) {
        Deque<Future<Chunk>> underWay = new ArrayDeque<>();
        long count = plan.count();
        long next = from;
        while (next < count || !underWay.isEmpty()) {
            while (next < count && underWay.size() < workers.lanes()) {
                int size = (int) Math.min(workers.batchSize(count), count - next);
                underWay.add(workers.submit(new Batch(plan, next, size, firstNumber + next - from, format)));
                next += size;
            }
            action.accept(await(underWay.remove()));
        }
    }

    private static Chunk await(Future<Chunk> chunk) {
        try {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return chunk.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted. Run it again to carry on.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private void showProgress() {
        long now = System.nanoTime();
        if (now - lastProgress < PROGRESS_NANOS) {
            return;
        }
        lastProgress = now;
        double perSecond = (tally.designs() - replayed) / ((now - replayEnded) / 1e9);
        double left = Math.max(0, Math.min((planned - tally.designs()) / perSecond, timeLimit - seconds()));
        String best = tally.best()
                .map(trial -> {
                    int response = problem.goal().objectives().get(0).response();
                    Column column = problem.responses().get(response);
                    return column.inSentence() + " " + Prose.value(column, trial.response(response));
                })
                .orElse("");
        listener.progress(new Listener.Progress(tally.designs(), planned, perSecond, left, best));
    }
}
