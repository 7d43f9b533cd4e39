package org.boltspace.chart;

import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Convex cells on the page, over which values at the nodes are contoured by marching round each cell. */
final class Mesh {
    private final double[] x;
    private final double[] y;
    private final List<int[]> cells = new ArrayList<>();

    /** The edges that only one cell has, each from node to node. */
    private final List<int[]> outline = new ArrayList<>();

    Mesh(double[] x, double[] y, List<int[]> corners) {
        this.x = x;
        this.y = y;
        Set<Long> edges = new LinkedHashSet<>();
        for (int[] given : corners) {
            int[] cell = turning(given);
            cells.add(cell);
            for (int i = 0; i < cell.length; i++) {
                int next = cell[(i + 1) % cell.length];
                if (!edges.remove(key(next, cell[i]))) {
                    edges.add(key(cell[i], next));
                }
            }
        }
        edges.forEach(edge -> outline.add(new int[] {(int) (edge / x.length), (int) (edge % x.length)}));
    }

    /** All that the cells cover. */
    Path2D whole() {
        return above(new double[x.length], 0);
    }

    /** The region where the values are at least a level. */
    Path2D above(double[] values, double level) {
        Map<Long, Deque<Long>> links = crossings(values, level);
        for (int[] edge : outline) {
            boolean from = values[edge[0]] >= level;
            boolean to = values[edge[1]] >= level;
            long crossing = between(edge[0], edge[1]);
            if (from || to) {
                link(links, from ? key(edge[0], edge[0]) : crossing, to ? key(edge[1], edge[1]) : crossing);
            }
        }
        Path2D region = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        follow(links, List.copyOf(links.keySet()), values, level)
                .forEach(loop -> region.append(Shapes.polygon(loop), false));
        return region;
    }

    /** The lines along which the values equal a level, each as x, y, x, y and so on. */
    List<double[]> lines(double[] values, double level) {
        Map<Long, Deque<Long>> links = crossings(values, level);
        Set<Long> reached = new HashSet<>();
        links.values().forEach(reached::addAll);
        // Open lines first, each from its head; what is left are loops.
        List<Long> starts = links.keySet().stream()
                .sorted(Comparator.comparing(reached::contains))
                .toList();
        return follow(links, starts, values, level);
    }

    /** In each cell, a link from where its edge leaves the region to where it next enters. */
    private Map<Long, Deque<Long>> crossings(double[] values, double level) {
        Map<Long, Deque<Long>> links = new LinkedHashMap<>();
        for (int[] cell : cells) {
            int count = cell.length;
            for (int i = 0; i < count; i++) {
                if (values[cell[i]] >= level && !(values[cell[(i + 1) % count]] >= level)) {
                    int last = i + 1;
                    while (!(values[cell[(last + 1) % count]] >= level)) {
                        last++;
                    }
                    link(
                            links,
                            between(cell[i], cell[(i + 1) % count]),
                            between(cell[last % count], cell[(last + 1) % count]));
                }
            }
        }
        return links;
    }

    private List<double[]> follow(Map<Long, Deque<Long>> links, List<Long> starts, double[] values, double level) {
        List<double[]> lines = new ArrayList<>();
        for (Long start : starts) {
            DoubleStream.Builder points = DoubleStream.builder();
            Long at = start;
            while (at != null) {
                int a = (int) (at / x.length);
                int b = (int) (at % x.length);
                double along = a == b ? 0 : Shapes.crossing(values[a], values[b], level);
                points.add(x[a] + along * (x[b] - x[a])).add(y[a] + along * (y[b] - y[a]));
                Deque<Long> onward = links.get(at);
                at = onward == null ? null : onward.poll();
            }
            double[] line = points.build().toArray();
            if (line.length > 2) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static void link(Map<Long, Deque<Long>> links, long from, long to) {
        links.computeIfAbsent(from, point -> new ArrayDeque<>(2)).add(to);
    }

    /** A point is named by the two ends of its edge, or by one node twice. */
    private long key(int a, int b) {
        return (long) a * x.length + b;
    }

    private long between(int a, int b) {
        return key(Math.min(a, b), Math.max(a, b));
    }

    /** The cell with its corners in the one sense that all cells share. */
    private int[] turning(int[] cell) {
        double area = 0;
        for (int i = 0; i < cell.length; i++) {
            int next = cell[(i + 1) % cell.length];
            area += x[cell[i]] * y[next] - x[next] * y[cell[i]];
        }
        return area >= 0
                ? cell
                : IntStream.range(0, cell.length)
                        .map(i -> cell[cell.length - 1 - i])
                        .toArray();
    }
}
