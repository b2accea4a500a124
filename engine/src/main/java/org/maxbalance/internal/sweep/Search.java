package org.maxbalance.internal.sweep;

import org.maxbalance.internal.sweep.state.ArcLists;
import org.maxbalance.internal.sweep.state.BasisForest;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Follows basic arcs from both ends of an arc that has reached the level: forwards from its head, and backwards from
 * its tail. If the two meet, the arc closes a cycle. If one runs out, it has found a set of clusters that can move.
 *
 * <p>The side that would be cheaper to move goes next. So the search costs no more than the move, and a giant cluster
 * stays where it is.
 */
final class Search {
    static final int MET = -1;

    private static final double MAX_PRICE = 8;

    private final BasisForest forest;
    private final ArcLists[] lists;
    private final Clusters clusters;

    private final SweepState state;
    /** A bit for each cluster that the search in progress has found. */
    private final long[] marks;

    private final IntList[] found = {new IntList(), new IntList()};
    /** For each found cluster, the index of the one that it was reached from. */
    private final IntList[] origins = {new IntList(), new IntList()};

    private final long[] cost = new long[2];
    private final double[] price = {1, 1};
    private final int[] expanded = new int[2];
    /** By side: the index of the cluster where the searches met. */
    private final int[] meeting = new int[2];

    Search(SweepState state) {
        this.state = state;
        marks = new long[state.size() / 64 + 1];
        clusters = state.clusters();
        forest = state.forest();
        lists = state.lists();
    }

    /**
     * Returns the side that ran out, or {@link #MET}.
     *
     * @param preferred the side to take when both cost the same
     * @param forwardsOnly never to search backwards, whatever it costs
     */
    int run(int tail, int head, double transit, int preferred, boolean forwardsOnly) {
        begin(Side.OUT, head);
        begin(Side.IN, tail);
        price[Side.OUT] = priceOfRaising(clusters.rate(tail) + transit, clusters.rate(head) - transit);
        int other = Side.opposite(preferred);
        int side;
        do {
            side = cost[preferred] * price[preferred] <= cost[other] * price[other] ? preferred : other;
            side = forwardsOnly ? Side.OUT : side;
        } while (expanded[side] < found[side].size() && expandNext(side));
        for (IntList marked : found) {
            for (int index = 0; index < marked.size(); index++) {
                marks[marked.get(index) >> 6] = 0;
            }
        }
        return meeting[side] < 0 ? side : MET;
    }

    /**
     * A fast cluster runs into its neighbours and makes them faster still, so the move that ends at the higher rate
     * counts more. The price is bounded, because the other side may be searched that many times further.
     */
    private double priceOfRaising(double raisedRate, double loweredRate) {
        double base = 2 * state.typicalTransit();
        double price = Math.sqrt((Math.abs(raisedRate) + base) / (Math.abs(loweredRate) + base));
        return price > MAX_PRICE ? MAX_PRICE : price < 1 / MAX_PRICE ? 1 / MAX_PRICE : price;
    }

    /** The clusters that one side found, its end of the arc first. */
    IntList found(int side) {
        return found[side];
    }

    /** After a meeting, lists the clusters of the basic path from the arc's head to its tail. */
    void path(IntList path) {
        path.clear();
        for (int index = origins[Side.OUT].get(meeting[Side.OUT]); index >= 0; index = origins[Side.OUT].get(index)) {
            path.add(found[Side.OUT].get(index));
        }
        path.reverse();
        for (int index = meeting[Side.IN]; index >= 0; index = origins[Side.IN].get(index)) {
            path.add(found[Side.IN].get(index));
        }
    }

    private void begin(int side, int cluster) {
        found[side].clear();
        origins[side].clear();
        cost[side] = 0;
        expanded[side] = 0;
        meeting[side] = -1;
        reach(side, cluster, -1);
    }

    /** Returns false if the searches met. */
    private boolean expandNext(int side) {
        int origin = expanded[side]++;
        int cluster = found[side].get(origin);
        int parent = forest.parentOn(cluster, side);
        if (parent != BasisForest.NONE && !reach(side, parent, origin)) {
            return false;
        }
        for (int child = forest.firstChild(cluster, side);
                child != BasisForest.NONE;
                child = forest.nextSibling(child)) {
            if (!reach(side, child, origin)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Adds a cluster to one side's search, and returns false if the two searches meet there. In a forest one side finds
     * no cluster twice, so a marked one is the other side's.
     */
    private boolean reach(int side, int cluster, int origin) {
        found[side].add(cluster);
        origins[side].add(origin);
        if ((marks[cluster >> 6] & 1L << cluster) == 0) {
            marks[cluster >> 6] |= 1L << cluster;
            cost[side] += lists[side].length(cluster);
            return true;
        }
        int other = Side.opposite(side);
        meeting[side] = found[side].size() - 1;
        meeting[other] = found[other].size() - 1;
        while (found[other].get(meeting[other]) != cluster) {
            meeting[other]--;
        }
        return false;
    }
}
