package org.maxbalance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.numeric.Elementary;

/** A certified answer. Means and potentials are in additive units, which for a matrix are natural logarithms. */
public final class Balancing {
    private final Scaling scaling;
    private final Components components;
    private final long arcCount;
    private final int iterationCount;
    private final Optional<Iteration> criticalCycle;
    private final double imbalance;
    private final List<String> warnings;
    private final List<Advice> advice;

    Balancing(
            Scaling scaling,
            Components components,
            long arcCount,
            int iterationCount,
            Optional<Iteration> criticalCycle,
            double imbalance,
            List<String> warnings,
            List<Advice> advice) {
        this.scaling = scaling;
        this.components = components;
        this.arcCount = arcCount;
        this.iterationCount = iterationCount;
        this.criticalCycle = criticalCycle;
        this.imbalance = imbalance;
        this.warnings = Stream.concat(warnings.stream(), advice.stream().map(Advice::message))
                .toList();
        this.advice = List.copyOf(advice);
    }

    /**
     * The potential p, with mean zero unless vertices are fixed. A matrix's factors are {@code exp(p)}, which may be too
     * large for a double.
     */
    public double[] potential() {
        return scaling.reweighting().potential().clone();
    }

    /**
     * A matrix's factors {@code exp(p)}, which are exact if they are powers of two. Zero stands for a factor outside the
     * normal range of a double.
     */
    public double[] factors() {
        Reweighting reweighting = scaling.reweighting();
        return Arrays.stream(reweighting.potential())
                .map(value -> reweighting.isPowerOfTwo() ? reweighting.shifted(1, value) : Elementary.exp(value))
                .map(factor -> factor >= Double.MIN_NORMAL && factor <= Double.MAX_VALUE ? factor : 0)
                .toArray();
    }

    /**
     * The row permutation and both scalings, if Hungarian scaling was asked for. Everything else here is then about the
     * permuted matrix, and the potential is that of the columns, negated.
     */
    public Optional<Matching> matching() {
        return scaling.matching();
    }

    /**
     * Takes eigenvectors of the balanced matrix back to those of the input.
     *
     * @throws IllegalStateException for a graph, and for Hungarian and signed scaling, which change the eigenvalues
     */
    public EigenvectorMap eigenvectorMap() {
        if (scaling.reweighting().problem().kind() != Problem.Kind.MATRIX
                || matching().isPresent()
                || scaling.options().signed()) {
            throw new IllegalStateException("only a matrix that was scaled as D A D^-1 has eigenvectors to map back");
        }
        return new EigenvectorMap(scaling.reweighting(), this::permutation);
    }

    /**
     * The input under the potential, entry for entry: {@code p[u] + w - p[v]} for a graph, {@code D A D^-1} for a
     * matrix. A max-balanced graph's weights are freed of rounding, which moves none by more than {@link #imbalance()}.
     * Hungarian scaling also renumbers each entry's row, and signed scaling multiplies a negative entry by {@code exp(p[v]
     * - p[u])}. Each call computes the result anew.
     */
    public Problem balanced() {
        return scaling.apply();
    }

    /**
     * The entries whose values moved furthest, the furthest first. Those that did not move are left out, and of complex
     * entries the real parts count. It takes one pass over the entries.
     *
     * @param limit the most entries to return
     */
    public int[] mostChangedEntries(int limit) {
        return scaling.mostChanged(limit);
    }

    /** Each vertex's strong component, from 0. Every arc between two components leads to the higher number. */
    public int[] components() {
        return components.copyOfLabels();
    }

    /** The number of strong components. */
    public int componentCount() {
        return components.count();
    }

    /**
     * The vertices in an order that makes the matrix block upper triangular. Within a component, the clusters of every
     * iteration stand together.
     */
    public int[] permutation() {
        return components.sort(scaling.order());
    }

    /** The number of arcs, without loops and a matrix's zeros. */
    public long arcCount() {
        return arcCount;
    }

    /** The number of contractions, or of steps toward a P-norm balance, that the listener was told of. */
    public int iterationCount() {
        return iterationCount;
    }

    /** The first cycle contracted, whose mean is the best of all; empty without a cycle. Loops do not count. */
    public Optional<Iteration> criticalCycle() {
        return criticalCycle;
    }

    /** The critical cycle's mean: the largest weight inside components after max-balancing (the smallest, for MIN). */
    public OptionalDouble maxCycleMean() {
        return criticalCycle.isPresent() ? OptionalDouble.of(criticalCycle.get().mean()) : OptionalDouble.empty();
    }

    /**
     * A proved bound on the gap between the heaviest arcs out of and into any cut inside a component. With transit times it is a gap
     * between ratios, in which a hard arc counts with the least transit time. With powers of two
     * it is the worst cut's gap itself, below ln 4. For a P-norm it is the largest gap between the sums of P-th powers in
     * a row and its column, relative to the larger. Mild scaling balances no cuts: there it is the most by which an
     * entry's logarithm is above its cap, which is rounding, or below ln 2 with powers of two.
     */
    public double imbalance() {
        return imbalance;
    }

    /** The largest potential less the smallest: for a matrix, the logarithm of D's condition number. With Hungarian scaling, the larger of the rows' and the columns'. */
    public double spread() {
        return scaling.reweighting().spread();
    }

    /** What a person should know about this answer, one plain sentence each. Those of the advice come last. */
    public List<String> warnings() {
        return warnings;
    }

    /** Other options that would probably serve the next step better. Most answers have none. */
    public List<Advice> advice() {
        return advice;
    }
}
