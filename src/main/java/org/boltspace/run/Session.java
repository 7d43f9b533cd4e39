package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boltspace.results.Findings;
import org.boltspace.results.Tally;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** What a {@link Method} works with while it runs. For one thread. */
final class Session {
    private final Problem problem;
    private final Recorder recorder;
    private final Findings findings = new Findings();
    private final Leaders leaders;
    private final List<Trial> validation = new ArrayList<>();
    private List<Trial> front = List.of();

    Session(Problem problem, Recorder recorder) {
        this.problem = problem;
        this.recorder = recorder;
        leaders = new Leaders(problem);
    }

    Problem problem() {
        return problem;
    }

    Findings findings() {
        return findings;
    }

    /** The counts of the rows so far. */
    Tally tally() {
        return recorder.tally();
    }

    /** Makes a row of each design, in order and in constant memory. The plan is read from several threads. */
    void run(Plan plan, Consumer<Trial> action) {
        recorder.record(plan, trial -> {
            leaders.accept(trial);
            action.accept(trial);
        });
    }

    /** Makes a row of each design, for a method that keeps track of the best itself. It serves as an evaluator. */
    List<Trial> evaluate(List<double[]> designs) {
        List<Trial> trials = new ArrayList<>(designs.size());
        recorder.record(Plan.of(designs), trials::add);
        return trials;
    }

    /** Evaluates extra designs for {@code validation.csv}, numbered on from the last row. No rows may follow. */
    List<Trial> validate(List<double[]> designs) {
        int before = validation.size();
        recorder.evaluate(
                Plan.of(designs), 0, tally().designs() + before + 1, chunk -> validation.addAll(chunk.trials()));
        return List.copyOf(validation.subList(before, validation.size()));
    }

    /** Whether the study's time limit has passed. */
    boolean timeIsUp() {
        return recorder.timeIsUp();
    }

    /** Sets the rows of {@code front.csv}. */
    void front(List<Trial> trials) {
        front = trials;
    }

    List<Trial> front() {
        return front;
    }

    List<Trial> validation() {
        return validation;
    }

    /** The best of the rows that {@link #run} has made. */
    Leaders leaders() {
        return leaders;
    }
}
