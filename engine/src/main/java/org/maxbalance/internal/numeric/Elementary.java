package org.maxbalance.internal.numeric;

/**
 * Logarithms and exponentials from tables and short series, good to about two units in the last place.
 *
 * <p>{@link Math}'s may differ between machines, and {@link StrictMath}'s cost a native call each. These use only the
 * basic operations, which Java rounds alike everywhere.
 */
public final class Elementary {
    public static final double LN_2 = 0x1.62e42fefa39efp-1;

    /** The leading bits of ln 2, whose small multiples are exact, and the rest. */
    private static final double LN_2_HIGH = 0x1.62e42fp-1;

    private static final double LN_2_LOW = 0x1.df473de6af279p-26;

    /** Between 1 and 2 the logarithm is at most 0.059661 above its chord. The rest covers rounding. */
    private static final double GAP_TO_CHORD = 0.0597;

    private static final int STEP_BITS = 7;
    private static final int STEPS = 1 << STEP_BITS;
    private static final int MANTISSA_BITS = 52;
    /** Beyond this exponent every double but zero overflows or vanishes. */
    private static final double EXPONENT_LIMIT = 1500;

    private static final double[] LOG_OF_STEP = new double[STEPS];
    private static final double[] INVERSE_OF_STEP = new double[STEPS];
    private static final double[] ROOT_OF_TWO = new double[STEPS];
    /** Steps from here on stand for half their value, so that numbers just below 1 suffer no cancellation. */
    private static final int FIRST_HALVED_STEP = 53;

    static {
        for (int step = 0; step < STEPS; step++) {
            double value = 1 + (double) step / STEPS;
            LOG_OF_STEP[step] = StrictMath.log(step < FIRST_HALVED_STEP ? value : value / 2);
            INVERSE_OF_STEP[step] = 1 / value;
            ROOT_OF_TWO[step] = StrictMath.pow(2, (double) step / STEPS);
        }
    }

    private Elementary() {}

    /** {@code ln|x|} for finite x; negative infinity for zero. */
    public static double logAbs(double x) {
        double size = Math.abs(x);
        if (size < Double.MIN_NORMAL) {
            return size == 0 ? Double.NEGATIVE_INFINITY : logNormal(size * 0x1p64, -64);
        }
        return logNormal(size, 0);
    }

    /**
     * At least {@link #logAbs(double)}, and for a normal double less than 0.06 more. The bits of a double, read as a whole
     * number, grow like its binary logarithm: they follow the chord between two powers of two.
     */
    public static double logAbsBound(double x) {
        return (Double.doubleToRawLongBits(x) & Long.MAX_VALUE) * (LN_2 / (1L << MANTISSA_BITS))
                + (GAP_TO_CHORD - Double.MAX_EXPONENT * LN_2);
    }

    /** The logarithm of a complex number's modulus, even where the modulus itself would overflow. */
    public static double logAbs(double real, double imaginary) {
        double large = Math.max(Math.abs(real), Math.abs(imaginary));
        double small = Math.min(Math.abs(real), Math.abs(imaginary));
        return small == 0 ? logAbs(large) : logAbs(large) + logAbs(1 + small / large * (small / large)) / 2;
    }

    public static double exp(double exponent) {
        return timesExp(1, exponent);
    }

    /** {@code x * exp(exponent)}, which leaves the range of a double only if the product does. Exact for exponent 0. */
    public static double timesExp(double x, double exponent) {
        double bounded = Math.max(-EXPONENT_LIMIT, Math.min(EXPONENT_LIMIT, exponent));
        double steps = Math.rint(bounded * (STEPS / LN_2));
        double r = (bounded - steps * (LN_2_HIGH / STEPS)) - steps * (LN_2_LOW / STEPS);
        double root = ROOT_OF_TWO[(int) steps & (STEPS - 1)];
        double factor = root + root * (r + r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120)))));
        int twos = (int) steps >> STEP_BITS;
        int own = Math.getExponent(x);
        if (Math.abs(own) < 500 && Math.abs(twos) < 500) {
            return x * factor * Double.longBitsToDouble((long) (twos + Double.MAX_EXPONENT) << MANTISSA_BITS);
        }
        return Math.scalb(Math.scalb(x, -own) * factor, twos + own);
    }

    /** Splits x into {@code 2^twos * step * (1 + r)} with {@code |r| <= 2^-8}. */
    private static double logNormal(double x, int extraTwos) {
        long bits = Double.doubleToRawLongBits(x);
        long rounded = (bits + (1L << (MANTISSA_BITS - STEP_BITS - 1))) >>> (MANTISSA_BITS - STEP_BITS);
        int step = (int) rounded & (STEPS - 1);
        int twos = (int) (rounded >>> STEP_BITS) - Double.MAX_EXPONENT;
        double mantissa = Double.longBitsToDouble(bits - ((long) twos << MANTISSA_BITS));
        double r = (mantissa - (1 + step * (1.0 / STEPS))) * INVERSE_OF_STEP[step];
        double r2 = r * r;
        double tail =
                r2 * ((-1.0 / 2 + r * (1.0 / 3)) + r2 * ((-1.0 / 4 + r * (1.0 / 5)) + r2 * (-1.0 / 6 + r * (1.0 / 7))));
        twos += extraTwos + ((step + (STEPS - FIRST_HALVED_STEP)) >> STEP_BITS);
        return (twos * LN_2_HIGH + LOG_OF_STEP[step]) + (r + (tail + twos * LN_2_LOW));
    }
}
