package org.maxbalance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.paths.MaxPlusEigenvector;

/**
 * The best cycle mean, with its proof: a cycle that attains it, and a potential under which no arc is beyond it. Loops
 * count. All figures are in additive units, which for a matrix are natural logarithms.
 *
 * <p>From {@link MaxBalance#cycleRatio}, a cycle's mean is its weight over its transit time, and an arc is beyond it if
 * its weight is beyond the mean times its transit time. Cycles without transit time have no mean, and do not count.
 */
public final class CycleMean {
    private final Weights weights;
    private final FixedVertices fixed;
    private final Optional<Iteration> cycle;
    /** In the weights' unit, with the fixed vertices as one. */
    private final double[] potential;

    private final CycleTimes cycleTimes;
    private final Components components;
    private final long arcCount;
    private final double error;
    private final List<Advice> advice;

    CycleMean(
            Weights weights,
            FixedVertices fixed,
            Optional<Iteration> cycle,
            double[] potential,
            CycleTimes cycleTimes,
            long arcCount,
            double error,
            List<Advice> advice) {
        this.fixed = fixed;
        this.advice = advice;
        this.cycleTimes = cycleTimes;
        this.weights = weights;
        this.cycle = cycle;
        this.potential = potential;
        components = fixed.expand(cycleTimes.components());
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

    /**
     * A potential p under which no {@code p[u] + w - p[v]} is beyond the mean. It has mean zero unless vertices are fixed.
     * Without a cycle it is zero, or as near as the hard arcs allow.
     */
    public double[] potential() {
        return fixed.expand(weights.restore(potential));
    }

    /**
     * Each vertex's cycle time: the best mean of a cycle that it reaches along the arcs. A vertex that reaches none has
     * negative infinity (positive, for MIN). Each call computes and certifies them anew, which takes about as long as
     * the search for the best mean if other components have cycles too.
     *
     * @param listener only asked whether to cancel
     * @throws java.util.concurrent.CancellationException if the listener cancelled
     */
    public double[] cycleTimes(Listener listener) {
        return fixed.expand(cycleTimes.find(mean().orElse(0), listener::isCancelled));
    }

    /** Other options that would probably serve the next step better. Most answers have none. */
    public List<Advice> advice() {
        return advice;
    }

    /** Like {@link #eigenvector(Listener)}, without a way to cancel. */
    public Optional<double[]> eigenvector() {
        return eigenvector(MaxBalance.SILENT);
    }

    /**
     * A max-plus eigenvector x: for every u, the largest {@code w(u, v) + x[v]} is {@code mean + x[u]} (the smallest, for
     * MIN); with transit times, each w is first lessened by the mean for each unit of time beyond 1. It is zero at the cycle's first vertex. Empty unless the graph is strongly connected and has a cycle. Each
     * call computes it anew, in O(m log n) time.
     *
     * @throws BadInputException if it does not fit in doubles
     * @throws java.util.concurrent.CancellationException if the listener cancelled
     */
    public Optional<double[]> eigenvector(Listener listener) {
        return cycle.filter(found -> components.count() == 1).map(found -> {
            double[] vector = weights.restore(MaxPlusEigenvector.find(
                    weights.arcs(),
                    potential,
                    found.mean() / weights.unit(),
                    cycleTimes.critical(),
                    listener::isCancelled));
            RangeCheck.requireFit(vector);
            return fixed.expand(vector);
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
