package org.boltspace.handbook;

import java.util.Optional;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Friction;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Model;
import org.boltspace.joint.Response;
import org.boltspace.joint.Ring;

/** The equation that gives each response of a joint. */
record Sources(Joint joint, Model model) {
    Source of(Response response) {
        return (model == Model.CONTACT ? ofContactModel(response) : Optional.<Source>empty())
                .orElseGet(() -> ofHandbook(response));
    }

    private Optional<Source> ofContactModel(Response response) {
        String text = switch (response) {
            case BOLT_STIFFNESS, MEMBER_STIFFNESS, LOAD_FACTOR, PRYING_FACTOR, THERMAL_PRELOAD_CHANGE ->
                "from the finite element solution";
            case SEPARATION_LOAD -> "where the clamping round the bolt is lost";
            case LIFT_OFF_LOAD -> "where the opening reaches the bolt's centre line";
            case BOLT_FORCE, CLAMP_FORCE -> "at F on the load path";
            case SEPARATION_SAFETY, LIFT_OFF_SAFETY -> "on the load path from Pmin";
            default -> "";
        };
        return text.isEmpty() ? Optional.empty() : Optional.of(new Source(text, "contact model"));
    }

    private Source ofHandbook(Response response) {
        return switch (response) {
            case BOLT_COUNT -> plain("the N of the equations below");
            case MASS -> plain(isFlange() ? "bolts and both flanges, without the wall" : "bolts and layers");
            case WRENCH_CLEARANCE -> plain(isFlange() ? "socket to wall or next head" : "socket to next head");
            case STRESS_AREA -> new Source("As = pi ds^2 / 4", "ISO 898-1, ASME B1.1");
            case PRELOAD -> preload();
            case PRELOAD_MIN -> new Source("Pmin = P (1 - scatter) (1 - relaxation)", "Welch 3, 3.2");
            case PRELOAD_MAX -> new Source("Pmax = P (1 + scatter)", "Welch 3");
            case DESIGN_PRELOAD -> new Source("2/3 P, less any loss of a long grip", "Welch eq. 6");
            case TORQUE -> torque();
            case TIGHTENING_STRESS -> new Source("sqrt(sigma^2 + 3 tau^2) at Pmax", "VDI 2230");
            case BEARING_PRESSURE -> new Source("Pmax / bearing area", "VDI 2230");
            case BOLT_STIFFNESS ->
                joint.bolt().stiffness().isPresent()
                        ? plain("kb, as given")
                        : new Source("kb = E / (shank / Ad + thread / As)", "Shigley eq. 8-17");
            case MEMBER_STIFFNESS -> memberStiffness();
            case LOAD_FACTOR -> loadFactor();
            case PRYING_FACTOR ->
                isFlange() ? new Source("f = (offset + a) / a", "Chaitanya eq. 12") : plain("f = 1 in a flat joint");
            case THERMAL_PRELOAD_CHANGE ->
                new Source(
                        "dP = dT sum((alpha - bolt's alpha) t) / (1/kb + 1/km" + (hasWasher() ? " + 1/kw)" : ")"),
                        "Chaitanya eq. 5");
            case SEPARATION_LOAD -> new Source("(P + dP) / (f (1 - phi))", "Chaitanya eq. 13, Lee");
            case LIFT_OFF_LOAD -> new Source("mean of the two estimates", "ISR fig. 9");
            case LIFT_OFF_HEEL_TOE -> new Source("4 (P + dP) R / (3 (R + offset))", "ISR eq. 5, 6");
            case LIFT_OFF_BOLT_MOMENT -> new Source("4 (P + dP) / (3 (1 + m pi / D))", "ISR fig. 8");
            case ULTIMATE_LOAD ->
                new Source(
                        Collapse.of((Flange) joint.members(), joint.bolt())
                                .mode()
                                .text(),
                        "Petersen");
            case LIFT_OFF_MOMENT -> new Source("lift-off load x wall radius x N / 2", "ISR eq. 4");
            case BOLT_LOAD -> boltLoad();
            case BOLT_SHEAR ->
                new Source(
                        joint.members().layout() instanceof Ring
                                ? "V = (shear + |torsion| / bolt circle radius) / N, taken to fall on the bolt with most tension"
                                : "V = |shear / N + torsion r / sum r^2|, as vectors",
                        "Welch eq. 8 to 10");
            case BOLT_FORCE -> new Source("P + dP + phi f F, or f F once open", "Chaitanya eq. 14, Lee");
            case BOLT_FORCE_RISE -> plain("bolt force less that at no load");
            case BOLT_MOMENT_RISE -> new Source("bolt moment less that at no load", "contact model");
            case CLAMP_FORCE -> new Source("P + dP - (1 - phi) f F, or 0 once open", "ISR eq. 2, Lee");
            case HEEL_GAP -> new Source("at F on the load path", "contact model");
            case STRESS_RANGE ->
                new Source(
                        model == Model.CONTACT
                                ? "tension and bending, on the root diameter"
                                : "force range / root area; no bolt bending",
                        "ISR tables 2, 3");
            case FATIGUE_USAGE -> new Source(fatigueSum(), criterion());
            case FLANGE_STRESS ->
                new Source("3 (P + dP - F) / (pi t^2), at the bolt with least tension", "Welch eq. 17 to 19");
            case DOWEL_LOAD -> new Source("as V, shared among bolts and dowels", "Welch eq. 14 to 16");
            case ENGAGEMENT_REQUIRED -> new Source("As Su / (shear area per length x shear strength)", "Welch eq. 22");
            case SEPARATION_SAFETY -> new Source("(Pmin + dP) / (f (1 - phi) F)", "Chaitanya eq. 13, Welch eq. 5a");
            case LIFT_OFF_SAFETY -> new Source("as lift_off_load, from Pmin in place of P", "ISR");
            case SLIP_SAFETY ->
                new Source("mu (Pmin + dP - F) / V; of a negative F, only the share 1 - phi", "Welch eq. 11 to 13");
            case PROOF_SAFETY -> new Source("Sp As / bolt force, from Pmax in place of P", "Welch eq. 7");
            case FATIGUE_SAFETY ->
                new Source(
                        criterion() + " line, from the preload; "
                                + (model == Model.CONTACT ? "with bolt bending" : "no bolt bending"),
                        "Shigley 8-11");
            case FLANGE_SAFETY ->
                new Source(
                        "yield strength / (3 (Pmax + dP - F) / (pi t^2)), with no relief by tension",
                        "Welch eq. 17 to 19");
            case THREAD_SAFETY ->
                new Source(
                        "active engagement x the lesser of shear area per length x shear strength", "Welch eq. 20, 21");
            case DOWEL_SAFETY -> new Source("area x yield / (sqrt(3) dowel load)", "Welch eq. 16");
            case ULTIMATE_SAFETY -> new Source("ultimate_load / F", "Petersen");
            case MIN_SAFETY -> plain("the least of the safeties");
        };
    }

