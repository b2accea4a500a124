package org.maxbalance;

import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.result.ContractedCycle;

/**
 * One contraction: a cycle of clusters with the best mean that is left. A <em>cluster</em> is a set of vertices that
 * earlier contractions have merged, or a single vertex.
 *
 * <p>It is a view of its run's record, costs nothing until its arcs are asked for, and may be read on any thread. To
 * keep it is to keep that record in memory.
 */
public final class Iteration {
    private final ContractedCycle cycle;

    Iteration(ContractedCycle cycle) {
        this.cycle = cycle;
    }

    /** {@return the iteration's number, which counts from 1 without gaps} */
    public int sequence() {
        return cycle.sequence();
    }

    /**
     * {@return the cycle's mean in additive units} For a ratio task it is the cycle's weight over its transit time. It
     * never rises from one iteration to the next (never falls, for MIN).
     */
    public double mean() {
        return cycle.mean();
    }

    /**
     * {@return the tails of the cycle's input arcs, in order} Each lies in the cluster that the arc before it enters.
     * It takes time linear in the cycle's length.
     */
    public int[] tails() {
        return cycle.tails();
    }

    /** {@return the heads of the same arcs} It takes time linear in the cycle's length. */
    public int[] heads() {
        return cycle.heads();
    }

    /**
     * {@return how many clusters remain} After the last iteration they are the strong components, unless hard arcs
     * alone join some of them. Fixed vertices are one cluster from the start, and so is a cycle of hard arcs that
     * weighs zero.
     */
    public int clusters() {
        return cycle.clustersAfter();
    }

    /** {@return the number, the mean and the first arcs, on one line} */
    @Override
    public String toString() {
        return "Iteration[sequence=" + sequence() + ", mean=" + Phrases.number(mean()) + ", tails="
                + Phrases.list(tails()) + ", heads=" + Phrases.list(heads()) + "]";
    }
}
