package org.boltspace.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.contact.Plan.Cell;
import org.boltspace.contact.Plan.Plane;
import org.boltspace.contact.Plan.Point;
import org.boltspace.contact.Plan.Section;
import org.boltspace.contact.Plan.Zone;

/**
 * Meshes the plan view: a polar grid over the sector, out of which a box round the bolt is cut, and rings round the
 * bolt that fill the box (an O-grid).
 *
 * <p>The grid's lines are counted from the heel to the toe, and from the bolt's plane to the plane between bolts. A
 * ring's nodes are counted from the toe's side to the heel's. They lie on the rays from the bolt's axis to the box's
 * nodes, so every cell between two rings is convex, however tightly the box fits or sharply the flange curves.
 */
final class PlanMesher {

    /** The radius of the shank's core, as a part of the shank's. */
    static final double CORE = 0.5;

    /** Circles that touch each other or an edge are moved apart by this ratio, so that no cell is flat. */
    private static final double APART = 1.001;

    /** Elements to 45° round the bolt. Two are too few to place the edge of the contact. */
    private static final int PER_OCTANT = 3;

    /** Rings under the head, and again under the brim of a washer. */
    private static final int SEAT_RINGS = 2;

    private static final int ACROSS_WALL = 3;

    /** Half of the box's side, in seat radii, as are the four element sizes after it. */
    private static final double BOX = 1.1;

    private static final double BEYOND_BOX = 0.3;
    private static final double BESIDE_BOX = 0.7;

    /** A thick flange ends up prying on a narrow strip at the toe. */
    private static final double AT_TOE = 0.15;

    private static final double AT_WALL = 0.2;

    /** A thin flange curls sharply beside the head, so an element there is at most this part of its thickness. */
    private static final double BESIDE_BY_THICKNESS = 0.35;

    private static final double GROWTH = 1.6;

    /** Lift-off is read at the edge of the hole, so the ring there is the narrowest. */
    private static final double RING_GROWTH = 2;

    private static final double RIM_GROWTH = 0.5;

    /** Of one element round the ring's axis, in radians, so that its flat sides stand in for a cylinder. */
    private static final double WIDEST_ANGLE = 0.13;

    /** On a ring hardly larger than its heads, the node beside the hole stops this far along the side of the box. */
    private static final double MOST_SHIFT = 0.8;

    private final Sector sector;
    private final Resolution resolution;
    private final int perOctant;
    private final List<Point> points = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();

    /** The distance of each line from the bolt circle, toward the toe. */
    private final double[] along;

    private final double[] angles;

    /** The line on the wall's near face. */
    private final int wallLine;

    /** The line that meets the box beside the hole, 90° from the radial direction: near enough the bolt circle. */
    private final int boltLine;

    private final int[][] grid;

    /** The nodes on the edge of the box, as a ring. */
    private final int[] box;

    private PlanMesher(Sector sector, Resolution resolution) {
        this.sector = sector;
        this.resolution = resolution;
        perOctant = resolution.count(PER_OCTANT);
        double radius = sector.boltCircleRadius();
        double halfSide = BOX * seatRadius();
        double besideBox = Math.min(BESIDE_BOX * seatRadius(), BESIDE_BY_THICKNESS * sector.thickness());
        Grading around = resolution.refine(Grading.from(besideBox / radius, GROWTH, WIDEST_ANGLE));
        angles = dividedAtBox(0, around.stationsAfter(StrictMath.asin(Math.min(1, halfSide / radius)), sector.angle()));

        double[] toeward = radial(AT_TOE).stationsAfter(halfSide, sector.height());
        double[] wallward = radial(AT_WALL).stationsAfter(halfSide, sector.wallClearance());
        double beside = radius / StrictMath.cos(angles[perOctant]) - radius;
        double shift = sector.outward() * Math.min(beside, MOST_SHIFT * Math.min(toeward[1], wallward[1]));
        double[] toToe = dividedAtBox(shift, toeward);
        double[] toWall = dividedAtBox(-shift, wallward);
        double[] wall = resolution.divide(sector.wallThickness(), ACROSS_WALL, 1);
        wallLine = wall.length - 1;
        boltLine = wall.length + toWall.length - 2;
        along = new double[boltLine + toToe.length];
        System.arraycopy(toToe, 0, along, boltLine, toToe.length);
        for (int i = 1; i < toWall.length; i++) {
            along[boltLine - i] = -toWall[i];
        }
        for (int i = 1; i < wall.length; i++) {
            along[wallLine - i] = -sector.wallClearance() - wall[i];
        }

        grid = new int[along.length][angles.length];
        for (int[] line : grid) {
            Arrays.fill(line, -1);
        }
        box = edgeOfBox();
    }

