package org.boltspace.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.boltspace.space.Variable;

/**
 * Finds the least of a cheap function within the bounds, under constraints, by differential evolution (Storn and Price
 * 1997). Levels and labels stay whole, and other values are rounded so that the answer can be typed back in.
 */
public final class SurfaceSearch {
    /** Values are rounded this many decimal places below the width of their range. */
    private static final int PLACES = 4;

    private static final int GENERATIONS = 400;
    private static final int FEWEST_MEMBERS = 60;
    private static final int MEMBERS_PER_VARIABLE = 10;
    private static final double CROSSOVER = 0.9;

    /** A design; the one that misses the constraints by less is better, and then the one that costs less. */
    public record Point(double[] design, double shortfall, double cost) implements Comparable<Point> {
        @Override
        public int compareTo(Point other) {
            int first = Double.compare(shortfall, other.shortfall);
            return first != 0 ? first : Double.compare(cost, other.cost);
        }
    }

    private final List<Variable> variables;
    private final List<Variable.Range> bounds;
    private final double[] scales;

    public SurfaceSearch(List<Variable> variables) {
        this.variables = variables;
        bounds = variables.stream().map(Coding::bounds).toList();
        scales = bounds.stream()
                .mapToDouble(range -> PLACES - Math.floor(StrictMath.log10(range.to() - range.from())))
                .map(places -> StrictMath.pow(10, Math.max(0, Math.min(places, 300))))
                .toArray();
    }

    /**
     * The same functions always give the same point.
     *
     * @param shortfall 0 where the constraints are met, and greater the worse they are missed
     */
    public Point minimise(ToDoubleFunction<double[]> cost, ToDoubleFunction<double[]> shortfall) {
        Random random = new Random(1);
        int size = Math.max(FEWEST_MEMBERS, MEMBERS_PER_VARIABLE * variables.size());
        double[][] members = new double[size][];
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            members[i] = random.doubles(variables.size()).toArray();
            points.add(point(members[i], cost, shortfall));
        }
        for (int step = 0; step < GENERATIONS * size; step++) {
            int i = step % size;
            double[] child = child(members[i], members, random);
            Point point = point(child, cost, shortfall);
            if (point.compareTo(points.get(i)) <= 0) {
                members[i] = child;
                points.set(i, point);
            }
        }
        return Collections.min(points);
    }

    private static double[] child(double[] parent, double[][] members, Random random) {
        double[] base = members[random.nextInt(members.length)];
        double[] from = members[random.nextInt(members.length)];
        double[] to = members[random.nextInt(members.length)];
        double stride = 0.4 + 0.6 * random.nextDouble();
        double[] child = parent.clone();
        for (int v = 0; v < child.length; v++) {
            if (random.nextDouble() < CROSSOVER) {
                child[v] = Math.max(0, Math.min(base[v] + stride * (to[v] - from[v]), 1));
            }
        }
        return child;
    }

    private Point point(double[] fractions, ToDoubleFunction<double[]> cost, ToDoubleFunction<double[]> shortfall) {
        double[] design = new double[fractions.length];
        for (int v = 0; v < design.length; v++) {
            design[v] = entry(v, fractions[v]);
        }
        return new Point(design, shortfall.applyAsDouble(design), cost.applyAsDouble(design));
    }

    private double entry(int variable, double fraction) {
        if (variables.get(variable) instanceof Variable.Discrete discrete) {
            return discrete.value(Math.min((int) (fraction * discrete.count()), discrete.count() - 1));
        }
        Variable.Range range = bounds.get(variable);
        if (fraction == 0 || fraction == 1) {
            return fraction == 0 ? range.from() : range.to();
        }
        double value = range.from() * (1 - fraction) + range.to() * fraction;
        return Math.max(
                range.from(), Math.min(Math.rint(value * scales[variable]) / scales[variable] + 0.0, range.to()));
    }
}
