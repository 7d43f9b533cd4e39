package org.boltspace.joint;

import java.util.List;
import org.boltspace.catalog.Material;

/**
 * Two identical L-flanges on a cylindrical wall, centred on the origin.
 *
 * @param offset from the wall's mid-plane to the bolt circle; always positive
 * @param thickness of one flange
 * @param height from the bolt circle to the free edge
 */
public record Flange(
        Material material,
        Side side,
        double boltCircleRadius,
        double offset,
        double wallThickness,
        double thickness,
        double height,
        int boltCount)
        implements Members {

    /** Which side of the wall the bolts are on. */
    public enum Side {
        EXTERNAL,
        INTERNAL;

        /** +1 where the radius grows from the wall toward the bolts, else -1. */
        public int sign() {
            return this == EXTERNAL ? 1 : -1;
        }
    }

    /** The whole number of bolts nearest to this spacing along the bolt circle. */
    public static int boltCount(double boltCircleRadius, double spacing) {
        return (int) Math.rint(2 * Math.PI * boltCircleRadius / spacing);
    }

    /** Of the wall's mid-plane. */
    public double wallRadius() {
        return boltCircleRadius - side.sign() * offset;
    }

    /** Of the wall's far face, where the flange begins. */
    public double heelRadius() {
        return wallRadius() - side.sign() * wallThickness / 2;
    }

    /** Of the free edge. */
    public double toeRadius() {
        return boltCircleRadius + side.sign() * height;
    }

    /** Along the bolt circle. */
    public double spacing() {
        return 2 * Math.PI * boltCircleRadius / boltCount;
    }

    /** From the bolt's centre line to the wall's near face. */
    public double wallDistance() {
        return offset - wallThickness / 2;
    }

    @Override
    public Ring layout() {
        return new Ring(boltCount, boltCircleRadius);
    }

    @Override
    public List<Layer> layers() {
        Layer one = new Layer(thickness, material, false);
        return List.of(one, one);
    }

    @Override
    public double nearestEdge() {
        return Math.min(height, offset + wallThickness / 2);
    }
}
