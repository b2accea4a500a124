package org.maxbalance.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.problem.InputFailure;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Weights;

/** Finds what a potential would carry out of the range of a double. Overflow is refused; the rest is a warning. */
public final class RangeCheck {
    /** The exponential of anything smaller in size is a normal double. */
    private static final double SAFE_LOGARITHM = 708;

    private final Reweighting reweighting;
    private final ProblemData problem;

    private RangeCheck(Reweighting reweighting) {
        this.reweighting = reweighting;
        problem = reweighting.problem();
    }

    public static List<String> warnings(Reweighting reweighting, Weights weights, Cancellation cancellation) {
        double largest = Math.max(requireFit(reweighting.potential()), requireFit(reweighting.rowPotential()));
        boolean matrix = reweighting.problem().isMatrix();
        List<String> warnings = new ArrayList<>();
        if (matrix && largest > SAFE_LOGARITHM) {
            warnings.add("some factors of D are outside the range of a double; use the potential, their logarithm");
        }
        double reach = 2 * largest + Math.abs(weights.restore(weights.largest()));
        if (reach >= (matrix ? SAFE_LOGARITHM : Double.MAX_VALUE) || reweighting.isPowerOfTwo()) {
            new RangeCheck(reweighting).checkEntries(warnings, cancellation);
        }
        return warnings;
    }

    /** Returns the size of the largest potential, and refuses it if the difference of two could overflow. */
    public static double requireFit(double[] potential) {
        double largest = Weights.largest(potential);
        if (!Double.isFinite(2 * largest)) {
            throw new InputFailure("the potential does not fit in a double; divide all weights by a constant");
        }
        return largest;
    }

    /** A mean always fits, but a weight over a short transit time may not. */
    public static double requireFitRatio(double ratio) {
        if (!Double.isFinite(ratio)) {
            throw new InputFailure("a cycle's ratio does not fit in a double; divide all weights by a constant");
        }
        return ratio;
    }

    private void checkEntries(List<String> warnings, Cancellation cancellation) {
        Arcs entries = reweighting.entries();
        long overflowed = entries.count(entry -> Double.isInfinite(shiftedPart(entry)), cancellation);
        if (overflowed > 0) {
            throw new InputFailure(overflowed + " of the balanced values would be too large for a double; "
                    + "divide the input by a constant");
        }
        long vanished = problem.isMatrix() ? entries.count(this::vanishes, cancellation) : 0;
        if (vanished > 0) {
            warnings.add(vanished + (vanished == 1 ? " entry underflows" : " entries underflow")
                    + " to zero in the scaled matrix");
        }
        long rounded = reweighting.isPowerOfTwo() ? entries.count(this::losesBits, cancellation) : 0;
        if (rounded > 0) {
            warnings.add("the scaling is not exact for " + rounded + (rounded == 1 ? " entry" : " entries")
                    + ", which it takes below the normal range of a double");
        }
    }

    private boolean vanishes(int entry) {
        return largerPart(entry) != 0 && shiftedPart(entry) == 0;
    }

    private boolean losesBits(int entry) {
        double shift = reweighting.shift(entry);
        return !comesBack(problem.value(entry), shift) || !comesBack(problem.imaginary(entry), shift);
    }

    private boolean comesBack(double value, double shift) {
        return reweighting.shifted(reweighting.shifted(value, shift), -shift) == value;
    }

    private double shiftedPart(int entry) {
        return reweighting.shifted(largerPart(entry), reweighting.shift(entry));
    }

    private double largerPart(int entry) {
        double real = problem.value(entry);
        return Math.abs(real) >= Math.abs(problem.imaginary(entry)) ? real : problem.imaginary(entry);
    }
}
