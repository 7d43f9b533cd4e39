package org.boltspace.joint;

import java.util.List;

/** The parts that the bolts clamp, and where the bolts stand on them. */
public sealed interface Members permits Flange, Pattern {
    Layout layout();

    /** From the head downward. */
    List<Layer> layers();

    /** From a bolt's centre line to the nearest free edge; infinite on a wide plate. */
    double nearestEdge();
}
