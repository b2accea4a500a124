package org.maxbalance.internal.check;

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
        double excess = Parallel.max(arcs.count(), cancellation, (from, to) -> excess(arcs, solution, tree, from, to));
        return Math.max(0, shortfall) + Math.max(0, excess);
    }

    private static double shortfall(Arcs arcs, Solution solution, int fromCycle, int toCycle) {
        Contractions log = solution.contractions();
        double worst = 0;
        for (int cycle = fromCycle; cycle < toCycle; cycle++) {
            for (int place = log.begin(cycle); place < log.end(cycle); place++) {
                worst = Math.max(worst, log.mean(cycle) - arcs.weight(log.arcAt(place), solution.potential()));
            }
        }
        return worst;
    }

    private static double excess(Arcs arcs, Solution solution, MergeTree tree, int fromArc, int toArc) {
        Contractions log = solution.contractions();
        Components components = solution.components();
        double[] potential = solution.potential();
        // With one cluster left all ends were merged, so arcs at or below the last mean need no look at the tree.
        double harmless = components.count() == 1 && log.count() > 0 ? log.mean(log.count() - 1) : Arcs.ABSENT;
        double worst = 0;
        for (int arc = fromArc; (arc = arcs.nextAbove(harmless, potential, arc, toArc)) < toArc; arc++) {
            double weight = arcs.weight(arc, potential);
            int tail = arcs.tail(arc);
            int head = arcs.head(arc);
            if (components.encloses(arcs, arc)) {
                worst = Math.max(worst, weight - tree.level(tail, head));
            } else if (components.label(tail) > components.label(head)) {
                return UNPROVED;
            }
        }
        return worst;
    }
}
