package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Differential evolution towards one aim. Each member breeds one child, which takes its place unless it is worse; so
 * members compete only with their own line, and the population stays varied. A line keeps the weight and crossover
 * rate that last worked for it.
 */
final class AimIsland implements Island {
    /** Where most designs fail, up to this many random samples are drawn to find founders that do not. */
    private static final int MOST_SAMPLES = 12;

    /** The share of the population, best first, that guides the rest. */
    private static final double ELITE = 0.25;

    /** How often a child tries a new weight, or a new crossover rate. */
    private static final double RETUNE = 0.2;

    private static final double LEAST_WEIGHT = 0.35;
    private static final double FIRST_WEIGHT = 0.6;
    private static final double FIRST_RATE = 0.9;

    /** The island has settled when half of it is within this fraction of its best; the polish does the rest. */
    private static final double AGREEMENT = 1e-4;

    /** It has also settled after this many generations in which its middle member made no such gain. */
    private static final int PATIENCE = 25;

    /** Agreement in fewer generations than this is more likely a plateau than an optimum. */
    private static final int FEWEST_GENERATIONS = 10;

    private record Line(Candidate member, double weight, double rate) {}

    private final Aim aim;
    private final int size;
    private final Variation variation;
    private final Archive archive;
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> bred = new ArrayList<>();
    private Candidate milestone = Candidate.NOTHING;
    private int samples;
    private int generations;
    private int idle;

    AimIsland(Aim aim, int size, Variation variation, Archive archive) {
        this.aim = aim;
        this.size = size;
        this.variation = variation;
        this.archive = archive;
    }

    Candidate best() {
        return lines.isEmpty() ? Candidate.NOTHING : lines.get(0).member;
    }

    /** Best first. */
    @Override
    public List<Candidate> members() {
        return lines.stream().map(Line::member).toList();
    }

    private boolean isFounding() {
        return samples == 0 || (samples < MOST_SAMPLES && middle().isFailed());
    }

    private Candidate middle() {
        return lines.get(size / 2).member;
    }

    @Override
    public List<double[]> breed() {
        List<double[]> children = isFounding() ? variation.sample(size) : offspring();
        children.forEach(aim::hold);
        return children;
    }

    private List<double[]> offspring() {
        int sound = (int) lines.stream().filter(line -> !line.member.isFailed()).count();
        int elite = Math.min(sound, Math.max(2, (int) (ELITE * size)));
        List<double[]> children = new ArrayList<>();
        bred.clear();
        for (Line line : lines) {
            double weight = variation.chance(RETUNE) ? variation.uniform(LEAST_WEIGHT, 1) : line.weight;
            double rate = variation.chance(RETUNE) ? Math.sqrt(variation.uniform(0, 1)) : line.rate;
            double[] guide = genes(variation.below(elite));
            double[] parent = line.member.isFailed() ? guide : line.member.genes();
            int plus = variation.below(size);
            int minus = (plus + 1 + variation.below(size - 1)) % size;
            children.add(variation.differential(parent, parent, guide, genes(plus), genes(minus), weight, rate));
            bred.add(new Line(line.member, weight, rate));
        }
        return children;
    }

    private double[] genes(int rank) {
        return lines.get(rank).member.genes();
    }

    @Override
    public void select(List<Candidate> children) {
        if (isFounding()) {
            children.forEach(child -> lines.add(new Line(child, FIRST_WEIGHT, FIRST_RATE)));
            samples++;
        } else {
            for (int i = 0; i < size; i++) {
                if (!aim.prefers(lines.get(i).member, children.get(i))) {
                    lines.set(i, new Line(children.get(i), bred.get(i).weight, bred.get(i).rate));
                }
            }
            generations++;
            idle++;
        }
        lines.sort((one, other) -> aim.compare(one.member, other.member));
        lines.subList(size, lines.size()).clear();
        if (archive.clearlyBetter(aim, middle(), milestone, AGREEMENT)) {
            milestone = middle();
            idle = 0;
        }
    }

    @Override
    public boolean isSettled() {
        if (isFounding()) {
            return false;
        }
        Candidate best = best();
        return best.isFailed()
                || idle >= PATIENCE
                || (generations >= FEWEST_GENERATIONS && !archive.clearlyBetter(aim, best, middle(), AGREEMENT));
    }
}
