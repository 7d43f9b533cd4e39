package org.boltspace.catalog;

/**
 * The least strengths of a bolt, in Pa on its tensile stress area.
 *
 * @param endurance the fully reversed amplitude that the thread endures, its notch included
 * @param listed false where the grade's standard does not cover the diameter, and the nearest size stands in
 */
public record Strength(double proof, double yieldStrength, double tensile, double endurance, boolean listed) {}
