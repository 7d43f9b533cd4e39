package org.boltspace.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Variable;

/** The face-centred central composite design: corners, the centre of each face, and the centre. */
public final class CentralComposite {
    /** Fifteen factors take 256 corners and 136 terms; past that a Latin hypercube is the better buy. */
    private static final int MOST_FACTORS = 15;

    /** Up to this many factors, every corner is run. */
    private static final int FULL_FACTORIAL = 5;

    private static final int CENTRE_RUNS = 3;

    private CentralComposite() {}

    /** The design for these variables; an {@link InputException} if none has a middle, or too many have. */
    public static Plan of(List<Variable> variables) {
        ThreeLevels levels = new ThreeLevels(variables);
        int factors = levels.factors();
        if (factors == 0) {
            throw new InputException("A central composite design needs a range, or three numbers or sizes to choose"
                    + " from. Open a value with { from = ..., to = ... }, or use method = \"sweep\".");
        }
        if (factors > MOST_FACTORS) {
            throw new InputException(
                    "A central composite design takes up to " + MOST_FACTORS + " factors, and this study has " + factors
                            + ". Fix some values, or use method = \"latin-hypercube\".");
        }
        List<int[]> runs = new ArrayList<>();
        int[] columns = columns(factors);
        for (int row = 0; row < 2 * Integer.highestOneBit(columns[factors - 1]); row++) {
            int[] run = new int[factors];
            for (int i = 0; i < factors; i++) {
                run[i] = Integer.bitCount(row & columns[i]) % 2 == 0 ? -1 : 1;
            }
            runs.add(run);
        }
        // With one factor, the faces are the corners.
        for (int face = 0; factors > 1 && face < 2 * factors; face++) {
            int[] run = new int[factors];
            run[face / 2] = face % 2 == 0 ? -1 : 1;
            runs.add(run);
        }
        return levels.plan(runs, CENTRE_RUNS);
    }

    /**
     * Each factor's column, as the bits of the row number whose parity gives its sign. No column is the product of
     * three or fewer others, so the fraction has resolution V: no main effect or two-factor interaction is aliased.
     */
    private static int[] columns(int factors) {
        if (factors <= FULL_FACTORIAL) {
            return IntStream.range(0, factors).map(i -> 1 << i).toArray();
        }
        int[] columns = new int[factors];
        BitSet products = new BitSet();
        for (int next = 0; next < factors; next++) {
            columns[next] = products.nextClearBit(1);
            for (int i = 0; i <= next; i++) {
                products.set(columns[next] ^ columns[i]);
                for (int j = 0; j <= i; j++) {
                    products.set(columns[next] ^ columns[i] ^ columns[j]);
                }
            }
        }
        return columns;
    }
}
