package org.maxbalance.internal.run;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.RigidGroups;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.problem.Loops;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.sweep.Sweep;

/**
 * For each vertex, the best mean of a cycle that it reaches. One more sweep finds the best cycle of every component
 * but the critical one, and one pass hands the means back along the arcs between components.
 *
 * @param critical a vertex on the best cycle of all, or {@link #NONE}
 */
record CycleTimes(ProblemData problem, Weights weights, Components components, int critical) {
    static final int NONE = -1;

    /** The cycle times in the input's own terms, given the best mean of all. A vertex that reaches no cycle has the worst infinity. */
    double[] find(double best, Cancellation cancellation) {
        Arcs arcs = weights.arcs();
        double sign = Math.signum(weights.unit());
        // By component, with the sign that makes the largest the best.
        double[] means = new double[components.count()];
        Arrays.fill(means, Arcs.ABSENT);
        if (critical != NONE) {
            if (components.count() > 1) {
                findOtherMeans(means, cancellation);
                // A mean that ties with the best may have been rounded another way.
                Arrays.setAll(means, component -> Math.min(means[component], sign * best));
            }
            means[components.label(critical)] = sign * best;
        }
        if (components.count() > 1) {
            Adjacency between = new Adjacency(arcs, arc -> components.separates(arcs, arc), cancellation);
            int[] vertices = components.vertices();
            for (int rank = vertices.length - 1; rank >= 0; rank--) {
                int own = components.label(vertices[rank]);
                for (int place = between.begin(vertices[rank]); place < between.end(vertices[rank]); place++) {
                    means[own] = Math.max(means[own], means[components.label(between.headAt(place))]);
                }
            }
        }
        return IntStream.range(0, arcs.size())
                .mapToDouble(vertex -> sign * means[components.label(vertex)] + 0.0)
                .toArray();
    }

    private void findOtherMeans(double[] means, Cancellation cancellation) {
        Arcs all = weights.arcs();
        IntUnaryOperator component = arc -> components.label(all.tail(arc));
        int known = components.label(critical);
        Arcs arcs = all.withWeights(
                arc -> component.applyAsInt(arc) == known || components.separates(all, arc)
                        ? Arcs.ABSENT
                        : all.weight(arc),
                cancellation);
        Solution solution = Sweep.reach(Sweep.Goal.BEST_CYCLE_OF_EACH_COMPONENT, arcs, cancellation);
        Contractions log = solution.contractions();
        double unit = Math.abs(weights.unit());
        for (int cycle = 0; cycle < log.count(); cycle++) {
            int own = component.applyAsInt(log.arcAt(log.begin(cycle)));
            means[own] = log.isIteration(cycle) ? Math.max(means[own], log.mean(cycle) * unit) : means[own];
        }
        RigidGroups rigid = new RigidGroups(arcs, solution);
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (rigid.pins(arc)) {
                double ratio = Math.signum(weights.unit()) * Loops.ratio(problem, weights, arc, solution.potential());
                means[component.applyAsInt(arc)] = Math.max(means[component.applyAsInt(arc)], ratio);
            }
        }
        new Weights(arcs, weights.unit(), weights.largest())
                .certifiedExcess(
                        solution.potential(),
                        arc -> arcs.crosses(arc) ? means[component.applyAsInt(arc)] / unit : Double.POSITIVE_INFINITY,
                        cancellation);
    }
}
