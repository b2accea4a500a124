package org.maxbalance.internal.balance;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.numeric.Elementary;

/**
 * The weight that mild scaling allows each arc. An arc inside a component is allowed the mean of its two ends' levels,
 * and all arcs between components share one level. No cap is below the arc's weight under the guide, a max-balancing
 * potential, so the guide meets every cap.
 */
public final class Caps {
    private final Arcs arcs;
    private final Components components;
    private final double[] guide;
    private final double[] levels;
    private final double levelBetween;

    private Caps(Arcs arcs, Components components, double[] guide, double[] levels, double levelBetween) {
        this.arcs = arcs;
        this.components = components;
        this.guide = guide;
        this.levels = levels;
        this.levelBetween = levelBetween;
    }

    /**
     * The caps for an eigenproblem, in O(n) time. An entry does no harm while it is no larger than the diagonal entries
     * beside it. A diagonal entry counts only up to the diagonal's width, because a shift changes no eigenvector.
     *
     * @param diagonal the logarithms of the diagonal entries' moduli
     * @param width the logarithm of the largest distance between two diagonal entries
     */
    public static Caps ofSimilarity(Arcs arcs, Solution guide, double[] diagonal, double width) {
        double[] levels = new double[diagonal.length];
        Arrays.setAll(levels, vertex -> Math.min(diagonal[vertex], width));
        // The heaviest arc at a max-balanced vertex weighs the mean of the first cycle through it.
        Contractions log = guide.contractions();
        for (int cycle = 0; cycle < log.count(); cycle++) {
            for (int place = log.begin(cycle); place < log.end(cycle); place++) {
                int tail = arcs.tail(log.arcAt(place));
                levels[tail] = Math.max(levels[tail], log.mean(cycle));
            }
        }
        double between = Arrays.stream(diagonal).reduce(log.count() > 0 ? log.mean(0) : Arcs.ABSENT, Math::max);
        return new Caps(arcs, guide.components(), guide.potential(), levels, between);
    }

    /** The caps beside a unit diagonal: one half, so that the diagonal stays the clear choice of pivot. */
    public static Caps ofUnitDiagonal(Arcs arcs, Solution guide) {
        double[] levels = new double[arcs.size()];
        Arrays.fill(levels, -Elementary.LN_2);
        return new Caps(arcs, guide.components(), guide.potential(), levels, -Elementary.LN_2);
    }

    /** The cap of an arc that {@linkplain Arcs#crosses crosses}. */
    public double of(int arc) {
        return Math.max(level(arcs.tail(arc), arcs.head(arc)), arcs.weight(arc, guide));
    }

    /** The highest level, which is that between components. */
    public double highestLevel() {
        return levelBetween;
    }

    Arcs arcs() {
        return arcs;
    }

    double guide(int vertex) {
        return guide[vertex];
    }

    /**
     * How far an arc is below its cap under the guide; never negative, and infinite or NaN for a matrix's zero. The caller
     * has the arc's ends at hand.
     */
    double room(int arc, int tail, int head) {
        return Math.max(0, level(tail, head) - (arcs.weight(arc) + (guide[tail] - guide[head])));
    }

    /** The same caps on the reversed arcs. The negated potentials meet them. */
    Caps reversed() {
        double[] negated = Arrays.stream(guide).map(value -> -value).toArray();
        return new Caps(arcs.reversed(), components, negated, levels, levelBetween);
    }

    private double level(int tail, int head) {
        boolean inside = components.count() == 1 || components.label(tail) == components.label(head);
        return inside ? (levels[tail] + levels[head]) / 2 : levelBetween;
    }
}
