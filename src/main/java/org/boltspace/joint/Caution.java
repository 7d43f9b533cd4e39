package org.boltspace.joint;

import java.util.ArrayList;
import java.util.List;

/** A warning that a result stands outside what its source covers. Sets of them travel as the bits of a long. */
public enum Caution {
    GRADE_SIZE("The grade's standard does not cover this size (ISO classes reach M39, class 9.8 M16, SAE grades 1/4 to"
            + " 1 1/2 in): the strengths are those of the nearest size."),
    BOLT_MATERIAL("The bolt is no steel, yet has strengths above those of its material: the grade gives them. Give"
            + " bolt.proof_strength, yield_strength, tensile_strength and endurance_strength."),
    THICK_PLATE("A plate is thicker than its material's strengths cover (40 mm for S235 to S355, 50 mm for 7075-T6, 100"
            + " mm for alloy steel). Give its own yield_strength and tensile_strength in a [material.NAME]."),
    PRELOAD_ABOVE_PROOF("The nominal preload is above the bolt's proof load; 75% of it is usual."),
    YIELDS_IN_TIGHTENING(
            "At the top of the preload's scatter, tension and wrench torsion together pass the bolt's yield"
                    + " strength (tightening_stress). The analysis is elastic."),
    HEAD_CRUSHES("At the greatest bolt force, the pressure under the head or nut passes the tensile strength of a"
            + " clamped part (see bearing_pressure), so preload will be lost. A washer spreads it."),
    LONG_GRIP("The grip is 4 D or more, where Welch counts on only 80% of the preload: preload_min allows for it"
            + " (bolt.long_grip_relaxation)."),
    DESIGN_PRELOAD(
            "A cycling bolt load, with any prying, is above the design preload, 2/3 of the preload, up to which BS 7608 lets a"
                    + " design rely on preload against fatigue."),
    PRELOAD_LOST("The temperature change takes away all of the least preload."),
    THERMAL_GAIN("Every load case is at a temperature that adds preload, and the safeties count on it. If the loads can"
            + " act before then, add a load case with no temperature change."),
    TEMPERATURE("The temperature changes by more than 150 K, but moduli, expansion and strengths are those of room"
            + " temperature."),
    WILEMAN_RANGE("Wileman's fit covers wide members of one material, bolted through, with a grip of 0.5 to 10 D."),
    LIFT_OFF_RANGE("The ISR lift-off estimate was calibrated for a spacing of 3 to 4 D, a thickness of 1.25 to 2.5 D, a"
            + " height of 1.5 to 2.5 D, an offset of 1.6 to 3.25 D, and a flange about as stiff as the bolt. It overrates"
            + " thick, low flanges most. Confirm it with model = \"contact\"."),
    NO_BOLT_BENDING("The handbook model has no bolt bending. Near lift-off a flange's true stress range can be four"
            + " times the handbook's, and far below it a tenth. Confirm fatigue with model = \"contact\"."),
    ENDURANCE_SIZE("Shigley's endurance strengths cover rolled threads up to M36 or 1 1/2 in, and larger bolts endure"
            + " less: see bolt.endurance_strength."),
    PETERSEN_RANGE(
            "A flange's toe is a rigid lever for a height of up to 1.25 times the offset (Petersen): ultimate_load"
                    + " and the handbook's prying_factor count no more than that."),
    WIDE_SPACING(
            "The bolts are farther apart than one can reach, 4 offsets + 1.25 heights or 2 pi offsets (EN 1993-1-8):"
                    + " ultimate_load counts no more width than that, and nothing checks for a gap between the bolts."),
    SHORT_ENGAGEMENT("The engagement, less one pitch, is below engagement_required: overloaded, the thread would strip"
            + " before the bolt breaks."),
    DEEP_ENGAGEMENT("The engagement is longer than the flange is thick, so the tapped part must be thicker than mass"
            + " counts."),
    NO_WRENCH_ROOM(
            "A socket does not fit between the head and the wall or the next head (wrench_clearance is below 0)."),
    BOLT_YIELDS(
            "The bolt passes its yield strength (with bending, in the contact model), and the analysis is elastic."),
    FLANGE_YIELDS("The flange or its wall passes its yield strength, and the contact model is elastic."),
    HEAD_LIFTS("One side of the bolt head would lift, and the contact model keeps it bonded to the flange."),
    COARSE_MESH(
            "The default mesh suits a flange 0.6 to 4 D thick and at least a fifth as stiff as the bolt, under a head"
                    + " at least 0.5 D high. Beyond that it can be off by 10% or more: compare it with mesh = \"fine\".");

    private final String text;

    Caution(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    public long bit() {
        return 1L << ordinal();
    }

    /** This caution's bit where the condition holds, else no bits. */
    public long when(boolean condition) {
        return condition ? bit() : 0;
    }

    /** The cautions in a set of bits, in the order declared. */
    public static List<Caution> in(long bits) {
        List<Caution> cautions = new ArrayList<>();
        for (Caution caution : values()) {
            if ((bits & caution.bit()) != 0) {
                cautions.add(caution);
            }
        }
        return cautions;
    }
}
