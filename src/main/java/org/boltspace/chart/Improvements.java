package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boltspace.space.Goal;
import org.boltspace.space.Trial;

/** The feasible designs that did better on an objective than all before them. */
final class Improvements implements Consumer<Trial> {
    /** A sweep may improve with every row. Past this many steps, every second one is dropped. */
    private static final int MOST = 2000;

    private final Goal.Objective objective;
    private final List<Trial> steps = new ArrayList<>();
    private double leastCost = Double.POSITIVE_INFINITY;
    private int stride = 1;
    private long found;

    Improvements(Goal.Objective objective) {
        this.objective = objective;
    }

    @Override
    public void accept(Trial trial) {
        if (!trial.outcome().isFeasible() || objective.cost(trial.outcome()) >= leastCost) {
            return;
        }
        leastCost = objective.cost(trial.outcome());
        if (found > 0 && (found - 1) % stride != 0) {
            steps.remove(steps.size() - 1);
        }
        steps.add(trial);
        found++;
        if (steps.size() > MOST) {
            List<Trial> half = IntStream.rangeClosed(0, MOST / 2)
                    .mapToObj(i -> steps.get(2 * i))
                    .toList();
            steps.clear();
            steps.addAll(half);
            stride *= 2;
        }
    }

    Goal.Objective objective() {
        return objective;
    }

    /** The first and the last are always there. */
    List<Trial> steps() {
        return Collections.unmodifiableList(steps);
    }
}
