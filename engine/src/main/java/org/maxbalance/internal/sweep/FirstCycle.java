package org.maxbalance.internal.sweep;

import java.util.Optional;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;

/**
 * A cycle of the largest mean, loops left out.
 *
 * @param arcs the cycle's arcs, in order
 * @param potential under it no arc inside a component weighs more than the mean, up to rounding
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on without copies, and never compared.
public record FirstCycle(double mean, int[] arcs, double[] potential, Components components) {
    /** Stops the sweep at its first contraction. Empty if there is no cycle. */
    public static Optional<FirstCycle> find(Arcs graph, Cancellation cancellation) {
        Contractions log = Contractions.unobserved(graph.size());
        Solution solution = new Sweep(graph, log, Tactics.Patience.USUAL, cancellation).run(1);
        if (log.count() == 0) {
            return Optional.empty();
        }
        int[] arcs = new int[log.end(0)];
        for (int place = 0; place < arcs.length; place++) {
            arcs[place] = log.arcAt(place);
        }
        return Optional.of(new FirstCycle(log.mean(0), arcs, solution.potential(), solution.components()));
    }
}
