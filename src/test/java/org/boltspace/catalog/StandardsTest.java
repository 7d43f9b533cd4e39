package org.boltspace.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.catalog.StandardTable.number;
import static org.boltspace.catalog.StandardTable.rows;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The catalog against the standards' tables. */
class StandardsTest {
    private static final double MM = 0.001;
    private static final double INCH = 0.0254;
    private static final double KSI = 6.894757293168e6;

    @Test
    void iso898Strengths() {
        assertThat(rows("iso898_1_classes.csv")).hasSize(10).allSatisfy(row -> {
            double diameter = row.getField("size_mm").equals("d>16") ? 18 * MM : 16 * MM;
            Strength strength = Grade.parse(row.getField("class")).strength(diameter);
            assertThat(List.of(strength.tensile(), strength.yieldStrength(), strength.proof()))
                    .containsExactly(
                            1e6 * number(row, "Rm_min_MPa"),
                            1e6 * number(row, "yield_min_MPa"),
                            1e6 * number(row, "proof_stress_MPa"));
        });
    }

    @Test
    void iso898StressAreasAndProofLoads() {
        assertThat(rows("iso898_1_proof_loads.csv")).hasSize(19).allSatisfy(row -> {
            ScrewThread thread = ScrewThread.parse(row.getField("size"));
            assertThat(thread.pitch()).isCloseTo(number(row, "pitch_mm") * MM, within(1e-12));
            assertThat(thread.stressArea()).isCloseTo(number(row, "As_mm2") * MM * MM, withinPercentage(0.4));
            for (String column : row.getHeader()) {
                if (column.startsWith("Fp_") && !row.getField(column).isEmpty()) {
                    Strength strength = Grade.parse(column.split("_")[1]).strength(thread.diameter());
                    assertThat(strength.proof() * thread.stressArea())
                            .isCloseTo(number(row, column), withinPercentage(0.7));
                }
            }
        });
    }

    @Test
    void saeJ429Strengths() {
        assertThat(rows("sae_j429.csv")).hasSize(6).allSatisfy(row -> {
            for (String end : List.of("d_from_in", "d_to_in")) {
                Strength strength = Grade.parse("SAE " + row.getField("grade")).strength(number(row, end) * INCH);
                assertThat(strength.listed()).isTrue();
                assertThat(strength.proof() / KSI).isCloseTo(number(row, "proof_ksi"), within(1e-9));
                assertThat(strength.yieldStrength() / KSI).isCloseTo(number(row, "yield_ksi"), within(1e-9));
                assertThat(strength.tensile() / KSI).isCloseTo(number(row, "tensile_ksi"), within(1e-9));
            }
        });
    }

    /** The copy's M33 has an allowance of 0.03 mm where its M30, of the same pitch, has 0.05 mm, so it is left out. */
    @Test
    void iso965Limits() {
        assertThat(rows("iso965_6g_6H.csv"))
                .filteredOn(row -> !row.getField("thread").startsWith("M33"))
                .hasSize(22)
                .allSatisfy(row -> {
                    ScrewThread thread = ScrewThread.parse(row.getField("thread"));
                    double pitch = thread.pitch() / MM;
                    assertLimits(thread.limits(), row, Math.max(0.0015, 0.6 * number(row, "external_resolution_mm")));
                    assertLimits(ThreadLimits.metricByFormula(thread.diameter() / MM, pitch), row, 0.02 * pitch);
                });
    }

    private static void assertLimits(ThreadLimits limits, NamedCsvRecord row, double tolerance) {
        assertThat(limits.boltMajorMin() / MM).isCloseTo(number(row, "d_min"), within(tolerance));
        assertThat(limits.boltPitchMin() / MM).isCloseTo(number(row, "d2_min"), within(tolerance));
        assertThat(limits.holePitchMax() / MM).isCloseTo(number(row, "D2_max"), within(tolerance));
        assertThat(limits.holeMinorMax() / MM).isCloseTo(number(row, "D1_max"), within(tolerance));
    }

    @Test
    void asmeB11Class2BLimits() {
        assertThat(sound(rows("asme_b1_1_unc_2B.csv"))).hasSize(11).allSatisfy(row -> {
            ScrewThread thread = ScrewThread.parse(row.getField("size") + " UNC");
            assertThat(INCH / thread.pitch()).isCloseTo(number(row, "tpi"), within(1e-9));
            assertThat(thread.limits().holePitchMax() / INCH).isCloseTo(number(row, "D2_max"), within(2e-4));
            assertThat(thread.limits().holeMinorMax() / INCH).isCloseTo(number(row, "D1_max"), within(1e-3));
            assertThat(thread.stressArea() / (INCH * INCH)).isCloseTo(number(row, "As_in2"), withinPercentage(0.5));
        });
    }

    @Test
    void asmeB11Class2ALimits() {
        assertThat(rows("asme_b1_1_2A_spot.csv")).hasSize(6).allSatisfy(row -> {
            ThreadLimits limits = ScrewThread.parse(row.getField("thread")).limits();
            if (!row.getField("d_min").isEmpty()) {
                assertThat(limits.boltMajorMin() / INCH).isCloseTo(number(row, "d_min"), within(2e-4));
            }
            if (!row.getField("d2_min").isEmpty()) {
                assertThat(limits.boltPitchMin() / INCH).isCloseTo(number(row, "d2_min"), within(2e-4));
            }
        });
    }

    @Test
    void iso4014Heads() {
        assertThat(sound(rows("hex_bearing_diameters.csv"))).hasSize(18).allSatisfy(row -> {
            Hardware hardware = ScrewThread.parse(row.getField("size")).hardware();
            assertThat(hardware.bearingDiameter() / MM).isCloseTo(number(row, "dw_pyflange_nut_mm"), within(1e-9));
            assertThat(hardware.acrossFlats() / MM).isCloseTo(number(row, "across_flats_FreeCAD_mm"), within(1e-9));
        });
    }

    /** RoyMech's sockets are a workshop's guide. Below M20 they are those of a larger drive than the size needs. */
    @Test
    void holesAndLargeSockets() {
        assertThat(rows("wrench_clearance_metric.csv")).hasSize(12).allSatisfy(row -> {
            ScrewThread thread = ScrewThread.parse(row.getField("size"));
            assertThat(thread.hardware().hole() / MM).isCloseTo(number(row, "hole_mm"), within(1e-9));
            if (thread.diameter() > 19 * MM) {
                assertThat(thread.hardware().wrenchDiameter() / MM)
                        .isCloseTo(number(row, "socket_H_mm"), withinPercentage(5));
            }
        });
    }

    private static List<NamedCsvRecord> sound(List<NamedCsvRecord> rows) {
        return rows.stream().filter(row -> row.getField("check").equals("ok")).toList();
    }
}
