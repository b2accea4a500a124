package org.maxbalance.internal.result;

import java.util.Arrays;
import org.maxbalance.internal.numeric.Elementary;

/** Rounds a potential to multiples of ln 2. No arc's weight changes by as much as ln 2, so no cut's gap by ln 4. */
public final class PowersOfTwo {
    private static final int BUCKETS = 1 << 12;

    private PowersOfTwo() {}

    /**
     * Rounds in place. Only differences matter, so the line between rounding down and up is laid where it is furthest
     * from any value. Two values whose difference is a multiple of ln 2 already are thus not torn apart by noise.
     */
    public static void round(double[] potential) {
        double line = middleOfWidestGap(potential);
        Arrays.setAll(
                potential, vertex -> Math.ceil(potential[vertex] / Elementary.LN_2 - line) * Elementary.LN_2 + 0.0);
    }

    /** The fraction, from 0 to 1, that is furthest from those of the potential's binary logarithms. */
    private static double middleOfWidestGap(double[] potential) {
        boolean[] taken = new boolean[BUCKETS];
        for (double value : potential) {
            taken[Math.floorMod((long) Math.floor(value / Elementary.LN_2 * BUCKETS), BUCKETS)] = true;
        }
        int widest = 0;
        double middle = 0.5;
        int width = 0;
        // Twice around, for the gap that wraps.
        for (int bucket = 0; bucket < 2 * BUCKETS; bucket++) {
            width = taken[bucket % BUCKETS] ? 0 : width + 1;
            if (width > widest) {
                widest = width;
                middle = (bucket + 1 - width / 2.0) / BUCKETS % 1;
            }
        }
        return middle;
    }
}
