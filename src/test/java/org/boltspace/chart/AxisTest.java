package org.boltspace.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boltspace.chart.Ticks.Tick;
import org.boltspace.space.Column;
import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void everyAxisHasRoundDistinctTicksWithinItsView() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double size = Math.pow(10, random.nextDouble(-12, 12));
            double least = size * random.nextGaussian();
            Axis axis = Axis.suiting(
                    Column.named("x"), Extent.of(least, least + size * Math.pow(10, random.nextDouble(-5, 3))));
            List<Tick> ticks = axis.ticks(random.nextDouble(40, 400), random.nextBoolean());
            assertThat(ticks).as("%s", axis).hasSizeBetween(2, 17);
            assertThat(ticks).extracting(Tick::text).doesNotHaveDuplicates();
            assertThat(ticks)
                    .allSatisfy(tick -> assertThat(axis.share(tick.value())).isBetween(-1e-5, 1 + 1e-5));
        }
    }

    @Test
    void ticksFallOnTheEndsOfTheDataWhereTheyCan() {
        assertThat(Axis.tight(Column.named("x"), Extent.of(1.25, 1.75)).ticks(100, true))
                .extracting(Tick::text)
                .containsExactly("1.25", "1.50", "1.75");
    }

    @Test
    void aPowerOfTenMovesIntoTheLabel() {
        Axis axis = Axis.tight(new Column("m", "N*m", "Moment"), Extent.of(0, 4e7));
        assertThat(axis.label()).isEqualTo("Moment (MN·m)");
        assertThat(Axis.tight(new Column("m", "lbf*in", "Moment (gust)"), Extent.of(0, 4e7))
                        .label())
                .isEqualTo("Moment, gust (×10⁶\u00a0lbf·in)");
        assertThat(axis.ticks(120, false)).extracting(Tick::text).containsExactly("0", "10", "20", "30", "40");
    }

    /** A system font would stand in for a missing sign, and where there is none it would print as a box. */
    @Test
    void powersOfTenNeedNoOtherFont() {
        assertThat(Type.TICK.runs(Words.quantity(2.5e-14, "N*m") + " ≤ ±Ø°²"))
                .allSatisfy(run -> assertThat(run.font().getFamily()).isEqualTo("Liberation Sans"))
                .extracting(Type.Run::text)
                .containsExactly("2.5×10", "−14", "\u00a0N·m ≤ ±Ø°²");
    }

    @Test
    void aFewLevelsAreTheirOwnTicks() {
        assertThat(Axis.of(Folder.levels(Column.named("x"), -0.125, 0.125, 2), Extent.of(-0.125, 0.125))
                        .ticks(300, true))
                .extracting(Tick::text)
                .containsExactly("−0.125", "0.000", "0.125");
    }

    @Test
    void theColourScaleGrowsLighterAllTheWay() {
        double[] greys = Arrays.stream(new Extent(0, 1).divide(15))
                .map(share -> Theme.luma(Theme.scale(share)))
                .toArray();
        IntStream.range(1, greys.length)
                .forEach(i -> assertThat(greys[i] - greys[i - 1]).isGreaterThan(5));
    }
}
