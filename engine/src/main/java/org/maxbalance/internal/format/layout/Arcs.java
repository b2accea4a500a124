package org.maxbalance.internal.format.layout;

import java.util.BitSet;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Transits;

/**
 * Some rows of an edge list, by the keys that {@link Vertices} gave their ends. A row that is no arc weighs NaN. A list
 * without imaginary parts or transit times has empty arrays for them.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on without copies, and never compared.
record Arcs(int[] ends, double[] weights, double[] imaginary, double[] times, BitSet undirected) {
    /** What a row takes, with its share of the arrays that the reader grows. */
    static final int BYTES_EACH = 20;

    int size() {
        return weights.length;
    }

    /** How many entries the rows give. */
    long entries() {
        long count = undirected.stream()
                .filter(k -> ends[2 * k] != ends[2 * k + 1] && !Double.isNaN(weights[k]))
                .count();
        return count + size() - absent();
    }

    /** How many rows are no arcs. */
    long absent() {
        long count = 0;
        for (double weight : weights) {
            count += Double.isNaN(weight) ? 1 : 0;
        }
        return count;
    }

    double sum() {
        double sum = 0;
        for (double weight : weights) {
            sum += Double.isNaN(weight) ? 0 : weight;
        }
        return sum;
    }

    void addTo(Problem.Builder builder, Vertices vertices, boolean complex, Transits transits) {
        for (int k = 0; k < weights.length; k++) {
            int tail = vertices.vertex(ends[2 * k]);
            int head = vertices.vertex(ends[2 * k + 1]);
            for (int turn = Double.isNaN(weights[k]) ? 2 : 0;
                    turn < (undirected.get(k) && tail != head ? 2 : 1);
                    turn++) {
                if (times.length > 0) {
                    transits.add(times[k]);
                }
                if (complex) {
                    builder.add(
                            turn == 0 ? tail : head,
                            turn == 0 ? head : tail,
                            weights[k],
                            imaginary.length == 0 ? 0 : imaginary[k]);
                } else {
                    builder.add(turn == 0 ? tail : head, turn == 0 ? head : tail, weights[k]);
                }
            }
        }
    }
}
