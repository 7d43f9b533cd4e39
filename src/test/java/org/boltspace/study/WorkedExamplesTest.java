package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.joint.Sketch.KSI;
import static org.boltspace.joint.Sketch.LBF;

import java.nio.file.Path;
import org.assertj.core.data.Percentage;
import org.boltspace.handbook.BoltShare;
import org.boltspace.handbook.Fatigue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Published examples, typed as study files. The tolerances allow for the rounding of the printed figures. */
class WorkedExamplesTest {
    private static final Percentage THREE_DIGITS = withinPercentage(0.5);

    /** Shigley's steel, and his hand calculations' exact preload. */
    private static final String SHIGLEY = """
            units = "inch"
            [material.steel]
            modulus = "30e6 psi"
            [bolt]
            grade = "SAE 5"
            material = "steel"
            tightening = "exact"
            relaxation = "0%"
            bearing_diameter = "1.5 D"
            """;

    @TempDir
    Path folder;

    @Test
    void shigleyExample8_2FrustaThroughAWasherSteelAndIron() {
        JointFile joint = JointFile.of(folder, SHIGLEY + """
                size = "1/2-20"
                [material."cast iron"]
                modulus = "14.5e6 psi"
                [pattern]
                points = [["0 in", "0 in"]]
                [[layer]]
                kind = "shim"
                thickness = "0.095 in"
                [[layer]]
                thickness = "1/2 in"
                [[layer]]
                thickness = "3/4 in"
                material = "cast iron"
                """);
        assertThat(joint.value("member_stiffness")).isCloseTo(9.378e6, withinPercentage(0.2));
        assertThat(1 / joint.value("member_stiffness"))
                .isCloseTo(1 / 30.8e6 + 1 / 285.52e6 + 1 / 14.15e6, withinPercentage(0.2));
    }

    @Test
    void shigleyExample8_4PressureVessel() {
        JointFile joint = JointFile.of(folder, SHIGLEY + """
                size = "5/8-11 UNC"
                thread_in_grip = "0.75 in"
                [material."cast iron"]
                modulus = "14e6 psi"
                [pattern]
                bolt_count = 6
                bolt_circle_radius = "4 in"
                [[layer]]
                thickness = "1.5 in"
                material = "cast iron"
                [[load]]
                axial = "36 kip"
                [formula]
                overload = "(85 ksi * stress_area - preload) / bolt_force_rise"
                bolts_for_overload_of_2 = "2 * bolt_count / overload"
                """);
        assertThat(joint.value("bolt_stiffness")).isCloseTo(5.21e6, THREE_DIGITS);
        assertThat(joint.value("member_stiffness")).isCloseTo(8.95e6, THREE_DIGITS);
        assertThat(joint.with("joint.member_stiffness=wileman").value("member_stiffness"))
                .isCloseTo(8.81e6, THREE_DIGITS);
        assertThat(joint.value("load_factor")).isCloseTo(0.368, THREE_DIGITS);
        assertThat(joint.value("preload")).isCloseTo(14_400, THREE_DIGITS);
        assertThat(joint.value("bolts_for_overload_of_2")).isCloseTo(5.52, THREE_DIGITS);
        assertThat(joint.value("overload")).isCloseTo(2.18, THREE_DIGITS);
        assertThat(joint.value("proof_safety")).isCloseTo(1.16, THREE_DIGITS);
        assertThat(joint.value("separation_safety")).isCloseTo(3.8, THREE_DIGITS);
    }

    @Test
    void shigleyExample8_5CapScrewInFatigue() {
        JointFile joint = JointFile.of(folder, SHIGLEY + """
                size = "5/8-11 UNC"
                thread_in_grip = "2 in"
                engagement = "5/8 in"
                tapped_material = "cast iron"
                [material."cast iron"]
                modulus = "16e6 psi"
                [pattern]
                points = [["0 in", "0 in"]]
                [[layer]]
                kind = "shim"
                thickness = "1/16 in"
                [[layer]]
                thickness = "5/8 in"
                [[load]]
                axial = "5 kip"
                [formula]
                overload = "(85 ksi * stress_area - preload) / bolt_force_rise"
                amplitude_at_proof = "overload * bolt_force_rise / (2 * stress_area)"
                """);
        assertThat(joint.value("member_stiffness")).isCloseTo(17.4e6, THREE_DIGITS);
        assertThat(1 / joint.value("member_stiffness"))
                .isCloseTo(1 / 46.46e6 + 1 / 197.43e6 + 1 / 32.39e6, THREE_DIGITS);
        assertThat(joint.value("bolt_stiffness")).isCloseTo(6.78e6, THREE_DIGITS);
        assertThat(joint.value("load_factor")).isCloseTo(0.28, THREE_DIGITS);
        assertThat(joint.value("preload")).isCloseTo(14_400, THREE_DIGITS);
        assertThat(joint.value("proof_safety")).isCloseTo(1.22, THREE_DIGITS);
        assertThat(joint.value("overload")).isCloseTo(3.44, THREE_DIGITS);
        assertThat(joint.value("separation_safety")).isCloseTo(4.0, THREE_DIGITS);
        assertThat(joint.value("amplitude_at_proof")).isCloseTo(10_640, THREE_DIGITS);

        Fatigue cycle = joint.assessment().explain().fatigue().orElseThrow();
        double amplitude = cycle.amplitude() / KSI;
        assertThat(cycle.preloadStress() / KSI).isCloseTo(63.72, THREE_DIGITS);
        assertThat(amplitude).isCloseTo(3.1, THREE_DIGITS);
        assertThat(joint.value("fatigue_safety") * amplitude).isCloseTo(7.55, THREE_DIGITS);
        assertThat(joint.with("joint.fatigue=gerber").value("fatigue_safety") * amplitude)
                .isCloseTo(11.32, THREE_DIGITS);
    }

