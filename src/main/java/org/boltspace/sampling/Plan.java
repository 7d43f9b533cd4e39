package org.boltspace.sampling;

/** A fixed list of designs. Any one can be had without the others, so a plan of a billion takes no memory. */
public interface Plan {
    long count();

    /** A new array for the design at this index, from 0. */
    double[] design(long index);
}
