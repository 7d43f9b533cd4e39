package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boltspace.joint.Sketch.INCH;
import static org.boltspace.joint.Sketch.KSI;
import static org.boltspace.joint.Sketch.LBF;
import static org.boltspace.joint.Sketch.MM;
import static org.boltspace.joint.Sketch.STEEL;
import static org.boltspace.joint.Sketch.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.boltspace.catalog.Material;
import org.boltspace.catalog.ScrewThread;
import org.boltspace.catalog.Strength;
import org.boltspace.joint.Bolt;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Friction;
import org.boltspace.joint.Joint;
import org.boltspace.joint.Layer;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Options;
import org.boltspace.joint.Pattern;
import org.boltspace.joint.Point;
import org.boltspace.joint.Preload;
import org.boltspace.joint.Ring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every key that describes a joint reaches it, in SI units, and so does every default. */
class JointKeysTest {
    private static final Material ALUMINIUM = Material.named("aluminium");
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static final String FLANGE = """
            [bolt]
            size = "M10"
            [flange]
            wall_radius = "100 mm"
            offset = "20 mm"
            wall_thickness = "6 mm"
            thickness = "15 mm"
            height = "18 mm"
            spacing = "4 D"
            """;

    private static final String PLATES = """
            [bolt]
            size = "M10"
            [[layer]]
            thickness = "12 mm"
            [[layer]]
            thickness = "1 mm"
            material = "aluminium"
            kind = "shim"
            [pattern]
            """;

    @TempDir
    Path folder;

    private Joint read(String toml, String... overrides) {
        return JointFile.of(folder, toml).with(overrides).joint();
    }

    /** Alike to twelve digits. */
    private static void assertAlike(Object actual, Object expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withEqualsForType(JointKeysTest::alike, Double.class)
                .withEqualsForType((one, other) -> alike(one.orElse(-1), other.orElse(-1)), OptionalDouble.class)
                .isEqualTo(expected);
    }

    private static boolean alike(double one, double other) {
        return one == other || Math.abs(one - other) < 1e-12 * Math.abs(other);
    }

    @Test
    void defaults() {
        ScrewThread m10 = ScrewThread.parse("M10");
        assertAlike(
                read(FLANGE + "[[load]]\nname = 'idle'"),
                new Joint(
                        new Bolt(
                                m10,
                                new Strength(580e6, 640e6, 800e6, 0.155 * 800e6, true),
                                STEEL,
                                11 * MM,
                                14.6 * MM,
                                6.4 * MM,
                                0,
                                24 * MM,
                                Optional.empty(),
                                Optional.empty(),
                                NONE),
                        new Preload(
                                Preload.Given.FORCE,
                                0.75 * 580e6 * m10.stressArea(),
                                new Friction.NutFactor(0.2),
                                0.23,
                                0.1,
                                0.2),
                        new Flange(STEEL, Flange.Side.EXTERNAL, 120 * MM, 20 * MM, 6 * MM, 15 * MM, 18 * MM, 19),
                        new Options(
                                0.2,
                                Options.StiffnessMethod.SHIGLEY,
                                NONE,
                                NONE,
                                Options.FatigueCriterion.GOODMAN,
                                NONE,
                                NONE),
                        List.of(new LoadCase("idle", 0, 0, 0, 0, 0, 0, 0, 0, 0, Optional.empty()))));
    }

    @Test
    void defaultsThatFollowFromOtherKeys() {
        Bolt inch = read(FLANGE, "bolt.size=3/8-16").bolt();
        assertAlike(inch.strength(), new Strength(85 * KSI, 92 * KSI, 120 * KSI, 18.6 * KSI, true));
        assertThat(read(FLANGE, "bolt.grade=A4-80").bolt().material()).isEqualTo(Material.named("316"));
        assertAlike(
                read(FLANGE, "bolt.head_friction=0.11").preload().friction(), new Friction.Coefficients(0.11, 0.11));

        Bolt screw = read(PLATES + "rows = 1", "bolt.washer_thickness=2 mm", "bolt.engagement=2 D")
                .bolt();
        assertAlike(screw.washer(), Optional.of(new Bolt.Washer(2 * MM, 20 * MM, STEEL)));
        assertAlike(screw.tappedHole(), Optional.of(new Bolt.TappedHole(20 * MM, ALUMINIUM)));
        assertAlike(
                read(PLATES + "dowels = [['30 mm', '0 mm']]\nrows = 1").dowels(),
                Optional.of(new Pattern.Dowels(List.of(new Point(30 * MM, 0)), 10 * MM, 650e6)));
    }

