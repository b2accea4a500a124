package org.maxbalance.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.maxbalance.internal.advice.AdviceRules;
import org.maxbalance.internal.advice.Finding;
import org.maxbalance.internal.check.WorstCut;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.problem.FixedVertices;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings;
import org.maxbalance.internal.problem.Weights;

/** Measures how far a problem is from max-balanced as it stands. It uses no solver. */
public final class VerifyRun {
    /** This is wide enough for the rounding that a potential a million times the weights leaves in them. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private static final int SAMPLE = 1001;

    /** The worst cut in the input's own terms: the vertices of one side, ascending, and its heaviest arcs. */
    @SuppressWarnings("ArrayRecordComponent") // The array is copied before a caller sees it, and never compared.
    public record Cut(int[] vertices, double heaviestOut, double heaviestIn) {}

    /** The figures behind {@code Verification}, which documents them. */
    public record Result(
            Optional<Cut> worstCut,
            OptionalInt brokenHardArc,
            double tolerance,
            int componentCount,
            long arcCount,
            long arcsBetweenComponents,
            List<Finding> advice) {}

    private VerifyRun() {}

    /**
     * Finds the worst cut inside any strong component, in O(m log m) time for m arcs.
     *
     * @throws org.maxbalance.internal.problem.InputFailure for an unknown fixed vertex, or transit times that cannot be used
     */
    public static Result run(ProblemData problem, Settings settings, Cancellation cancellation) {
        FixedVertices fixed = new FixedVertices(problem, settings.fixed());
        Weights weights = Weights.of(problem, settings.objective(), cancellation)
                .constrained(problem, settings, fixed, cancellation);
        Arcs arcs = weights.arcs();
        Components components = Components.of(arcs, cancellation);
        double median = problem.isMatrix() ? 1 : medianSize(arcs, cancellation);
        double hardTolerance = RELATIVE_TOLERANCE * median * arcs.transits().typical();
        OptionalInt brokenHardArc = IntStream.range(0, arcs.transits().hasZero() ? arcs.count() : 0)
                .filter(arc -> arcs.isHard(arc) && arcs.weight(arc) > hardTolerance)
                .reduce((a, b) -> arcs.weight(b) > arcs.weight(a) ? b : a);
        Optional<Cut> worstCut = WorstCut.find(ratios(arcs, hardTolerance, cancellation), components, cancellation)
                .map(cut -> new Cut(
                        Arrays.stream(fixed.members(cut.vertices().stream().toArray()))
                                .sorted()
                                .toArray(),
                        weights.restore(cut.heaviestOut() == -Double.MAX_VALUE ? Arcs.ABSENT : cut.heaviestOut()),
                        weights.restore(cut.heaviestIn())));
        double typical = problem.isMatrix() ? 1 : Math.abs(weights.restore(median));
        double atCut = worstCut.map(cut -> Math.min(Math.abs(cut.heaviestOut), Math.abs(cut.heaviestIn)))
                .orElse(0.0);
        return new Result(
                worstCut,
                brokenHardArc,
                RELATIVE_TOLERANCE * Math.max(typical, atCut),
                components.count(),
                fixed.arcCount(problem, arcs, cancellation),
                arcs.count(arc -> components.separates(arcs, arc), cancellation),
                AdviceRules.onInput(problem, settings, Map.of("ratio", "true")));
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

    /** The median size of the ratios of evenly spaced arcs. A mean would not do: huge weights often stand for missing arcs. */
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
