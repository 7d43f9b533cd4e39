package org.boltspace.sampling;

import java.util.List;

/** A fixed list of designs. Any one can be had without the others, so a plan of a billion takes no memory. */
public interface Plan {
    long count();

    /** A new array for the design at this index, from 0. */
    double[] design(long index);

    /** The plan of these designs. */
    static Plan of(List<double[]> designs) {
        return new Plan() {
            @Override
            public long count() {
                return designs.size();
            }

            @Override
            public double[] design(long index) {
                return designs.get((int) index).clone();
            }
        };
    }
}
