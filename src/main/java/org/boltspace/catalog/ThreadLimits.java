package org.boltspace.catalog;

import java.util.List;

/**
 * The least-material diameters of a bolt and its tapped hole, in metres, which decide when a thread strips.
 *
 * @param fit the tolerance classes: 6H/6g or 2B/2A
 */
public record ThreadLimits(
        String fit, double boltMajorMin, double boltPitchMin, double holePitchMax, double holeMinorMax) {
    /** How many pitches the basic pitch diameter lies below the nominal one. */
    static final double PITCH_DEPTH = 0.649519;

    /** How many pitches the basic minor diameter of the hole lies below the nominal one. */
    private static final double MINOR_DEPTH = 1.082532;

    /** ISO 965-1 gives one tolerance to each of these ranges of diameter, in mm. */
    private static final double[] RANGES = {0.99, 1.4, 2.8, 5.6, 11.2, 22.4, 45, 90, 180, 355};

    private static final List<Row> METRIC_TOLERANCES = Row.read("metric-tolerances.txt");

    /** Classes 6H and 6g, from a diameter and pitch in millimetres. */
    static ThreadLimits metric(double diameter, double pitch) {
        for (Row row : METRIC_TOLERANCES) {
            if (row.number("range") == RANGES[range(diameter)] && row.number("pitch") == pitch) {
                return of(
                        "6H/6g",
                        1e-6,
                        diameter * 1000,
                        pitch * 1000,
                        row.number("allowance"),
                        row.number("major"),
                        row.number("flank"),
                        row.number("hole flank"),
                        row.number("minor"));
            }
        }
        return metricByFormula(diameter, pitch);
    }

    private static int range(double diameter) {
        int range = 1;
        while (range < RANGES.length - 1 && diameter > RANGES[range]) {
            range++;
        }
        return range;
    }

    /** The formulas of ISO 965-1 take millimetres and give micrometres. Its tables round them to preferred numbers. */
    static ThreadLimits metricByFormula(double diameter, double pitch) {
        double meanDiameter = Math.sqrt(RANGES[range(diameter) - 1] * RANGES[range(diameter)]);
        double allowance = 15 + 11 * pitch;
        double major = 180 * Math.cbrt(pitch * pitch) - 3.15 / Math.sqrt(pitch);
        double flank = 90 * Math.pow(pitch, 0.4) * Math.pow(meanDiameter, 0.1);
        double minor = pitch < 1 ? 433 * pitch - 190 * Math.pow(pitch, 1.22) : 230 * Math.pow(pitch, 0.7);
        return of("6H/6g", 1e-6, diameter * 1000, pitch * 1000, allowance, major, flank, 1.32 * flank, minor);
    }

    /** Classes 2B and 2A by the formulas of ASME B1.1, in inches, for an engagement of one diameter. */
    static ThreadLimits unified(double diameter, double pitch) {
        double pitchTerm = Math.cbrt(pitch * pitch);
        double flank = 0.0015 * Math.cbrt(diameter) + 0.0015 * Math.sqrt(diameter) + 0.015 * pitchTerm;
        double minor = Math.max(0.25 * pitch - 0.4 * pitch * pitch, 0.15 * pitch);
        if (diameter < 0.25) {
            minor = Math.max(minor, Math.min(0.05 * pitchTerm + 0.03 * pitch / diameter - 0.002, 0.394 * pitch));
        }
        return of(
                "2B/2A",
                Series.UNIFIED.unit,
                diameter,
                pitch,
                0.3 * flank,
                0.06 * pitchTerm,
                flank,
                1.3 * flank,
                minor);
    }

    private static ThreadLimits of(
            String fit,
            double unit,
            double diameter,
            double pitch,
            double allowance,
            double boltMajorTolerance,
            double boltPitchTolerance,
            double holePitchTolerance,
            double holeMinorTolerance) {
        double pitchDiameter = diameter - PITCH_DEPTH * pitch;
        return new ThreadLimits(
                fit,
                unit * (diameter - allowance - boltMajorTolerance),
                unit * (pitchDiameter - allowance - boltPitchTolerance),
                unit * (pitchDiameter + holePitchTolerance),
                unit * (diameter - MINOR_DEPTH * pitch + holeMinorTolerance));
    }
}
