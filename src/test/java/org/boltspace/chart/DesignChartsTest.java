package org.boltspace.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.boltspace.results.DesignSheet;
import org.junit.jupiter.api.Test;

class DesignChartsTest {
    /** Preload 10 kN, load factor 0.2, load 20 kN: it separates at 12.5 kN, and the bolt carries 20 kN, not 14. */
    @Test
    void pastSeparationTheBoltCarriesAll() {
        assertThat(Proof.of(new JointDiagrams(Sheets.pattern()).forceSharing()).prose())
                .contains("Separation at 12.5 kN", "bolt force 20 kN, clamp force 0 N");
    }

    /** A prying factor of 2 on 3 kN: the bolt gains 0.2 of 6 kN, and the members lose the rest. */
    @Test
    void pryingMultipliesTheLoad() {
        assertThat(Proof.of(new JointDiagrams(Sheets.flange(false)).forceDisplacement())
                        .texts())
                .contains("Bolt 11.2 kN", "Clamp 5200 N", "Members, 2000 kN/mm");
    }

    /** Shigley's closed form for a bolt on the Goodman line: Se (Sut − σi) / (σa (Sut + Se)). */
    @Test
    void theLoadLineEndsOnTheCriterion() {
        assertThat(FatigueChart.reach(Sheets.FATIGUE))
                .isCloseTo(129.0 * (830 - 450) / (30 * (830 + 129)), within(1e-9));
    }

    @Test
    void aSafetyJustShortOfOneNeverReadsAsOne() {
        assertThat(Proof.of(SafetiesChart.of(Sheets.pattern())).texts())
                .contains("0.99", "Fails")
                .doesNotContain("1.00");
    }

    @Test
    void aSafetyAboveOneMayStillMissItsRequirement() {
        Proof proof = Proof.of(SafetiesChart.of(Sheets.pattern()));
        assertThat(proof.texts()).contains("Required: 1.5", Words.MISSES);
        // The one bar, and its key.
        assertThat(proof.filledWith(Theme.ORANGE)).hasSize(2);
    }

    @Test
    void aTappedFlangeHasNoNut() {
        DesignSheet sheet = Sheets.flange(false, 10);
        Proof proof = Proof.of(SectionDrawing.of(sheet, sheet.flange()));
        assertThat(proof.prose()).contains("Engagement 10 mm").doesNotContain("nut");
        assertThat(proof.filledWith(Theme.tint(Theme.BLUE)))
                .as("shank and head")
                .hasSize(2);
    }

    @Test
    void anInternalFlangeHasItsWallOutside() {
        for (boolean internal : new boolean[] {false, true}) {
            DesignSheet sheet = Sheets.flange(internal);
            Proof proof = Proof.of(SectionDrawing.of(sheet, sheet.flange()));
            assertThat(proof.placeOf("Wall").getX() > proof.placeOf("Thickness").getX())
                    .isEqualTo(internal);
        }
    }
}
