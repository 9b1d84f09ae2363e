package org.traccia.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/**
 * The 15 decimal digits that a double always keeps. Tables have millions of numbers, so those of a usual size are
 * worked out without {@link BigDecimal}, to the same result.
 */
public final class Digits {
    private static final MathContext FIFTEEN = new MathContext(15);
    private static final double LEAST = 1e-7;
    private static final double BOUND = 1e15;

    /** Every power of ten that a double holds exactly. */
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Digits() {}

    /** The nearest number of 15 significant digits. A half goes away from zero. */
    public static double fifteen(double value) {
        double size = Math.abs(value);
        if (isUsual(size)) {
            double scale = TENS[decimals(size)];
            return Math.copySign(scaled(size, scale) / scale, value);
        }
        if (size == 0) {
            return 0;
        }
        return Double.isFinite(value) ? new BigDecimal(value).round(FIFTEEN).doubleValue() : value;
    }

    /** Appends a finite number so that it reads back the same, with no exponent and no trailing zeros. */
    public static void append(double value, StringBuilder text) {
        double size = Math.abs(value);
        if (size < BOUND && value == (long) value) {
            text.append((long) value);
            return;
        }
        if (isUsual(size)) {
            int decimals = decimals(size);
            long digits = scaled(size, TENS[decimals]);
            if (digits / TENS[decimals] == size) {
                append(digits, decimals, value < 0 ? text.append('-') : text);
                return;
            }
        }
        text.append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    /** Whether a magnitude is short to write without an exponent. */
    public static boolean isUsual(double size) {
        return size >= LEAST && size < BOUND;
    }

    private static void append(long digits, int decimals, StringBuilder text) {
        long rest = digits;
        int places = decimals;
        while (rest % 10 == 0) {
            rest /= 10;
            places--;
        }
        int start = text.length();
        int whole = text.append(rest).length() - start - places;
        if (whole > 0) {
            text.insert(start + whole, '.');
        } else {
            text.insert(start, "0." + "0".repeat(-whole));
        }
    }

    /** How many of the 15 digits stand after the point. */
    private static int decimals(double size) {
        int decimals = Math.min(TENS.length - 1, 15 - (int) Math.floor(Math.getExponent(size) * 0.30103));
        while (size * TENS[decimals] >= BOUND) {
            decimals--;
        }
        return decimals;
    }

    /** The exact product, rounded. Only where the double shows a half can its own rounding error decide. */
    private static long scaled(double size, double scale) {
        double product = size * scale;
        long whole = (long) product;
        double rest = product - whole;
        return rest > 0.5 || rest == 0.5 && Math.fma(size, scale, -product) >= 0 ? whole + 1 : whole;
    }
}
