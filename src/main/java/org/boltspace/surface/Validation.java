package org.boltspace.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * How far a surface is from the real model, on runs that did not enter the fit.
 *
 * @param rmsError in the response's unit
 * @param largestError its size, in the response's unit
 * @param largestShare the largest error over the range of the response in all runs
 * @param poor whether the surface is too far off to read values from
 */
public record Validation(int runs, double rmsError, double largestError, double largestShare, boolean poor) {
    /** As shares of the range. On a chart of ten contours, a worse error puts a point in the wrong band. */
    private static final double POOR_LARGEST = 0.10;

    private static final double POOR_RMS = 0.05;

    /** An error this small against the response is rounding. */
    private static final double EXACT = 1e-12;

    /**
     * Compares a surface with the model; empty if no extra run has a finite value.
     *
     * @param fitted the values that the surface was fitted to
     */
    public static Optional<Validation> of(Surface surface, double[] fitted, List<double[]> designs, double[] values) {
        DoubleSummaryStatistics all =
                Arrays.stream(fitted).filter(Usable::value).summaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int i = 0; i < values.length; i++) {
            if (Usable.value(values[i])) {
                all.accept(values[i]);
                squares.accept(Math.pow(surface.predict(designs.get(i)) - values[i], 2));
            }
        }
        int runs = (int) squares.getCount();
        if (runs == 0) {
            return Optional.empty();
        }
        double largest = Math.sqrt(squares.getMax());
        double range = all.getMax() - all.getMin();
        if (range == 0 || largest <= EXACT * Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()))) {
            return Optional.of(new Validation(runs, 0, 0, 0, false));
        }
        double rms = Math.sqrt(squares.getAverage());
        boolean poor = largest > POOR_LARGEST * range || rms > POOR_RMS * range;
        return Optional.of(new Validation(runs, rms, largest, largest / range, poor));
    }
}
