package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.contact.Equations.Brick;
import org.boltspace.contact.Equations.Front;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** The whole stiffness matrix of a mesh, for EJML to solve with none of our elimination or contact. */
final class SparseSystem {

    private record Entry(int row, int column, double value) {}

    private final Equations equations;

    /** The lower triangle. */
    private final List<Entry> entries = new ArrayList<>();

    SparseSystem(Mesh mesh, Equations equations) {
        this.equations = equations;
        collect(equations.root(), new Assembler(mesh, equations));
    }

    /** Without the border, and with the last equation first, as we eliminate them. */
    DMatrixSparseCSC stiffness() {
        return stiffness(new boolean[equations.count()]);
    }

    /**
     * The displacement of each equation, where the border's are given and the marked ones are held at zero.
     *
     * @param border what drives each border row
     */
    double[] displacements(double[] border, boolean[] held) {
        DMatrixSparseCSC matrix = stiffness(held);
        DMatrixRMaj right = new DMatrixRMaj(matrix.numRows, 1);
        for (Entry entry : entries) {
            if (entry.column < Border.COUNT && entry.row >= Border.COUNT && !held[entry.row]) {
                right.add(reversed(entry.row), 0, -entry.value * border[entry.column]);
            }
        }
        var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (!solver.setA(matrix)) {
            throw new IllegalStateException("the stiffness matrix is not positive definite");
        }
        DMatrixRMaj solved = right.createLike();
        solver.solve(right, solved);
        double[] all = new double[equations.count()];
        for (int i = 0; i < all.length; i++) {
            all[i] = i < Border.COUNT ? border[i] : solved.get(reversed(i));
        }
        return all;
    }

    /** The force on each equation, and the answer of each border row. */
    double[] forces(double[] displacements) {
        double[] forces = new double[displacements.length];
        for (Entry entry : entries) {
            forces[entry.row] += entry.value * displacements[entry.column];
            if (entry.row != entry.column) {
                forces[entry.column] += entry.value * displacements[entry.row];
            }
        }
        return forces;
    }

    private DMatrixSparseCSC stiffness(boolean[] held) {
        int size = equations.count() - Border.COUNT;
        DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(size, size, entries.size());
        for (Entry entry : entries) {
            if (entry.column >= Border.COUNT
                    && (entry.row == entry.column || !(held[entry.row] || held[entry.column]))) {
                triplets.addItem(reversed(entry.row), reversed(entry.column), entry.value);
            }
        }
        DMatrixSparseCSC upper = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(upper, null);
        return upper;
    }

    private int reversed(int equation) {
        return equations.count() - 1 - equation;
    }

    private void collect(Front front, Assembler assembler) {
        front.children().forEach(child -> collect(child, assembler));
        int[] members = front.equations();
        int[] place = new int[equations.count()];
        double[][] rows = new double[members.length][];
        for (int i = 0; i < members.length; i++) {
            place[members[i]] = i;
            rows[i] = new double[i + 1];
        }
        for (Brick brick : front.bricks()) {
            assembler.add(brick, rows, place);
        }
        for (int i = 0; i < members.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (rows[i][j] != 0) {
                    entries.add(new Entry(members[i], members[j], rows[i][j]));
                }
            }
        }
    }
}
