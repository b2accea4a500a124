package org.maxbalance.internal.format.layout;

import java.util.HashSet;
import java.util.Set;

/** How well some printed numbers agree with the sums that they may be, and how unlikely that is by chance. */
final class SumEvidence {
    /**
     * How unlikely an agreement must be by chance, in bits: about three totals of two digits each. Small whole numbers
     * do add up by chance, as in a multiplication table.
     */
    static final double CONVINCING_BITS = 12;

    /** However coarsely a table is rounded, a number this far from a sum is not that sum. */
    private static final double WIDEST_ROUNDING = 0.05;

    /** A number that is labelled as a total may miss the sum by this share, because surveys suppress small cells. */
    private static final double SUPPRESSED_SHARE = 0.01;

    /** Any total may miss the sum by this share, because it may have been computed in single precision. */
    private static final double FLOAT_ERROR = 1e-6;

    /** Printed tables have misprints, so only this share of a line must agree. */
    static final double AGREEING_SHARE = 0.75;

    private final boolean called;

    /** A number that recurs, as 0.5 may in a Markov chain, is evidence once. */
    private final Set<Double> seen = new HashSet<>();

    private int tested;
    private int agreed;
    private int exact;
    private double bits;

    /**
     * Starts without evidence. If {@code called}, the numbers are labelled as totals, and may then miss their sums by
     * more.
     */
    SumEvidence(boolean called) {
        this.called = called;
    }

    boolean agrees(double total, double sum, int terms) {
        double gap = Math.abs(total - sum);
        return gap <= (called ? SUPPRESSED_SHARE : FLOAT_ERROR) * Math.abs(total)
                || (gap <= WIDEST_ROUNDING * Math.abs(total) && gap <= lastDigit(total) * (terms + 1) / 2);
    }

    /** Compares a number with a sum of so many terms that are not zero. */
    void add(double total, double sum, int terms) {
        tested += total != 0 || terms > 0 ? 1 : 0;
        if (terms > 0 && agrees(total, sum, terms)) {
            agreed++;
            exact += Math.abs(total - sum) <= FLOAT_ERROR * Math.abs(total) ? 1 : 0;
            if (terms > 1 && total != 0 && seen.add(total)) {
                double odds = Math.abs(total) / (2 * Math.abs(total - sum) + lastDigit(total));
                bits += Math.max(0, StrictMath.log(odds) / StrictMath.log(2));
            }
        }
    }

    /** The worth of a number's last decimal that is not zero, and 1 for a whole number. */
    private static double lastDigit(double value) {
        double unit = 1;
        while (unit > FLOAT_ERROR * Math.abs(value) && Math.abs(value / unit - Math.rint(value / unit)) > FLOAT_ERROR) {
            unit /= 10;
        }
        return unit;
    }

    boolean isTested() {
        return tested > 0;
    }

    boolean holds() {
        return agreed > 0 && agreed >= AGREEING_SHARE * tested && (called || bits > 0);
    }

    /** Whether every number is its sum, and not all are sums of one term. */
    boolean isExact() {
        return exact == tested && holds();
    }

    double bits() {
        return holds() ? bits : -1;
    }

    boolean isBetterThan(SumEvidence other) {
        return holds() && (!other.holds() || (exact == other.exact ? bits > other.bits : exact > other.exact));
    }

    /** Whether the name or the arithmetic leaves no doubt. */
    boolean convinces() {
        return holds() && (called || bits >= CONVINCING_BITS);
    }
}
