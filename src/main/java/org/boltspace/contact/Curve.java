package org.boltspace.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The exact response of a seated sector to every load, from full compression to full tension. It is straight between
 * the loads at which a node opens or closes, and is found by following it from one such load to the next.
 *
 * <p>Loads, forces and moments here are those of the half pitch.
 */
final class Curve {

    /**
     * One straight piece, which runs up to the next one's start.
     *
     * @param seated each border row's answer, carried back along the piece to no load; the heel's gap comes last
     * @param rate what a unit load adds to each
     */
    record Piece(double start, double[] seated, double[] rate, boolean holeSideOpen) {

        /** The answer where the seating is {@code scale} times the curve's own. */
        double at(Border border, double scale, double load) {
            return seated[border.ordinal()] * scale + rate[border.ordinal()] * load;
        }

        /** From the faying plane to one flange. */
        double heelGap(double scale, double load) {
            return Math.max(0, seated[Border.COUNT] * scale + rate[Border.COUNT] * load);
        }
    }

    /** A piece's two arrays and itself, with their headers. */
    private static final int PIECE_BYTES = 2 * Double.BYTES * (Border.COUNT + 3) + 40;

    private final List<Piece> pieces;
    private final double liftOff;
    private final double separation;

    /** {@code start} may have any nodes open, and is left as it is. The heel and the hole's side are two of its nodes. */
    Curve(Tableau start, Seating seating, int heel, int holeSide) {
        Tableau tableau = start.copy();
        tableau.settle(seating, 0);
        pieces = follow(tableau.copy(), seating, -1, heel, holeSide);
        Collections.reverse(pieces);
        pieces.addAll(follow(tableau, seating, 1, heel, holeSide));
        liftOff = findLiftOff();
        separation = Math.max(liftOff, findSeparation());
    }

    /** The piece that holds this load, where the seating is {@code scale} (zero or more) times the curve's own. */
    Piece piece(double scale, double load) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (pieces.get(middle).start() * scale <= load) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return pieces.get(low);
    }

    /** The piece that runs on without end in tension. */
    Piece last() {
        return pieces.get(pieces.size() - 1);
    }

    /** The least tension at which the side of the hole is open; infinite if it never is. */
    double liftOff() {
        return liftOff;
    }

    /** The least tension, from lift-off on, at which the flange under the head is back where it was before tightening. */
    double separation() {
        return separation;
    }

    long bytes() {
        return (long) PIECE_BYTES * pieces.size();
    }

    /** The pieces from no load on, in tension (a direction of 1) or compression (-1). */
    private static List<Piece> follow(Tableau tableau, Seating seating, int direction, int heel, int holeSide) {
        List<Piece> pieces = new ArrayList<>();
        double reached = 0;
        while (true) {
            int next = -1;
            double end = Double.POSITIVE_INFINITY;
            for (int node = 0; node < tableau.nodes(); node++) {
                double fall = -direction * tableau.rate(node);
                if (fall > 0) {
                    double zero = Math.max(reached, tableau.seated(node, seating) / fall);
                    if (zero < end) {
                        next = node;
                        end = zero;
                    }
                }
            }
            if (end > reached) {
                pieces.add(read(tableau, seating, direction > 0 ? reached : -end, heel, holeSide));
            }
            if (next < 0) {
                return pieces;
            }
            tableau.toggle(next);
            reached = end;
        }
    }

    private static Piece read(Tableau tableau, Seating seating, double start, int heel, int holeSide) {
        double[] seated = new double[Border.COUNT + 1];
        double[] rate = new double[seated.length];
        for (Border border : Border.ALL) {
            seated[border.ordinal()] = tableau.seated(border, seating);
            rate[border.ordinal()] = tableau.rate(border);
        }
        if (tableau.isOpen(heel)) {
            seated[Border.COUNT] = tableau.seated(heel, seating);
            rate[Border.COUNT] = tableau.rate(heel);
        }
        return new Piece(start, seated, rate, tableau.isOpen(holeSide));
    }

    private double findLiftOff() {
        for (Piece piece : pieces) {
            if (piece.start() >= 0 && piece.holeSideOpen()) {
                return piece.start();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double findSeparation() {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.start() >= 0) {
                double sunk = -piece.at(Border.SEAT, 1, piece.start());
                double rate = piece.at(Border.SEAT, 0, 1);
                double end = i + 1 < pieces.size() ? pieces.get(i + 1).start() : Double.POSITIVE_INFINITY;
                if (sunk <= 0) {
                    return piece.start();
                }
                if (rate > 0 && piece.start() + sunk / rate <= end) {
                    return piece.start() + sunk / rate;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
