package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.boltspace.handbook.Handbook;
import org.boltspace.joint.Caution;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;

/** The handbook model over the contact model on random flanges of usual proportions, for docs/theory.md. */
public final class HandbookAccuracyBenchmark {
    private static final int FLANGES = 300;

    private HandbookAccuracyBenchmark() {}

    private record Pair(Joint joint, LoadPath handbook, LoadPath contact) {
        double liftOff(LoadPath path) {
            return path.liftOffLoad(joint.nominalPreload(), 0);
        }

        double separation(LoadPath path) {
            return path.separationLoad(joint.nominalPreload(), 0);
        }

        double opening(LoadPath path) {
            return Math.min(liftOff(path), separation(path));
        }

        /** At the load that the handbook lets a search reach. */
        Answers atLimit(LoadPath path) {
            return Answers.of(joint, path, 0, opening(handbook));
        }

        double boltForce(LoadPath path) {
            return joint.nominalPreload() + atLimit(path).forceRise();
        }

        double stressRange(LoadPath path) {
            Answers limit = atLimit(path);
            return limit.forceRise()
                    + 8 * Math.abs(limit.momentRise()) / joint.bolt().thread().rootDiameter();
        }
    }

    public static void main(String[] args) {
        RandomFlanges random = new RandomFlanges(1);
        ContactModel model = new ContactModel(Fineness.DEFAULT);
        List<Pair> pairs = new ArrayList<>();
        while (pairs.size() < FLANGES) {
            Joint joint = random.ordinary().joint();
            if (joint.fault().isEmpty()) {
                pairs.add(new Pair(joint, Handbook.assess(joint).path(), model.loadPath(joint)));
            }
        }
        print("Lift-off load", pairs, pair -> pair.liftOff(pair.handbook) / pair.liftOff(pair.contact));
        print(
                "Lift-off load, where no warning is given",
                pairs.stream()
                        .filter(pair -> (pair.handbook.cautions() & Caution.LIFT_OFF_RANGE.bit()) == 0)
                        .toList(),
                pair -> pair.liftOff(pair.handbook) / pair.liftOff(pair.contact));
        print("Separation load", pairs, pair -> pair.separation(pair.handbook) / pair.separation(pair.contact));
        print("The lesser of the two", pairs, pair -> pair.opening(pair.handbook) / pair.opening(pair.contact));
        print("Bolt force at that load", pairs, pair -> pair.boltForce(pair.handbook) / pair.boltForce(pair.contact));
        print(
                "Stress range at that load",
                pairs,
                pair -> pair.stressRange(pair.handbook) / pair.stressRange(pair.contact));
    }

    private static void print(String quantity, List<Pair> pairs, ToDoubleFunction<Pair> ratio) {
        double[] sorted = pairs.stream().mapToDouble(ratio).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-42s %3d flanges: least %.2f, median %.2f, greatest %.2f%n",
                quantity,
                sorted.length,
                sorted[0],
                sorted[sorted.length / 2],
                sorted[sorted.length - 1]);
    }
}
