package org.maxbalance.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    @Test
    void logarithmsAreWithinTwoUnitsOfStrictMaths() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200_000; trial++) {
            double near = 1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(50));
            double anywhere = Math.scalb(random.nextDouble(1, 2), random.nextInt(-1074, 1024));
            for (double x : new double[] {near, anywhere}) {
                assertEquals(StrictMath.log(x), Elementary.logAbs(-x), 2 * Math.ulp(StrictMath.log(x)));
            }
        }
        assertEquals(0, Elementary.logAbs(1));
        assertEquals(Double.NEGATIVE_INFINITY, Elementary.logAbs(0));
    }

    @Test
    void exponentialsAreWithinTwoUnitsOfStrictMaths() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200_000; trial++) {
            double x = Math.scalb(random.nextDouble(-744, 709), -random.nextInt(20));
            assertEquals(StrictMath.exp(x), Elementary.exp(x), 2 * Math.ulp(StrictMath.exp(x)));
        }
    }

    @Test
    void aProductLeavesTheRangeOnlyIfItMust() {
        assertEquals(-1e300, Elementary.timesExp(-1e-300, 600 * Math.log(10)), 1e288);
        assertEquals(1e-300, Elementary.timesExp(1e300, -600 * Math.log(10)), 1e-312);
        assertEquals(1, Elementary.timesExp(Double.MIN_VALUE, 1074 * Math.log(2)), 1e-12);
        assertEquals(Double.MAX_VALUE, Elementary.timesExp(Double.MAX_VALUE, 0));
        assertEquals(Double.POSITIVE_INFINITY, Elementary.timesExp(Double.MIN_VALUE, 1e9));
        assertEquals(0, Elementary.timesExp(Double.MAX_VALUE, -1e9));
        assertEquals(0, Elementary.timesExp(0, 1e9));
    }

    @Test
    void aModulusBeyondTheRangeStillHasALogarithm() {
        assertEquals(Math.log(5), Elementary.logAbs(3, -4), 1e-15);
        assertEquals(Math.log(1.7e308) + Math.log(2) / 2, Elementary.logAbs(1.7e308, 1.7e308), 1e-12);
        assertEquals(Double.NEGATIVE_INFINITY, Elementary.logAbs(0, 0));
    }

    /** A bound that is too low anywhere would let the certificate pass over a heavy entry. */
    @Test
    void theBoundOnALogarithmIsAboveItAndClose() {
        for (int exponent : new int[] {-1074, -1040, -1022, -30, -1, 0, 1, 700, 1023}) {
            for (double mantissa = 1; mantissa < 2; mantissa += 0x1p-14) {
                double x = -Math.scalb(mantissa, exponent);
                double gap = Elementary.logAbsBound(x) - Elementary.logAbs(x);
                assertTrue(gap > 0 && (gap < 0.06 || exponent < Double.MIN_EXPONENT), () -> x + " has the gap " + gap);
            }
        }
    }
}
