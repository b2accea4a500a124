package org.maxbalance.internal.result;

import java.util.function.IntUnaryOperator;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.problem.Positions;

/**
 * A view of one cycle in the log of contractions. It copies nothing, and may be read on any thread.
 *
 * @param positions the ends of the input's entries, which the log knows by their numbers
 * @param cycle its number in the log, where cycles of hard arcs count too
 * @param sequence its number among the iterations, from 1
 * @param mean its mean in the input's own terms
 */
public record ContractedCycle(Positions positions, Contractions log, int cycle, int sequence, double mean) {
    public int[] tails() {
        return ends(positions::row);
    }

    public int[] heads() {
        return ends(positions::column);
    }

    /** The number of arcs. */
    public int length() {
        return log.end(cycle) - log.begin(cycle);
    }

    public int clustersAfter() {
        return log.clustersAfter(cycle + 1);
    }

    private int[] ends(IntUnaryOperator endOfEntry) {
        int[] ends = new int[length()];
        for (int index = 0; index < ends.length; index++) {
            ends[index] = endOfEntry.applyAsInt(log.arcAt(log.begin(cycle) + index));
        }
        return ends;
    }
}
