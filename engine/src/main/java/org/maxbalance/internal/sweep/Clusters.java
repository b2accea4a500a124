package org.maxbalance.internal.sweep;

/**
 * The clusters, each named by its root vertex, and every vertex's potential.
 *
 * <p>A root's potential at level L lies on a line, {@code intercept - L * rate}. Any other vertex stands at a fixed
 * offset from its parent, in a union-find with path compression.
 */
final class Clusters {
    /** Two longs a vertex, so that one cache miss fetches both: the intercept or offset, then rate and parent. */
    private final long[] records;

    Clusters(int size) {
        records = new long[2 * size];
        for (int vertex = 0; vertex < size; vertex++) {
            records[2 * vertex + 1] = vertex;
        }
    }

    boolean isRoot(int vertex) {
        return parent(vertex) == vertex;
    }

    int rate(int root) {
        return (int) (records[2 * root + 1] >> 32);
    }

    double intercept(int root) {
        return Double.longBitsToDouble(records[2 * root]);
    }

    double potential(int root, double level) {
        return intercept(root) - level * rate(root);
    }

    /** Changes a cluster's rate, turning its line about the point at the given level. */
    void turn(int root, int rateChange, double interceptChange) {
        records[2 * root] = Double.doubleToRawLongBits(intercept(root) + interceptChange);
        records[2 * root + 1] += (long) rateChange << 32;
    }

    /** Fixes a cluster's potential at an offset from another's. */
    void absorb(int root, int member, double offset) {
        records[2 * member] = Double.doubleToRawLongBits(offset);
        records[2 * member + 1] = root;
    }

    /** A vertex's root, which afterwards is its parent. */
    int find(int vertex) {
        int parent = parent(vertex);
        return isRoot(parent) ? parent : compress(vertex);
    }

    /** A vertex's potential less its root's. Valid after {@link #find}. */
    double offset(int vertex) {
        return isRoot(vertex) ? 0 : intercept(vertex);
    }

    int parent(int vertex) {
        return (int) records[2 * vertex + 1];
    }

    /** Reverses the path on the way up, so that the way down can add the offsets from the root's end. */
    private int compress(int vertex) {
        int below = -1;
        int at = vertex;
        while (!isRoot(at)) {
            int parent = parent(at);
            records[2 * at + 1] = below;
            below = at;
            at = parent;
        }
        double offset = 0;
        while (below >= 0) {
            int next = parent(below);
            offset += intercept(below);
            absorb(at, below, offset);
            below = next;
        }
        return at;
    }
}