    private Source preload() {
        return switch (joint.preload().given()) {
            case FORCE -> plain("P, as given");
            case SHARE_OF_YIELD -> new Source("P, at which tension and torsion use that share of yield", "VDI 2230");
            case TORQUE -> plain("P, from the torque");
        };
    }

    private Source torque() {
        return joint.preload().friction() instanceof Friction.NutFactor
                ? new Source("K D P", "ISR eq. 3")
                : new Source("P (0.159 p + 0.577 mu_thread d2 + mu_head dm / 2)", "VDI 2230");
    }

    private Source memberStiffness() {
        if (joint.options().memberStiffness().isPresent()) {
            return plain("km, as given");
        }
        return switch (joint.options().stiffnessMethod()) {
            case SHIGLEY -> new Source("km, 30 degree frusta in series", "Shigley eq. 8-19");
            case JUVINALL -> new Source("km = E A / grip, on the cone's mean area", "Juvinall; Chaitanya eq. 9, 10");
            case WILEMAN -> new Source("km = E D A exp(B D / grip)", "Wileman; Shigley eq. 8-23");
        };
    }

    private Source loadFactor() {
        if (joint.options().loadFactor().isPresent()) {
            return plain("phi, as given");
        }
        return hasWasher()
                ? new Source("phi = kb / (kb + km + kb km / kw)", "Chaitanya eq. 11")
                : new Source("phi = kb / (kb + km)", "ISR eq. 1, Lee");
    }

    private Source boltLoad() {
        if (joint.members().layout() instanceof Ring) {
            return new Source("F = axial / N + 2 M / (N x " + (isFlange() ? "wall radius)" : "radius)"), "ISR eq. 4");
        }
        return new Source(
                "F = axial / N + u x + v y from the centroid, where u Sxx + v Sxy = -My and u Sxy + v Syy = Mx",
                "Welch eq. 1");
    }

    private String fatigueSum() {
        return switch (joint.options().fatigue()) {
            case GOODMAN -> "amplitude / Se + mean / Su";
            case SODERBERG -> "amplitude / Se + mean / Sy";
            case GERBER -> "amplitude / Se + (mean / Su)^2";
        };
    }

    private String criterion() {
        return switch (joint.options().fatigue()) {
            case GOODMAN -> "Goodman";
            case SODERBERG -> "Soderberg";
            case GERBER -> "Gerber";
        };
    }

    private boolean isFlange() {
        return joint.members() instanceof Flange;
    }

    private boolean hasWasher() {
        return joint.bolt().washer().isPresent();
    }

    private static Source plain(String equation) {
        return new Source(equation, "");
    }
}
