package org.boltspace.handbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.boltspace.catalog.Grade;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Layer;
import org.boltspace.joint.Layout;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Options;
import org.boltspace.joint.Pattern;
import org.boltspace.joint.Point;
import org.boltspace.joint.Sketch;

/** Joints that can be built, of every kind, with zeros wherever a zero is allowed. */
final class RandomJoints {
    private static final List<ScrewThread> SIZES = ScrewThread.known();

    private final SplittableRandom random;

    RandomJoints(long seed) {
        random = new SplittableRandom(seed);
    }

    Sketch any() {
        return switch (random.nextInt(3)) {
            case 0 -> buildable(Kind.FLANGE);
            case 1 -> buildable(Kind.RING);
            default -> buildable(Kind.POINTS);
        };
    }

    enum Kind {
        FLANGE,
        RING,
        POINTS
    }

    Sketch buildable(Kind kind) {
        Sketch sketch;
        do {
            sketch = draw(kind);
        } while (sketch.joint().fault().isPresent());
        return sketch;
    }

    private Sketch draw(Kind kind) {
        Sketch sketch = new Sketch(pick(SIZES).name(), pick(Grade.known()).name());
        double d = sketch.thread.diameter();
        sketch.preload *= often(0.9) ? between(0, 1.6) : 0;
        sketch.scatter = orZero(between(0, 0.5));
        sketch.relaxation = orZero(between(0, 0.2));
        sketch.threadInGrip = orZero(between(0, 8 * d));
        sketch.method = pick(List.of(Options.StiffnessMethod.values()));
        sketch.fatigue = pick(List.of(Options.FatigueCriterion.values()));
        sketch.loadFactor = often(0.2) ? OptionalDouble.of(orZero(between(0, 0.99))) : OptionalDouble.empty();
        if (often(0.3)) {
            sketch.washer = Optional.of(new Bolt.Washer(between(0.1, 1) * d, 2 * d, material()));
        }
        if (often(0.3)) {
            sketch.tappedHole = Optional.of(new Bolt.TappedHole(between(0.1, 3) * d, material()));
        }
        sketch.members = kind == Kind.FLANGE ? flange(d) : pattern(kind, d);
        double force =
                sketch.joint().bolt().proofLoad() * sketch.members.layout().count();
        for (int i = random.nextInt(3); i >= 0; i--) {
            sketch.loads.add(load("case " + i, force, d));
        }
        return sketch;
    }

    private Flange flange(double d) {
        return new Flange(
                material(),
                pick(List.of(Flange.Side.values())),
                between(3, 100) * d,
                between(0.8, 6) * d,
                between(0.05, 3) * d,
                between(0.1, 6) * d,
                between(0.7, 8) * d,
                random.nextInt(3, 100));
    }

    private Pattern pattern(Kind kind, double d) {
        Layout layout = kind == Kind.RING
                ? Layout.circle(random.nextInt(3, 40), between(2, 30) * d)
                : Layout.of(points(random.nextInt(1, 9), d));
        List<Layer> layers = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            layers.add(new Layer(between(0.05, 3) * d, material(), often(0.2)));
        }
        Optional<Pattern.Dowels> dowels = often(0.4)
                ? Optional.of(new Pattern.Dowels(points(random.nextInt(1, 4), d), d, 600e6))
                : Optional.empty();
        return new Pattern(layout, layers, often(0.5) ? between(0.7, 4) * d : Double.POSITIVE_INFINITY, dowels);
    }

    /** One time in five, on a slanting line. */
    private List<Point> points(int count, double d) {
        boolean inLine = often(0.2);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = between(-20, 20) * d;
            points.add(new Point(x, inLine ? 0.7 * x + d : between(-20, 20) * d));
        }
        return points;
    }

    private LoadCase load(String name, double force, double d) {
        return new LoadCase(
                name,
                signed(force),
                signed(force / 10),
                signed(force / 10),
                signed(5 * force * d),
                signed(5 * force * d),
                signed(force * d),
                0,
                signed(300),
                pick(List.of(0.0, 1.0, -1.0, between(-2, 2))),
                often(0.3)
                        ? Optional.of(new LoadCase.Position(signed(9 * d), signed(9 * d), signed(9 * d)))
                        : Optional.empty());
    }

    private Material material() {
        return pick(Material.known());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private double signed(double size) {
        return orZero(between(-size, size));
    }

    private double orZero(double value) {
        return often(0.4) ? 0 : value;
    }

    private boolean often(double chance) {
        return random.nextDouble() < chance;
    }

    double between(double from, double to) {
        return random.nextDouble(from, to);
    }
}
