package org.boltspace.handbook;

import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;
import org.boltspace.joint.Members;

/** What a joint weighs. */
final class Mass {
    /** Plates with no stated edge are counted this many bolt diameters beyond the bolts: a usual edge distance. */
    private static final double USUAL_EDGE = 1.5;

    private Mass() {}

    /** All bolts, with their nuts and washers. A bolt ends flush with its nut or its engagement. */
    static double ofBolts(Joint joint, Grip grip) {
        Bolt bolt = joint.bolt();
        double flats = Seat.acrossFlats(bolt);
        double hexagon = Math.sqrt(3) / 2 * flats * flats;
        double shank = bolt.thread().shankArea();
        double end = bolt.tappedHole().isPresent()
                ? shank * bolt.tappedHole().get().engagement()
                : hexagon * bolt.thread().hardware().nutHeight();
        double one = bolt.material().density() * (hexagon * bolt.headHeight() + shank * grip.freeLength() + end);
        if (bolt.washer().isPresent()) {
            Bolt.Washer washer = bolt.washer().get();
            one += washer.material().density() * bolt.washerStack() * Circles.ring(washer.diameter(), bolt.hole());
        }
        return one * joint.members().layout().count();
    }

    /** Both flanges from heel to toe, or the layers round a pattern, less the holes. */
    static double ofMembers(Joint joint) {
        Members members = joint.members();
        double holes = members.layout().count() * Circles.area(joint.bolt().hole());
        if (members instanceof Flange flange) {
            double face = Math.abs(Circles.ring(2 * flange.toeRadius(), 2 * flange.heelRadius()));
            return 2 * (face - holes) * flange.thickness() * flange.material().density();
        }
        double edge = Double.isFinite(members.nearestEdge())
                ? members.nearestEdge()
                : Math.max(USUAL_EDGE * joint.bolt().diameter(), joint.bolt().seatDiameter() / 2);
        double perArea = 0;
        for (Layer layer : members.layers()) {
            perArea += layer.thickness() * layer.material().density();
        }
        return (members.layout().areaWithin(edge) - holes) * perArea;
    }
}