    static Plan mesh(Sector sector, Resolution resolution) {
        return new PlanMesher(sector, resolution).mesh();
    }

    private Plan mesh() {
        double equalArea = equalArea();
        double room = Arrays.stream(box).mapToDouble(this::fromBolt).min().orElseThrow();
        double seatRadius = Math.min(seatRadius() * equalArea, room / APART);
        double bearingRadius = Math.min(sector.bolt().bearingDiameter() / 2 * equalArea, seatRadius);
        double holeRadius = Math.min(sector.bolt().holeDiameter() / 2 * equalArea, bearingRadius / APART);
        double shankRadius = Math.min(sector.bolt().diameter() / 2 * equalArea, holeRadius / APART);
        int[] ring = circle(CORE * shankRadius);
        fillCore(ring);
        ring = ringsTo(ring, circlePoints(shankRadius), 1, RIM_GROWTH, Zone.RIM);
        ring = ringsTo(ring, circlePoints(holeRadius), 1, 1, Zone.CLEARANCE);
        int holeSide = ring[2 * perOctant];
        ring = ringsTo(ring, circlePoints(bearingRadius), SEAT_RINGS, RING_GROWTH, Zone.BEARING);
        if (seatRadius > bearingRadius * APART) {
            ring = ringsTo(ring, circlePoints(seatRadius), SEAT_RINGS, RING_GROWTH, Zone.BRIM);
        }
        fillBetween(ring, box, resolution.divide(1, 1, 1), Zone.PLATE);
        fillGrid();
        return new Plan(List.copyOf(points), List.copyOf(cells), gridNode(0, 0), holeSide);
    }

    /** How far the head, or its washer, covers the flange. */
    private double seatRadius() {
        return sector.washer().diameter() / 2;
    }

    /** A ring this much larger than a circle has the circle's area. */
    private double equalArea() {
        double sines = 0;
        for (int i = 0; i + 1 < box.length; i++) {
            Point a = points.get(box[i]);
            Point b = points.get(box[i + 1]);
            double cross = (a.x() - sector.boltCircleRadius()) * b.y() - (b.x() - sector.boltCircleRadius()) * a.y();
            sines += Math.abs(cross) / (fromBolt(box[i]) * fromBolt(box[i + 1]));
        }
        return Math.sqrt(Math.PI / sines);
    }

    private double fromBolt(int node) {
        Point point = points.get(node);
        double x = point.x() - sector.boltCircleRadius();
        return Math.sqrt(x * x + point.y() * point.y());
    }

    /** From the box to an edge, at which an element is this many seat radii long. */
    private Grading radial(double atEdge) {
        return resolution.refine(Grading.between(BEYOND_BOX * seatRadius(), atEdge * seatRadius(), GROWTH));
    }

    /** Starts the first interval, which is half a side of the box, at {@code start}, and divides it at equal angles. */
    private double[] dividedAtBox(double start, double[] stations) {
        double[] divided = new double[stations.length + perOctant - 1];
        for (int i = 0; i < perOctant; i++) {
            divided[i] = start + (stations[1] - start) * StrictMath.tan(i * Math.PI / (4 * perOctant));
        }
        System.arraycopy(stations, 1, divided, perOctant, stations.length - 1);
        return divided;
    }

    private Point[] circlePoints(double radius) {
        Point[] circle = new Point[box.length];
        for (int i = 0; i < circle.length; i++) {
            Point toward = points.get(box[i]);
            double scale = radius / fromBolt(box[i]);
            circle[i] = new Point(
                    sector.boltCircleRadius() + scale * (toward.x() - sector.boltCircleRadius()),
                    scale * toward.y(),
                    toward.plane() == Plane.THROUGH_BOLT ? Plane.THROUGH_BOLT : Plane.NONE,
                    i == 2 * perOctant ? Section.BOLT_CIRCLE : Section.NONE);
        }
        return circle;
    }

