package org.boltspace.joint;

import java.util.List;
import java.util.Optional;

/** One design, with every value resolved and in SI units. Only one without a {@link #fault} can be analysed. */
public record Joint(Bolt bolt, Preload preload, Members members, Options options, List<LoadCase> loads) {
    public Joint {
        loads = List.copyOf(loads);
    }

    /** Why this design cannot be built, or cannot carry its loads by these methods. */
    public Optional<String> fault() {
        return Optional.ofNullable(Faults.first(this));
    }

    public double nominalPreload() {
        return preload.force(bolt);
    }

    /** The user's value, or else a flange's bore or a ring's bolt circle. Other patterns have none, and give 0. */
    double pressureDiameter() {
        if (options.pressureDiameter().isPresent()) {
            return options.pressureDiameter().getAsDouble();
        }
        if (members instanceof Flange flange) {
            return 2 * flange.wallRadius() - flange.wallThickness();
        }
        return members.layout() instanceof Ring ring ? 2 * ring.radius() : 0;
    }

    public Resultant resultant(LoadCase load) {
        return Resultant.of(load, members.layout().centroid(), pressureDiameter());
    }

    public Optional<Pattern.Dowels> dowels() {
        return members instanceof Pattern pattern ? pattern.dowels() : Optional.empty();
    }
}