    @Test
    void everyKeyOfAFlangeInInchUnits() {
        Joint joint = read("""
                [material.own]
                modulus = "10000 ksi"
                poisson = 0.31
                expansion = "13e-6/°F"
                density = "0.1 lb/in^3"
                yield_strength = "40 ksi"
                tensile_strength = "45000 psi"
                [bolt]
                size = "1/2-13"
                grade = "SAE 8"
                material = "Inconel"
                torque = "50 lbf*ft"
                thread_friction = 0.12
                head_friction = 0.14
                tightening = "±15%"
                relaxation = "5%"
                long_grip_relaxation = "7%"
                hole = "17/32 in"
                bearing_diameter = "0.8 in"
                head_height = "0.3 in"
                wrench_diameter = "1.2 in"
                thread_in_grip = "0.4 in"
                washer_thickness = "0.1 in"
                washer_diameter = "1.1 in"
                washer_material = "titanium"
                stiffness = "4e6 lbf/in"
                engagement = "0.9 in"
                tapped_material = "S355"
                proof_strength = "110 ksi"
                yield_strength = "125 ksi"
                tensile_strength = "155 ksi"
                endurance_strength = "57 ksi"
                [flange]
                material = "own"
                side = "internal"
                bolt_circle_radius = "10 in"
                wall_radius = "11.25 in"
                wall_thickness = "0.35 in"
                thickness = "1 in"
                height = "0.75 in"
                bolt_count = 24
                [joint]
                friction = 0.35
                member_stiffness = "9e6 lbf/in"
                load_factor = 0.15
                fatigue = "soderberg"
                notch_factor = 2.5
                pressure_diameter = "21 in"
                [[load]]
                name = "gust"
                axial = "1 kip"
                shear_x = "200 lbf"
                shear_y = "-300 lbf"
                moment_x = "400 lbf*in"
                moment_y = "500 in*lbf"
                torsion = "50 lbf*ft"
                pressure = "70 psi"
                temperature_change = "90 °F"
                ratio = -0.5
                at = ["1 in", "2 in", "3 in"]
                """);
        double moment = LBF * INCH;
        Material own = new Material(
                "own",
                10_000 * KSI,
                0.31,
                1.8 * 13e-6,
                0.045359237 / Math.pow(INCH, 3),
                40 * KSI,
                45 * KSI,
                "the study file");
        assertAlike(
                joint,
                new Joint(
                        new Bolt(
                                ScrewThread.parse("1/2-13"),
                                new Strength(110 * KSI, 125 * KSI, 155 * KSI, 57 * KSI, true),
                                Material.named("Inconel"),
                                17 * INCH / 32,
                                0.8 * INCH,
                                0.3 * INCH,
                                0.4 * INCH,
                                1.2 * INCH,
                                Optional.of(new Bolt.Washer(0.1 * INCH, 1.1 * INCH, Material.named("titanium"))),
                                Optional.of(new Bolt.TappedHole(0.9 * INCH, Material.named("S355"))),
                                OptionalDouble.of(4e6 * LBF / INCH)),
                        new Preload(
                                Preload.Given.TORQUE,
                                600 * moment,
                                new Friction.Coefficients(0.12, 0.14),
                                0.15,
                                0.05,
                                0.07),
                        new Flange(
                                own, Flange.Side.INTERNAL, 10 * INCH, 1.25 * INCH, 0.35 * INCH, INCH, 0.75 * INCH, 24),
                        new Options(
                                0.35,
                                Options.StiffnessMethod.SHIGLEY,
                                OptionalDouble.of(9e6 * LBF / INCH),
                                OptionalDouble.of(0.15),
                                Options.FatigueCriterion.SODERBERG,
                                OptionalDouble.of(2.5),
                                OptionalDouble.of(21 * INCH)),
                        List.of(new LoadCase(
                                "gust",
                                1000 * LBF,
                                200 * LBF,
                                -300 * LBF,
                                400 * moment,
                                500 * moment,
                                600 * moment,
                                0.07 * KSI,
                                50,
                                -0.5,
                                Optional.of(new LoadCase.Position(INCH, 2 * INCH, 3 * INCH))))));
    }

