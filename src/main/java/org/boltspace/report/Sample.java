package org.boltspace.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boltspace.results.Results;
import org.boltspace.space.Goal;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;

/**
 * The designs that the explorer holds: all of a small study, and a thinned set of a large one, found in one pass and
 * constant memory.
 *
 * @param trials in the order of their numbers
 * @param front the numbers of those on the front
 * @param note what was left out; empty if nothing was
 */
record Sample(List<Trial> trials, Set<Long> front, String note) {
    /** A browser redraws this many lines while a brush moves. */
    static final int DRAWN_AT_RANDOM = 5000;

    /** Drawn of each status as well, so that the few feasible or failed designs of a large study can be seen. */
    static final int OF_EACH_STATUS = 200;

    /** Feasible designs kept for each objective, so that the top of a sorted table is the true top. */
    static final int LEADERS = 100;

    /** A front can be as large as its study; past this size it is thinned too. */
    static final int MOST_OF_FRONT = 10_000;

    static Sample of(Results results) {
        List<Leaders> leaders = leaders(results);
        Reservoir reservoir = new Reservoir(DRAWN_AT_RANDOM);
        List<Reservoir> byStatus = Stream.of(Status.values())
                .map(status -> new Reservoir(OF_EACH_STATUS))
                .toList();
        results.forEach(trial -> {
            reservoir.offer(trial);
            byStatus.get(trial.outcome().status().ordinal()).offer(trial);
            if (!trial.outcome().isFailed()) {
                for (Leaders each : leaders) {
                    each.offer(trial);
                }
            }
        });
        Map<Long, Trial> kept = new TreeMap<>();
        List<Trial> wholeFront = results.front();
        List<Trial> front = evenly(wholeFront);
        front.forEach(trial -> kept.put(trial.number(), trial));
        reservoir.trials.forEach(trial -> kept.put(trial.number(), trial));
        byStatus.forEach(each -> each.trials.forEach(trial -> kept.put(trial.number(), trial)));
        leaders.forEach(each -> each.trials.forEach(trial -> kept.put(trial.number(), trial)));
        results.summary().findings().chosen().ifPresent(trial -> kept.putIfAbsent(trial.number(), trial));
        return new Sample(
                List.copyOf(kept.values()),
                front.stream().map(Trial::number).collect(Collectors.toSet()),
                kept.size() < reservoir.seen ? note(results, kept.size(), reservoir.seen, wholeFront.size()) : "");
    }

    private static List<Leaders> leaders(Results results) {
        List<Leaders> leaders = new ArrayList<>();
        for (Goal.Objective objective : results.problem().goal().objectives()) {
            leaders.add(new Leaders(
                    LEADERS, trial -> trial.outcome().isFeasible() ? objective.cost(trial.outcome()) : Double.NaN));
        }
        for (int i = 0; i < results.problem().responses().size(); i++) {
            int response = i;
            leaders.add(new Leaders(1, trial -> trial.response(response)));
            leaders.add(new Leaders(1, trial -> -trial.response(response)));
        }
        return leaders;
    }

    private static List<Trial> evenly(List<Trial> front) {
        if (front.size() <= MOST_OF_FRONT) {
            return front;
        }
        List<Trial> some = new ArrayList<>();
        for (long i = 0; i < MOST_OF_FRONT; i++) {
            some.add(front.get((int) (i * (front.size() - 1) / (MOST_OF_FRONT - 1))));
        }
        return some;
    }

    private static String note(Results results, int kept, long all, int front) {
        List<String> parts = new ArrayList<>();
        if (front > 0) {
            parts.add(
                    front <= MOST_OF_FRONT
                            ? "the whole front"
                            : Wording.count(MOST_OF_FRONT) + " of the " + Wording.count(front) + " on the front");
        }
        if (!results.problem().goal().objectives().isEmpty()) {
            parts.add("the best " + LEADERS + " on each objective");
        }
        parts.add("the extremes of each response");
        parts.add("up to " + OF_EACH_STATUS + " of each status");
        return "Thinned to " + Wording.count(kept) + " of " + Wording.count(all) + " designs: "
                + String.join(", ", parts) + " and " + Wording.count(DRAWN_AT_RANDOM) + " drawn at random. "
                + Results.DESIGNS + " holds them all.";
    }

    /** Every design is equally likely to stay. Taking every n-th would fall in step with a grid and miss levels. */
    private static final class Reservoir {
        private final List<Trial> trials = new ArrayList<>();
        private final SplittableRandom random = new SplittableRandom(1);
        private final int size;
        private long seen;

        Reservoir(int size) {
            this.size = size;
        }

        void offer(Trial trial) {
            seen++;
            if (trials.size() < size) {
                trials.add(trial);
            } else {
                long place = random.nextLong(seen);
                if (place < size) {
                    trials.set((int) place, trial);
                }
            }
        }
    }

    /** The few designs of least finite cost. */
    private static final class Leaders {
        private final int most;
        private final ToDoubleFunction<Trial> cost;
        private final PriorityQueue<Trial> trials;
        private double toBeat = Double.POSITIVE_INFINITY;

        Leaders(int most, ToDoubleFunction<Trial> cost) {
            this.most = most;
            this.cost = cost;
            trials = new PriorityQueue<>(Comparator.comparingDouble(cost).reversed());
        }

        void offer(Trial trial) {
            double value = cost.applyAsDouble(trial);
            if (value < toBeat && Double.isFinite(value)) {
                if (trials.size() == most) {
                    trials.remove();
                }
                trials.add(trial);
                if (trials.size() == most) {
                    toBeat = cost.applyAsDouble(trials.element());
                }
            }
        }
    }
}
