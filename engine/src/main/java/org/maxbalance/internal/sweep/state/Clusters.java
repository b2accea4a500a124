package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.sweep.queue.Keys;

/**
 * The clusters, each named by its root vertex, and every vertex's potential.
 *
 * <p>A root's potential at level L lies on a line, {@code intercept - L * rate}. Any other vertex stands at a fixed
 * offset from its parent, in a union-find with path compression.
 */
public final class Clusters {
    /** With a parent in its low half, this stands in the rate's place. No number has these bits, or higher ones. */
    private static final long MEMBER = 0x7ff8_0001L << 32;

    private static final int NO_PARENT = Integer.MAX_VALUE;

    private static final double NOISE = 0x1p-50;

    /** A divisor below this share of its terms is the rounding of transit times that are not whole numbers. */
    private static final double RATE_TOLERANCE = 0x1p-48;

    /** Two longs for each vertex: its intercept and its rate, or its offset and its parent. */
    private final long[] lines;

    /** Every vertex is a cluster at rest, with potential zero. */
    Clusters(int size) {
        lines = new long[2 * size];
    }

    public boolean isRoot(int vertex) {
        return lines[2 * vertex + 1] < MEMBER;
    }

    public double rate(int root) {
        return Double.longBitsToDouble(lines[2 * root + 1]);
    }

    public double intercept(int root) {
        return Double.longBitsToDouble(lines[2 * root]);
    }

    public double potential(int root, double level) {
        return rate(root) == 0 ? intercept(root) : intercept(root) - level * rate(root);
    }

    /**
     * The key of the level that an arc between two roots will reach if neither changes its line, or {@link Keys#NONE} if it
     * comes no closer. It is found without a branch, which could not be predicted.
     */
    long key(int tail, int head, double weight, double transit) {
        double divisor = transit + (rate(tail) - rate(head));
        double rounding = RATE_TOLERANCE * (Math.abs(transit) + Math.abs(rate(tail)));
        return Keys.ofIfNegative(rounding - divisor, (weight + (intercept(tail) - intercept(head))) / divisor);
    }

    /**
     * Changes the rate and the intercept of a cluster's potential. The potential does not jump if the intercept changes
     * by the level times the change of rate.
     */
    public void turn(int root, double rate, double interceptChange) {
        write(root, intercept(root) + interceptChange, Double.doubleToRawLongBits(rate));
    }

    void rest(int root, double potential) {
        write(root, potential, 0);
    }

    /** Fixes a cluster's potential at an offset from another's. */
    void absorb(int root, int member, double offset) {
        write(member, offset, MEMBER | root);
    }

    /** Finds a vertex's root and compresses the path. Afterwards the vertex is the root, or a child of the root. */
    public int find(int vertex) {
        if (isRoot(vertex)) {
            return vertex;
        }
        return isRoot(parent(vertex)) ? parent(vertex) : compress(vertex);
    }

    /** A vertex's potential less its root's. */
    public double offset(int vertex) {
        return find(vertex) == vertex ? 0 : intercept(vertex);
    }

    /** How far rounding may have carried a cluster's potential from where exact arithmetic would have put it. */
    public double noise(int root, double level) {
        return NOISE * Math.abs(level * rate(root));
    }

    /** Reads a vertex's line, for the sake of the cache. */
    long touch(int vertex) {
        return lines[2 * vertex + 1];
    }

    private void write(int vertex, double intercept, long rateOrParent) {
        lines[2 * vertex] = Double.doubleToRawLongBits(intercept);
        lines[2 * vertex + 1] = rateOrParent;
    }

    int parent(int member) {
        return (int) lines[2 * member + 1];
    }

    /** Reverses the path on the way up, so that the way down can add the offsets from the root's end. */
    private int compress(int vertex) {
        int below = NO_PARENT;
        int at = vertex;
        while (!isRoot(at)) {
            int parent = parent(at);
            lines[2 * at + 1] = MEMBER | below;
            below = at;
            at = parent;
        }
        double offset = 0;
        while (below != NO_PARENT) {
            int next = parent(below);
            offset += intercept(below);
            write(below, offset, MEMBER | at);
            below = next;
        }
        return at;
    }
}
