package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.boltspace.space.Trial;

/** An even share of a stream of designs, in bounded memory. The same rows always give the same sample. */
final class Sample implements Consumer<Trial> {
    /** More points than this only blacken a chart. */
    static final int MOST = 6000;

    private final List<Trial> trials = new ArrayList<>();
    private final int most;
    private double share = 1;

    Sample(int most) {
        this.most = most;
    }

    @Override
    public void accept(Trial trial) {
        if (lot(trial) < share) {
            trials.add(trial);
            while (trials.size() > most) {
                share *= 0.8;
                trials.removeIf(kept -> lot(kept) >= share);
            }
        }
    }

    /** In the order of their numbers. */
    List<Trial> trials() {
        return Collections.unmodifiableList(trials);
    }

    boolean isWhole() {
        return share == 1;
    }

    /** From 0 to 1. Taking every nth row instead would fall in step with a grid, and miss whole levels. */
    private static double lot(Trial trial) {
        return new SplittableRandom(trial.number()).nextDouble();
    }
}
