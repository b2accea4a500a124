package org.maxbalance.internal.check;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;

/**
 * Bounds the imbalance of every cut inside a component, from the input, the potential and the contractions alone, in
 * O(m log n) time.
 *
 * <p>Take a cut, and the first cycle that crosses it, of mean M. That cycle has an arc each way, both at least M less
 * the <em>shortfall</em>. The ends of any arc across the cut were merged then or later, at a mean of at most M, so the
 * arc is at most M plus the <em>excess</em>. The heaviest arcs out and in thus differ by at most shortfall plus excess.
 *
 * <p>With transit times the same holds of the arcs' ratios. There a hard arc must not be above zero anywhere, and must be
 * at zero on a cycle that proves something. Then no arc can be lowered but by raising one that is at least as high.
 */
public final class Certificate {
    private static final double UNPROVED = Double.POSITIVE_INFINITY;

    private Certificate() {}

    /** The bound. It is infinite or NaN if the solution's cycles or components are not what it claims. */
    public static double imbalance(Arcs arcs, Solution solution, Cancellation cancellation) {
        Contractions log = solution.contractions();
        MergeTree tree = new MergeTree(arcs, log, cancellation);
        if (!tree.isSound()
                || log.clustersAfter(log.count()) != solution.components().count()) {
            return UNPROVED;
        }
        double shortfall = Parallel.max(log.count(), cancellation, (from, to) -> shortfall(arcs, solution, from, to));
        double[] floors = floors(arcs, solution, tree, cancellation);
        double excess =
                Parallel.max(arcs.count(), cancellation, (from, to) -> excess(arcs, solution, tree, floors, from, to));
        return Math.max(0, shortfall) + Math.max(0, excess);
    }

    private static double shortfall(Arcs arcs, Solution solution, int fromCycle, int toCycle) {
        Contractions log = solution.contractions();
        double worst = 0;
        for (int cycle = fromCycle; cycle < toCycle; cycle++) {
            boolean timed = false;
            for (int place = log.begin(cycle); place < log.end(cycle); place++) {
                int arc = log.arcAt(place);
                timed |= !arcs.isHard(arc);
                if (log.isTight(cycle)) {
                    worst = Math.max(worst, -arcs.excess(arc, solution.potential(), log.mean(cycle)));
                }
            }
            if (timed != log.isIteration(cycle)) {
                return UNPROVED;
            }
        }
        return worst;
    }

    /**
     * A floor for each vertex, such that an arc at or below the lower of its ends' floors has no excess. Two vertices
     * are merged once both are merged with a third, so those levels are floors. Ratios and several components get none.
     */
    private static double[] floors(Arcs arcs, Solution solution, MergeTree tree, Cancellation cancellation) {
        double[] floors = new double[arcs.size()];
        if (solution.components().count() != 1 || arcs.isTimed()) {
            Arrays.fill(floors, Arcs.ABSENT);
            return floors;
        }
        int root = tree.root(0);
        Parallel.blocks(floors.length, cancellation, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                floors[vertex] = vertex == root ? Double.POSITIVE_INFINITY : tree.level(vertex, root);
            }
        });
        return floors;
    }

    private static double excess(
            Arcs arcs, Solution solution, MergeTree tree, double[] floors, int fromArc, int toArc) {
        Components components = solution.components();
        double[] potential = solution.potential();
        double worst = 0;
        for (int arc = fromArc; (arc = arcs.nextAbove(floors, floors, potential, arc, toArc)) < toArc; arc++) {
            int tail = arcs.tail(arc);
            int head = arcs.head(arc);
            if (components.label(tail) > components.label(head)) {
                return UNPROVED;
            }
            if (arcs.isHard(arc)) {
                worst = Math.max(worst, arcs.excess(arc, potential, 0));
            } else if (components.encloses(arcs, arc)) {
                worst = Math.max(worst, arcs.excess(arc, potential, tree.level(tail, head)));
            }
        }
        return worst;
    }
}
