package org.maxbalance;

import java.util.ArrayList;
import java.util.List;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;

/** Finds what a potential would carry out of the range of a double. Overflow is refused; the rest is a warning. */
final class RangeCheck {
    /** The exponential of anything smaller in size is a normal double. */
    private static final double SAFE_LOGARITHM = 708;

    private RangeCheck() {}

    static List<String> warnings(Problem problem, double[] potential, Weights weights, Cancellation cancellation) {
        double largest = 0;
        for (double value : potential) {
            largest = Math.max(largest, Math.abs(value));
        }
        if (!Double.isFinite(2 * largest)) {
            throw new BadInputException("the potential does not fit in a double; divide all weights by a constant");
        }
        boolean matrix = problem.kind() == Kind.MATRIX;
        List<String> warnings = new ArrayList<>();
        if (matrix && largest > SAFE_LOGARITHM) {
            warnings.add("some factors of D are outside the range of a double; use the potential, their logarithm");
        }
        double reach = 2 * largest + Math.abs(weights.restore(weights.largest()));
        if (reach < (matrix ? SAFE_LOGARITHM : Double.MAX_VALUE)) {
            return warnings;
        }
        Arcs arcs = weights.arcs();
        long vanished = arcs.count(
                entry -> arcs.crosses(entry)
                        && vanishes(problem, entry, potential[arcs.tail(entry)] - potential[arcs.head(entry)]),
                cancellation);
        if (matrix && vanished > 0) {
            warnings.add(vanished + (vanished == 1 ? " entry underflows" : " entries underflow")
                    + " to zero in the scaled matrix");
        }
        long overflowed = arcs.count(
                entry -> overflows(problem, entry, potential[arcs.tail(entry)] - potential[arcs.head(entry)]),
                cancellation);
        if (overflowed > 0) {
            throw new BadInputException(overflowed + " of the balanced values would be too large for a double; "
                    + "divide the input by a constant");
        }
        return warnings;
    }

    private static boolean vanishes(Problem problem, int entry, double shift) {
        return Reweighting.shifted(problem.kind(), largerPart(problem, entry), shift) == 0;
    }

    private static boolean overflows(Problem problem, int entry, double shift) {
        return Double.isInfinite(Reweighting.shifted(problem.kind(), largerPart(problem, entry), shift));
    }

    private static double largerPart(Problem problem, int entry) {
        double real = problem.value(entry);
        return Math.abs(real) >= Math.abs(problem.imaginary(entry)) ? real : problem.imaginary(entry);
    }
}
