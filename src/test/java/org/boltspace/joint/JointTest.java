package org.boltspace.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boltspace.catalog.StandardTable.number;
import static org.boltspace.joint.Sketch.INCH;
import static org.boltspace.joint.Sketch.MM;
import static org.boltspace.joint.Sketch.STEEL;
import static org.boltspace.joint.Sketch.points;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.Optional;
import org.boltspace.catalog.StandardTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointTest {
    private final Sketch m10 = new Sketch("M10", "8.8");

    /** The head of an M10 bears on 14.6 mm. */
    @ParameterizedTest
    @CsvSource({
        "100, 10.3, 6, 7.3, 42, ''",
        "100, 10.2, 6, 20, 20, the bolt head overlaps the wall",
        "100, 20, 6, 7.2, 20, the bolt head overlaps the edge",
        "100, 20, 6, 20, 43, the bolt head overlaps its neighbour",
        "100, 20, 6, 20, 2, a flange needs at least 3 bolts",
        "20, 20, 6, 20, 4, the flange or its wall reaches past the axis"
    })
    void saysWhyAFlangeCannotBeBuilt(double radius, double offset, double wall, double height, int count, String why) {
        assertThat(m10.flange(radius, offset, wall, 12, height, count)
                        .joint()
                        .fault()
                        .orElse(""))
                .isEqualTo(why);
    }

    @Test
    void aWasherMustFitToo() {
        m10.flange(100, 12, 6, 12, 20, 20).washer = Optional.of(new Bolt.Washer(2 * MM, 20 * MM, STEEL));
        assertThat(m10.joint().fault()).contains("the washer overlaps the wall");
    }

    @Test
    void refusesABoltThatDoesNotFitItsHole() {
        m10.hole = 9 * MM;
        assertThat(m10.joint().fault()).contains("the hole is smaller than the bolt");
        m10.hole = 15 * MM;
        assertThat(m10.joint().fault()).contains("the head's bearing face is no wider than the hole");
    }

    @Test
    void refusesDowelsThatCollide() {
        assertThat(m10.dowels(new Point(9 * MM, 0)).joint().fault()).contains("a dowel overlaps a bolt hole");
        assertThat(m10.dowels(new Point(20 * MM, 0), new Point(25 * MM, 0))
                        .joint()
                        .fault())
                .contains("two dowels overlap");
    }

    @Test
    void boltsInLineCarryAMomentAcrossTheLineButNotAboutIt() {
        m10.plates(points(0, 0, 30, 40, 60, 80));
        assertThat(m10.load(0, 0, 0, 400, -300, 0).joint().fault()).isEmpty();
        assertThat(m10.load(0, 0, 0, 300, 400, 0).joint().fault().orElseThrow()).contains("in one line");
    }

    @Test
    void everyRunOfIsrCanBeBuilt() {
        for (String size : List.of("1/4-28", "5/16-24", "3/8-24")) {
            Sketch run = new Sketch(size, "SAE 5");
            double d = run.thread.diameter();
            for (double offset : new double[] {0.5 * INCH, 0.8125 * INCH}) {
                int count = Flange.boltCount(6.625 * INCH, 3 * d);
                run.members = new Flange(
                        STEEL, Flange.Side.EXTERNAL, 6.625 * INCH, offset, 0.375 * INCH, 1.25 * d, 1.5 * d, count);
                assertThat(run.joint().fault()).as(size).isEmpty();
            }
        }
    }

    @Test
    void movesALoadToTheCentroidByTheRightHandRule() {
        Optional<LoadCase.Position> at = Optional.of(new LoadCase.Position(1.05, 2, 3));
        Joint joint = m10.plates(points(0, 0, 100, 0)).joint();
        assertThat(joint.resultant(new LoadCase("", 100, 1, 10, 0, 0, 0, 0, 0, 0, at)))
                .isEqualTo(new Resultant(100, 1, 10, 2 * 100 - 3 * 10, 3 - 100, 10 - 2));
    }

    @Test
    void pressureActsOnTheBoreOfAFlange() {
        LoadCase pressure = new LoadCase("", 0, 0, 0, 0, 0, 0, 2e6, 0, 0, Optional.empty());
        assertThat(m10.flange(123, 20, 6, 12, 20, 12)
                        .joint()
                        .resultant(pressure)
                        .axial())
                .isCloseTo(2e6 * Math.PI * 0.1 * 0.1, within(1e-6));
        m10.plates(Layout.grid(2, 2, 0.1, 0.1)).loads.add(pressure);
        assertThat(m10.joint().fault().orElseThrow()).contains("joint.pressure_diameter");
    }

    @Test
    void theAreaRoundAGridIsARoundedRectangle() {
        assertThat(Layout.grid(3, 4, 2, 1).areaWithin(1)).isCloseTo(4 * 3 + 2 * (4 + 3) + Math.PI, within(1e-12));
    }

    @Test
    void aResponseSaysWhatItNeeds() {
        Joint flange = Sketch.isrRun5().pull(1000).joint();
        assertThat(Response.HEEL_GAP.whyUnavailable(flange, Model.CONTACT)).isEmpty();
        assertThat(Response.HEEL_GAP.whyUnavailable(flange, Model.HANDBOOK).orElseThrow())
                .contains("model = \"contact\"");
        assertThat(Response.MIN_SAFETY.whyUnavailable(m10.joint(), Model.HANDBOOK))
                .contains("needs a [[load]]");
    }

    /** The table is for 90% of the yield strength, hexagon heads and medium holes, and is rounded to 0.1. */
    @Test
    void vdi2230TableA1() {
        List<NamedCsvRecord> sound = StandardTable.rows("vdi2230_table_a1.csv").stream()
                .filter(row -> row.getField("check").equals("ok"))
                .toList();
        assertThat(sound).hasSize(376).allSatisfy(row -> {
            Sketch sketch = new Sketch(row.getField("size"), row.getField("class"));
            sketch.given = Preload.Given.SHARE_OF_YIELD;
            sketch.preload = 0.9;
            sketch.tighteningFriction = new Friction.Coefficients(number(row, "mu"), number(row, "mu"));
            Joint joint = sketch.joint();
            assertThat(joint.nominalPreload()).isCloseTo(1000 * number(row, "preload_kN"), withinPercentage(1.5));
            assertThat(joint.nominalPreload() * sketch.tighteningFriction.torqueArm(joint.bolt()))
                    .isCloseTo(number(row, "torque_Nm"), withinPercentage(2.5));
        });
    }
}
