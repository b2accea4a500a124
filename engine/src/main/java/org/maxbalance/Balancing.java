package org.maxbalance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.result.Reweighting;
import org.maxbalance.internal.result.Scaling;
import org.maxbalance.internal.run.BalanceResult;

/**
 * The certified answer of {@link MaxBalance#balance}. Means and potentials are in additive units, which for a matrix are
 * natural logarithms.
 */
public final class Balancing {
    private final BalanceResult result;
    private final Scaling scaling;
    private final Optional<Iteration> criticalCycle;
    private final Optional<Matching> matching;
    private final List<String> warnings;
    private final List<Advice> advice;

    Balancing(BalanceResult result) {
        this.result = result;
        scaling = result.scaling();
        criticalCycle = result.criticalCycle().isPresent()
                ? Optional.of(new Iteration(result.criticalCycle().get()))
                : Optional.empty();
        matching = result.matchedRows().isPresent()
                ? Optional.of(new Matching(result.matchedRows().get(), scaling.reweighting()))
                : Optional.empty();
        advice = Advice.from(result.advice());
        List<String> sentences = new ArrayList<>(result.warnings());
        for (Advice piece : advice) {
            sentences.add(piece.message());
        }
        warnings = Collections.unmodifiableList(sentences);
    }

    /**
     * {@return the potential p, which has mean zero unless vertices are fixed} It takes O(n) time. A matrix's factors
     * are {@code exp(p)}, which may be too large for a double.
     */
    public double[] potential() {
        return scaling.reweighting().potential().clone();
    }

    /**
     * {@return a matrix's factors {@code exp(p)}, the diagonal of D} It takes O(n) time. Powers of two are exact. Zero
     * stands for a factor outside the normal range of a double.
     */
    public double[] factors() {
        Reweighting reweighting = scaling.reweighting();
        return Arrays.stream(reweighting.potential())
                .map(value -> reweighting.isPowerOfTwo() ? reweighting.shifted(1, value) : Elementary.exp(value))
                .map(factor -> factor >= Double.MIN_NORMAL && factor <= Double.MAX_VALUE ? factor : 0)
                .toArray();
    }

    /**
     * {@return the row permutation and both scalings, if Hungarian scaling was asked for} Everything else here is then
     * about the permuted matrix, and the potential is that of the columns, negated.
     */
    public Optional<Matching> matching() {
        return matching;
    }

    /**
     * {@return the map that takes eigenvectors of the balanced matrix back to those of the input} It takes O(n) time.
     *
     * @throws IllegalStateException for a graph, and for Hungarian and signed scaling, which change the eigenvalues
     */
    public EigenvectorMap eigenvectorMap() {
        if (scaling.reweighting().problem().isGraph()
                || matching().isPresent()
                || scaling.settings().signed()) {
            throw new IllegalStateException("only a matrix that was scaled as D A D^-1 has eigenvectors to map back");
        }
        return new EigenvectorMap(scaling.reweighting(), this::permutation);
    }

    /**
     * {@return the input under the potential, entry for entry} That is {@code p[u] + w - p[v]} for a graph, and {@code
     * D A D^-1} for a matrix. A max-balanced graph's weights are freed of rounding, which moves none by more than
     * {@link #imbalance()}. Hungarian scaling also renumbers each entry's row, and signed scaling multiplies a negative
     * entry by {@code exp(p[v] - p[u])}. Each call computes the result anew, in about O(n + m) time.
     */
    public Problem balanced() {
        return new Problem(scaling.apply());
    }

    /**
     * {@return the entries whose values moved furthest, the furthest first} Those that did not move are left out, and
     * of complex entries the real parts count. It takes O(m log limit) time.
     *
     * @param limit the most entries to return
     * @throws BadInputException if the limit is negative
     */
    public int[] mostChangedEntries(int limit) {
        if (limit < 0) {
            throw new BadInputException("limit is " + limit + "; it must be 0 or more");
        }
        return scaling.mostChanged(limit);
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

    /**
     * {@return the vertices in an order that makes the matrix block upper triangular} Within a component, the clusters
     * of every iteration stand together. Each call computes it anew, in about O(n) time, or O(n + m) with fixed
     * vertices.
     */
    public int[] permutation() {
        return result.components().sort(scaling.order());
    }

    /** {@return the number of arcs, without loops and a matrix's zeros} */
    public long arcCount() {
        return result.arcCount();
    }

    /** {@return the number of contractions, or of steps toward a P-norm balance, that the listener was told of} */
    public int iterationCount() {
        return result.iterationCount();
    }

    /**
     * {@return the first cycle contracted, whose mean is the best of all; empty without a cycle} Loops do not count.
     */
    public Optional<Iteration> criticalCycle() {
        return criticalCycle;
    }

    /**
     * {@return the critical cycle's mean; empty without a cycle} After max-balancing it is the largest weight inside
     * components (the smallest, for MIN).
     */
    public OptionalDouble maxCycleMean() {
        return criticalCycle.isPresent() ? OptionalDouble.of(criticalCycle.get().mean()) : OptionalDouble.empty();
    }

    /**
     * {@return a proved bound on the gap between the heaviest arcs out of and into any cut inside a component} Some
     * options give it another meaning.
     *
     * <ul>
     *   <li>With transit times it is a gap between ratios, in which a hard arc counts with the least transit time.
     *   <li>With powers of two it is the worst cut's gap itself, which is below ln 4.
     *   <li>For a P-norm it is the largest gap between the sums of P-th powers in a row and its column, relative to the
     *       larger.
     *   <li>Mild scaling balances no cuts. There it is the most by which an entry's logarithm is above its cap, which is
     *       rounding, or below ln 2 with powers of two.
     * </ul>
     */
    public double imbalance() {
        return result.imbalance();
    }

    /**
     * {@return the largest potential less the smallest} For a matrix it is the logarithm of D's condition number. With
     * Hungarian scaling it is the larger of the rows' and the columns' spread. It takes O(n) time.
     */
    public double spread() {
        return scaling.reweighting().spread();
    }

    /**
     * {@return what a person should know about this answer, one plain sentence each} The advice's messages come last.
     */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return other options that would probably serve the next step better} Most answers have none. */
    public List<Advice> advice() {
        return advice;
    }

    /** {@return the main figures, on one line} */
    @Override
    public String toString() {
        return "Balancing[" + Phrases.summary(scaling.reweighting().problem()) + ", components=" + componentCount()
                + ", iterations=" + iterationCount() + ", maxCycleMean=" + Phrases.number(maxCycleMean()) + ", spread="
                + Phrases.number(spread())
                + ", warnings=" + warnings.size() + "]";
    }
}
