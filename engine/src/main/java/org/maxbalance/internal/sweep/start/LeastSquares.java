package org.maxbalance.internal.sweep.start;

import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Moves a potential toward the one under which the weights deviate least, in squares, from their mean. That cancels a
 * drift as far as any potential can, and spreads what is left evenly, where a tree leaves it all on a few arcs.
 */
final class LeastSquares {
    /** Each step leaves about a third of the error. */
    private static final int STEPS = 5;

    /**
     * An imbalance at the vertices counts as rounding if it is below this share of the numbers that were added up to
     * it.
     */
    private static final double ROUNDING = 0x1p-40;

    private final ArcRows[] rows;
    private final double[] potential;
    private final Cancellation cancellation;
    /** Each vertex's deviations in, less those out. */
    private final double[] surplus;

    private double terms;

    LeastSquares(ArcRows[] rows, double[] potential, double meanRatio, Cancellation cancellation) {
        this.rows = rows;
        this.potential = potential;
        this.cancellation = cancellation;
        surplus = new double[potential.length];
        ArcRows out = rows[Side.OUT];
        for (int vertex = 0; vertex < potential.length; vertex++) {
            cancellation.checkAt(vertex);
            for (int place = out.begin(vertex); place < out.end(vertex); place += out.step()) {
                int head = out.otherAt(place);
                double deviation =
                        out.weightAt(place) - meanRatio * out.transitAt(place) + (potential[vertex] - potential[head]);
                surplus[head] += deviation;
                surplus[vertex] -= deviation;
                terms += Math.abs(deviation) + Math.abs(potential[vertex]);
            }
        }
    }

    /** Whether the given potential is that of least squares already. */
    boolean isReached() {
        double left = 0;
        for (double value : surplus) {
            left += Math.abs(value);
        }
        return left <= ROUNDING * terms;
    }

    /** The better potential. It can be asked once. */
    double[] improve() {
        Laplacian laplacian = new Laplacian(potential.length, rows[Side.OUT].count(), this::listEdges, cancellation);
        double[] improved = laplacian.solve(surplus, STEPS);
        for (int vertex = 0; vertex < improved.length; vertex++) {
            improved[vertex] += potential[vertex];
        }
        Placement.centre(improved);
        return improved;
    }

    private void listEdges(int vertex, Laplacian.Row row) {
        for (ArcRows side : rows) {
            for (int place = side.begin(vertex); place < side.end(vertex); place += side.step()) {
                row.add(side.otherAt(place), 1);
            }
        }
    }
}
