package org.boltspace.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    private static double value(String text) {
        return Expressions.term(text, Scope.EMPTY).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3            | 7
            (1 + 2) * 3          | 9
            -2^2                 | -4
            2^3^2                | 512
            2^-1                 | 0.5
            8 / 4 / 2            | 1
            1 - 2 - 3            | -4
            sqrt(16) + abs(-1)   | 5
            log(exp(2))          | 2
            sin(30 deg)          | 0.5
            cos(pi) + tan(pi/4) + 1 | 1
            max(1, 5, 3) - min(4, 2) | 3
            max(1,5)             | 5
            sqrt(9 mm^2) / 1 mm  | 3
            """)
    void followsTheRulesOfArithmetic(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, withinPercentage(1e-12));
    }

    /** The factors are those of NIST Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            12mm         | 0.012
            1,5 mm       | 0.0015
            3/8 in       | 0.009525
            5/16"        | 0.0079375
            5/16”        | 0.0079375
            1-1/4 in     | 0.03175
            1 1/4 in     | 0.03175
            1 ft         | 0.3048
            1 lbf        | 4.448222
            1 kip        | 4448.222
            1 ksi        | 6894757
            1 bar        | 100000
            1 lb         | 0.4535924
            3 Nm         | 3
            3 kNm        | 3000
            3 kN·m       | 3000
            1 in-lb      | 0.1129848
            1 ft·lbf     | 1.355818
            2 N/mm²      | 2e6
            2 N/mm^2     | 2e6
            −17 °C       | -17
            9 °F         | 5
            12e-6/K      | 12e-6
            20%          | 0.2
            2 h          | 7200
            """)
    void readsUnitsAsPeopleTypeThem(String text, double si) {
        assertThat(value(text)).isCloseTo(si, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250 N        | 1250
            3 mm + 2 N     | a length
            3 mm + 2       | a length
            sin(3 mm)      | a length
            2^(1 mm)       | a length
            12 mmm         | mm
            (1 + 2         | bracket
            sqr(4)         | sqrt
            """)
    void refusesWhatItCouldMisread(String text, String remedy) {
        assertThatThrownBy(() -> value(text)).isInstanceOf(InputException.class).hasMessageContaining(remedy);
    }

    @Test
    void aRequirementIsNotMissedByTheLastBitOfAConversion() {
        double[] none = {};
        assertThat(Expressions.inequality("3 * 0.1 in <= 7.62 mm", Scope.EMPTY).margin(none))
                .isZero();
        assertThat(Expressions.inequality("3 * 0.1 in < 7.62 mm", Scope.EMPTY).margin(none))
                .isNegative();
        assertThat(Expressions.inequality("5 N >= 2 N", Scope.EMPTY).margin(none))
                .isEqualTo(3);
    }

    @Test
    void refusesPastItsLimits() {
        assertThatThrownBy(() -> value("(".repeat(1000) + "1" + ")".repeat(1000)))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> value("-".repeat(3900) + "1")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> value("1+".repeat(100_000) + "1")).hasMessageContaining("limit");
        assertThat(value("1+".repeat(1900) + "1")).isEqualTo(1901);
    }

    @Test
    void garbageGivesAnAnswerOrAClearError() {
        String[] pieces = ("1|0|2.5|1e308|1e-|.|/|*|^|-|+|(|)|,| | |mm|in|N|kN|D|%|proof|\"|°|²|·|−|sqrt|max|pi|x|<=|>"
                        + "|99999999999999999999|\u0000|\ud83d|½")
                .split("\\|");
        Random random = new Random(9);
        int answers = 0;
        for (int i = 0; i < 50_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            try {
                if (i % 4 == 0) {
                    Expressions.inequality(text.toString(), Scope.EMPTY);
                } else {
                    value(text.toString());
                }
                answers++;
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as(text.toString())
                        .endsWith(e.getMessage().endsWith("?") ? "?" : ".");
            } catch (RuntimeException e) {
                throw new AssertionError("For " + text, e);
            }
        }
        assertThat(answers).isGreaterThan(500);
    }
}