    @Test
    void shigleyExample8_7EccentricShear() {
        JointFile joint = JointFile.of(folder, """
                [bolt]
                size = "M16"
                [pattern]
                points = [["75 mm", "-60 mm"], ["75 mm", "60 mm"], ["-75 mm", "60 mm"], ["-75 mm", "-60 mm"]]
                [[layer]]
                thickness = "25 mm"
                [[load]]
                shear_y = "-16 kN"
                """);
        JointFile twisted = joint.with("load.torsion=-6800 N*m");
        double[] shears = twisted.bolts(BoltShare::shear);
        assertThat(joint.value("bolt_shear")).isCloseTo(4000, within(1e-9));
        assertThat(twisted.with("load.shear_y=0 N").value("bolt_shear")).isCloseTo(17_700, withinPercentage(0.3));
        assertThat(shears).containsExactly(new double[] {21_000, 21_000, 14_800, 14_800}, within(44.0));
        assertThat(joint.with("load.at=[\"425 mm\", \"0 mm\"]").bolts(BoltShare::shear))
                .containsExactly(shears, within(1e-6));
    }

    /** From the validation examples of github.com/wcfrobert/ezbolt. */
    @Test
    void ezboltExample1SingleColumn() {
        JointFile joint = JointFile.of(folder, """
                [bolt]
                size = "3/4-10"
                [pattern]
                rows = 4
                spacing = "3 in"
                [[layer]]
                thickness = "1 in"
                [[load]]
                shear_y = "-40 kip"
                torsion = "-160 kip*in"
                """);
        assertThat(joint.bolts(bolt -> bolt.shear() / LBF))
                .containsExactly(new double[] {18_868, 11_333.3, 11_333.3, 18_868}, within(0.1));
    }

    /** The standard shears a thread at half of its tensile strength, so the iron's yield strength must not govern. */
    @Test
    void fedStdH28_2bSteelScrewInCastIron() {
        JointFile joint = JointFile.of(folder, """
                units = "inch"
                [material."cast iron"]
                yield_strength = "20 ksi"
                tensile_strength = "20 ksi"
                [bolt]
                size = "1 1/8-7 UNC-2A"
                grade = "SAE 1"
                engagement = "2 in"
                tapped_material = "cast iron"
                [pattern]
                points = [["0 in", "0 in"]]
                [[layer]]
                thickness = "1 in"
                """);
        assertThat(joint.value("stress_area")).isCloseTo(0.763, withinPercentage(0.2));
        assertThat(joint.value("engagement_required")).isCloseTo(1.729, withinPercentage(0.2));
    }

    @Test
    void isrRun5LiftOff() {
        JointFile joint = JointFile.of(folder, """
                units = "inch"
                [bolt]
                size = "5/16-24"
                preload = "5220 lbf"
                [flange]
                bolt_circle_radius = "6.625 in"
                wall_radius = "5.8125 in"
                wall_thickness = "0.375 in"
                thickness = "2 D"
                height = "2 D"
                spacing = "3.5 D"
                """);
        assertThat(joint.value("bolt_count")).isEqualTo(38);
        assertThat(joint.value("lift_off_heel_toe")).isCloseTo(2783, within(0.5));
        assertThat(joint.value("lift_off_bolt_moment")).isCloseTo(1347, within(0.5));
        assertThat(joint.value("lift_off_moment")).isCloseTo(2065 * 5.8125 * 38 / 2, withinPercentage(0.03));
        assertThat(joint.with("bolt.preload=90 ksi").value("preload")).isCloseTo(5220, withinPercentage(0.15));
    }
}
