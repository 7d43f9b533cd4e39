package org.boltspace.handbook;

import org.boltspace.joint.Layer;

/**
 * A plate bent by the pressure between the faces (Welch, equations 17 to 19). The edge distance cancels, which leaves a
 * stress of 3 F / (pi t^2) for a contact force F.
 */
record FlangeBending(Layer plate) {
    /** The plate that yields first. Shims bend only if the bolts clamp nothing else. */
    static FlangeBending of(Grip grip) {
        Layer weakest = grip.layers().get(0);
        for (int i = 1; i < grip.layers().size(); i++) {
            Layer layer = grip.layers().get(i);
            if (!layer.shim() && (weakest.shim() || resistance(layer) < resistance(weakest))) {
                weakest = layer;
            }
        }
        return new FlangeBending(weakest);
    }

    private static double resistance(Layer layer) {
        return layer.material().yieldStrength() * layer.thickness() * layer.thickness();
    }

    double stress(double preload, double boltLoad) {
        return 3 * Math.max(0, preload - boltLoad) / (Math.PI * plate.thickness() * plate.thickness());
    }
}
