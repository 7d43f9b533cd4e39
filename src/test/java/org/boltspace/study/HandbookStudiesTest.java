package org.boltspace.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shipped studies of the handbook model, against their sources and statics worked by hand. */
class HandbookStudiesTest {
    private static JointFile shipped(String name) {
        return new JointFile(Path.of("studies", name + ".toml"), List.of());
    }

    @Test
    void theAluminiumFlangeIsChaitanyas() {
        JointFile hot = shipped("aluminium-flange").with("load.service.temperature_change=88K");
        assertThat(hot.study().description().warnings())
                .singleElement()
                .asString()
                .contains("Chart 1 is left out");
        assertThat(hot.value("prying_factor")).isCloseTo(2.406, within(5e-4));
        assertThat(hot.value("separation_load")).isCloseTo(23_610, within(10.0));
        assertThat(hot.with("pull=25 kN").value("bolt_force")).isCloseTo(25_000 * 37.65 / 15.65, within(1e-6));
    }

    /** The cold start pulls hardest on a screw, and the side shock pushes hardest on a dowel. */
    @Test
    void theBracketTakesItsWorstCaseFromTheTable() {
        JointFile bracket = shipped("bracket").with("pattern.spacing_y=100 mm");
        assertThat(bracket.value("bolt_load")).isCloseTo(2000 / 4.0 + 400 / 0.2 + 200 / 0.16, within(1e-6));
        assertThat(bracket.value("dowel_load")).isCloseTo(3000 / 6.0 + 90_000 * 20 / 17_200.0, within(1e-6));
    }

    @Test
    void theWindTowersStormPullsOnTheWallsRadius() {
        JointFile tower = shipped("wind-tower").with("flange.bolt_count=100");
        assertThat(tower.value("bolt_load")).isCloseTo((2 * 28e6 / 1.99 - 2.2e6) / 100, within(1e-6));
    }
}