    private int[] circle(double radius) {
        return add(circlePoints(radius));
    }

    /** A fan of kites, each on two edges of the ring. */
    private void fillCore(int[] ring) {
        int centre = add(new Point(sector.boltCircleRadius(), 0, Plane.THROUGH_BOLT, Section.NONE));
        for (int i = 0; i + 2 < ring.length; i += 2) {
            addCell(Zone.CORE, i < 2 * perOctant, centre, ring[i], ring[i + 1], ring[i + 2]);
        }
    }

    private int[] ringsTo(int[] inner, Point[] outer, int count, double growth, Zone zone) {
        int[] ring = add(outer);
        fillBetween(inner, ring, resolution.divide(1, count, growth), zone);
        return ring;
    }

    private int[] edgeOfBox() {
        int[] edge = new int[4 * perOctant + 1];
        for (int j = 0; j < perOctant; j++) {
            edge[j] = gridNode(boltLine + perOctant, j);
            edge[edge.length - 1 - j] = gridNode(boltLine - perOctant, j);
        }
        for (int i = 0; i <= 2 * perOctant; i++) {
            edge[perOctant + i] = gridNode(boltLine + perOctant - i, perOctant);
        }
        return edge;
    }

    /** Rings at the given fractions of the way along straight rays. */
    private void fillBetween(int[] inner, int[] outer, double[] fractions, Zone zone) {
        int[] last = inner;
        for (int r = 1; r < fractions.length; r++) {
            int[] next = r == fractions.length - 1 ? outer : between(inner, outer, fractions[r]);
            for (int i = 0; i + 1 < inner.length; i++) {
                addCell(zone, i < 2 * perOctant, last[i], next[i], next[i + 1], last[i + 1]);
            }
            last = next;
        }
    }

    private int[] between(int[] inner, int[] outer, double fraction) {
        int[] ring = new int[inner.length];
        for (int i = 0; i < ring.length; i++) {
            Point from = points.get(inner[i]);
            Point to = points.get(outer[i]);
            ring[i] = add(new Point(
                    from.x() + fraction * (to.x() - from.x()),
                    from.y() + fraction * (to.y() - from.y()),
                    from.plane(),
                    from.section()));
        }
        return ring;
    }

    private void fillGrid() {
        for (int i = 0; i + 1 < along.length; i++) {
            boolean besideBox = i >= boltLine - perOctant && i < boltLine + perOctant;
            Zone zone = i < wallLine ? Zone.WALL : Zone.PLATE;
            for (int j = besideBox ? perOctant : 0; j + 1 < angles.length; j++) {
                addCell(
                        zone,
                        i >= boltLine,
                        gridNode(i, j),
                        gridNode(i + 1, j),
                        gridNode(i + 1, j + 1),
                        gridNode(i, j + 1));
            }
        }
    }

    private int gridNode(int i, int j) {
        if (grid[i][j] < 0) {
            double radius = sector.boltCircleRadius() + sector.outward() * along[i];
            Plane plane = j == 0 ? Plane.THROUGH_BOLT : j == angles.length - 1 ? Plane.BETWEEN_BOLTS : Plane.NONE;
            Section section = i == boltLine ? Section.BOLT_CIRCLE : i == wallLine ? Section.WALL_FACE : Section.NONE;
            grid[i][j] = add(
                    new Point(radius * StrictMath.cos(angles[j]), radius * StrictMath.sin(angles[j]), plane, section));
        }
        return grid[i][j];
    }

    private int[] add(Point[] ring) {
        int[] nodes = new int[ring.length];
        for (int i = 0; i < ring.length; i++) {
            nodes[i] = add(ring[i]);
        }
        return nodes;
    }

    private int add(Point point) {
        points.add(point);
        return points.size() - 1;
    }

    /** The corners run anticlockwise on an external flange; an internal one is its mirror image. */
    private void addCell(Zone zone, boolean beyondBolt, int a, int b, int c, int d) {
        cells.add(new Cell(sector.outward() > 0 ? new int[] {a, b, c, d} : new int[] {a, d, c, b}, zone, beyondBolt));
    }
}
