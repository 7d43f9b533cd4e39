package org.boltspace.space;

/**
 * A design with its outcome: one row of {@code designs.csv}.
 *
 * @param number the place in the order of evaluation, from 1
 */
public record Trial(long number, double[] design, Outcome outcome) {
    public double response(int index) {
        return outcome.responses()[index];
    }
}
