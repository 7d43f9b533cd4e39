package org.boltspace.joint;

import java.util.List;
import java.util.Optional;

/**
 * A flat joint: layers clamped by bolts in any layout.
 *
 * @param nearestEdge from the outer bolts to the plates' edge; infinite for plates that reach far beyond the bolts
 */
public record Pattern(Layout layout, List<Layer> layers, double nearestEdge, Optional<Dowels> dowels)
        implements Members {
    public Pattern {
        layers = List.copyOf(layers);
    }

    /** Solid pins in single shear, at one or more points. */
    public record Dowels(List<Point> points, double diameter, double yieldStrength) {
        public Dowels {
            points = List.copyOf(points);
        }
    }
}
