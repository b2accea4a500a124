package org.maxbalance;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.maxbalance.internal.problem.InputFailure;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.run.CycleResult;

/**
 * The best cycle mean, with its proof: a cycle that attains it, and a potential under which no arc is beyond it. Loops
 * count. All figures are in additive units, which for a matrix are natural logarithms.
 *
 * <p>From {@link MaxBalance#cycleRatio}, a cycle's mean is its weight over its transit time, and an arc is beyond it if
 * its weight is beyond the mean times its transit time. Cycles without transit time have no mean, and do not count.
 */
public final class CycleMean {
    private final CycleResult result;
    private final Optional<Iteration> cycle;
    private final List<Advice> advice;

    CycleMean(CycleResult result) {
        this.result = result;
        cycle = result.cycle().map(Iteration::new);
        advice = Advice.from(result.advice());
    }

    /** {@return the maximum cycle mean (the minimum, for MIN); empty if the graph is acyclic} */
    public OptionalDouble mean() {
        return cycle.isPresent() ? OptionalDouble.of(cycle.get().mean()) : OptionalDouble.empty();
    }

    /** {@return a simple cycle with that mean; empty if the graph is acyclic} Of parallel arcs it takes the best. */
    public Optional<Iteration> cycle() {
        return cycle;
    }

    /**
     * {@return a potential p under which no {@code p[u] + w - p[v]} is beyond the mean} It has mean zero unless
     * vertices are fixed. Without a cycle it is zero, or as near as the hard arcs allow. It takes O(n) time.
     */
    public double[] potential() {
        return result.potential();
    }

    /**
     * {@return each vertex's cycle time: the best mean of a cycle that it reaches along the arcs} A vertex that reaches
     * none has negative infinity (positive, for MIN). Each call computes and certifies them anew, which takes about as
     * long as the search for the best mean if other components have cycles too.
     *
     * @param listener is only asked whether to cancel
     * @throws SolverException if no certified answer was reached
     * @throws CancellationException if the listener cancelled
     */
    public double[] cycleTimes(Listener listener) {
        Objects.requireNonNull(listener, "listener is null");
        try {
            return result.cycleTimes(listener::isCancelled);
        } catch (SolverFailure failure) {
            throw new SolverException(failure);
        }
    }

    /** {@return other options that would probably serve the next step better} Most answers have none. */
    public List<Advice> advice() {
        return advice;
    }

    /**
     * {@return the vector of {@link #eigenvector(Listener)}, at the same cost but without a way to cancel}
     *
     * @throws BadInputException if it does not fit in doubles
     */
    public Optional<double[]> eigenvector() {
        return eigenvector(MaxBalance.SILENT);
    }

    /**
     * {@return a max-plus eigenvector x; empty unless the graph is strongly connected and has a cycle} For every u, the
     * largest {@code w(u, v) + x[v]} is {@code mean + x[u]} (the smallest, for MIN). With transit times, each w is
     * first lessened by the mean for each unit of time beyond 1. The vector is zero at the cycle's first vertex. Each
     * call computes it anew, in O(m log n) time.
     *
     * @param listener is only asked whether to cancel
     * @throws BadInputException if it does not fit in doubles
     * @throws CancellationException if the listener cancelled
     */
    public Optional<double[]> eigenvector(Listener listener) {
        try {
            return result.eigenvector(() -> listener.isCancelled());
        } catch (InputFailure failure) {
            throw BadInputException.from(failure);
        }
    }

    /**
     * {@return a proved bound on how far the true mean, or an arc under the potential, can be beyond {@link #mean()}}
     */
    public double error() {
        return result.error();
    }

    /**
     * {@return each vertex's strong component, from 0} Every arc between two components leads to the higher number. It
     * takes O(n) time.
     */
    public int[] components() {
        return result.components().copyOfLabels();
    }

    /** {@return the number of strong components} */
    public int componentCount() {
        return result.components().count();
    }

    /** {@return the number of arcs, without loops and a matrix's zeros} */
    public long arcCount() {
        return result.arcCount();
    }

    /** {@return the mean and the tails of its cycle, on one line} */
    @Override
    public String toString() {
        return cycle.isEmpty()
                ? "CycleMean[no cycle]"
                : "CycleMean[mean=" + Phrases.number(mean()) + ", cycle="
                        + Phrases.list(cycle.get().tails()) + "]";
    }
}
