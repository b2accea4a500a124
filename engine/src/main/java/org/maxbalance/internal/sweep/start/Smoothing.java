package org.maxbalance.internal.sweep.start;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Osborne's sweeps: each vertex in turn moves to where its highest ratios in and out are equal, as far as its hard arcs
 * let it. A block of vertices sees its own new values and the other blocks' old ones, so blocks can run in any order.
 */
final class Smoothing {
    private final ArcRows[] rows;
    private final int size;
    /** The old values, and then the new ones. In one array, a value is chosen without a branch. */
    private final double[] values;

    Smoothing(ArcRows[] rows, int size) {
        this.rows = rows;
        this.size = size;
        values = new double[2 * size];
    }

    /** Changes the potential in place. */
    void sweep(double[] potential, int sweeps, Cancellation cancellation) {
        System.arraycopy(potential, 0, values, size, size);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            System.arraycopy(values, size, values, 0, size);
            Parallel.blocks(size, cancellation, rows[Side.OUT].isTimed() ? this::evenRatios : this::evenWeights);
        }
        System.arraycopy(values, size, potential, 0, size);
    }

    /** The case without transit times, which needs no division and no branch on the weights. */
    private void evenWeights(int from, int to) {
        for (int vertex = from; vertex < to; vertex++) {
            double in = heaviest(Side.IN, vertex, from, to);
            if (in != Double.NEGATIVE_INFINITY) {
                values[size + vertex] = (in - heaviest(Side.OUT, vertex, from, to)) / 2;
            }
        }
    }

    private double heaviest(int side, int vertex, int from, int to) {
        ArcRows row = rows[side];
        double heaviest = Double.NEGATIVE_INFINITY;
        for (int place = row.begin(vertex); place < row.end(vertex); place += row.step()) {
            heaviest = Math.max(heaviest, weight(side, place, from, to));
        }
        return heaviest;
    }

    private void evenRatios(int from, int to) {
        // By side: the highest arc's weight and transit time, and the heaviest hard arc's weight.
        double[] weights = new double[2];
        double[] transits = new double[2];
        double[] hard = new double[2];
        for (int vertex = from; vertex < to; vertex++) {
            for (int side = Side.OUT; side <= Side.IN; side++) {
                ArcRows row = rows[side];
                double own = Side.sign(side) * values[size + vertex];
                double highest = Double.NEGATIVE_INFINITY;
                hard[side] = Double.NEGATIVE_INFINITY;
                transits[side] = 0;
                for (int place = row.begin(vertex); place < row.end(vertex); place += row.step()) {
                    double weight = weight(side, place, from, to);
                    double transit = row.transitAt(place);
                    if (transit == 0) {
                        hard[side] = Math.max(hard[side], weight);
                    } else if (weight + own > highest * transit) {
                        highest = (weight + own) / transit;
                        weights[side] = weight;
                        transits[side] = transit;
                    }
                }
            }
            double even = transits[Side.IN] > 0 && transits[Side.OUT] > 0
                    ? (weights[Side.IN] * transits[Side.OUT] - weights[Side.OUT] * transits[Side.IN])
                            / (transits[Side.IN] + transits[Side.OUT])
                    : values[size + vertex];
            double lowest = hard[Side.IN];
            double highest = -hard[Side.OUT];
            values[size + vertex] =
                    lowest > highest ? (lowest + highest) / 2 : Math.max(lowest, Math.min(highest, even));
        }
    }

    /** An arc's weight without the near end's potential. */
    private double weight(int side, int place, int from, int to) {
        int other = rows[side].otherAt(place);
        int inBlock = ((from - 1 - other) & (other - to)) >> 31;
        return rows[side].weightAt(place) - Side.sign(side) * values[other + (inBlock & size)];
    }
}
