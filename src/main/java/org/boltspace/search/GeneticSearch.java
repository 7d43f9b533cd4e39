package org.boltspace.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boltspace.space.Evaluator;
import org.boltspace.space.Problem;

/**
 * Finds the best designs of a problem with one to four objectives. What it asks of the evaluator follows from the
 * settings and earlier outcomes alone.
 *
 * <p>The work goes in rounds, each twice as long as the last and each ending in a polish, so a search that is cut short
 * still has finished designs to show. A round is shared between the best design in each objective, the best for each
 * label of each choice and, with several objectives, the front.
 */
public final class GeneticSearch {
    /** With more, nearly every design is on the front, and it says nothing. */
    public static final int MOST_OBJECTIVES = 4;

    /** Differential evolution needs a parent, a guide and two others. */
    public static final int LEAST_POPULATION = 4;

    /** A space no larger than this is simply swept, as is the rest of a larger one, in batches of this size. */
    private static final int SWEEP_BATCH = 256;

    private static final int FIRST_ROUND_PER_VARIABLE = 400;

    /** The labels together get more of a round than the best design, since they search for it too. */
    private static final double END_WEIGHT = 1;

    private static final double LABEL_WEIGHT = 1.5;

    private final Encoding encoding;
    private final Archive archive;
    private final Ledger ledger;
    private final Variation variation;
    private final Sizing sizing;
    private final int objectives;
    private final Map<Aim, Quest> quests = new HashMap<>();

    private GeneticSearch(Problem problem, Evaluator evaluator, Settings settings) {
        objectives = problem.goal().objectives().size();
        if (objectives < 1 || objectives > MOST_OBJECTIVES) {
            throw new IllegalArgumentException("A search needs 1 to " + MOST_OBJECTIVES + " objectives");
        }
        encoding = new Encoding(problem.variables());
        sizing = new Sizing(settings, encoding.length(), objectives);
        archive = new Archive(problem.goal(), encoding, sizing.frontResolution());
        ledger = new Ledger(encoding, evaluator, settings, archive);
        variation = new Variation(encoding, settings.seed());
    }

    public static Result run(Problem problem, Evaluator evaluator, Settings settings) {
        GeneticSearch search = new GeneticSearch(problem, evaluator, settings);
        double size = search.encoding.size();
        boolean sweepable = size <= search.ledger.remaining();
        if (!sweepable || size > SWEEP_BATCH) {
            search.evolve();
        }
        if (sweepable) {
            search.sweep((long) size);
        }
        return new Explanation(problem.goal(), search.encoding, search.archive, search.ledger, search.quests).result();
    }

    /** Evaluates whatever is left of the space, which makes the result exact. */
    private void sweep(long size) {
        for (long from = 0; from < size && ledger.isOpen(); from += SWEEP_BATCH) {
            ledger.evaluate(LongStream.range(from, Math.min(from + SWEEP_BATCH, size))
                    .mapToObj(encoding::gridPoint)
                    .toList());
        }
    }

    private void evolve() {
        Evolution evolution = new Evolution(encoding, ledger);
        List<Aim> ends = IntStream.range(0, objectives).mapToObj(Aim::end).toList();
        List<Aim> labels = Aim.labels(encoding);
        List<Task> tasks = new ArrayList<>();
        // The labels go first, so that the best they find is finished in the same round.
        tasks.add(new Quests(quests(labels, sizing.label(labels.size())), LABEL_WEIGHT, archive, ledger, evolution));
        tasks.add(new Quests(quests(ends, sizing.end()), END_WEIGHT, archive, ledger, evolution));
        if (objectives > 1) {
            tasks.add(new FrontTask(new FrontIsland(sizing.front(), variation), encoding, archive, ledger, evolution));
        }
        long round = (long) FIRST_ROUND_PER_VARIABLE * encoding.length();
        while (ledger.isOpen() && !tasks.stream().allMatch(Task::isOver)) {
            // A round takes all that is left rather than leave too little for the next.
            long length = ledger.remaining() < 2 * round ? ledger.remaining() : round;
            long before = ledger.spent();
            share(tasks, before + length);
            if (ledger.spent() == before) {
                return;
            }
            round = 2 * length;
        }
    }

    /** Gives each task its turn. What one does not use goes to those after it. */
    private void share(List<Task> tasks, long limit) {
        for (int i = 0; i < tasks.size(); i++) {
            double waiting = tasks.subList(i + 1, tasks.size()).stream()
                    .filter(task -> !task.isOver())
                    .mapToDouble(Task::weight)
                    .sum();
            Task task = tasks.get(i);
            double part = task.weight() / (task.weight() + waiting);
            task.work(ledger.spent() + Math.max(1, (long) (part * (limit - ledger.spent()))));
        }
    }

    private List<Quest> quests(List<Aim> aims, Quest.Effort effort) {
        aims.forEach(aim -> quests.put(aim, new Quest(aim, effort, encoding, variation, archive)));
        return aims.stream().map(quests::get).toList();
    }
}
