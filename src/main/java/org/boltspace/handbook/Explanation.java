package org.boltspace.handbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Response;
import org.boltspace.quantity.Dimension;

/** What governs a design, and the working behind each of its responses. */
public final class Explanation {
    private static final Comparator<Loading> HEAVIER = Comparator.comparingDouble(
                    (Loading loading) -> loading.value(Response.BOLT_LOAD))
            .thenComparingDouble(loading -> loading.value(Response.BOLT_SHEAR));

    private final Assessment assessment;

    Explanation(Assessment assessment) {
        this.assessment = assessment;
    }

    /** The equation that gives a response here, and where it is from. */
    public Source source(Response response) {
        return new Sources(assessment.joint(), assessment.path().model()).of(response);
    }

    /** The quantities in that equation which are neither inputs nor responses; often none. */
    public List<Step> working(Response response) {
        return new Working(assessment).of(response);
    }

    /** Every safety that applies, in the order of {@link Response}; none without loads. */
    public List<Check> checks() {
        return Assessment.SAFETIES.stream()
                .filter(assessment::has)
                .map(this::check)
                .toList();
    }

    /** The check that gives {@link Response#MIN_SAFETY}. */
    public Optional<Check> governing() {
        return checks().stream().filter(Check::isLoaded).min(Comparator.comparingDouble(Check::value));
    }

    /** The governing check's load case, or the heaviest one where the preload alone governs; empty without loads. */
    public Optional<LoadCase> governingLoad() {
        return governingLoading().map(Loading::load);
    }

    /** Each bolt's share of the {@link #governingLoad}; zero without loads. */
    public List<BoltShare> bolts() {
        return governingLoading().orElseGet(assessment::asTightened).bolts().shares();
    }

    /** The cycle that gives {@link Response#FATIGUE_SAFETY}; empty if no bolt's stress cycles. */
    public Optional<Fatigue> fatigue() {
        return Optional.of(worst(Response.FATIGUE_SAFETY).fatigue().cycle()).filter(cycle -> cycle.amplitude() > 0);
    }

    private Optional<Loading> governingLoading() {
        return governing()
                .filter(check -> !check.load().equals(LoadCase.AS_TIGHTENED))
                .map(check -> worst(check.safety()))
                .or(() -> assessment.loadings().stream().max(HEAVIER));
    }

    /** Of equals, the first: so a load case is named only if it makes matters worse than the preload alone. */
    Loading worst(Response safety) {
        List<Loading> candidates = new ArrayList<>(List.of(assessment.asTightened()));
        candidates.addAll(assessment.loadings());
        return candidates.stream()
                .min(Comparator.comparingDouble(
                        loading -> loading.margin(safety).safety()))
                .orElseThrow();
    }

    private Check check(Response safety) {
        Loading loading = worst(safety);
        Margin margin = loading.margin(safety);
        List<BoltShare> shares = loading.bolts().shares();
        boolean alike = shares.stream()
                .allMatch(share -> share.axial() == shares.get(0).axial()
                        && (safety != Response.SLIP_SAFETY
                                || !Limits.below(share.shear(), margin.bolt().shear())));
        Sides sides = sides(safety);
        return new Check(
                safety,
                margin.safety(),
                new Step(sides.capacity(), margin.capacity(), sides.dimension()),
                new Step(sides.demand(), margin.demand(), sides.dimension()),
                loading.load(),
                alike || safety == Response.DOWEL_SAFETY
                        ? OptionalInt.empty()
                        : OptionalInt.of(margin.bolt().number()));
    }

    private record Sides(String capacity, String demand, Dimension dimension) {}

    private static Sides sides(Response safety) {
        return switch (safety) {
            case SEPARATION_SAFETY -> new Sides("separation load at Pmin", "bolt load", Dimension.FORCE);
            case LIFT_OFF_SAFETY -> new Sides("lift-off load at Pmin", "bolt load", Dimension.FORCE);
            case SLIP_SAFETY -> new Sides("friction at Pmin", "shear", Dimension.FORCE);
            case PROOF_SAFETY -> new Sides("proof load", "bolt force at Pmax", Dimension.FORCE);
            case FATIGUE_SAFETY -> new Sides("amplitude endured", "stress amplitude", Dimension.STRESS);
            case FLANGE_SAFETY -> new Sides("yield strength", "stress at Pmax", Dimension.STRESS);
            case THREAD_SAFETY -> new Sides("stripping load", "bolt force at Pmax", Dimension.FORCE);
            case DOWEL_SAFETY -> new Sides("shear capacity", "dowel load", Dimension.FORCE);
            case ULTIMATE_SAFETY -> new Sides("ultimate load", "bolt load", Dimension.FORCE);
            default -> throw new IllegalArgumentException(safety.key() + " is not a single safety");
        };
    }
}
