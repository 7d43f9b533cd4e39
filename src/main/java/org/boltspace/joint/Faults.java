package org.boltspace.joint;

import org.jspecify.annotations.Nullable;

/** The reasons why a design cannot be built or analysed. Each method gives null where it finds none. */
final class Faults {
    /** Parts may touch. An overlap of less than this many metres is rounding. */
    private static final double TOUCH = 1e-9;

    /** A moment that the bolts cannot carry is ignored below this share of the load case: typed rounding. */
    private static final double NEGLIGIBLE = 1e-3;

    private Faults() {}

    static @Nullable String first(Joint joint) {
        String fault = ofBolt(joint.bolt());
        if (fault == null) {
            fault = joint.members() instanceof Flange flange
                    ? ofFlange(flange, joint.bolt())
                    : ofPattern((Pattern) joint.members(), joint.bolt());
        }
        if (fault == null) {
            fault = ofSeat(joint.members(), joint.bolt());
        }
        for (int i = 0; fault == null && i < joint.loads().size(); i++) {
            fault = ofLoad(joint, joint.loads().get(i));
        }
        return fault;
    }

    private static @Nullable String ofBolt(Bolt bolt) {
        if (bolt.hole() < bolt.diameter() - TOUCH) {
            return "the hole is smaller than the bolt";
        }
        if (bolt.bearingDiameter() <= bolt.hole() + TOUCH) {
            return "the head's bearing face is no wider than the hole";
        }
        if (bolt.washer().isPresent() && bolt.washer().get().diameter() < bolt.bearingDiameter() - TOUCH) {
            return "the washer is smaller than the head's bearing face";
        }
        if (bolt.tappedHole().isPresent()
                && bolt.tappedHole().get().engagement() <= bolt.thread().pitch()) {
            return "the thread engagement is no longer than one pitch";
        }
        if (bolt.strength().proof() > bolt.strength().tensile()
                || bolt.strength().yieldStrength() > bolt.strength().tensile()) {
            return "the bolt's proof or yield strength is above its tensile strength";
        }
        return null;
    }

    private static @Nullable String ofFlange(Flange flange, Bolt bolt) {
        if (flange.boltCount() < Ring.LEAST_COUNT) {
            return "a flange needs at least 3 bolts";
        }
        if (!(Math.min(flange.heelRadius(), flange.toeRadius()) > 0)) {
            return "the flange or its wall reaches past the axis";
        }
        return overlap(bolt, 2 * flange.wallDistance(), "the wall");
    }

    private static @Nullable String ofPattern(Pattern pattern, Bolt bolt) {
        if (pattern.layers().isEmpty()) {
            return "the bolts clamp no layer";
        }
        if (pattern.dowels().isPresent()) {
            Pattern.Dowels dowels = pattern.dowels().get();
            for (int i = 0; i < dowels.points().size(); i++) {
                Point dowel = dowels.points().get(i);
                if (pattern.layout().distanceTo(dowel) < (dowels.diameter() + bolt.hole()) / 2 - TOUCH) {
                    return "a dowel overlaps a bolt hole";
                }
                for (int j = 0; j < i; j++) {
                    if (dowel.distance(dowels.points().get(j)) < dowels.diameter() - TOUCH) {
                        return "two dowels overlap";
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable String ofSeat(Members members, Bolt bolt) {
        String fault = overlap(bolt, members.layout().closestSpacing(), "its neighbour");
        return fault != null ? fault : overlap(bolt, 2 * members.nearestEdge(), "the edge");
    }

    /** Where an obstacle leaves room for a circle of this diameter round the bolt. */
    private static @Nullable String overlap(Bolt bolt, double room, String obstacle) {
        if (room >= bolt.seatDiameter() - TOUCH) {
            return null;
        }
        return (room < bolt.bearingDiameter() - TOUCH ? "the bolt head overlaps " : "the washer overlaps ") + obstacle;
    }

    private static @Nullable String ofLoad(Joint joint, LoadCase load) {
        if (load.pressure() != 0 && joint.pressureDiameter() == 0) {
            return "pressure on this pattern needs joint.pressure_diameter, the circle that it acts on";
        }
        if (!(joint.members().layout() instanceof Points bolts) || !bolts.inLine()) {
            return null;
        }
        Resultant at = joint.resultant(load);
        double negligible = NEGLIGIBLE * (at.moment() + joint.bolt().diameter() * (Math.abs(at.axial()) + at.shear()));
        if (bolts.count() == 1) {
            return at.moment() + Math.abs(at.torsion()) > negligible
                    ? "one bolt cannot carry a moment or torsion: the method shares them among bolts by lever arm"
                    : null;
        }
        double squared = bolts.xx() * at.momentX() * at.momentX()
                + 2 * bolts.xy() * at.momentX() * at.momentY()
                + bolts.yy() * at.momentY() * at.momentY();
        return squared / bolts.polarMoment() > negligible * negligible
                ? "bolts in one line cannot carry a moment about that line: they have no lever arm"
                : null;
    }
}
