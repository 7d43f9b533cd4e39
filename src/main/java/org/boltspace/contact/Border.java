package org.boltspace.contact;

import java.util.List;

/**
 * The rows that border the stiffness matrix and are never eliminated. The first four drive the model. Condensation
 * carries every row along, so its answer comes out with the contact forces, and no displacement is ever recovered.
 */
enum Border {
    /** Driven by the downward shift of the shank's cut; answers with the force on the half shank. */
    SHIFT,
    /** Driven by the bolt's thermal strain less the flange's. */
    BOLT_MISFIT,
    /** Driven by the washer's thermal strain less the flange's. */
    WASHER_MISFIT,
    /** Driven by the load on the half pitch. */
    LOAD,
    /** The moment on the half shank's cut, positive with tension on the wall's side. */
    BOLT_MOMENT,
    /** The mean rise of the flange under the head. */
    SEAT,
    /** The bending moment at the foot of the wall, over the half pitch. */
    WALL_MOMENT,
    /** The bending moment in the flange at the near face of the wall, over the half pitch. */
    ROOT_MOMENT,
    /** The bending moment in the flange on the bolt circle, over the half pitch. */
    HOLE_MOMENT;

    static final List<Border> ALL = List.of(values());
    static final int COUNT = ALL.size();
}
