package org.boltspace.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Improves the numbers of one design by sequential linear programming in a trust region. Each step is a
 * few batches: probes at the radius, moves of three lengths from a {@link LocalModel}, and corrections of those that
 * missed a requirement. The probes are as wide as the moves, so ripples and small steps in a response do not mislead.
 */
final class Polish implements Island {
    private static final double LARGEST_RADIUS = 0.25;

    /** The lengths of the moves, in radii. */
    private static final double[] REACHES = {3, 1, 0.3};

    /** What is left of the radius after a step that gained nothing. */
    private static final double SHRINK = 0.1;

    private static final int MOST_CORRECTIONS = 3;

    /** Linear steps crawl along a curved valley, which evolution follows better. */
    private static final int MOST_STEPS = 40;

    /** Wide probes straddle the kink in a least of several safeties, so the first models may see no prospect. */
    private static final int GRACE_STEPS = 2;

    /** At the end, values are tried rounded to so many digits below their range, so that 5 is not left as 5.0000001. */
    private static final int[] TIDY_DIGITS = {2, 4, 6};

    /** Radii are fractions of each range. A stepped variable takes part while its levels are so many radii apart. */
    enum Grit {
        /** Moves every number, in steps or not. */
        ROUGH(0.06, 5e-4, 4),
        /** Keeps the levels, and goes far enough to tell which of two neighbours is better. */
        NEIGHBOUR(0.03, 5e-4, 0),
        /** Ends finer than any part is made, and well above the rounding of a design. */
        FINE(5e-4, 1e-8, 4);

        private final double firstRadius;
        private final double leastRadius;
        private final double widestLevels;

        Grit(double firstRadius, double leastRadius, double widestLevels) {
            this.firstRadius = firstRadius;
            this.leastRadius = leastRadius;
            this.widestLevels = widestLevels;
        }
    }

    private enum Stage {
        PROBE,
        MOVE,
        TIDY,
        DONE
    }

    private final Grit grit;
    private final Merit merit;
    private final Candidate rival;
    private final Encoding encoding;
    private final Scales scales;
    private int[] variables;
    private Stage stage;
    private Candidate best;
    private Candidate centre;
    private List<LocalModel.Move> moves = List.of();
    private double radius;
    private int corrections;
    private int steps;

    /** @param rival the polish gives up early if it has no prospect of beating this */
    Polish(Grit grit, Merit merit, Candidate start, Candidate rival, Encoding encoding, Scales scales) {
        this.grit = grit;
        this.merit = merit;
        this.rival = rival;
        this.encoding = encoding;
        this.scales = scales;
        radius = grit.firstRadius;
        variables = encoding.finerThan(grit.widestLevels * radius);
        best = start;
        centre = start;
        stage = start.isFailed() || variables.length == 0 ? Stage.DONE : Stage.PROBE;
    }

    @Override
    public List<Candidate> members() {
        return List.of(best);
    }

    @Override
    public List<double[]> breed() {
        return switch (stage) {
            case PROBE -> probes();
            case MOVE -> moves.stream().map(LocalModel.Move::genes).toList();
            case TIDY, DONE -> roundings();
        };
    }

    private List<double[]> probes() {
        List<double[]> probes = new ArrayList<>();
        for (int variable : variables) {
            double gene = centre.genes()[variable];
            double step = Math.max(radius, encoding.spacing(variable));
            probes.add(centre.with(variable, encoding.nearest(variable, gene + step)));
            probes.add(centre.with(variable, encoding.nearest(variable, gene - step)));
        }
        return probes;
    }

    private List<double[]> roundings() {
        List<double[]> roundings = new ArrayList<>();
        for (int digits : TIDY_DIGITS) {
            double[] genes = best.genes().clone();
            for (int variable : encoding.finerThan(0)) {
                genes[variable] = encoding.rounded(variable, genes[variable], digits);
            }
            roundings.add(genes);
        }
        return roundings;
    }

    @Override
    public void select(List<Candidate> children) {
        for (Candidate child : children) {
            best = merit.prefers(child, best) ? child : best;
        }
        switch (stage) {
            case PROBE -> plan(new LocalModel(merit, encoding, scales, centre, variables, children));
            case MOVE -> correct(children);
            case TIDY, DONE -> stage = Stage.DONE;
        }
    }

    private void plan(LocalModel model) {
        if (steps >= GRACE_STEPS
                && !merit.prefers(best, rival)
                && !model.move(1).mayBeat(rival)) {
            stage = Stage.DONE;
            return;
        }
        moves = new ArrayList<>();
        for (double reach : REACHES) {
            moves.add(model.move(reach * radius));
        }
        corrections = 0;
        stage = Stage.MOVE;
    }

    private void correct(List<Candidate> landings) {
        List<LocalModel.Move> again = new ArrayList<>();
        for (int i = 0; i < landings.size() && corrections < MOST_CORRECTIONS; i++) {
            Candidate landed = landings.get(i);
            boolean missed = !landed.isFeasible() && !landed.isFailed();
            if (missed && (!best.isFeasible() || merit.cost(landed) < merit.cost(best))) {
                again.add(moves.get(i).corrected(landed));
            }
        }
        moves = again;
        corrections++;
        if (moves.isEmpty()) {
            endStep();
        }
    }

    /** The next radius is the length of the step just made. */
    private void endStep() {
        double moved = 0;
        for (int variable : variables) {
            moved = Math.max(moved, Math.abs(best.genes()[variable] - centre.genes()[variable]));
        }
        radius = Math.min(Math.max(moved, SHRINK * radius), LARGEST_RADIUS);
        centre = best;
        steps++;
        variables = encoding.finerThan(grit.widestLevels * radius);
        stage = radius < grit.leastRadius || variables.length == 0 || steps == MOST_STEPS ? Stage.TIDY : Stage.PROBE;
    }

    @Override
    public boolean isSettled() {
        return stage == Stage.DONE;
    }
}
