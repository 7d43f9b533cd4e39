package org.boltspace.contact;

/**
 * All that is kept of a solved sector. It serves every preload, load and temperature, and never changes.
 *
 * <p>Contact without friction has no memory, and doubling all that acts on a sector doubles its response. So one curve
 * serves every preload, and only a change of temperature needs another.
 */
final class Solution {

    private final Tableau tightened;
    private final int heel;
    private final int holeSide;
    private final Curve curve;
    private final boolean resolves;

    /** @throws ContactException if the sector cannot be meshed or solved */
    Solution(Sector sector, Resolution resolution) {
        Mesh mesh = new Mesh(sector, resolution);
        resolves = resolution.suits(sector);
        Equations equations = new Equations(mesh);
        int[] faying = equations.faying();
        heel = place(mesh, faying, mesh.plan().heel());
        holeSide = place(mesh, faying, mesh.plan().holeSide());
        tightened = new Tableau(Condenser.condense(mesh, equations), faying.length);
        tightened.settle(Seating.UNIT_SHIFT, 0);
        curve = curve(Seating.UNIT_SHIFT);
        if (!(curve.separation() < Double.POSITIVE_INFINITY)) {
            throw new ContactException(
                    "the flange is so flexible that no load opens it as far as the bolt; try a thicker or stiffer one");
        }
        if (!(flangeShare() > 0)) {
            throw new ContactException(
                    "tightening curls the flange up under the head; try a thicker flange or a stiffer head");
        }
    }

    /** Whether the mesh suits these proportions. */
    boolean resolves() {
        return resolves;
    }

    /** The curve of {@link Seating#UNIT_SHIFT}. */
    Curve unitCurve() {
        return curve;
    }

    Curve curve(Seating seating) {
        return new Curve(tightened, seating, heel, holeSide);
    }

    /** The shift of the cut that tightens a whole bolt to this force. */
    double shift(double preload) {
        return preload / (2 * tightened.seated(Border.SHIFT, Seating.UNIT_SHIFT));
    }

    /** How much of the shift the flange under the head gives way by. The rest stretches the bolt. */
    double flangeShare() {
        return -tightened.seated(Border.SEAT, Seating.UNIT_SHIFT);
    }

    /** The contact under this load on the half pitch. */
    Tableau contact(Seating seating, double load) {
        Tableau tableau = tightened.copy();
        tableau.settle(seating, load);
        return tableau;
    }

    long bytes() {
        return tightened.bytes() + curve.bytes();
    }

    private static int place(Mesh mesh, int[] faying, int point) {
        int place = 0;
        while (mesh.nodes().get(faying[place]).point() != point) {
            place++;
        }
        return place;
    }
}
