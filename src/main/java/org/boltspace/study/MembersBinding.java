package org.boltspace.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.boltspace.catalog.Material;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Layer;
import org.boltspace.joint.Layout;
import org.boltspace.joint.Members;
import org.boltspace.joint.Pattern;
import org.boltspace.joint.Point;
import org.boltspace.quantity.Term;

/** Binds {@code [flange]}, or {@code [pattern]} with its {@code [[layer]]} tables. */
final class MembersBinding {
    private static final List<Key> RADII =
            List.of(Key.FLANGE_BOLT_CIRCLE_RADIUS, Key.FLANGE_WALL_RADIUS, Key.FLANGE_OFFSET);
    private static final List<Key> GRID = List.of(
            Key.PATTERN_COLUMNS, Key.PATTERN_ROWS, Key.PATTERN_SPACING, Key.PATTERN_SPACING_X, Key.PATTERN_SPACING_Y);
    private static final List<Key> CIRCLE = List.of(Key.PATTERN_BOLT_COUNT, Key.PATTERN_BOLT_CIRCLE_RADIUS);

    private enum LayerKind {
        PLATE,
        SHIM
    }

    private final Values values;
    private final Document document;

    MembersBinding(Values values) {
        this.values = values;
        this.document = values.document;
    }

    Part<Members> members() {
        boolean flat = document.has(Topic.PATTERN) || document.has(Topic.LAYER);
        if (document.has(Topic.FLANGE) == flat) {
            return refuse(
                    document.section(flat ? Topic.FLANGE : Topic.BOLT),
                    flat
                            ? "A joint is a [flange], or a [pattern] with [[layer]] tables, not both. Remove one."
                            : "The bolts clamp nothing. Add a [flange], or a [pattern] with [[layer]] tables.");
        }
        return flat ? pattern(document.section(Topic.PATTERN)) : flange(document.section(Topic.FLANGE));
    }

    /** The material of the clamped part that lies furthest from the head. */
    Part<Material> lastMaterial() {
        List<Section> layers = document.sections(Topic.LAYER);
        return layers.isEmpty()
                ? values.stock.material(document.section(Topic.FLANGE), Key.FLANGE_MATERIAL)
                : values.stock.material(layers.get(layers.size() - 1), Key.LAYER_MATERIAL);
    }

    private Part<Members> flange(Section section) {
        Binder in = new Binder(values, section);
        Part<Material> material = in.use(values.stock.material(section, Key.FLANGE_MATERIAL));
        Part<Flange.Side> side = in.use(values.choice(section, Key.FLANGE_SIDE, Flange.Side.values()));
        Term wall = in.number(Key.FLANGE_WALL_THICKNESS);
        Term thickness = in.number(Key.FLANGE_THICKNESS);
        Term height = in.number(Key.FLANGE_HEIGHT);
        Stream.concat(RADII.stream(), Stream.of(Key.FLANGE_SPACING, Key.FLANGE_BOLT_COUNT))
                .filter(section::has)
                .forEach(in::number);
        long radii = RADII.stream().filter(section::has).count();
        if (!section.has(Key.FLANGE_SPACING) && !section.has(Key.FLANGE_BOLT_COUNT)) {
            values.missing(
                    section,
                    section.misspelled.contains(Key.FLANGE_BOLT_COUNT) ? Key.FLANGE_BOLT_COUNT : Key.FLANGE_SPACING);
            in.use(Part.broken());
        }
        if (radii != 2) {
            return radii < 2 && RADII.stream().anyMatch(section.misspelled::contains)
                    ? Part.broken()
                    : refuse(
                            section,
                            "[flange] has " + radii
                                    + " of bolt_circle_radius, wall_radius and offset. Give exactly two.");
        }
        Term radius = in.number(Key.FLANGE_BOLT_CIRCLE_RADIUS);
        Term offset = in.number(Key.FLANGE_OFFSET);
        Term count =
                values.optional(section, Key.FLANGE_BOLT_COUNT).orElseGet(() -> Values.broken(Key.FLANGE_BOLT_COUNT));
        return in.build(slots -> new Flange(
                material.at(slots),
                side.at(slots),
                radius.value(slots),
                offset.value(slots),
                wall.value(slots),
                thickness.value(slots),
                height.value(slots),
                whole(count, slots)));
    }

