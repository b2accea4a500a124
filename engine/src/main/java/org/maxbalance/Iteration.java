package org.maxbalance;

import java.util.function.IntUnaryOperator;
import org.maxbalance.internal.graph.Contractions;

/**
 * One contraction: a cycle of clusters with the best mean that is left.
 *
 * <p>It is a view of its run's record, costs nothing until its arcs are asked for, and may be read on any thread. To
 * keep it is to keep that record in memory.
 */
public final class Iteration {
    private final Positions positions;
    private final Contractions log;
    private final int cycle;
    private final int sequence;
    private final double mean;

    Iteration(Positions positions, Contractions log, int cycle, int sequence, double mean) {
        this.sequence = sequence;
        this.positions = positions;
        this.log = log;
        this.cycle = cycle;
        this.mean = mean;
    }

    /** Counts from 1, without gaps. */
    public int sequence() {
        return sequence;
    }

    /**
     * The cycle's mean in additive units; for a ratio task, its weight over its transit time. It never rises from one
     * iteration to the next (never falls, for MIN).
     */
    public double mean() {
        return mean;
    }

    /** The tails of the cycle's input arcs, in order: each lies in the cluster that the arc before it enters. */
    public int[] tails() {
        return ends(positions::row);
    }

    /** The heads of the same arcs. */
    public int[] heads() {
        return ends(positions::column);
    }

    /**
     * How many clusters remain. After the last iteration they are the strong components, unless hard arcs alone join
     * some of them. Fixed vertices are one cluster from the start, and so is a cycle of hard arcs that weighs zero.
     */
    public int clusters() {
        return log.clustersAfter(cycle + 1);
    }

    private int[] ends(IntUnaryOperator endOfEntry) {
        int[] ends = new int[log.end(cycle) - log.begin(cycle)];
        for (int index = 0; index < ends.length; index++) {
            ends[index] = endOfEntry.applyAsInt(log.arcAt(log.begin(cycle) + index));
        }
        return ends;
    }
}
