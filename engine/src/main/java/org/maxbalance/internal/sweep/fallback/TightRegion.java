package org.maxbalance.internal.sweep.fallback;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.sweep.state.ArcLists;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * The clusters that tight arcs join to an event, whatever their direction, and those arcs. An arc is tight if it is at
 * the level, up to rounding.
 *
 * <p>The largest cluster, the pivot, is not scanned: its tight arcs into the region are seen from their other ends,
 * and what hangs on it elsewhere is a region of its own. So the cost is that of the smaller clusters alone.
 */
public final class TightRegion implements ArcLists.Visitor {
    /** Two levels this close, relative to the numbers that they were computed from, differ by rounding only. */
    public static final double TIE_TOLERANCE = 0x1p-45;

    private final SweepState state;
    private final Clusters clusters;
    private final ArcLists[] lists;
    /** A cluster's index among the members, plus one; 0 outside the region. */
    private final int[] indices;

    private final IntList members = new IntList();
    private final IntList unscanned = new IntList();
    private final IntList tails = new IntList();
    private final IntList heads = new IntList();
    private final IntList numbers = new IntList();
    private double[] weights = new double[16];
    private int pivot;
    private double level;
    private double scale;
    private long cost;

    // The scan in progress.
    private int cluster;
    private int side;

    public TightRegion(SweepState state) {
        this.state = state;
        clusters = state.clusters();
        lists = state.lists();
        indices = new int[state.size()];
    }

    /** Collects the region around an arc. Gives up, and returns false, when it would scan more arcs than the budget. */
    public boolean explore(int tail, int head, double atLevel, double weightScale, long budget) {
        for (int index = 0; index < members.size(); index++) {
            indices[members.get(index)] = 0;
        }
        for (IntList list : new IntList[] {members, unscanned, tails, heads, numbers}) {
            list.clear();
        }
        level = atLevel;
        scale = weightScale;
        cost = 0;
        pivot = tail;
        members.add(tail);
        indices[tail] = 1;
        include(head);
        for (int next = 0; next < unscanned.size() && cost <= budget; next++) {
            cluster = unscanned.get(next);
            for (side = Side.OUT; side <= Side.IN; side++) {
                lists[side].scan(cluster, this);
            }
        }
        return cost <= budget;
    }

    /** The tight arcs, on the members' indices. An arc may be there twice. */
    public Arcs graph() {
        return Arcs.listed(members.size(), tails.toArray(), heads.toArray(), Arrays.copyOf(weights, numbers.size()));
    }

    public int cluster(int index) {
        return members.get(index);
    }

    /** The input's number for an arc of the {@link #graph}. */
    int number(int arc) {
        return numbers.get(arc);
    }

    int pivotIndex() {
        return indices[pivot] - 1;
    }

    @Override
    public void visit(int other, double weight, double transit, int arc) {
        int tail = side == Side.OUT ? cluster : other;
        int head = side == Side.OUT ? other : cluster;
        double slack = level * transit - (weight + (clusters.potential(tail, level) - clusters.potential(head, level)));
        double tolerance = TIE_TOLERANCE * Math.max(scale, Math.abs(level * transit));
        if (slack > tolerance + clusters.noise(tail, level) + clusters.noise(head, level)) {
            return;
        }
        include(other);
        if (side == Side.OUT || other == pivot) {
            if (numbers.size() == weights.length) {
                weights = Arrays.copyOf(weights, 2 * weights.length);
            }
            weights[numbers.size()] = weight;
            numbers.add(arc);
            tails.add(indices[tail] - 1);
            heads.add(indices[head] - 1);
        }
    }

    private void include(int root) {
        if (indices[root] != 0) {
            return;
        }
        members.add(root);
        indices[root] = members.size();
        int smaller = root;
        if (state.degree(root) > state.degree(pivot)) {
            smaller = pivot;
            pivot = root;
        }
        unscanned.add(smaller);
        cost += state.degree(smaller);
    }
}
