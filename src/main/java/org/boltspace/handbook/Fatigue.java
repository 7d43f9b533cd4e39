package org.boltspace.handbook;

import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath.State;
import org.boltspace.joint.Options;
import org.boltspace.joint.Options.FatigueCriterion;

/**
 * One bolt's stress cycle against a fatigue line, in Pa. The load line runs from (preloadStress, 0) through (mean,
 * amplitude).
 *
 * @param endurance where the fatigue line meets the axis of amplitude
 * @param strength where it meets the axis of mean stress: the yield strength for Soderberg, else the tensile strength
 */
public record Fatigue(
        FatigueCriterion criterion,
        double endurance,
        double strength,
        double preloadStress,
        double mean,
        double amplitude) {

    /**
     * The cycle between two states of a bolt. Stresses are on the tensile stress area, but with ISR's notch factor the
     * amplitude is Kf times that at the thread's root. A mean below the preload earns no credit.
     */
    static Fatigue of(Joint joint, State rest, State one, State other) {
        ScrewThread thread = joint.bolt().thread();
        Strength strength = joint.bolt().strength();
        Options options = joint.options();
        double range = options.notchFactor().isPresent()
                ? options.notchFactor().getAsDouble() * range(thread.rootDiameter(), one, other)
                : range(thread.stressDiameter(), one, other);
        double forceRise = Math.max(0, (one.boltForce() + other.boltForce()) / 2 - rest.boltForce());
        double momentRise = (one.boltMoment() + other.boltMoment()) / 2 - rest.boltMoment();
        return new Fatigue(
                options.fatigue(),
                strength.endurance(),
                options.fatigue() == FatigueCriterion.SODERBERG ? strength.yieldStrength() : strength.tensile(),
                rest.boltForce() / thread.stressArea(),
                stress(thread.stressDiameter(), rest.boltForce() + forceRise, momentRise),
                range / 2);
    }

    /** Tension and bending added, on a round section of this diameter, as in ISR's tables 2 and 3. */
    static double range(double diameter, State one, State other) {
        return stress(diameter, one.boltForce() - other.boltForce(), one.boltMoment() - other.boltMoment());
    }

    private static double stress(double diameter, double force, double moment) {
        return (Math.abs(force) + Math.abs(moment) * 8 / diameter) / Circles.area(diameter);
    }

    /** The fatigue line: the amplitude that is endured at this mean stress. */
    double allowedAmplitude(double meanStress) {
        return endurance * (1 - meanTerm(meanStress));
    }

    /** amplitude / Se + mean / S, with the second term squared for Gerber. 1 is the limit. */
    double usage() {
        return amplitude / endurance + meanTerm(mean);
    }

    private double meanTerm(double meanStress) {
        double share = meanStress / strength;
        return criterion == FatigueCriterion.GERBER ? share * share : share;
    }

    /** How far along the load line the fatigue line lies, with the cycle at 1 (Shigley, section 8-11). */
    double safety() {
        if (amplitude == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double left = Math.max(0, 1 - meanTerm(preloadStress));
        double rise = (mean - preloadStress) / strength;
        if (criterion != FatigueCriterion.GERBER) {
            return left / (amplitude / endurance + rise);
        }
        double linear = amplitude / endurance + 2 * rise * preloadStress / strength;
        return 2 * left / (linear + Math.sqrt(linear * linear + 4 * rise * rise * left));
    }
}
