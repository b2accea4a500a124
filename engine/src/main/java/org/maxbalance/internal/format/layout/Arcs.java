package org.maxbalance.internal.format.layout;

import java.util.BitSet;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Transits;

/**
 * Some rows of an edge list, by the keys that {@link Vertices} gave their ends. A row that is no arc weighs NaN, and
 * {@code absent} counts those. A list without imaginary parts or transit times has empty arrays for them.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on without copies, and never compared.
record Arcs(int[] ends, double[] weights, double[] imaginary, double[] times, BitSet undirected, int absent) {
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
        return count + size() - absent;
    }

    double sum() {
        double sum = 0;
        for (double weight : weights) {
            sum += Double.isNaN(weight) ? 0 : weight;
        }
        return sum;
    }

    void addTo(Problem.Builder builder, Vertices vertices, boolean complex, Transits transits) {
        vertices.replaceKeys(ends);
        for (int row = 0; row < weights.length; row++) {
            int tail = ends[2 * row];
            int head = ends[2 * row + 1];
            if (!Double.isNaN(weights[row])) {
                add(row, tail, head, builder, complex, transits);
                if (undirected.get(row) && tail != head) {
                    add(row, head, tail, builder, complex, transits);
                }
            }
        }
    }

    private void add(int row, int tail, int head, Problem.Builder builder, boolean complex, Transits transits) {
        if (times.length > 0) {
            transits.add(times[row]);
        }
        if (complex) {
            builder.add(tail, head, weights[row], imaginary.length == 0 ? 0 : imaginary[row]);
        } else {
            builder.add(tail, head, weights[row]);
        }
    }
}
