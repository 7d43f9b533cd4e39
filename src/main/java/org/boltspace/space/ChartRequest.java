package org.boltspace.space;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A view of a {@link Problem} that the user asked for in a {@code [[chart]]} table. Its names are known to exist;
 * whatever is empty is the chart's to choose.
 *
 * @param x a variable or a response
 * @param y a variable or a response
 * @param responses the responses to show: several only as curves
 * @param by the variable that gives one curve or colour a level
 * @param hold design entries, by variable name, for variables that are not on an axis
 * @param width in metres of paper
 * @param height in metres of paper
 */
public record ChartRequest(
        Kind kind,
        Optional<String> x,
        Optional<String> y,
        List<String> responses,
        Optional<String> by,
        Map<String, Double> hold,
        Optional<String> title,
        OptionalDouble width,
        OptionalDouble height,
        List<Format> formats) {

    /** What a chart shows. */
    public enum Kind {
        SURFACE,
        CONTOUR,
        CURVES,
        MAIN_EFFECTS,
        INTERACTION,
        RANKED_EFFECTS,
        PREDICTED,
        POINTS,
        FRONT,
        CONVERGENCE,
        SOBOL,
        HISTOGRAM;

        /** As a study file spells it. */
        public String text() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A kind of picture file. */
    public enum Format {
        PNG,
        SVG,
        PDF;

        /** As a study file spells it, and the file's ending. */
        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