    @Test
    void anInternalFlangeHasItsBoltsInsideTheWall() {
        assertAlike(
                read(FLANGE, "flange.side=internal").members(),
                new Flange(STEEL, Flange.Side.INTERNAL, 80 * MM, 20 * MM, 6 * MM, 15 * MM, 18 * MM, 13));
    }

    @Test
    void everyKeyOfAPattern() {
        Joint joint = read(PLATES + """
                columns = 3
                rows = 2
                spacing_x = "40 mm"
                spacing_y = "5 cm"
                edge_distance = "2 D"
                dowels = [["20 mm", "-1 mm"]]
                dowel_diameter = "6 mm"
                dowel_material = "S275"
                """);
        assertAlike(
                joint.members(),
                new Pattern(
                        points(-40, -25, 0, -25, 40, -25, -40, 25, 0, 25, 40, 25),
                        List.of(new Layer(12 * MM, STEEL, false), new Layer(MM, ALUMINIUM, true)),
                        20 * MM,
                        Optional.of(new Pattern.Dowels(List.of(new Point(20 * MM, -MM)), 6 * MM, 275e6))));
        assertAlike(
                read(PLATES + "bolt_count = 5\nbolt_circle_radius = '2 in'")
                        .members()
                        .layout(),
                new Ring(5, 2 * INCH));
    }

    /** Welch's scatters. "torque" is the name of a response too. */
    @ParameterizedTest
    @CsvSource({"exact, 0", "angle, 0.17", "torque, 0.23", "torque wrench, 0.23", "calculated torque, 0.33"})
    void tighteningMethods(String method, double scatter) {
        assertAlike(read(FLANGE, "bolt.tightening=" + method).preload().scatter(), scatter);
    }

    @Test
    void theOtherWaysToGiveAPreload() {
        assertAlike(read(FLANGE, "bolt.torque=36 N*m", "bolt.nut_factor=0.18").nominalPreload(), 20_000.0);
        assertAlike(
                read(FLANGE, "bolt.yield_utilisation=90%").preload(),
                new Preload(Preload.Given.SHARE_OF_YIELD, 0.9, new Friction.NutFactor(0.2), 0.23, 0.1, 0.2));
        assertAlike(
                read(FLANGE, "bolt.proof_strength=400 MPa").nominalPreload(),
                300e6 * ScrewThread.parse("M10").stressArea());
    }

    @Test
    void everyColumnOfALoadTable() throws IOException {
        Files.writeString(folder.resolve("cases.csv"), """
                name,axial [kN],shear_x [N],shear_y [lbf],moment_x [kN*m],moment_y [N*mm],torsion [N*m],pressure [bar],\
                temperature_change [°F],ratio,at_x [mm],at_y [mm],at_z [in]
                gust,1,2,3,4,5,6,7,-18,0.5,8,9,10
                """);
        assertAlike(
                read("loads = 'cases.csv'\n" + FLANGE).loads(),
                List.of(new LoadCase(
                        "gust",
                        1000,
                        2,
                        3 * LBF,
                        4000,
                        0.005,
                        6,
                        7e5,
                        -10,
                        0.5,
                        Optional.of(new LoadCase.Position(8 * MM, 9 * MM, 10 * INCH)))));
    }
}
