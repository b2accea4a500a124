package org.maxbalance.internal.sweep.state;

import static org.maxbalance.internal.sweep.storage.Records.BASIC_ARC;
import static org.maxbalance.internal.sweep.storage.Records.BASIC_WEIGHT;
import static org.maxbalance.internal.sweep.storage.Records.FIRST_CHILD;
import static org.maxbalance.internal.sweep.storage.Records.HOOK;
import static org.maxbalance.internal.sweep.storage.Records.NEXT_SIBLING;
import static org.maxbalance.internal.sweep.storage.Records.PREVIOUS_SIBLING;

import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * The basic arcs, in the sense of the network simplex method: they are at the level, and stay so as it falls, because
 * the head's rate is the tail's plus the arc's transit time. Without their directions they form a forest.
 *
 * <p>Each tree hangs from a root of its own choosing, so an arc is stored with the cluster at its lower end, and needs
 * no record of its own. A cluster has two lists of children, one for each side. A child's hook is twice its parent, plus that side.
 */
public final class BasisForest {
    public static final int NONE = -1;

    private final Records records;

    public BasisForest(Records records) {
        this.records = records;
    }

    public int parent(int cluster) {
        return link(cluster, HOOK) >> 1;
    }

    /** The parent, if the arc to it is on this side of the cluster; otherwise {@link #NONE}. */
    public int parentOn(int cluster, int side) {
        int hook = link(cluster, HOOK);
        return (hook & 1) == side ? NONE : hook >> 1;
    }

    public int firstChild(int cluster, int side) {
        return link(cluster, FIRST_CHILD + side);
    }

    public int nextSibling(int cluster) {
        return link(cluster, NEXT_SIBLING);
    }

    /** The number of the arc between a cluster and its parent. */
    public int arc(int child) {
        return records.getInt(child, BASIC_ARC);
    }

    /** The weight of that arc, between the two clusters' roots. */
    public double weight(int child) {
        return records.getDouble(child, BASIC_WEIGHT);
    }

    /** Hangs a cluster that has no parent on one side of a cluster in another tree. */
    public void attach(int child, int parent, int side, int arc, double weight) {
        int sibling = firstChild(parent, side);
        setLink(child, HOOK, 2 * parent + side);
        setLink(child, NEXT_SIBLING, sibling);
        setLink(child, PREVIOUS_SIBLING, NONE);
        records.setInt(child, BASIC_ARC, arc);
        records.setDouble(child, BASIC_WEIGHT, weight);
        if (sibling != NONE) {
            setLink(sibling, PREVIOUS_SIBLING, child);
        }
        setLink(parent, FIRST_CHILD + side, child);
    }

    /**
     * Hangs a cluster, with all that it reaches on one side, on that side of a new parent. The ancestors that it
     * reaches become its descendants, and the arc to the first one that it does not reach is dropped.
     */
    public void graft(int cluster, int newParent, int side, int arc, double weight) {
        int child = cluster;
        int parent = newParent;
        int childArc = arc;
        double childWeight = weight;
        while (child != NONE) {
            int next = parentOn(child, side);
            int nextArc = arc(child);
            double nextWeight = weight(child);
            detach(child);
            attach(child, parent, side, childArc, childWeight);
            parent = child;
            child = next;
            childArc = nextArc;
            childWeight = nextWeight;
        }
    }

    private void dropChildren(int cluster, int side) {
        for (int child = firstChild(cluster, side); child != NONE; child = nextSibling(child)) {
            setLink(child, HOOK, NONE);
        }
        setLink(cluster, FIRST_CHILD + side, NONE);
    }

    /** Drops all of a cluster's basic arcs. */
    public void isolate(int cluster) {
        detach(cluster);
        dropChildren(cluster, Side.OUT);
        dropChildren(cluster, Side.IN);
    }

    /** Drops the arc to a cluster's parent, if it has one. */
    public void detach(int child) {
        int hook = link(child, HOOK);
        if (hook == NONE) {
            return;
        }
        int next = nextSibling(child);
        int previous = link(child, PREVIOUS_SIBLING);
        if (previous == NONE) {
            setLink(hook >> 1, FIRST_CHILD + (hook & 1), next);
        } else {
            setLink(previous, NEXT_SIBLING, next);
        }
        if (next != NONE) {
            setLink(next, PREVIOUS_SIBLING, previous);
        }
        setLink(child, HOOK, NONE);
    }

    /** Links are stored plus one, so that a fresh record has none. */
    private int link(int cluster, int field) {
        return records.getInt(cluster, field) - 1;
    }

    private void setLink(int cluster, int field, int link) {
        records.setInt(cluster, field, link + 1);
    }
}
