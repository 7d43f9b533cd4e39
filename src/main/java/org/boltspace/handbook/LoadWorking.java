package org.boltspace.handbook;

import static org.boltspace.quantity.Dimension.AREA;
import static org.boltspace.quantity.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.List;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.joint.Model;
import org.boltspace.joint.Points;
import org.boltspace.joint.Response;
import org.boltspace.joint.Resultant;

/** What goes into a response under load, or a safety, in the load case where it is worst. */
record LoadWorking(Assessment assessment) {
    /** A product of inertia this small beside the polar moment is that of a symmetric pattern. */
    private static final double ROUNDING = 1e-12;

    /** Of several load cases, the first step names the one that counts. */
    List<Step> underLoad(Response response) {
        Loading loading = assessment.worstLoading(response);
        List<Step> steps = new ArrayList<>(steps(response, loading));
        if (assessment.loadings().size() > 1) {
            Step first = steps.get(0);
            steps.set(
                    0,
                    new Step(
                            "load case \"" + loading.load().name() + "\": " + first.label(),
                            first.value(),
                            first.dimension()));
        }
        return steps;
    }

    private List<Step> steps(Response response, Loading loading) {
        Resultant load = assessment.joint().resultant(loading.load());
        return switch (response) {
            case BOLT_LOAD -> tension(load);
            case BOLT_SHEAR, DOWEL_LOAD -> shear(load, response == Response.BOLT_SHEAR);
            case STRESS_RANGE -> stressRange(loading);
            case FATIGUE_USAGE ->
                List.of(Step.stress("Se", assessment.joint().bolt().strength().endurance()));
            case FLANGE_STRESS -> plate(loading, loading.bolts().leastTension().axial());
            default ->
                warmed(loading, Step.force("F", loading.bolts().mostTension().axial()));
        };
    }

    List<Step> safety(Response safety) {
        Loading loading = assessment.explain().worst(safety);
        return switch (safety) {
            case SEPARATION_SAFETY, LIFT_OFF_SAFETY -> warmed(loading);
            case SLIP_SAFETY, PROOF_SAFETY ->
                warmed(loading, Step.force("F", loading.margin(safety).bolt().axial()));
            case FLANGE_SAFETY ->
                plate(loading, Math.min(0, loading.bolts().leastTension().axial()));
            case FATIGUE_SAFETY -> fatigue(loading.fatigue().cycle());
            default -> List.of();
        };
    }

    private List<Step> tension(Resultant load) {
        List<Step> steps = new ArrayList<>(List.of(Step.force("axial", load.axial())));
        if (load.moment() == 0) {
            return steps;
        }
        if (assessment.joint().members().layout() instanceof Points bolts) {
            steps.add(new Step("Mx", load.momentX(), MOMENT));
            steps.add(new Step("My", load.momentY(), MOMENT));
            steps.add(new Step("Sxx", bolts.xx(), AREA));
            steps.add(new Step("Syy", bolts.yy(), AREA));
            steps.add(new Step("Sxy", Math.abs(bolts.xy()) < ROUNDING * bolts.polarMoment() ? 0 : bolts.xy(), AREA));
        } else {
            steps.add(new Step("M", load.moment(), MOMENT));
        }
        return steps;
    }

    private List<Step> shear(Resultant load, boolean amongBolts) {
        List<Step> steps = new ArrayList<>(List.of(Step.force("shear", load.shear())));
        if (load.torsion() != 0) {
            steps.add(new Step("torsion", load.torsion(), MOMENT));
            if (amongBolts && assessment.joint().members().layout() instanceof Points bolts) {
                steps.add(new Step("sum r^2", bolts.polarMoment(), AREA));
            }
        }
        return steps;
    }

    /** With bending there is no one force that the range stands for. */
    private List<Step> stressRange(Loading loading) {
        ScrewThread thread = assessment.joint().bolt().thread();
        Step root = Step.length("root diameter", thread.rootDiameter());
        return assessment.path().model() == Model.HANDBOOK
                ? List.of(Step.force("force range", loading.value(Response.STRESS_RANGE) * thread.rootArea()), root)
                : List.of(root);
    }

    private List<Step> plate(Loading loading, double boltLoad) {
        return warmed(
                loading,
                Step.force("F", boltLoad),
                Step.length("t", FlangeBending.of(assessment.grip()).plate().thickness()));
    }

    /** These steps, and the thermal change of preload if there is one. */
    private static List<Step> warmed(Loading loading, Step... others) {
        List<Step> steps = new ArrayList<>(List.of(others));
        if (loading.thermalChange() != 0) {
            steps.add(Step.force("dP", loading.thermalChange()));
        }
        return steps;
    }

    private static List<Step> fatigue(Fatigue cycle) {
        return List.of(
                Step.stress("preload stress", cycle.preloadStress()),
                Step.stress("mean", cycle.mean()),
                Step.stress("Se", cycle.endurance()),
                Step.stress("static strength", cycle.strength()));
    }
}
