package org.boltspace.catalog;

/**
 * The usual hole, hexagon head, nut and washer of a size, in metres.
 *
 * @param standard the one that sets the head: M10 is 16 mm across flats by ISO 4014, but 17 mm by DIN 931
 * @param wrenchDiameter the room that a socket takes round the head
 */
public record Hardware(
        double hole,
        double bearingDiameter,
        double headHeight,
        double acrossFlats,
        String standard,
        double nutHeight,
        double washerDiameter,
        double wrenchDiameter) {
    /** A heavy socket over the flats that it drives: 1.47 to 1.59 in RoyMech's clearances for M10 and M20 to M36. */
    private static final double SOCKET_RATIO = 1.5;

    /** Small sockets are no thinner in the wall than this, in metres. */
    private static final double LEAST_SOCKET_WALL = 0.0025;

    static Hardware of(Series series, double diameter) {
        double flats = series.length("flats", diameter);
        return new Hardware(
                series.length("hole", diameter),
                series.length("bearing", diameter),
                series.length("head", diameter),
                flats,
                series.size(diameter).isPresent() ? series.headStandard : "in proportion to " + series.headStandard,
                series.length("nut", diameter),
                series.length("washer", diameter),
                Math.max(SOCKET_RATIO * flats, flats + 2 * LEAST_SOCKET_WALL));
    }
}
