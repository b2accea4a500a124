package org.maxbalance.internal.sweep.state;

import static org.maxbalance.internal.sweep.storage.Records.INTERCEPT;
import static org.maxbalance.internal.sweep.storage.Records.PARENT;
import static org.maxbalance.internal.sweep.storage.Records.RATE;

import org.maxbalance.internal.sweep.storage.Records;

/**
 * The clusters, each named by its root vertex, and every vertex's potential.
 *
 * <p>A root's potential at level L lies on a line, {@code intercept - L * rate}. Any other vertex stands at a fixed
 * offset from its parent, kept in the intercept's place, in a union-find with path compression.
 */
public final class Clusters {
    private static final int NO_PARENT = -1;

    private static final double NOISE = 0x1p-50;

    private final Records records;

    public Clusters(Records records) {
        this.records = records;
    }

    public boolean isRoot(int vertex) {
        return parent(vertex) == NO_PARENT;
    }

    public double rate(int root) {
        return records.getDouble(root, RATE);
    }

    public double intercept(int root) {
        return records.getDouble(root, INTERCEPT);
    }

    public double potential(int root, double level) {
        return rate(root) == 0 ? intercept(root) : intercept(root) - level * rate(root);
    }

    /**
     * Changes the rate and the intercept of a cluster's potential. The potential does not jump if the intercept changes
     * by the level times the change of rate.
     */
    public void turn(int root, double rate, double interceptChange) {
        records.setDouble(root, INTERCEPT, intercept(root) + interceptChange);
        records.setDouble(root, RATE, rate);
    }

    void rest(int root, double potential) {
        records.setDouble(root, INTERCEPT, potential);
        records.setDouble(root, RATE, 0);
    }

    /** Fixes a cluster's potential at an offset from another's. */
    void absorb(int root, int member, double offset) {
        records.setDouble(member, INTERCEPT, offset);
        setParent(member, root);
    }

    /** Finds a vertex's root and compresses the path. Afterwards the vertex is the root, or a child of the root. */
    public int find(int vertex) {
        int parent = parent(vertex);
        if (parent == NO_PARENT) {
            return vertex;
        }
        return isRoot(parent) ? parent : compress(vertex);
    }

    /** A vertex's potential less its root's. */
    public double offset(int vertex) {
        return find(vertex) == vertex ? 0 : intercept(vertex);
    }

    /** How far rounding may have carried a cluster's potential from where exact arithmetic would have put it. */
    public double noise(int root, double level) {
        return NOISE * Math.abs(level * rate(root));
    }

    /** A vertex's parent, which is stored plus one, so that a record of zeros is a root. */
    private int parent(int vertex) {
        return records.getInt(vertex, PARENT) - 1;
    }

    private void setParent(int vertex, int parent) {
        records.setInt(vertex, PARENT, parent + 1);
    }

    /** Reverses the path on the way up, so that the way down can add the offsets from the root's end. */
    private int compress(int vertex) {
        int below = NO_PARENT;
        int at = vertex;
        while (!isRoot(at)) {
            int parent = parent(at);
            setParent(at, below);
            below = at;
            at = parent;
        }
        double offset = 0;
        while (below != NO_PARENT) {
            int next = parent(below);
            offset += intercept(below);
            absorb(at, below, offset);
            below = next;
        }
        return at;
    }
}
