package org.maxbalance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.check.WorstCut;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * How far a problem is from max-balanced, in additive units. Only cuts inside strong components count, since no
 * potential can balance an arc between two.
 */
public final class Verification {
    /** Wide enough for the rounding that a potential a million times the weights leaves in them. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private static final int SAMPLE = 1001;

    /** A part of one strong component, and the arcs between it and the rest of that component. */
    public static final class Cut {
        private final BitSet vertices;
        private final double heaviestOut;
        private final double heaviestIn;

        private Cut(BitSet vertices, double heaviestOut, double heaviestIn) {
            this.vertices = vertices;
            this.heaviestOut = heaviestOut;
            this.heaviestIn = heaviestIn;
        }

        /** The part's vertices, ascending. */
        public int[] vertices() {
            return vertices.stream().toArray();
        }

        /** The weight of the heaviest arc that leaves the part (of the lightest, for MIN). */
        public double heaviestOut() {
            return heaviestOut;
        }

        /** The weight of the heaviest arc that enters the part (of the lightest, for MIN). */
        public double heaviestIn() {
            return heaviestIn;
        }
    }

    private final Optional<Cut> worstCut;
    private final double tolerance;
    private final int componentCount;
    private final long arcCount;
    private final long arcsBetweenComponents;

    private Verification(Problem problem, Weights weights, Cancellation cancellation) {
        Arcs arcs = weights.arcs();
        Components components = Components.of(arcs, cancellation);
        componentCount = components.count();
        arcCount = arcs.crossingCount(cancellation);
        arcsBetweenComponents = arcs.count(arc -> components.separates(arcs, arc), cancellation);
        worstCut = WorstCut.find(arcs, components, cancellation)
                .map(cut ->
                        new Cut(cut.vertices(), weights.restore(cut.heaviestOut()), weights.restore(cut.heaviestIn())));
        double typical = problem.kind() == Kind.MATRIX ? 1 : Math.abs(weights.restore(medianSize(arcs, arcCount)));
        double atCut = worstCut.map(cut -> Math.min(Math.abs(cut.heaviestOut), Math.abs(cut.heaviestIn)))
                .orElse(0.0);
        tolerance = RELATIVE_TOLERANCE * Math.max(typical, atCut);
    }

    static Verification of(Problem problem, Objective objective, Cancellation cancellation) {
        return new Verification(problem, Weights.of(problem, objective, cancellation), cancellation);
    }

    /** Whether the imbalance is within the tolerance. */
    public boolean isBalanced() {
        return imbalance() <= tolerance;
    }

    /** The gap between the worst cut's two weights, or the largest double if it is beyond that. */
    public double imbalance() {
        return worstCut.map(cut -> Math.min(Double.MAX_VALUE, Math.abs(cut.heaviestIn - cut.heaviestOut)))
                .orElse(0.0);
    }

    /**
     * The imbalance that is put down to rounding: 1e-9 times the size of the worst cut's weights or, if that is more,
     * of a typical weight. That is 1 for a matrix, and the median for a graph, whose unit is the user's.
     */
    public double tolerance() {
        return tolerance;
    }

    /** The cut with the largest imbalance; empty if every cut is balanced exactly. */
    public Optional<Cut> worstCut() {
        return worstCut;
    }

    /** The number of strong components. */
    public int componentCount() {
        return componentCount;
    }

    /** The number of arcs, without loops and a matrix's zeros. */
    public long arcCount() {
        return arcCount;
    }

    /** The number of arcs that lead from one strong component to another. */
    public long arcsBetweenComponents() {
        return arcsBetweenComponents;
    }

    /** Of evenly spaced arcs. A median, because a few huge weights often stand for missing arcs. */
    private static double medianSize(Arcs arcs, long arcCount) {
        double[] sizes = new double[(int) Math.min(SAMPLE, arcCount)];
        int taken = 0;
        long seen = 0;
        for (int arc = 0; taken < sizes.length; arc++) {
            if (arcs.crosses(arc) && seen++ == taken * arcCount / sizes.length) {
                sizes[taken++] = Math.abs(arcs.weight(arc));
            }
        }
        Arrays.sort(sizes);
        return taken == 0 ? 0 : sizes[(taken - 1) / 2];
    }
}
