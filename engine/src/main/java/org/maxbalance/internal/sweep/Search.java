package org.maxbalance.internal.sweep;

import org.maxbalance.internal.sweep.state.BasisForest;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Follows basic arcs from both ends of an arc that has reached the level: forwards from its head, and backwards from
 * its tail. If the two meet, the arc closes a cycle. If one runs out, it has found a set of clusters that can move.
 *
 * <p>The side that has found fewer arcs goes next, so a giant cluster stays where it is. A cluster's arcs count on both
 * of its sides, though a move scans only one: a hub that is cheap to raise would be dear to stop again.
 */
final class Search {
    static final int MET = -1;

    private static final double MAX_PRICE = 8;

    /** Prices are whole numbers of this part of one. */
    private static final int UNIT_PRICE = 256;

    private final SweepState state;
    private final BasisForest forest;
    private final Records records;
    private final Clusters clusters;

    /** The clusters that were found. Those of one side have the places of that parity, its end of the arc first. */
    private final int[] found;
    /** For each found cluster, the place of the one that it was reached from. */
    private final int[] origins;

    /** The mark of the clusters that the search in progress has found. */
    private int mark;

    /** The place after the last cluster of the side that ran out. */
    private int end;
    /** By side: the place of the cluster where the searches met. */
    private final int[] meeting = new int[2];

    Search(SweepState state) {
        this.state = state;
        clusters = state.clusters();
        forest = state.forest();
        records = state.records();
        found = new int[2 * state.size() + 2];
        origins = new int[found.length];
    }

    /**
     * Returns the side that ran out, or {@link #MET}.
     *
     * @param forwardsOnly never to search backwards, whatever it costs
     */
    int run(int tail, int head, double transit, boolean forwardsOnly) {
        nextMark();
        reach(head, Side.OUT, -1);
        reach(tail, Side.IN, -1);
        // The side whose turn it is, and the waiting side. They are swapped, so that they stay in registers.
        int next = Side.IN;
        int free = next + 2;
        long price = UNIT_PRICE;
        long cost = price * state.degree(tail);
        int waitingNext = Side.OUT;
        int waitingFree = waitingNext + 2;
        long waitingPrice =
                forwardsOnly ? 0 : priceOfRaising(clusters.rate(tail) + transit, clusters.rate(head) - transit);
        long waitingCost = waitingPrice * state.degree(head);
        while (true) {
            if (cost > waitingCost) {
                long swapped = cost;
                cost = waitingCost;
                waitingCost = swapped;
                swapped = price;
                price = waitingPrice;
                waitingPrice = swapped;
                int place = next;
                next = waitingNext;
                waitingNext = place;
                place = free;
                free = waitingFree;
                waitingFree = place;
            }
            int side = next & 1;
            if (next == free) {
                end = free;
                return side;
            }
            int parent = forest.parentOn(found[next], side);
            int child = forest.firstChild(found[next], side);
            for (int cluster = parent == BasisForest.NONE ? child : parent;
                    cluster != BasisForest.NONE;
                    cluster = cluster == parent ? child : forest.nextSibling(cluster)) {
                if (!reach(cluster, free, next)) {
                    meet(free, waitingFree);
                    return MET;
                }
                cost += price * state.degree(cluster);
                free += 2;
            }
            next += 2;
        }
    }

    /** The side that ran out has found the clusters at every second place, from the side's number to the {@link #end}. */
    int[] found() {
        return found;
    }

    int end() {
        return end;
    }

    /** After a meeting, lists the clusters of the basic path from the arc's head to its tail. */
    void listPath(IntList path) {
        path.clear();
        for (int place = origins[meeting[Side.OUT]]; place >= 0; place = origins[place]) {
            path.add(found[place]);
        }
        path.reverse();
        for (int place = meeting[Side.IN]; place >= 0; place = origins[place]) {
            path.add(found[place]);
        }
    }

    /**
     * A fast cluster runs into its neighbours and makes them faster still, so the move that ends at the higher rate
     * counts more. The price is bounded, because the other side may be searched that many times further.
     */
    private long priceOfRaising(double raisedRate, double loweredRate) {
        double base = 2 * state.typicalTransit();
        double price = Math.sqrt((Math.abs(raisedRate) + base) / (Math.abs(loweredRate) + base));
        return Math.max(
                (int) (UNIT_PRICE / MAX_PRICE), Math.min((int) (UNIT_PRICE * MAX_PRICE), (int) (UNIT_PRICE * price)));
    }

    private void nextMark() {
        if (++mark == 0) {
            for (int vertex = 0; vertex < state.size(); vertex++) {
                records.setInt(vertex, Records.MARK, 0);
            }
            mark = 1;
        }
    }

    /**
     * Puts a cluster at a place, and returns false if the two searches meet there. In a forest one side finds no cluster
     * twice, so a marked one is the other side's.
     */
    private boolean reach(int cluster, int place, int origin) {
        found[place] = cluster;
        origins[place] = origin;
        boolean isNew = records.getInt(cluster, Records.MARK) != mark;
        records.setInt(cluster, Records.MARK, mark);
        return isNew;
    }

    private void meet(int place, int otherEnd) {
        int other = otherEnd - 2;
        while (found[other] != found[place]) {
            other -= 2;
        }
        meeting[place & 1] = place;
        meeting[other & 1] = other;
    }
}
