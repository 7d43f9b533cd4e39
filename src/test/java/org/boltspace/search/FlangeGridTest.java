package org.boltspace.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.boltspace.sampling.Grid;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.study.Study;
import org.junit.jupiter.api.Test;

class FlangeGridTest {
    @Test
    void aHundredthOfAMillionDesignsFindsTheSweepsBest() {
        Study study = Studies.shipped(
                "lightest-flange",
                "bolt.preload={ from = '45% proof', to = '65% proof', step = '5% proof' }",
                "flange.offset={ from = '12 mm', to = '32 mm', step = '2 mm' }",
                "flange.height={ from = '10 mm', to = '30 mm', step = '2 mm' }",
                "flange.thickness={ from = '8 mm', to = '36 mm', step = '2 mm' }");
        Grid grid = new Grid(study.problem().variables());
        assertThat(grid.count()).isEqualTo(998_250);
        Goal.Objective mass = study.problem().goal().objectives().get(0);
        double least = LongStream.range(0, grid.count())
                .mapToObj(i -> study.evaluate(grid.design(i)))
                .filter(Outcome::isFeasible)
                .mapToDouble(mass::cost)
                .min()
                .orElseThrow();
        for (long seed = 1; seed <= 10; seed++) {
            Result result = Studies.search(study, grid.count() / 100, seed);
            assertThat(mass.cost(result.front().get(0).outcome())).isBetween(least, 1.001 * least);
        }
    }
}
