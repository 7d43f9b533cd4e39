package org.boltspace.joint;

import java.util.Optional;
import java.util.OptionalDouble;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;

/**
 * A bolt with its hole, washers and nut or tapped hole.
 *
 * @param material gives the modulus, expansion and density; the strengths come from {@code strength}
 * @param bearingDiameter the outside of the face under the head and the nut
 * @param threadInGrip the threaded length that is stretched; more than the grip means fully threaded
 * @param wrenchDiameter the room that the tool takes round the head
 * @param stiffness the user's own value, in place of the calculated one
 */
public record Bolt(
        ScrewThread thread,
        Strength strength,
        Material material,
        double hole,
        double bearingDiameter,
        double headHeight,
        double threadInGrip,
        double wrenchDiameter,
        Optional<Washer> washer,
        Optional<TappedHole> tappedHole,
        OptionalDouble stiffness) {

    /** One lies under the head, and one under the nut if there is a nut. The diameter is the outside one. */
    public record Washer(double thickness, double diameter, Material material) {}

    /** In place of a nut. The engagement is the whole length over which bolt and hole overlap. */
    public record TappedHole(double engagement, Material material) {}

    /** The nominal diameter, D. */
    public double diameter() {
        return thread.diameter();
    }

    public double proofLoad() {
        return strength.proof() * thread.stressArea();
    }

    /** The circle that the head, or its washer, covers on the flange. */
    public double seatDiameter() {
        return washer.isPresent() ? Math.max(bearingDiameter, washer.get().diameter()) : bearingDiameter;
    }

    /** The thickness of all its washers together. */
    public double washerStack() {
        return washer.isPresent() ? washer.get().thickness() * (tappedHole.isPresent() ? 1 : 2) : 0;
    }
}
