package org.boltspace.contact;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.contact.CalculixDeck.Step;
import org.boltspace.handbook.Handbook;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.Response;

/**
 * Prints the figures of docs/validation.md. The argument is how many random flanges CalculiX is to solve on the fine
 * mesh, at some minutes each.
 */
final class AccuracyBenchmark {

    private static final ContactModel DEFAULT = new ContactModel(Fineness.DEFAULT);
    private static final ContactModel FINE = new ContactModel(Fineness.FINE);

    private AccuracyBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        references();
        convergence();
        RandomFlanges random = new RandomFlanges(12);
        for (int i = 0; args.length > 0 && i < Integer.parseInt(args[0]); i++) {
            againstCalculix(random.ordinary(), i % 2 == 1);
        }
    }

    private static void references() {
        System.out.println(
                "Lift-off in N by CalculiX; handbook, default and fine mesh against it; shares of tolerance");
        for (Reference flange : Reference.all()) {
            Joint joint = flange.joint();
            System.out.printf(
                    "| %s | %.0f | %+.0f%% | %+.1f%% | %+.1f%% | %s%n",
                    flange,
                    flange.liftOff(),
                    100 * (Handbook.assess(joint).value(Response.LIFT_OFF_LOAD) / flange.liftOff() - 1),
                    100 * (liftOff(DEFAULT, joint) / flange.liftOff() - 1),
                    100 * (liftOff(FINE, joint) / flange.liftOff() - 1),
                    shares(flange.errorsOf(DEFAULT)));
        }
    }

    private static void convergence() {
        RandomFlanges random = new RandomFlanges(11);
        Errors worst = Errors.NONE;
        int flanges = 200;
        for (int i = 0; i < flanges; i++) {
            Joint joint = random.ordinary().joint();
            double liftOff = liftOff(FINE, joint);
            List<Answers> fine = Answers.roundLiftOff(joint, FINE.loadPath(joint), liftOff);
            worst = worst.and(Errors.of(joint, DEFAULT.loadPath(joint), liftOff, fine));
        }
        System.out.printf(
                "Default against fine mesh, the worst of %d: lift-off %+.1f%% | %s%n",
                flanges, 100 * Answers.LIFT_OFF_TOLERANCE * worst.liftOff(), shares(worst));
    }

    private static void againstCalculix(Draft draft, boolean withWasherAndThread)
            throws IOException, InterruptedException {
        if (withWasherAndThread) {
            draft.washerThickness = 2;
            draft.washerDiameter = 1.15 * draft.bearingDiameter;
            draft.threadInGrip = draft.thickness / 2;
        }
        Joint joint = draft.joint();
        LoadPath path = DEFAULT.loadPath(joint);
        double liftOff = liftOff(DEFAULT, joint);
        List<Step> steps = Answers.roundLiftOff(joint, path, liftOff).stream()
                .map(point -> new Step("load", 0, point.load()))
                .toList();
        Path folder = Files.createTempDirectory("calculix");
        Calculix.run(CalculixDeck.text(joint, Fineness.FINE, "accuracy", steps), folder);
        Errors errors = Errors.of(joint, path, liftOff, Calculix.answers(folder, steps));
        Calculix.clean(folder);
        System.out.printf(
                "| %.0f GPa, %d bolts on %.0f, offset %.0f, wall %.1f, flange %.0f x %.0f, washer %.0f | %s%n",
                draft.flange.modulus() / 1e9,
                draft.boltCount,
                draft.boltCircleRadius,
                draft.offset,
                draft.wallThickness,
                draft.thickness,
                draft.height,
                draft.washerThickness,
                shares(errors));
    }

    private static double liftOff(ContactModel model, Joint joint) {
        return model.loadPath(joint).liftOffLoad(joint.nominalPreload(), 0);
    }

    private static String shares(Errors errors) {
        return String.format("%+.2f | %+.2f | %+.2f |", errors.force(), errors.moment(), errors.gap());
    }
}
