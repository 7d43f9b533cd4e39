package org.boltspace.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.boltspace.catalog.Grade;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;
import org.boltspace.joint.Bolt;
import org.boltspace.quantity.Term;

/** Binds the keys of {@code [bolt]} that describe the hardware. */
final class BoltBinding {
    private final Values values;
    private final Section section;

    BoltBinding(Values values) {
        this.values = values;
        this.section = values.document.section(Topic.BOLT);
    }

    /** The last clamped part's material is the default for a tapped hole. */
    Part<Bolt> bolt(Supplier<Part<Material>> lastClamped) {
        Binder in = new Binder(values, section);
        Part<ScrewThread> thread = in.use(values.stock.thread());
        Part<Strength> strength = in.use(strength());
        Part<Material> material = in.use(values.stock.material(
                section, Key.BOLT_MATERIAL, () -> values.stock.grade().map(Grade::material)));
        Term hole = in.number(Key.BOLT_HOLE);
        Term bearing = in.number(Key.BOLT_BEARING_DIAMETER);
        Term head = in.number(Key.BOLT_HEAD_HEIGHT);
        Term threadInGrip = in.number(Key.BOLT_THREAD_IN_GRIP);
        Term wrench = in.number(Key.BOLT_WRENCH_DIAMETER);
        Part<Optional<Bolt.Washer>> washer = in.use(washer(material));
        Part<Optional<Bolt.TappedHole>> tapped = in.use(tappedHole(lastClamped));
        Part<OptionalDouble> stiffness = in.optional(Key.BOLT_STIFFNESS);
        return in.build(slots -> new Bolt(
                thread.at(slots),
                strength.at(slots),
                material.at(slots),
                hole.value(slots),
                bearing.value(slots),
                head.value(slots),
                threadInGrip.value(slots),
                wrench.value(slots),
                washer.at(slots),
                tapped.at(slots),
                stiffness.at(slots)));
    }

    private Part<Strength> strength() {
        Binder in = new Binder(values, section);
        Term proof = in.number(Key.BOLT_PROOF_STRENGTH);
        Term yieldStrength = in.number(Key.BOLT_YIELD_STRENGTH);
        Term tensile = in.number(Key.BOLT_TENSILE_STRENGTH);
        Term endurance = in.number(Key.BOLT_ENDURANCE_STRENGTH);
        Part<Strength> graded = in.use(values.stock.strength());
        boolean own = section.has(Key.BOLT_PROOF_STRENGTH)
                && section.has(Key.BOLT_YIELD_STRENGTH)
                && section.has(Key.BOLT_TENSILE_STRENGTH);
        return in.build(slots -> new Strength(
                proof.value(slots),
                yieldStrength.value(slots),
                tensile.value(slots),
                endurance.value(slots),
                own || graded.at(slots).listed()));
    }

    private Part<Optional<Bolt.Washer>> washer(Part<Material> boltMaterial) {
        Binder in = new Binder(values, section);
        if (!section.has(Key.BOLT_WASHER_THICKNESS)) {
            in.refuse(
                    "There is no washer without bolt.washer_thickness. Add that, or remove this.",
                    Key.BOLT_WASHER_DIAMETER,
                    Key.BOLT_WASHER_MATERIAL);
            return Part.of(Optional.empty());
        }
        Term thickness = in.number(Key.BOLT_WASHER_THICKNESS);
        Term diameter = in.number(Key.BOLT_WASHER_DIAMETER);
        Part<Material> material = in.use(values.stock.material(section, Key.BOLT_WASHER_MATERIAL, () -> boltMaterial));
        return in.build(slots -> thickness.value(slots) == 0
                ? Optional.empty()
                : Optional.of(new Bolt.Washer(thickness.value(slots), diameter.value(slots), material.at(slots))));
    }

    private Part<Optional<Bolt.TappedHole>> tappedHole(Supplier<Part<Material>> lastClamped) {
        Binder in = new Binder(values, section);
        if (!section.has(Key.BOLT_ENGAGEMENT)) {
            in.refuse(
                    "There is no tapped hole without bolt.engagement. Add that, or remove this.",
                    Key.BOLT_TAPPED_MATERIAL);
            return Part.of(Optional.empty());
        }
        Term engagement = in.number(Key.BOLT_ENGAGEMENT);
        Part<Material> material = in.use(values.stock.material(section, Key.BOLT_TAPPED_MATERIAL, lastClamped));
        return in.build(slots -> Optional.of(new Bolt.TappedHole(engagement.value(slots), material.at(slots))));
    }
}
