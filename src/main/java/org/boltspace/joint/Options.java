package org.boltspace.joint;

import java.util.OptionalDouble;

/**
 * The choices of the {@code [joint]} table.
 *
 * @param friction between the clamped faces
 * @param memberStiffness the user's own value, in place of the method's
 * @param loadFactor the user's own value, in place of the one from the stiffnesses
 * @param notchFactor ISR's Kf on the stress at the thread root. With it, the bolt's endurance strength must be that of
 *     the smooth material
 * @param pressureDiameter the circle that pressure acts on, in place of the usual one
 */
public record Options(
        double friction,
        StiffnessMethod stiffnessMethod,
        OptionalDouble memberStiffness,
        OptionalDouble loadFactor,
        FatigueCriterion fatigue,
        OptionalDouble notchFactor,
        OptionalDouble pressureDiameter) {

    /** How the stiffness of the clamped parts is found. */
    public enum StiffnessMethod {
        SHIGLEY,
        JUVINALL,
        WILEMAN
    }

    /** How mean stress lowers the endurance strength. */
    public enum FatigueCriterion {
        GOODMAN,
        SODERBERG,
        GERBER
    }
}
