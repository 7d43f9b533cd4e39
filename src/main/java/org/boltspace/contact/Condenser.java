package org.boltspace.contact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.boltspace.contact.Equations.Brick;
import org.boltspace.contact.Equations.Front;

/** Eliminates every unknown but the gaps and the border, by the multifrontal method. The factor is never kept. */
final class Condenser {

    private final Assembler assembler;
    private final int[] place;

    /** Matrices that have served. One that is used again is still in the processor's cache. */
    private final Deque<Dense> spare = new ArrayDeque<>();

    private Condenser(Mesh mesh, Equations equations) {
        assembler = new Assembler(mesh, equations);
        place = new int[equations.count()];
    }

    /** The Schur complement on the border and the gaps, in the first rows of a lower triangle. */
    static double[][] condense(Mesh mesh, Equations equations) {
        return new Condenser(mesh, equations).condense(equations.root()).rows();
    }

    private Dense condense(Front front) {
        List<Front> children = front.children();
        Dense[] results = new Dense[children.size()];
        for (int c = 0; c < results.length; c++) {
            results[c] = condense(children.get(c));
        }
        int[] equations = front.equations();
        Dense matrix = spare.isEmpty() ? new Dense() : spare.pop();
        double[][] rows = matrix.clear(equations.length);
        for (int i = 0; i < equations.length; i++) {
            place[equations[i]] = i;
        }
        for (int c = 0; c < results.length; c++) {
            extend(children.get(c), results[c].rows(), rows);
            spare.push(results[c]);
        }
        for (Brick brick : front.bricks()) {
            assembler.add(brick, rows, place);
        }
        matrix.eliminate(front.boundary());
        return matrix;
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
