package org.boltspace.surface;

import java.util.Map;

/**
 * Where a quadratic is level. It is an optimum only if it is a maximum or a minimum, and inside.
 *
 * @param coded by factor; empty if a ridge has no single such point
 * @param eigenvalues the curvatures along the principal axes, in coded units, falling
 */
public record Stationary(
        String kind, boolean inside, Map<String, Double> coded, Map<String, Double> natural, double[] eigenvalues) {
    public static final String MAXIMUM = "maximum";
    public static final String MINIMUM = "minimum";
    public static final String SADDLE = "saddle";
    public static final String RIDGE = "ridge";
}
