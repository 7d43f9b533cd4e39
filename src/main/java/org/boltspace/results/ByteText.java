package org.boltspace.results;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.boltspace.quantity.Numbers;

/**
 * A growing buffer of UTF-8 text that writes numbers without making strings. The JDK's formatting would cost more than
 * the handbook model does, and its digits differ between JDKs.
 */
final class ByteText {
    /** Significant digits of a response. */
    private static final int DIGITS = 10;

    /** Whole numbers up to here, and these powers of ten, are exact in a double. */
    private static final double EXACT_LIMIT = 1e15;

    private static final double[] TENS = new double[23];

    /** Rounded values outside this range are written with an exponent, by the slow path. */
    private static final double LEAST_PLAIN = 1e-6;

    private static final double MOST_PLAIN = 1e10;

    /** log10(2) in units of 2^-16, which turns a binary exponent into a decimal one without leaving the integers. */
    private static final int LOG10_OF_2 = 19_728;

    private static final long[] WHOLE_TENS =
            LongStream.iterate(1, ten -> ten * 10).limit(19).toArray();

    /** "0000" to "9999", as their bytes. */
    private static final int[] FOURS = new int[10_000];

    private static final VarHandle FOUR_BYTES =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    static {
        for (int i = 0; i < FOURS.length; i++) {
            FOURS[i] = 0x30303030 | (i / 1000) | (i / 100 % 10) << 8 | (i / 10 % 10) << 16 | (i % 10) << 24;
        }
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = TENS[i - 1] * 10;
        }
    }

    private byte[] bytes;
    private int size;

    ByteText(int capacity) {
        bytes = new byte[capacity];
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    void append(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
    }

    void append(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, size, text.length);
        size += text.length;
    }

    int size() {
        return size;
    }

    /** Writes again what stands between two earlier places. */
    void repeat(int from, int to) {
        reserve(to - from);
        System.arraycopy(bytes, from, bytes, size, to - from);
        size += to - from;
    }

    void appendCount(long count) {
        appendDecimal(count, 0);
    }

    /** Writes {@value #DIGITS} significant digits, without trailing zeros. */
    void appendRounded(double value) {
        double size = Math.abs(value);
        if (size >= LEAST_PLAIN && size < MOST_PLAIN) {
            int decimals = DIGITS - 1 - powerOfTen(size);
            appendSigned(value, Math.round(size * TENS[decimals]), decimals);
        } else if (value == 0) {
            append('0');
        } else {
            append(utf8(Numbers.significant(value, DIGITS)));
        }
    }

    /** Writes digits that read back as exactly this value. */
    void appendExact(double value) {
        double size = Math.abs(value);
        if (size >= LEAST_PLAIN && size < MOST_PLAIN) {
            int decimals = 14 - powerOfTen(size);
            long digits = Math.round(size * TENS[decimals]);
            // Both operands are exact, so the quotient is rounded just as a parser would round the decimal.
            if (digits < EXACT_LIMIT && digits / TENS[decimals] == size) {
                appendSigned(value, digits, decimals);
                return;
            }
        }
        append(utf8(Numbers.exact(value)));
    }

    /** The power of ten of the first digit. */
    private static int powerOfTen(double size) {
        int power = (Math.getExponent(size) * LOG10_OF_2) >> 16;
        boolean reachesNext = power >= -1 ? size >= TENS[power + 1] : size * TENS[-power - 1] >= 1;
        return reachesNext ? power + 1 : power;
    }

    private void appendSigned(double sign, long digits, int decimals) {
        if (sign < 0) {
            append('-');
        }
        // In strides, since a short decimal such as 12.5 arrives with a dozen zeros after it.
        while (decimals >= 4 && digits % 10_000 == 0) {
            digits /= 10_000;
            decimals -= 4;
        }
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        appendDecimal(digits, decimals);
    }

    private void appendDecimal(long digits, int decimals) {
        int power = ((Long.SIZE - Long.numberOfLeadingZeros(digits)) * LOG10_OF_2) >> 16;
        int count = Math.max(decimals + 1, digits >= WHOLE_TENS[power] ? power + 1 : power);
        reserve(count + 1);
        int point = size + count - decimals;
        size += decimals > 0 ? count + 1 : count;
        if (decimals > 0) {
            digits = fill(point + 1, size, digits);
            bytes[point] = '.';
        }
        var unused = fill(point - (count - decimals), point, digits);
    }

    /** Writes the last digits of a number between two places, four at a time, and gives the rest. */
    private long fill(int from, int to, long digits) {
        byte[] text = bytes;
        int at = to;
        for (; at - from >= 4; at -= 4) {
            long rest = digits / 10_000;
            FOUR_BYTES.set(text, at - 4, FOURS[(int) (digits - rest * 10_000)]);
            digits = rest;
        }
        for (; at > from; at--) {
            long rest = digits / 10;
            text[at - 1] = (byte) ('0' + (digits - rest * 10));
            digits = rest;
        }
        return digits;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
