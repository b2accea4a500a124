package org.maxbalance;

import java.util.Optional;
import java.util.OptionalDouble;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.paths.MaxPlusEigenvector;

/**
 * The best cycle mean, with its proof: a cycle that attains it, and a potential under which no arc is beyond it. Loops
 * count. All figures are in additive units, which for a matrix are natural logarithms.
 */
public final class CycleMean {
    private final Weights weights;
    private final Optional<Iteration> cycle;
    /** In the weights' unit. */
    private final double[] potential;

    private final Components components;
    private final long arcCount;
    private final double error;

    CycleMean(
            Weights weights,
            Optional<Iteration> cycle,
            double[] potential,
            Components components,
            long arcCount,
            double error) {
        this.weights = weights;
        this.cycle = cycle;
        this.potential = potential;
        this.components = components;
        this.arcCount = arcCount;
        this.error = error;
    }

    /** The maximum cycle mean (the minimum, for MIN); empty if the graph is acyclic. */
    public OptionalDouble mean() {
        return cycle.isPresent() ? OptionalDouble.of(cycle.get().mean()) : OptionalDouble.empty();
    }

    /** A simple cycle with that mean. Of parallel arcs it takes the best. */
    public Optional<Iteration> cycle() {
        return cycle;
    }

    /** A potential p, with mean zero, under which no {@code p[u] + w - p[v]} is beyond the mean. Zeros if acyclic. */
    public double[] potential() {
        return weights.restore(potential);
    }

    /** Like {@link #eigenvector(Listener)}, without a way to cancel. */
    public Optional<double[]> eigenvector() {
        return eigenvector(MaxBalance.SILENT);
    }

    /**
     * A max-plus eigenvector x: for every u, the largest {@code w(u, v) + x[v]} is {@code mean + x[u]} (the smallest, for
     * MIN). It is zero at the cycle's first vertex. Empty unless the graph is strongly connected and has a cycle. Each
     * call computes it anew, in O(m log n) time.
     *
     * @throws BadInputException if it does not fit in doubles
     * @throws java.util.concurrent.CancellationException if the listener cancelled
     */
    public Optional<double[]> eigenvector(Listener listener) {
        return cycle.filter(found -> components.count() == 1).map(found -> {
            double[] vector = weights.restore(MaxPlusEigenvector.find(
                    weights.arcs(), potential, found.mean() / weights.unit(), found.tails()[0], listener::isCancelled));
            RangeCheck.requireFit(vector);
            return vector;
        });
    }

    /** A proved bound on how far the true mean, and any arc under the potential, can be beyond {@link #mean()}. */
    public double error() {
        return error;
    }

    /** Each vertex's strong component, from 0. Every arc between two components leads to the higher number. */
    public int[] components() {
        return components.copyOfLabels();
    }

    /** The number of strong components. */
    public int componentCount() {
        return components.count();
    }

    /** The number of arcs, without loops and a matrix's zeros. */
    public long arcCount() {
        return arcCount;
    }
}
