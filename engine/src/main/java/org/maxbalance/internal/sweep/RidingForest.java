package org.maxbalance.internal.sweep;

import java.util.Arrays;

/**
 * The arcs that ride the level: they weigh the level, and stay so as it falls, because the head's rate is the tail's
 * plus one. Without their directions they form a forest.
 *
 * <p>Each tree hangs from a root of its own choosing, so an arc is stored with the cluster at its lower end, and needs
 * no record of its own. A cluster has two lists of children: those that its arcs lead to, and those whose arcs lead to it.
 */
final class RidingForest {
    static final int NONE = -1;

    private static final int FIELDS = 8;
    /** Twice the parent, plus the side of the parent that this cluster hangs on. */
    private static final int HOOK = 0;

    private static final int NEXT = 1;
    private static final int PREVIOUS = 2;
    /** One field for each side. */
    private static final int FIRST_CHILD = 3;

    private static final int ARC = 5;
    /** Two fields. */
    private static final int WEIGHT = 6;

    private final int[] records;

    RidingForest(int size) {
        records = new int[FIELDS * size];
        Arrays.fill(records, NONE);
    }

    int parent(int cluster) {
        return records[FIELDS * cluster + HOOK] >> 1;
    }

    /** The parent, if the arc to it is on this side of the cluster; otherwise {@link #NONE}. */
    int parentOn(int cluster, int side) {
        int hook = records[FIELDS * cluster + HOOK];
        return (hook & 1) == side ? NONE : hook >> 1;
    }

    int firstChild(int cluster, int side) {
        return records[FIELDS * cluster + FIRST_CHILD + side];
    }

    int nextSibling(int cluster) {
        return records[FIELDS * cluster + NEXT];
    }

    /** The number of the arc between a cluster and its parent. */
    int arc(int child) {
        return records[FIELDS * child + ARC];
    }

    /** The weight of that arc, between the two clusters' roots. */
    double weight(int child) {
        int at = FIELDS * child + WEIGHT;
        return Double.longBitsToDouble(((long) records[at] << 32) | (records[at + 1] & 0xffffffffL));
    }

    /** Hangs a cluster that has no parent on one side of a cluster in another tree. */
    void attach(int child, int parent, int side, int arc, double weight) {
        int at = FIELDS * child;
        int sibling = firstChild(parent, side);
        records[at + HOOK] = 2 * parent + side;
        records[at + NEXT] = sibling;
        records[at + PREVIOUS] = NONE;
        records[at + ARC] = arc;
        long bits = Double.doubleToRawLongBits(weight);
        records[at + WEIGHT] = (int) (bits >> 32);
        records[at + WEIGHT + 1] = (int) bits;
        if (sibling != NONE) {
            records[FIELDS * sibling + PREVIOUS] = child;
        }
        records[FIELDS * parent + FIRST_CHILD + side] = child;
    }

    /**
     * Hangs a cluster, with all that it reaches on one side, on that side of a new parent. The ancestors that it
     * reaches become its descendants, and the arc to the first one that it does not reach is dropped.
     */
    void graft(int cluster, int newParent, int side, int arc, double weight) {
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

    void dropChildren(int cluster, int side) {
        for (int child = firstChild(cluster, side); child != NONE; child = nextSibling(child)) {
            records[FIELDS * child + HOOK] = NONE;
        }
        records[FIELDS * cluster + FIRST_CHILD + side] = NONE;
    }

    /** Drops all of a cluster's riding arcs. */
    void isolate(int cluster) {
        detach(cluster);
        dropChildren(cluster, Side.OUT);
        dropChildren(cluster, Side.IN);
    }

    private void detach(int child) {
        int at = FIELDS * child;
        int hook = records[at + HOOK];
        if (hook == NONE) {
            return;
        }
        int next = records[at + NEXT];
        int previous = records[at + PREVIOUS];
        if (previous == NONE) {
            records[FIELDS * (hook >> 1) + FIRST_CHILD + (hook & 1)] = next;
        } else {
            records[FIELDS * previous + NEXT] = next;
        }
        if (next != NONE) {
            records[FIELDS * next + PREVIOUS] = previous;
        }
        records[at + HOOK] = NONE;
    }
}
