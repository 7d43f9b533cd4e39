package org.boltspace.joint;

import org.boltspace.catalog.Material;

/**
 * A plate that the bolts pass through. A tapped part is not a layer.
 *
 * @param shim whether it is a washer, shim or gasket, which is clamped but not bent
 */
public record Layer(double thickness, Material material, boolean shim) {}
