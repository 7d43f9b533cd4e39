package org.boltspace.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltspace.contact.Mesh.Stack;

/**
 * Half a bolt pitch of the faying surface under one load. The other half is its mirror image in y = 0.
 *
 * @param cells quadrilaterals, each as four places in {@code nodes}, in order round its edge
 */
public record FayingSurface(List<Node> nodes, List<int[]> cells) {

    /**
     * A node, in m from the bolt's axis. Either its pressure or its gap is zero.
     *
     * @param x along the radius through the bolt, toward the free edge; the wall is at negative x
     * @param y toward the next bolt
     * @param area its share of the surface, in m²
     * @param pressure its contact force over that area, in Pa
     * @param gap between both flanges
     */
    public record Node(double x, double y, double area, double pressure, double gap) {}

    /** {@code contact} must have settled under this seating and this load on the half pitch. */
    static FayingSurface of(Mesh mesh, Tableau contact, Seating seating, double load) {
        int[] faying = mesh.faying();
        double[] areas = new double[faying.length];
        List<int[]> cells = new ArrayList<>();
        for (Stack stack : mesh.stacks()) {
            if (stack.part() == Part.FLANGE) {
                Quad quad = mesh.plan().quad(stack.cell());
                int[] cell = new int[Quad.CORNERS];
                for (int a = 0; a < cell.length; a++) {
                    cell[a] = Arrays.binarySearch(faying, stack.faces()[0][a]);
                    areas[cell[a]] += quad.share(a);
                }
                cells.add(cell);
            }
        }
        Sector sector = mesh.sector();
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < faying.length; i++) {
            Plan.Point point = mesh.point(faying[i]);
            double value = contact.seated(i, seating) + contact.rate(i) * load;
            nodes.add(new Node(
                    sector.outward() * (point.x() - sector.boltCircleRadius()),
                    point.y(),
                    areas[i],
                    contact.isOpen(i) ? 0 : value / areas[i],
                    contact.isOpen(i) ? 2 * value : 0));
        }
        return new FayingSurface(List.copyOf(nodes), List.copyOf(cells));
    }
}
