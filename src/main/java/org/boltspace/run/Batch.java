package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.results.Chunk;
import org.boltspace.results.TrialFormat;
import org.boltspace.sampling.Plan;
import org.boltspace.space.Outcome;
import org.boltspace.space.Trial;

/**
 * Consecutive designs of a plan, handed to a worker. Both methods are costly, and may be called on any thread.
 *
 * @param start the index in the plan of the first
 * @param firstNumber its row number
 */
record Batch(Plan plan, long start, int size, long firstNumber, TrialFormat format) {
    List<double[]> designs() {
        List<double[]> designs = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            designs.add(plan.design(start + i));
        }
        return designs;
    }

    /** The rows for these designs and their outcomes. */
    Chunk chunk(List<double[]> designs, List<Outcome> outcomes) {
        List<Trial> trials = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            trials.add(new Trial(firstNumber + i, designs.get(i), outcomes.get(i)));
        }
        return new Chunk(trials, format);
    }
}
