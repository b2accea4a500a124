package org.maxbalance;

/** One contraction: a cycle of clusters with the best mean that is left, or several tied ones. */
public final class Iteration {
    private final int sequence;
    private final double mean;
    private final int[] tails;
    private final int[] heads;
    private final int clusters;

    Iteration(int sequence, double mean, int[] tails, int[] heads, int clusters) {
        this.sequence = sequence;
        this.mean = mean;
        this.tails = tails;
        this.heads = heads;
        this.clusters = clusters;
    }

    /** Counts from 1, without gaps. */
    public int sequence() {
        return sequence;
    }

    /** The cycle's mean in additive units. It never rises from one iteration to the next (never falls, for MIN). */
    public double mean() {
        return mean;
    }

    /** The tails of the cycle's input arcs, in order. The arcs of tied cycles strongly connect what they merge. */
    public int[] tails() {
        return tails.clone();
    }

    /** The heads of the same arcs. */
    public int[] heads() {
        return heads.clone();
    }

    /** How many clusters remain. After the last iteration they are the strong components. */
    public int clusters() {
        return clusters;
    }
}
