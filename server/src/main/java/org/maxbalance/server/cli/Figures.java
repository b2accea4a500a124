package org.maxbalance.server.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Formats numbers for reports, the same in every locale. */
final class Figures {
    /** Beyond this, exp leaves the normal range of a double. */
    private static final double MAX_LOGARITHM = 700;

    private Figures() {}

    static String count(long number, String singular, String plural) {
        return number + " " + (number == 1 ? singular : plural);
    }

    static String rounded(double value, int digits) {
        return format(value, new MathContext(digits));
    }

    /** Rounds an upper bound up to two digits, so that what is printed is still a bound. */
    static String roundedUp(double bound) {
        return format(bound, new MathContext(2, RoundingMode.CEILING));
    }

    /** The exponential of a logarithm, even where no double holds it. */
    static String exponential(double logarithm) {
        if (Math.abs(logarithm) <= MAX_LOGARITHM) {
            return rounded(Math.exp(logarithm), 6);
        }
        return "10^" + rounded(logarithm / Math.log(10), 6);
    }

    private static String format(double value, MathContext precision) {
        if (!Double.isFinite(value)) {
            return "out of range";
        }
        BigDecimal number = BigDecimal.valueOf(value).round(precision).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(9, precision.getPrecision())) {
            return number.toPlainString();
        }
        return number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
