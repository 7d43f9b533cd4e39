package org.boltspace.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;
import org.boltspace.joint.LoadPath.State;

/**
 * One design as a CalculiX input deck, in mm, N, MPa and K.
 *
 * <p>The deck has the contact model's mesh, and nothing of its solution but comments: CalculiX tightens the bolt and
 * finds the contact by itself.
 */
public final class CalculixDeck {

    /** What follows {@code ccx} on the command line. */
    public static final String JOB = "flange";

    public static final String FILE_NAME = JOB + ".inp";

    /**
     * One step after tightening.
     *
     * @param load on one bolt's pitch of the wall, in N, tension positive
     */
    public record Step(String name, double temperatureChange, double load) {}

    /** The loads of a deck that was given none, as multiples of the lift-off load. */
    private static final double[] ROUND_LIFT_OFF = {0.5, 1, 1.3, 1.8};

    /** A step is tried in one increment. CalculiX may cut that down to this part. */
    private static final double LEAST_INCREMENT = 1e-4;

    private final Cards cards = new Cards();
    private final Joint joint;
    private final LoadPath path;
    private final CalculixModel model;

    private CalculixDeck(Joint joint, Resolution resolution) {
        this.joint = joint;
        path = new ContactModel(resolution).loadPath(joint);
        model = new CalculixModel(joint, new Mesh(Sector.of(joint), resolution), cards);
    }

    /**
     * The text of the deck, at nominal preload. With no steps, it has four round the lift-off load.
     *
     * @throws ContactException if the contact model cannot solve this design
     */
    public static String text(Joint joint, Fineness fineness, String title, List<Step> steps) {
        return text(joint, fineness.resolution(), title, steps);
    }

    static String text(Joint joint, Resolution resolution, String title, List<Step> steps) {
        return new CalculixDeck(joint, resolution).write(title, steps);
    }

    private String write(String title, List<Step> steps) {
        cards.comment(title);
        cards.comment("Half a bolt pitch of one flange, written by Boltspace. Units: mm, N, MPa, K.");
        cards.comment("Run it with: ccx " + JOB);
        cards.comment(JOB + ".frd then holds displacements, stresses and contact pressure,");
        cards.comment("and " + JOB + ".dat holds, at the end of each step:");
        cards.comment("  set BOLTFORCE, fz    the force in the whole bolt");
        cards.comment("  set BOLTMOMENT, fz   its bending moment, positive with tension on the wall's side");
        cards.comment("  set HEEL, vz         half of the heel gap");
        cards.comment("Boltspace's own answers stand in a comment above each step.");
        model.write();
        tighten();
        for (Step step : steps.isEmpty() ? roundLiftOff() : steps) {
            load(step);
        }
        return cards.toString();
    }

    private List<Step> roundLiftOff() {
        List<Step> steps = new ArrayList<>();
        for (double multiple : ROUND_LIFT_OFF) {
            steps.add(new Step(multiple + " x lift-off", 0, multiple * path.liftOffLoad(joint.nominalPreload(), 0)));
        }
        return steps;
    }

    private void tighten() {
        begin(new Step("tightening", 0, 0));
        cards.keyword("CLOAD").data("BOLTFORCE", 3, joint.nominalPreload());
        cards.keyword("NODE PRINT, NSET=BOLTFORCE").data("RF");
        cards.keyword("NODE PRINT, NSET=BOLTMOMENT").data("RF");
        cards.keyword("NODE PRINT, NSET=HEEL").data("U");
        cards.keyword("NODE FILE").data("U");
        cards.keyword("EL FILE").data("S");
        cards.keyword("CONTACT FILE").data("CDIS", "CSTR");
        cards.keyword("END STEP");
    }

    private void load(Step step) {
        begin(step);
        cards.keyword("CLOAD, OP=NEW");
        cards.keyword("BOUNDARY, FIXED").data("BOLTFORCE", 3, 3);
        cards.keyword("TEMPERATURE").data("NALL", step.temperatureChange());
        cards.keyword("DLOAD").data("WALLTOP", "P2", -step.load() / 2 / model.wallArea());
        cards.keyword("END STEP");
    }

    private void begin(Step step) {
        State state = path.state(joint.nominalPreload(), step.temperatureChange(), step.load());
        cards.comment("");
        cards.comment("Step: " + step.name());
        cards.comment(String.format(
                Locale.ROOT,
                "Load on one bolt %.6g N, temperature change %.6g K",
                step.load(),
                step.temperatureChange()));
        cards.comment(String.format(
                Locale.ROOT,
                "Boltspace: bolt force %.6g N, bolt moment %.5g N mm, half of the heel gap %.5g mm",
                state.boltForce(),
                state.boltMoment() * CalculixModel.MM,
                state.heelGap() / 2 * CalculixModel.MM));
        cards.keyword("STEP").keyword("STATIC").data(1, 1, LEAST_INCREMENT, 1);
    }
}
