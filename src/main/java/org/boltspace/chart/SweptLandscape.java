package org.boltspace.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boltspace.results.LevelMeans;
import org.boltspace.results.Summary;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The planes of a sweep that pass through one design, gathered as the rows pass. A variable with more levels than a
 * chart can show keeps an even choice of them, so that memory does not grow with the sweep.
 */
final class SweptLandscape implements Landscape, Consumer<Trial> {
    private static final int MOST_IN_PLANE = 20_000;
    private static final int LEAST_LEVELS = 120;
    private static final int MOST_LEVELS = 2000;

    /** Means by level take 16 bytes each. */
    private static final long MOST_MEANS = 1_000_000;

    private final List<Variable.Discrete> axes;
    private final List<Integer> free;
    private final double[] anchor;
    private final int[][] kept;
    private final List<Limit> limits;
    /** The requirements that are not limits. */
    private final List<Goal.Requirement> others;

    private final String model;
    private final Map<Long, Outcome> rows = new HashMap<>();
    private final @Nullable LevelMeans means;
    private final List<Boundary> boundaries = new ArrayList<>();

    /** Every variable must be discrete. */
    SweptLandscape(Summary summary, double[] wanted, List<Integer> free, List<Limit> limits) {
        Problem problem = summary.problem();
        this.axes =
                problem.variables().stream().map(Variable.Discrete.class::cast).toList();
        this.free = free.stream().filter(v -> axes.get(v).count() > 1).toList();
        this.limits = limits;
        this.model = Words.model(summary.origin().model(), problem);
        anchor = wanted.clone();
        for (int i = 0; i < this.free.size() && row(anchor) >= summary.counts().designs(); i++) {
            // An unfinished sweep has not come so far.
            anchor[this.free.get(i)] = axes.get(this.free.get(i)).value(0);
        }
        kept = IntStream.range(0, axes.size()).mapToObj(this::keep).toArray(int[][]::new);
        long levels = axes.stream().mapToLong(Variable.Discrete::count).sum();
        means = levels * problem.responses().size() <= MOST_MEANS ? new LevelMeans(problem) : null;
        for (Limit limit : limits) {
            boundaries.add(new Boundary(limit.text(), design -> limit.margin(value(limit.response(), design))));
        }
        others = new ArrayList<>(problem.goal().requirements());
        limits.forEach(limit -> others.removeIf(other -> other.text().equals(limit.requirement())));
        if (!others.isEmpty()) {
            boundaries.add(new Boundary(
                    others.size() == 1 ? Words.requirement(others.get(0).text()) : "", this::otherMargin));
        }
    }

    @Override
    public void accept(Trial trial) {
        if (means != null) {
            means.accept(trial);
        }
        double[] design = trial.design();
        int moved = 0;
        for (int v = 0; v < design.length; v++) {
            if (design[v] != anchor[v]
                    && (++moved > 2 || Arrays.binarySearch(kept[v], axes.get(v).level(design[v])) < 0)) {
                return;
            }
        }
        if (!trial.outcome().isFailed()) {
            rows.put(row(design), trial.outcome());
        }
    }

    @Override
    public boolean isFitted() {
        return false;
    }

    @Override
    public boolean covers(int response) {
        return true;
    }

    @Override
    public List<Integer> variables() {
        return free;
    }

    @Override
    public double[] anchor() {
        return anchor.clone();
    }

    @Override
    public double[] entries(int variable, int intervals) {
        int[] levels = kept[variable];
        return Arrays.stream(spread(levels.length, intervals))
                .mapToDouble(i -> axes.get(variable).value(levels[i]))
                .toArray();
    }

    @Override
    public double value(int response, double[] design) {
        Outcome outcome = rows.get(row(design));
        return outcome == null ? Double.NaN : outcome.responses()[response];
    }

    @Override
    public List<Boundary> boundaries() {
        return boundaries;
    }

    /** Whether main effects are means over the whole sweep, and not lines through the anchor. */
    boolean hasMeans() {
        return means != null;
    }

    @Override
    public double[] mainEffect(int response, int variable, double[] entries) {
        if (means == null) {
            return values(response, Landscape.along(anchor, variable, entries));
        }
        double[] all = means.means(variable, response);
        return Arrays.stream(entries)
                .map(entry -> all[axes.get(variable).level(entry)])
                .toArray();
    }

    @Override
    public double influence(int response, int variable) {
        Extent effect = Extent.of(
                means == null
                        ? mainEffect(response, variable, entries(variable, MOST_LEVELS))
                        : means.means(variable, response));
        return effect.varies() ? effect.span() : 0;
    }

    @Override
    public String source(List<Integer> responses) {
        return model;
    }

    /** No more than so many intervals' worth of indices below a count, evenly spread, with the first and last. */
    static int[] spread(int count, int intervals) {
        int steps = Math.min(count - 1, intervals);
        return IntStream.rangeClosed(0, steps)
                .map(i -> (int) Math.round((double) i * (count - 1) / Math.max(1, steps)))
                .toArray();
    }

    private int[] keep(int variable) {
        int widestOther = free.stream()
                .filter(v -> v != variable)
                .mapToInt(v -> axes.get(v).count())
                .max()
                .orElse(1);
        int intervals = Math.max(LEAST_LEVELS, Math.min(MOST_LEVELS, MOST_IN_PLANE / widestOther));
        Variable.Discrete axis = axes.get(variable);
        return IntStream.concat(
                        Arrays.stream(spread(axis.count(), intervals)), IntStream.of(axis.level(anchor[variable])))
                .distinct()
                .sorted()
                .toArray();
    }

    private long row(double[] design) {
        long row = 0;
        for (int v = 0; v < design.length; v++) {
            row = row * axes.get(v).count() + axes.get(v).level(design[v]);
        }
        return row;
    }

    /** The table holds no margins, so this edge is put halfway between the designs on either side of it. */
    private double otherMargin(double[] design) {
        Outcome outcome = rows.get(row(design));
        if (outcome == null) {
            return Double.NaN;
        }
        boolean explained = limits.stream().anyMatch(limit -> limit.margin(outcome.responses()[limit.response()]) < 0);
        boolean named = others.stream().anyMatch(requirement -> outcome.note().contains(requirement.text()));
        return !outcome.isFeasible() && (named || !explained) ? -1 : 1;
    }
}
