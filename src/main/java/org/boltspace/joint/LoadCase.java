package org.boltspace.joint;

import java.util.Optional;

/**
 * Loads on the whole joint. The z axis points from the joint's face into the loaded part, so tension is positive, and
 * moments follow the right-hand rule.
 *
 * @param pressure inside the joint, on the circle of {@link Joint#pressureDiameter}
 * @param temperatureChange of every part, since tightening
 * @param ratio the loads at the other end of the cycle over these: 1 is steady, 0 on and off, -1 fully reversed
 * @param at where the forces act; the bolts' centroid if empty
 */
public record LoadCase(
        String name,
        double axial,
        double shearX,
        double shearY,
        double momentX,
        double momentY,
        double torsion,
        double pressure,
        double temperatureChange,
        double ratio,
        Optional<Position> at) {

    /** No load and no change of temperature. */
    public static final LoadCase AS_TIGHTENED =
            new LoadCase("as tightened", 0, 0, 0, 0, 0, 0, 0, 0, 1, Optional.empty());

    /** The loads at the other end of the cycle, held steady. */
    public LoadCase otherEnd() {
        return new LoadCase(
                name + (ratio < 0 ? ", reversed" : ", other end"),
                ratio * axial,
                ratio * shearX,
                ratio * shearY,
                ratio * momentX,
                ratio * momentY,
                ratio * torsion,
                ratio * pressure,
                temperatureChange,
                1,
                at);
    }

    /** In the coordinates of the bolts, with z the height above the joint's face. */
    public record Position(double x, double y, double z) {}
}
