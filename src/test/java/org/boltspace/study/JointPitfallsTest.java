package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.boltspace.handbook.BoltShare;
import org.boltspace.handbook.Step;
import org.boltspace.joint.Response;
import org.boltspace.quantity.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small joints that other tools are known to get wrong, typed as study files. */
class JointPitfallsTest {
    @TempDir
    Path folder;

    private JointFile plate(String pattern, String load) {
        return JointFile.of(folder, """
                [bolt]
                size = "M10"
                [[layer]]
                thickness = "30 mm"
                [pattern]
                """ + pattern + "\n[[load]]\n" + load);
    }

    private JointFile oneBolt(String load) {
        return plate("points = [['0 mm', '0 mm']]", load);
    }

    @Test
    void anOpenJointsBoltCarriesTheWholeLoad() {
        JointFile joint = oneBolt("axial = '20 kN'").with("bolt.preload=10 kN", "joint.load_factor=0.2");
        assertThat(joint.value("separation_load")).isCloseTo(12_500, within(1e-9));
        assertThat(joint.value("bolt_force")).isCloseTo(20_000, within(1e-9));
        assertThat(joint.value("clamp_force")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"-17 K", "−17 K", "-17 °C", "-30.6 °F", "-30.6 degF"})
    void aFallOfTemperatureIsADifferenceAndLoosensAluminium(String change) {
        JointFile joint = oneBolt("temperature_change = '" + change + "'")
                .with("layer.material=aluminium", "bolt.stiffness=500 kN/mm", "joint.member_stiffness=500 kN/mm");
        assertThat(joint.value("thermal_preload_change"))
                .isCloseTo(-17 * (23.6e-6 - 12e-6) * 30 * 250_000, within(1e-6));
    }

    @Test
    void threeBoltsInACornerKeepEquilibrium() {
        JointFile joint =
                plate("points = [['0 mm', '0 mm'], ['100 mm', '0 mm'], ['0 mm', '100 mm']]", "moment_x = '1000 N·m'");
        assertThat(joint.bolts(BoltShare::axial)).containsExactly(new double[] {-10_000, 0, 10_000}, within(1e-9));
    }

    @Test
    void oneBoltCarriesAllOfAShear() {
        assertThat(oneBolt("shear_x = '3 kN'\nshear_y = '4 kN'").value("bolt_shear"))
                .isCloseTo(5000, within(1e-9));
    }

    @Test
    void twoBoltsRefuseAMomentAboutTheirLine() {
        assertThatThrownBy(() -> plate("columns = 2\nspacing = '80 mm'", "moment_x = '100 N*m'")
                        .value("bolt_load"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot carry a moment about that line");
    }

    /** At 15 degrees, the second direction lies midway between two of the bolts. */
    @ParameterizedTest
    @CsvSource({"0", "15", "90"})
    void aRingsMomentFallsOnABoltWhateverItsDirection(int degrees) {
        JointFile joint = plate("bolt_count = 12\nbolt_circle_radius = '200 mm'", "axial = '-60 kN'")
                .with(
                        "load.moment_x=24 kN*m * cos(" + degrees + " * pi / 180)",
                        "load.moment_y=24 kN*m * sin(" + degrees + " * pi / 180)");
        assertThat(joint.value("bolt_load")).isCloseTo(15_000, within(1e-6));
    }

    @Test
    void withoutPreloadAnyShearSlips() {
        JointFile joint = oneBolt("shear_x = '1 N'").with("bolt.preload=0 N", "joint.friction=0.2");
        assertThat(joint.value("slip_safety")).isZero();
        assertThat(joint.value("min_safety")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "M10x1, metric, 64.5",
        "M30x1.5, metric, 642",
        "1 1/8-12, inch, 0.856",
        "1 1/4-12 UNF, inch, 1.073",
        "'#10-32', inch, 0.0200"
    })
    void stressAreasOfFineThreads(String size, String units, double area) {
        assertThat(oneBolt("").with("bolt.size=" + size, "units=" + units).value("stress_area"))
                .isCloseTo(area, withinPercentage(0.1));
    }

    @Test
    void torqueFromTwoFrictions() {
        JointFile joint =
                oneBolt("").with("bolt.thread_friction=0.15", "bolt.head_friction=0.15", "bolt.bearing_diameter=14 mm");
        assertThat(joint.with("bolt.preload=30 kN").value("torque")).isCloseTo(59, within(0.5));
        assertThat(joint.with("bolt.torque=59 N*m").value("preload")).isCloseTo(30_000, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"M10, 580", "M20, 600"})
    void class88HasTwoProofStresses(String size, double stress) {
        JointFile joint = oneBolt("").with("bolt.size=" + size, "bolt.grade=8.8", "bolt.preload=100% proof");
        assertThat(joint.value("preload") / joint.value("stress_area")).isCloseTo(stress, within(1e-9));
    }

    @Test
    void theWidthAcrossFlatsNamesItsStandard() {
        assertThat(plate("rows = 2\nspacing = '40 mm'", "")
                        .assessment()
                        .explain()
                        .working(Response.WRENCH_CLEARANCE))
                .filteredOn(step -> step.label().contains("ISO 4014"))
                .extracting(Step::value)
                .containsExactly(0.016);
    }

    @Test
    void theStressRangeSaysWhichDiameterItIsOn() {
        assertThat(oneBolt("axial = '1 kN'").assessment().explain().working(Response.STRESS_RANGE))
                .anySatisfy(step -> {
                    assertThat(step.label()).isEqualTo("root diameter");
                    assertThat(step.value()).isCloseTo(0.00816, within(1e-6));
                });
    }
}
