package org.maxbalance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.check.WorstCut;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * How far a problem is from max-balanced, in additive units. Only cuts inside strong components count, since no
 * potential can balance an arc between two.
 *
 * <p>In a balance of ratios, an arc counts with its weight over its transit time. A hard arc at zero keeps a cut from
 * moving its way, as an arc of infinite ratio would; one that is not yet at zero does not count.
 */
public final class Verification {
    /** Wide enough for the rounding that a potential a million times the weights leaves in them. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private static final int SAMPLE = 1001;

    /** A part of one strong component, and the arcs between it and the rest of that component. */
    public static final class Cut {
        private final int[] vertices;
        private final double heaviestOut;
        private final double heaviestIn;

        private Cut(int[] vertices, double heaviestOut, double heaviestIn) {
            this.vertices = vertices;
            this.heaviestOut = heaviestOut;
            this.heaviestIn = heaviestIn;
        }

        /** The part's vertices, ascending. */
        public int[] vertices() {
            return vertices.clone();
        }

        /** The weight of the heaviest arc that leaves the part (of the lightest, for MIN). Infinite if only hard arcs do. */
        public double heaviestOut() {
            return heaviestOut;
        }

        /** The weight of the heaviest arc that enters the part (of the lightest, for MIN). */
        public double heaviestIn() {
            return heaviestIn;
        }
    }

    private final Optional<Cut> worstCut;
    private final OptionalInt brokenHardArc;
    private final List<Advice> advice;
    private final double tolerance;
    private final int componentCount;
    private final long arcCount;
    private final long arcsBetweenComponents;

    Verification(Problem problem, Options options, Cancellation cancellation) {
        FixedVertices fixed = new FixedVertices(problem, options.fixed());
        Weights weights = Weights.of(problem, options.objective(), cancellation)
                .constrained(problem, options, fixed, cancellation);
        Arcs arcs = weights.arcs();
        Components components = Components.of(arcs, cancellation);
        componentCount = components.count();
        arcCount = fixed.arcCount(problem, arcs, cancellation);
        arcsBetweenComponents = arcs.count(arc -> components.separates(arcs, arc), cancellation);
        double median = problem.kind() == Kind.MATRIX ? 1 : medianSize(arcs, cancellation);
        double hardTolerance = RELATIVE_TOLERANCE * median * arcs.transits().typical();
        brokenHardArc = IntStream.range(0, arcs.transits().hasZero() ? arcs.count() : 0)
                .filter(arc -> arcs.isHard(arc) && arcs.weight(arc) > hardTolerance)
                .reduce((a, b) -> arcs.weight(b) > arcs.weight(a) ? b : a);
        worstCut = WorstCut.find(ratios(arcs, hardTolerance, cancellation), components, cancellation)
                .map(cut -> new Cut(
                        Arrays.stream(fixed.members(cut.vertices().stream().toArray()))
                                .sorted()
                                .toArray(),
                        weights.restore(cut.heaviestOut() == -Double.MAX_VALUE ? Arcs.ABSENT : cut.heaviestOut()),
                        weights.restore(cut.heaviestIn())));
        double typical = problem.kind() == Kind.MATRIX ? 1 : Math.abs(weights.restore(median));
        double atCut = worstCut.map(cut -> Math.min(Math.abs(cut.heaviestOut), Math.abs(cut.heaviestIn)))
                .orElse(0.0);
        tolerance = RELATIVE_TOLERANCE * Math.max(typical, atCut);
        advice = AdviceRules.onInput(problem, options, Map.of("ratio", "true"));
    }

    /** A hard arc is above all others if it is at zero, and otherwise below them. */
    private static Arcs ratios(Arcs arcs, double hardTolerance, Cancellation cancellation) {
        if (!arcs.isTimed()) {
            return arcs;
        }
        return arcs.withWeights(
                arc -> arcs.isHard(arc)
                        ? arcs.weight(arc) >= -hardTolerance ? Double.MAX_VALUE : -Double.MAX_VALUE
                        : arcs.weight(arc) / arcs.transit(arc),
                cancellation);
    }

    /** Whether the imbalance is within the tolerance, and no hard arc is broken. */
    public boolean isBalanced() {
        return imbalance() <= tolerance && brokenHardArc.isEmpty();
    }

    /** In a balance of ratios, the entry of the hard arc that is furthest above zero (below, for MIN), if any is. */
    public OptionalInt brokenHardArc() {
        return brokenHardArc;
    }

    /** Other options that would probably serve the next step better. Most answers have none. */
    public List<Advice> advice() {
        return advice;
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

    /** Of evenly spaced arcs' ratios. A median, because a few huge weights often stand for missing arcs. */
    private static double medianSize(Arcs arcs, Cancellation cancellation) {
        IntPredicate counts = arc -> arcs.crosses(arc) && !arcs.isHard(arc);
        long count = arcs.count(counts, cancellation);
        double[] sizes = new double[(int) Math.min(SAMPLE, count)];
        int taken = 0;
        long seen = 0;
        for (int arc = 0; taken < sizes.length; arc++) {
            if (counts.test(arc) && seen++ == taken * count / sizes.length) {
                sizes[taken++] = Math.abs(arcs.weight(arc)) / arcs.transit(arc);
            }
        }
        Arrays.sort(sizes);
        return taken == 0 ? 0 : sizes[(taken - 1) / 2];
    }
}
