package org.boltspace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.boltspace.quantity.Numbers;
import org.boltspace.quantity.Phrases;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;

/** The sentence that names a study's answer, whichever method found it. Requirements go by their index. */
record Verdicts(Problem problem) {
    /** Of one objective. */
    String best(Trial best) {
        int response = problem.goal().objectives().get(0).response();
        return "The " + superlative(0) + (problem.goal().requirements().isEmpty() ? "" : " that meets the requirements")
                + " is " + Prose.value(problem.responses().get(response), best.response(response)) + with(best) + ".";
    }

    /** Where better designs may lie between those that were run. */
    String bestOfSample(Trial best) {
        return "Of the designs that were run, t" + best(best).substring(1);
    }

    /** Of several objectives, whose front has so many designs. */
    String compromise(Trial compromise, int front) {
        List<String> values = new ArrayList<>();
        for (Goal.Objective objective : problem.goal().objectives()) {
            Column column = problem.responses().get(objective.response());
            values.add(column.inSentence() + " " + Prose.value(column, compromise.response(objective.response())));
        }
        String opening = front == 1
                ? "One design is best in every objective: "
                : "The front has " + Prose.count(front, "design")
                        + " that no other beats. The suggested compromise, nearest the best of every objective, has ";
        return opening + Phrases.list(values) + with(compromise) + ".";
    }

    /**
     * Of a study in which nothing is feasible.
     *
     * @param everMet whether any design met a requirement
     * @param whole whether every design of the study was evaluated
     */
    String nearestMiss(Trial miss, IntPredicate everMet, boolean whole) {
        List<String> never =
                missed(miss).filter(everMet.negate()).mapToObj(this::text).toList();
        return "No design " + (whole ? "" : "tried ") + "meets the requirements: "
                + (never.isEmpty()
                        ? "each is met by some design, but never all together."
                        : "none meets " + Phrases.list(never) + ".")
                + " The nearest miss" + with(miss) + (miss.design().length == 0 ? "" : ",") + " misses "
                + shortfalls(miss) + ".";
    }

    /** "mass <= 2 kg by 0.3 kg and min_safety >= 1.2 by 0.1". */
    String shortfalls(Trial miss) {
        return Phrases.list(
                missed(miss).mapToObj(i -> text(i) + " by " + margin(i, miss)).toList());
    }

    /** "least mass", for the objective with this index. */
    String superlative(int index) {
        Goal.Objective objective = problem.goal().objectives().get(index);
        return (objective.maximise() ? "greatest " : "least ")
                + problem.responses().get(objective.response()).inSentence();
    }

    String text(int requirement) {
        return problem.goal().requirements().get(requirement).text();
    }

    /** By how much a design meets or misses a requirement, with its unit. */
    String margin(int requirement, Trial trial) {
        String unit = problem.goal().requirements().get(requirement).unit();
        return (Numbers.readable(Math.abs(trial.outcome().margins()[requirement])) + " " + unit).strip();
    }

    private static IntStream missed(Trial miss) {
        double[] margins = miss.outcome().margins();
        return IntStream.range(0, margins.length).filter(i -> margins[i] < 0);
    }

    private String with(Trial trial) {
        return trial.design().length == 0 ? "" : ", with " + Prose.design(problem, trial.design());
    }
}
