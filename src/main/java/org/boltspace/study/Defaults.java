package org.boltspace.study;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.boltspace.catalog.Hardware;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.Strength;
import org.boltspace.joint.Flange;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.InputException;
import org.boltspace.quantity.Term;

/** The values of keys that are left out, where they follow from the catalog or from other keys. */
final class Defaults {
    private final Values values;

    Defaults(Values values) {
        this.values = values;
    }

    /** How to work out a key of this table; empty if it cannot be. */
    Optional<Supplier<Term>> of(Section in, Key key) {
        return switch (key) {
            case BOLT_HOLE -> hardware(Hardware::hole);
            case BOLT_BEARING_DIAMETER -> hardware(Hardware::bearingDiameter);
            case BOLT_HEAD_HEIGHT -> hardware(Hardware::headHeight);
            case BOLT_WRENCH_DIAMETER -> hardware(Hardware::wrenchDiameter);
            case BOLT_WASHER_DIAMETER ->
                hardware(Hardware::washerDiameter)
                        .map(plain -> () -> plain.get()
                                .combine(values.number(in, Key.BOLT_BEARING_DIAMETER), Dimension.LENGTH, Math::max));
            case BOLT_PROOF_STRENGTH -> strength(Strength::proof);
            case BOLT_YIELD_STRENGTH -> strength(Strength::yieldStrength);
            case BOLT_TENSILE_STRENGTH -> strength(Strength::tensile);
            case BOLT_ENDURANCE_STRENGTH -> strength(Strength::endurance);
            case BOLT_THREAD_FRICTION -> sameAs(in, Key.BOLT_HEAD_FRICTION);
            case BOLT_HEAD_FRICTION -> sameAs(in, Key.BOLT_THREAD_FRICTION);
            case FLANGE_BOLT_CIRCLE_RADIUS -> across(in, Key.FLANGE_WALL_RADIUS, 1);
            case FLANGE_WALL_RADIUS -> across(in, Key.FLANGE_BOLT_CIRCLE_RADIUS, -1);
            case FLANGE_OFFSET ->
                when(in.has(Key.FLANGE_BOLT_CIRCLE_RADIUS) && in.has(Key.FLANGE_WALL_RADIUS), () -> offset(in));
            case FLANGE_BOLT_COUNT ->
                when(
                        in.has(Key.FLANGE_SPACING),
                        () -> values.number(in, Key.FLANGE_BOLT_CIRCLE_RADIUS)
                                .combine(values.number(in, Key.FLANGE_SPACING), Dimension.NONE, Flange::boltCount));
            case FLANGE_SPACING ->
                when(
                        in.has(Key.FLANGE_BOLT_COUNT),
                        () -> values.number(in, Key.FLANGE_BOLT_CIRCLE_RADIUS)
                                .combine(
                                        values.number(in, Key.FLANGE_BOLT_COUNT),
                                        Dimension.LENGTH,
                                        (radius, count) -> 2 * Math.PI * radius / count));
            case PATTERN_SPACING_X, PATTERN_SPACING_Y -> sameAs(in, Key.PATTERN_SPACING);
            case MATERIAL_MODULUS -> base(in, key, Material::modulus);
            case MATERIAL_POISSON -> base(in, key, Material::poisson);
            case MATERIAL_EXPANSION -> base(in, key, Material::expansion);
            case MATERIAL_DENSITY -> base(in, key, Material::density);
            case MATERIAL_YIELD_STRENGTH -> base(in, key, Material::yieldStrength);
            case MATERIAL_TENSILE_STRENGTH -> base(in, key, Material::tensileStrength);
            default -> Optional.empty();
        };
    }

    private static Optional<Supplier<Term>> when(boolean possible, Supplier<Term> rule) {
        return possible ? Optional.of(rule) : Optional.empty();
    }

    private Optional<Supplier<Term>> hardware(ToDoubleFunction<Hardware> size) {
        return Optional.of(
                () -> values.stock.thread().term(Dimension.LENGTH, thread -> size.applyAsDouble(thread.hardware())));
    }

    private Optional<Supplier<Term>> strength(ToDoubleFunction<Strength> kind) {
        return Optional.of(() -> values.stock.strength().term(Dimension.STRESS, kind));
    }

    private Optional<Supplier<Term>> base(Section material, Key key, ToDoubleFunction<Material> property) {
        return Optional.of(() -> values.stock.base(material).term(key.form().dimension(), property));
    }

    private Optional<Supplier<Term>> sameAs(Section section, Key other) {
        return when(section.has(other), () -> values.number(section, other));
    }

    /** One radius from the other: the offset is crossed outward from the wall, or back to it. */
    private Optional<Supplier<Term>> across(Section flange, Key radius, int direction) {
        return when(
                flange.has(radius) && flange.has(Key.FLANGE_OFFSET),
                () -> values.number(flange, radius)
                        .combine(
                                values.number(flange, Key.FLANGE_OFFSET).times(sign(flange)),
                                Dimension.LENGTH,
                                (from, offset) -> from + direction * offset));
    }

    private Term offset(Section flange) {
        Term offset = values.number(flange, Key.FLANGE_BOLT_CIRCLE_RADIUS)
                .combine(values.number(flange, Key.FLANGE_WALL_RADIUS), Dimension.LENGTH, (bolts, wall) -> bolts - wall)
                .times(sign(flange));
        if (offset.isConstant() && offset.value() < 0) {
            throw new InputException(
                    "The two radii put the bolts on the other side of the wall. Change flange.side, or swap the radii.");
        }
        return offset;
    }

    private Term sign(Section flange) {
        return values.choice(flange, Key.FLANGE_SIDE, Flange.Side.values()).term(Dimension.NONE, Flange.Side::sign);
    }
}
