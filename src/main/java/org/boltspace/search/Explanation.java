package org.boltspace.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltspace.space.Goal;
import org.boltspace.space.Trial;

/**
 * Reads the result, and the reasons for it, out of the archive. It evaluates nothing.
 *
 * @param quests none if the space was simply swept
 */
record Explanation(Goal goal, Encoding encoding, Archive archive, Ledger ledger, Map<Aim, Quest> quests) {
    /** A margin below this fraction of its typical size is none. */
    private static final double TIGHT = 1e-6;

    /** A value within this fraction of its range from a bound is on it. */
    private static final double ON_BOUND = 1e-6;

    /** Designs whose continuous values differ by less than this fraction of their ranges are next to each other. */
    private static final double BESIDE = 1e-3;

    /** A search that was cut short is unfinished if it gained after this share of its evaluations. */
    private static final double LATE = 0.6;

    Result result() {
        List<Front.Member> front = archive.front().members();
        front.sort(Front.BY_COSTS);
        Optional<Trial> best = front.isEmpty()
                ? archive.bestTrial(Aim.end(0))
                : Optional.of(Front.compromise(front).trial());
        Optional<Candidate> chosen = best.map(archive::candidate);
        List<Aim> ends =
                IntStream.range(0, goal.objectives().size()).mapToObj(Aim::end).toList();
        return new Result(
                ledger.stop().orElse(Stop.NO_PROGRESS),
                ledger.spent(),
                archive.lastGain(ends.stream()),
                isUnfinished(ends),
                quests(ends).mapToInt(Quest::agreeing).min().orElse(0),
                best,
                front.stream().map(Front.Member::trial).toList(),
                front.isEmpty()
                        ? List.of()
                        : ends.stream()
                                .flatMap(aim -> archive.bestTrial(aim).stream())
                                .toList(),
                chosen.filter(Candidate::isFeasible).map(this::bindings).orElse(List.of()),
                chosen.map(this::blocks).orElse(List.of()),
                chosen.map(this::bounds).orElse(List.of()),
                chosen.map(this::edges).orElse(List.of()),
                choices());
    }

    private boolean isCutShort() {
        return ledger.stop().filter(stop -> stop != Stop.EXHAUSTED).isPresent();
    }

    private boolean isUnfinished(List<Aim> aims) {
        return isCutShort()
                && (archive.lastGain(aims.stream()) > LATE * ledger.spent()
                        || !quests(aims).allMatch(Quest::isRefined));
    }

    private Stream<Quest> quests(List<Aim> aims) {
        return aims.stream().filter(quests::containsKey).map(quests::get);
    }

    private List<Result.Binding> bindings(Candidate best) {
        return IntStream.range(0, goal.requirements().size())
                .mapToObj(i -> new Result.Binding(
                        i, relativeMargin(best, i) <= TIGHT, archive.ruledOut().by(i)))
                .filter(binding -> binding.tight() || binding.ruledOut().isPresent())
                .toList();
    }

    private List<Result.Block> blocks(Candidate nearest) {
        return RuledOut.missed(nearest).stream()
                .mapToObj(i -> new Result.Block(i, archive.ruledOut().everMet(i)))
                .sorted(Comparator.comparing(Result.Block::everMet)
                        .thenComparingDouble(block -> relativeMargin(nearest, block.requirement())))
                .toList();
    }

    private double relativeMargin(Candidate candidate, int requirement) {
        return archive.scales().relative(requirement, candidate.margins()[requirement]);
    }

    private List<Result.Bound> bounds(Candidate best) {
        List<Result.Bound> bounds = new ArrayList<>();
        for (int i = 0; i < encoding.length(); i++) {
            double gene = best.genes()[i];
            if (encoding.levels(i) != 1 && encoding.isOrdered(i) && Math.min(gene, 1 - gene) <= ON_BOUND) {
                bounds.add(new Result.Bound(i, gene > 0.5));
            }
        }
        return bounds;
    }

    private List<String> edges(Candidate best) {
        return ledger.failures().stream()
                .filter(failed -> isBeside(failed.genes(), best.genes()))
                .map(Candidate::failure)
                .distinct()
                .toList();
    }

    /** With the same labels, and at most one level away in one other variable. */
    private boolean isBeside(double[] one, double[] other) {
        int levels = 0;
        for (int i = 0; i < one.length; i++) {
            if (encoding.levels(i) > 0 && !encoding.isChoice(i)) {
                levels += Math.abs(encoding.level(i, one[i]) - encoding.level(i, other[i]));
            } else if (Math.abs(one[i] - other[i]) > BESIDE) {
                return false;
            }
        }
        return levels <= 1;
    }

    private List<Result.ChoiceTable> choices() {
        return Arrays.stream(encoding.discrete())
                .filter(encoding::isChoice)
                .mapToObj(this::table)
                .toList();
    }

    private Result.ChoiceTable table(int variable) {
        List<Aim> aims = Aim.labels(encoding).stream()
                .filter(aim -> aim.held() == variable)
                .toList();
        List<Integer> unsettled = IntStream.range(0, aims.size())
                .filter(label ->
                        isCutShort() && quests(List.of(aims.get(label))).allMatch(quest -> quest.agreeing() == 0))
                .boxed()
                .toList();
        return new Result.ChoiceTable(
                variable, aims.stream().map(archive::bestTrial).toList(), unsettled);
    }
}
