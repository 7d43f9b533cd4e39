package org.boltspace.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code design.json}: all that the pictures of one joint need. Numbers are finite, in {@link #units}.
 *
 * @param caption which design this is: "Design 14: M10, flange thickness 12 mm"
 * @param model the model that gave {@link #sharing}, {@link #fatigue} and {@link #safeties}
 * @param flange absent for a flat joint
 * @param pattern absent for a flange
 * @param curves the handbook's and, where it applies, the contact model's
 * @param faying from the contact model alone
 * @param fatigue absent without loads
 * @param safeties those that something loads
 */
public record DesignSheet(
        String caption,
        String model,
        Units units,
        @Nullable FlangeSection flange,
        @Nullable BoltPattern pattern,
        LoadSharing sharing,
        List<LoadCurve> curves,
        @Nullable FayingSurface faying,
        @Nullable Fatigue fatigue,
        List<Safety> safeties) {

    /** Stiffnesses are in force over length. */
    public record Units(String length, String force, String moment, String stress) {}

    /**
     * One of two identical flanges. The height runs from the bolt's centre line to the free edge.
     *
     * @param engagement of the thread in the other flange; 0 for a bolt with a nut
     */
    public record FlangeSection(
            String boltSize,
            int boltCount,
            boolean internal,
            double boltCircleRadius,
            double offset,
            double wallThickness,
            double thickness,
            double height,
            double boltDiameter,
            double hole,
            double bearingDiameter,
            double headHeight,
            double washerThickness,
            double washerDiameter,
            double engagement) {}

    /**
     * A flat joint's plan.
     *
     * @param loadCase the name of the governing case, whose shares the bolts hold; empty without loads
     * @param dowels each an x and a y
     */
    public record BoltPattern(
            String boltSize, double boltDiameter, String loadCase, List<BoltLoad> bolts, List<double[]> dowels) {}

    /** A bolt's place and its share of the external load; tension is positive. */
    public record BoltLoad(double x, double y, double axial, double shearX, double shearY) {}

    /**
     * Lee's two springs at nominal preload. They carry the prying factor times the external load.
     *
     * @param load external, on the worst bolt; 0 without loads
     */
    public record LoadSharing(
            double preload,
            double boltStiffness,
            double memberStiffness,
            double loadFactor,
            double pryingFactor,
            double load,
            double proofLoad) {}

    /**
     * One model's answer as the external load on a bolt grows from 0, at nominal preload.
     *
     * @param boltMoment the rise from the preloaded state; empty where the model has no bolt bending
     * @param liftOffLoad absent for a flat joint
     */
    public record LoadCurve(
            String model,
            double[] load,
            double[] boltForce,
            double[] boltMoment,
            @Nullable Double liftOffLoad) {}

    /**
     * Half a bolt pitch in plan: x is radial, from the ring's axis, and the bolt's centre is on y = 0.
     *
     * @param quads four node indices each
     * @param states from preload alone to past lift-off
     */
    public record FayingSurface(double[] x, double[] y, int[][] quads, List<Pressure> states) {}

    /**
     * The contact pressure at each node, under an external load on the bolt. Where the faces have parted it is negative:
     * about the pressure that would close the gap there. That places the edge of contact between two nodes.
     */
    public record Pressure(String label, double load, double[] pressure) {}

    /**
     * The governing stress cycle of the bolt, as the criterion sees it.
     *
     * @param criterion {@code goodman}, {@code soderberg} or {@code gerber}
     * @param preloadStress where the load line starts on the mean-stress axis
     */
    public record Fatigue(
            String criterion,
            double preloadStress,
            double mean,
            double alternating,
            double endurance,
            double yieldStrength,
            double tensileStrength) {}

    /**
     * A safety factor, whose limit is 1.
     *
     * @param required the most that the study requires of it; 0 for nothing
     */
    public record Safety(String name, String label, double value, double required) {}
}
