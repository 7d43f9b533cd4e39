package org.boltspace.contact;

import org.boltspace.contact.Equations.Brick;
import org.boltspace.contact.Equations.Front;

/**
 * Eliminates every unknown but the gaps and the border, by the multifrontal method. The factor itself is never kept.
 * A matrix here is the rows of a lower triangle.
 */
final class Condenser {

    private final Assembler assembler;
    private final int[] place;

    private Condenser(Mesh mesh, Equations equations) {
        assembler = new Assembler(mesh, equations);
        place = new int[equations.count()];
    }

    /** The Schur complement on the border and the gaps. */
    static double[][] condense(Mesh mesh, Equations equations) {
        return new Condenser(mesh, equations).condense(equations.root());
    }

    private double[][] condense(Front front) {
        double[][][] results = new double[front.children().size()][][];
        for (int c = 0; c < results.length; c++) {
            results[c] = condense(front.children().get(c));
        }
        int size = front.equations().length;
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[i + 1];
            place[front.equations()[i]] = i;
        }
        for (int c = 0; c < results.length; c++) {
            extend(front.children().get(c), results[c], rows);
        }
        for (Brick brick : front.bricks()) {
            assembler.add(brick, rows, place);
        }
        Dense.eliminate(rows, size, front.boundary());
        return rows;
    }

    private void extend(Front child, double[][] result, double[][] rows) {
        int[] to = new int[child.boundary()];
        for (int i = 0; i < to.length; i++) {
            to[i] = place[child.equations()[i]];
            double[] source = result[i];
            double[] target = rows[to[i]];
            for (int j = 0; j <= i; j++) {
                target[to[j]] += source[j];
            }
        }
    }
}
