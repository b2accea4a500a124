package org.maxbalance;

import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.numeric.Elementary;

/** Applies a potential to a problem. Loops and the diagonal keep their bits. */
final class Reweighting {
    private Reweighting() {}

    static Problem apply(Problem problem, double[] potential) {
        Arcs entries = problem.positions().withWeights(problem.sharedValues());
        double[] values = new double[problem.entryCount()];
        double[] imaginary = problem.isComplex() ? new double[values.length] : null;
        Parallel.blocks(values.length, Cancellation.NEVER, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                double shift = potential[entries.tail(entry)] - potential[entries.head(entry)];
                values[entry] = shifted(problem.kind(), problem.value(entry), shift);
                if (imaginary != null) {
                    imaginary[entry] = shifted(Kind.MATRIX, problem.imaginary(entry), shift);
                }
            }
        });
        return problem.withValues(values, imaginary);
    }

    static double shifted(Kind kind, double value, double shift) {
        if (shift == 0) {
            return value;
        }
        return kind == Kind.GRAPH ? value + shift : Elementary.timesExp(value, shift);
    }
}
