package org.traccia.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are those of exact decimal arithmetic. */
class DigitsTest {
    /** Numbers of any size, numbers whose 16th digit is a 5, and powers of ten and two, each with its neighbours. */
    private static DoubleStream samples() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 20_000)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        random.nextDouble() * Math.pow(10, random.nextInt(-10, 19)),
                        Double.parseDouble(random.nextLong((long) 1e14, (long) 1e15) + "5e" + random.nextInt(-24, 2)),
                        random.nextInt(1_000_000) / 1000.0,
                        Double.parseDouble("1e" + (i % 40 - 15)),
                        Math.scalb(1.0, i % 100 - 40)))
                .flatMap(value -> DoubleStream.of(value, -value, Math.nextUp(value), Math.nextDown(value)));
    }

    private static String text(double value) {
        StringBuilder text = new StringBuilder("x");
        Digits.append(value, text);
        return text.substring(1);
    }

    @Test
    void roundsAsExactArithmeticDoes() {
        samples()
                .forEach(value -> assertEquals(
                        new BigDecimal(value).round(new MathContext(15)).doubleValue(), Digits.fifteen(value)));
        assertEquals(0.0, Digits.fifteen(-0.0));
        assertEquals(Double.NaN, Digits.fifteen(Double.NaN));
    }

    @Test
    void aNumberReadsBackTheSame() {
        samples()
                .flatMap(value -> DoubleStream.of(value, Digits.fifteen(value)))
                .forEach(value -> assertEquals(value, Double.parseDouble(text(value))));
    }

    @Test
    void aNumberHasNoExponentAndNoTrailingZeros() {
        assertEquals("0", text(-0.0));
        assertEquals("1200", text(1200));
        assertEquals("-12345678.9", text(-12_345_678.9));
        assertEquals("0.5", text(0.5));
        assertEquals("-0.00025", text(-2.5e-4));
        assertEquals("0.000000000001", text(1e-12));
        assertEquals("0.30000000000000004", text(0.1 + 0.2));
    }
}