    private Part<Members> pattern(Section section) {
        Binder in = new Binder(values, section);
        Part<Layout> layout = in.use(layout(section));
        List<Section> plates = document.sections(Topic.LAYER);
        Part<List<Layer>> layers = in.use(
                plates.isEmpty()
                        ? refuse(
                                section,
                                "The bolts clamp nothing. Add a [[layer]], with its thickness, for each plate.")
                        : Part.all(plates.stream().map(this::layer).toList()));
        Part<OptionalDouble> edge = in.optional(Key.PATTERN_EDGE_DISTANCE);
        values.inputs.noteIfLeftOut(section, Key.PATTERN_EDGE_DISTANCE);
        Part<Optional<Pattern.Dowels>> dowels = in.use(dowels(section));
        return in.build(slots -> new Pattern(
                layout.at(slots), layers.at(slots), edge.at(slots).orElse(Double.POSITIVE_INFINITY), dowels.at(slots)));
    }

    private Part<Layout> layout(Section section) {
        Binder in = new Binder(values, section);
        boolean grid = GRID.stream().anyMatch(section::has);
        boolean circle = CIRCLE.stream().anyMatch(section::has);
        Optional<List<List<Term>>> points = in.points(Key.PATTERN_POINTS);
        if (Stream.of(grid, circle, points.isPresent()).filter(given -> given).count() != 1) {
            return refuse(
                    section,
                    "[pattern] needs exactly one layout: points; a grid (columns, rows, spacing); or a circle (bolt_count, bolt_circle_radius).");
        } else if (points.isPresent()) {
            return in.build(slots -> Layout.of(at(points.get(), slots)));
        } else if (circle) {
            Term count = in.number(Key.PATTERN_BOLT_COUNT);
            Term radius = in.number(Key.PATTERN_BOLT_CIRCLE_RADIUS);
            return in.build(slots -> Layout.circle(whole(count, slots), radius.value(slots)));
        }
        Term columns = in.number(Key.PATTERN_COLUMNS);
        Term rows = in.number(Key.PATTERN_ROWS);
        Term alongX = spacing(in, section, columns, Key.PATTERN_SPACING_X);
        Term alongY = spacing(in, section, rows, Key.PATTERN_SPACING_Y);
        return in.build(slots ->
                Layout.grid(whole(columns, slots), whole(rows, slots), alongX.value(slots), alongY.value(slots)));
    }

    /** A single row or column needs no spacing across it. */
    private Term spacing(Binder in, Section section, Term count, Key key) {
        return count.isConstant() && count.value() == 1 && !section.has(key)
                ? Term.constant(0, key.form().dimension())
                : in.number(key);
    }

    private Part<Layer> layer(Section section) {
        Binder in = new Binder(values, section);
        Term thickness = in.number(Key.LAYER_THICKNESS);
        Part<Material> material = in.use(values.stock.material(section, Key.LAYER_MATERIAL));
        Part<LayerKind> kind = in.use(values.choice(section, Key.LAYER_KIND, LayerKind.values()));
        return in.build(
                slots -> new Layer(thickness.value(slots), material.at(slots), kind.at(slots) == LayerKind.SHIM));
    }

    private Part<Optional<Pattern.Dowels>> dowels(Section section) {
        Binder in = new Binder(values, section);
        Optional<List<List<Term>>> points = in.points(Key.PATTERN_DOWELS);
        if (points.isEmpty()) {
            in.refuse(
                    "There are no pattern.dowels. Add them, or remove this.",
                    Key.PATTERN_DOWEL_DIAMETER,
                    Key.PATTERN_DOWEL_MATERIAL);
            return Part.of(Optional.empty());
        }
        Term diameter = in.number(Key.PATTERN_DOWEL_DIAMETER);
        Part<Material> material = in.use(values.stock.material(section, Key.PATTERN_DOWEL_MATERIAL));
        return in.build(slots -> Optional.of(new Pattern.Dowels(
                at(points.get(), slots),
                diameter.value(slots),
                material.at(slots).yieldStrength())));
    }

    private static List<Point> at(List<List<Term>> points, double[] slots) {
        return points.stream()
                .map(point -> new Point(point.get(0).value(slots), point.get(1).value(slots)))
                .toList();
    }

    private static int whole(Term count, double[] slots) {
        return (int) Math.round(count.value(slots));
    }

    private <T> Part<T> refuse(Section section, String message) {
        values.mistakes.add(section.place, message);
        return Part.broken();
    }
}
