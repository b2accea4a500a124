package org.maxbalance.internal.karp;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;

/**
 * The maximum cycle mean and an optimal potential: Karp's recurrence, started from every vertex, as in section 6 of
 * Schneider and Schneider (1991). For n vertices and m arcs it takes O(nm) time and O(n^2) memory.
 */
final class KarpCycleMean {
    private final int size;
    /** {@code walks[k][v]} is the paper's F_k(v): the heaviest walk of exactly k arcs that ends in v. */
    private final double[][] walks;

    /** The graph must have a cycle. */
    KarpCycleMean(Arcs graph, Cancellation cancellation) {
        size = graph.size();
        walks = new double[size + 1][size];
        for (int length = 1; length <= size; length++) {
            cancellation.check();
            double[] shorter = walks[length - 1];
            double[] longer = walks[length];
            Arrays.fill(longer, Double.NEGATIVE_INFINITY);
            for (int arc = 0; arc < graph.count(); arc++) {
                int head = graph.head(arc);
                longer[head] = Math.max(longer[head], shorter[graph.tail(arc)] + graph.weight(arc));
            }
        }
    }

    /** The maximum over v of the minimum over k of {@code (F_n(v) - F_k(v)) / (n - k)}. */
    double mean() {
        double max = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < size; vertex++) {
            if (walks[size][vertex] == Double.NEGATIVE_INFINITY) {
                continue;
            }
            double min = Double.POSITIVE_INFINITY;
            for (int length = 0; length < size; length++) {
                min = Math.min(min, (walks[size][vertex] - walks[length][vertex]) / (size - length));
            }
            max = Math.max(max, min);
        }
        return max;
    }

    /** Equation (10): under {@code p(v) = max_k F_k(v) - k * mean} no arc weighs more than the mean. */
    double[] potential(double mean) {
        double[] potential = new double[size];
        for (int length = 1; length < size; length++) {
            for (int vertex = 0; vertex < size; vertex++) {
                potential[vertex] = Math.max(potential[vertex], walks[length][vertex] - length * mean);
            }
        }
        return potential;
    }
}
