package org.boltspace.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The quick number formatting, held to the JDK's parser. */
class ByteTextTest {
    private static double readBack(double value, ObjDoubleConsumer<ByteText> writer) {
        ByteText text = new ByteText(1);
        writer.accept(text, value);
        return Double.parseDouble(new String(text.toBytes(), UTF_8));
    }

    /** Every size, short decimals, and the neighbours of each power of ten. */
    private static DoubleStream awkward() {
        Random random = new Random(4);
        DoubleStream any = random.doubles(20_000).map(r -> (r - 0.5) * Math.pow(10, random.nextInt(-20, 20)));
        DoubleStream decimals = random.ints(20_000, 0, 100_000).mapToDouble(n -> n / 1000.0);
        DoubleStream edges = IntStream.range(-20, 20)
                .mapToDouble(power -> Double.parseDouble("1e" + power))
                .flatMap(ten -> DoubleStream.of(Math.nextDown(ten), ten, Math.nextUp(ten), ten * (1 - 1e-11)));
        return DoubleStream.concat(any, DoubleStream.concat(decimals, edges));
    }

    @Test
    void variablesReadBackExactly() {
        assertThat(awkward().filter(value -> readBack(value, ByteText::appendExact) != value))
                .isEmpty();
    }

    @Test
    void countsOfAnyLengthAreExact() {
        LongStream.concat(
                        LongStream.iterate(1, n -> n * 10).limit(19),
                        LongStream.range(0, 63).map(bit -> 1L << bit))
                .flatMap(n -> LongStream.of(n - 1, n))
                .forEach(count -> {
                    ByteText text = new ByteText(1);
                    text.appendCount(count);
                    assertThat(text.toBytes()).asString(UTF_8).isEqualTo(Long.toString(count));
                });
    }

    @Test
    void responsesKeepTenDigits() {
        assertThat(awkward()
                        .filter(value -> !(Math.abs(readBack(value, ByteText::appendRounded) - value)
                                <= 5.01e-10 * Math.abs(value))))
                .isEmpty();
    }
}
