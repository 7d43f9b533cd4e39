package org.boltspace.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.boltspace.quantity.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M10              | M10
            m10x1.5          | M10
            M10 x 1.25       | M10x1.25
            M10×1.25         | M10x1.25
            M10\u00a0×\u00a01,25 | M10x1.25
            M 10 X 1.25-6g   | M10x1.25
            M12x1.75-6H/6g   | M12
            M100x6           | M100x6
            5/16-24 UNF-2A   | 5/16-24
            5/16"-24         | 5/16-24
            5/16−24          | 5/16-24
            5/16 unf         | 5/16-24
            0.3125-24 UNJF-3A| 5/16-24
            ¼-20             | 1/4-20
            1¼-7 UNC         | 1 1/4-7
            1-1/4-7          | 1 1/4-7
            1 1/8-7 UNC-2A/2B| 1 1/8-7
            1-8              | 1-8
            10-32            | #10-32
            No. 6-32         | #6-32
            2-4.5            | 2-4.5
            """)
    void readsTheUsualSpellingsOfASize(String typed, String name) {
        assertThat(ScrewThread.parse(typed)).isEqualTo(ScrewThread.parse(name));
        assertThat(ScrewThread.parse(typed).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M10x40     | Leave out the bolt's length
            M11        | No coarse pitch
            1/4        | Give the threads per inch
            1/4-28 UNC | UNC has 20
            20         | A metric size begins with M
            M10x0      | 0.3 mm or more
            big        | Write it like
            """)
    void refusesASizeWithARemedy(String typed, String remedy) {
        assertThatThrownBy(() -> ScrewThread.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(typed, remedy);
    }

    @Property(seed = "1", tries = 3000)
    void anySizeIsReadSoundlyOrRefused(
            @ForAll @StringLength(max = 7) @Chars({'M', 'x', '0', '1', '2', '4', '8', '/', '-', '.', '#', ' '})
                    String typed) {
        ScrewThread thread;
        try {
            thread = ScrewThread.parse(typed);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("as a thread size");
            return;
        }
        assertSound(thread);
    }

    @Test
    void everyListedSizeIsSoundAndTheTablesRise() {
        assertThat(ScrewThread.known()).allSatisfy(CatalogTest::assertSound);
        assertThat(ScrewThread.known()).extracting(ScrewThread::name).contains("M3", "M80", "#4-40", "1 1/2-12");
        for (Series series : Series.values()) {
            for (String column : List.of("diameter", "hole", "flats", "bearing", "head", "nut", "washer")) {
                assertThat(series.sizes.stream().map(row -> row.number(column)).toList())
                        .as(column)
                        .isSorted();
            }
        }
    }

    private static void assertSound(ScrewThread thread) {
        ThreadLimits limits = thread.limits();
        Hardware hardware = thread.hardware();
        assertThat(List.of(
                        0.0,
                        thread.rootDiameter(),
                        thread.stressDiameter(),
                        limits.holePitchMax(),
                        thread.diameter(),
                        hardware.hole(),
                        hardware.bearingDiameter(),
                        hardware.washerDiameter()))
                .as(thread.name())
                .isSorted();
        assertThat(limits.boltMajorMin()).as(thread.name()).isGreaterThan(limits.holeMinorMax());
        assertThat(ScrewThread.parse(thread.name()).stressArea())
                .isCloseTo(thread.stressArea(), withinPercentage(1e-3));
    }

    /** ISO 898-1 in square millimetres, and ASME B1.1 in square inches. */
    @ParameterizedTest
    @CsvSource({
        "M10x1, 64.5, 0.001",
        "M30x1.5, 642, 0.001",
        "1 1/8-12, 0.856, 0.0254",
        "1 1/4-12 UNF, 1.073, 0.0254",
        "#10-32, 0.0200, 0.0254"
    })
    void stressAreasOfFineThreads(String size, double area, double unit) {
        assertThat(ScrewThread.parse(size).stressArea()).isCloseTo(area * unit * unit, withinPercentage(0.1));
    }

    @Test
    void class88IsStrongerAboveM16() {
        assertThat(Grade.parse("8.8").strength(0.010).proof()).isEqualTo(580e6);
        assertThat(Grade.parse("8.8").strength(0.020).proof()).isEqualTo(600e6);
    }

    @Test
    void aSizeBeyondItsGradeTakesTheNearestStrengthAndSaysSo() {
        Strength strength = Grade.parse("10.9").strength(0.048);
        assertThat(strength.listed()).isFalse();
        assertThat(strength.tensile()).isEqualTo(1040e6);
    }

    @Test
    void theHeadNamesItsStandard() {
        Hardware m10 = ScrewThread.parse("M10").hardware();
        assertThat(m10.acrossFlats()).isCloseTo(0.016, within(1e-12));
        assertThat(m10.standard()).isEqualTo("ISO 4014");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Grade 5      | SAE 5
            sae5         | SAE 5
            Gr. 8        | SAE 8
            SAE J429 Grade 8 | SAE 8
            class 10.9   | 10.9
            10,9         | 10.9
            a2 70        | A2-70
            A4–80        | A4-80
            """)
    void readsTheUsualSpellingsOfAGrade(String typed, String name) {
        assertThat(Grade.parse(typed).name()).isEqualTo(name);
    }

    @Test
    void readsTheUsualSpellingsOfMaterialsAndMethods() {
        assertThat(Material.named("Aluminum")).isSameAs(Material.named("aluminium 6061-T6"));
        assertThat(Material.named("ALUMINUM 7075-t6").name()).isEqualTo("aluminium 7075-T6");
        assertThat(Material.named("Gray_Cast_Iron")).isSameAs(Material.named("cast iron"));
        assertThat(Tightening.named("Turn-of-nut").scatter()).isEqualTo(0.17);
    }

    @Test
    void anUnknownNameGetsARemedy() {
        assertThatThrownBy(() -> Material.named("titanum")).hasMessageContaining("Did you mean \"titanium\"?");
        assertThatThrownBy(() -> Material.named("wood")).hasMessageContaining("Choose from steel");
        assertThatThrownBy(() -> Grade.parse("11.9")).isInstanceOf(InputException.class);
    }

    @Test
    void everyMaterialIsPlausibleAndNamesItsSource() {
        assertThat(Material.known()).allSatisfy(material -> {
            assertThat(material.yieldStrength()).isBetween(100e6, material.tensileStrength());
            assertThat(material.poisson()).isBetween(0.2, 0.35);
            assertThat(Math.sqrt(material.modulus() / material.density()))
                    .as("speed of sound")
                    .isBetween(3500.0, 5300.0);
            assertThat(material.source()).isNotBlank();
        });
    }
}
