package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.sweep.state.BasisForest;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.Events;
import org.maxbalance.internal.sweep.state.Prefetcher;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Changes the rates of clusters, and scans the sides that this brings closer to the level.
 *
 * <p>When a cluster slows down, the clusters that it was pushing could keep their rates. But each would soon run into a
 * neighbour, at the cost of an event. So a small subtree of the {@link BasisForest} is <em>carried</em>: it changes its rate
 * with its parent, and stays attached. Where whole regions swing back and forth, that costs more than it
 * saves. So carrying pauses while moves cost more than their events do, and has a budget.
 */
final class Mover {
    /** The most arcs of a subtree that is carried to a stop. A slighter change of rate is worth fewer. */
    private static final int MOST_CARRIED = 512;

    /** An event takes about as long as this many scans. */
    private static final int SCANS_PER_EVENT = 20;

    private static final int MOST_CREDIT = 1024;

    /** How often each arc may be carried, on average, in a whole sweep. */
    private static final int CARRIES_PER_ARC = 6;

    private final SweepState state;
    private final Clusters clusters;
    private final BasisForest forest;
    private final Cancellation cancellation;
    /** The lists that are to be scanned. Each is named by twice its cluster plus its side. */
    private final IntList moved = new IntList();

    /** What the recent events have cost, less what their moves have, in scans. */
    private long credit;

    /** How many more arcs may be carried. */
    private long budget;

    Mover(SweepState state, int arcs, boolean carries, Cancellation cancellation) {
        this.cancellation = cancellation;
        budget = carries ? (long) CARRIES_PER_ARC * arcs : 0;
        this.state = state;
        clusters = state.clusters();
        forest = state.forest();
    }

    /**
     * Raises the head's descendants or lowers the tail's ancestors, by just enough to make the last event's arc basic.
     * Returns the new rate of the arc's end that moved.
     *
     * @param side the side on which the search ran out
     */
    double move(Search search, int side, boolean mayCarry) {
        Events events = state.events();
        long scansBefore = state.scans();
        int end = side == Side.OUT ? events.head() : events.tail();
        int otherEnd = events.head() + events.tail() - end;
        double oldRate = clusters.rate(end);
        double newRate = basicRate(otherEnd, side, events.arc());
        double interceptChange = interceptChange(end, otherEnd, side, events.weight());
        forest.graft(end, otherEnd, side, events.arc(), events.weight());
        moved.clear();
        for (int place = side; place < search.end(); place += 2) {
            int cluster = search.found()[place];
            moved.add(2 * cluster + side);
            if (forest.firstChild(cluster, Side.opposite(side)) != BasisForest.NONE) {
                double before = clusters.rate(cluster);
                double after = newRate + (before - oldRate);
                boolean slows = Math.abs(after) < Math.abs(before);
                carryOrDropChildren(cluster, side, slows && mayCarry ? allowance(before, after) : 0, otherEnd);
            }
        }
        // The lists of the arc's own ends were fetched with the event.
        state.prefetcher().fetchLists(moved, 1);
        turn(0, oldRate, newRate, interceptChange);
        rescan(0);
        account(state.scans() - scansBefore);
        return newRate;
    }

    /**
     * Gives a cluster the arcs of those that it has just absorbed, and their small subtrees. The absorbed ones must have no
     * parents, and none of their children may be on the cycle.
     */
    void takeOver(int root, IntList absorbed) {
        moved.clear();
        for (int index = 0; index < absorbed.size(); index++) {
            moved.add(2 * absorbed.get(index) + Side.OUT);
            moved.add(2 * absorbed.get(index) + Side.IN);
        }
        for (int index = 0; index < absorbed.size(); index++) {
            adoptChildren(root, absorbed.get(index), Side.OUT);
            adoptChildren(root, absorbed.get(index), Side.IN);
        }
        state.prefetcher().fetchLists(moved, 0);
        for (int index = 0; index < absorbed.size(); index++) {
            cancellation.checkAt(index + 1);
            state.events().transfer(absorbed.get(index), root);
        }
        rescan(2 * absorbed.size());
        account(0);
    }

    /** The lists that the last move scanned. */
    IntList moved() {
        return moved;
    }

    /** Deals with the children that a cluster leaves behind when it moves to one side. */
    private void carryOrDropChildren(int cluster, int side, int allowance, int staying) {
        for (int child = forest.firstChild(cluster, Side.opposite(side)), next;
                child != BasisForest.NONE;
                child = next) {
            next = forest.nextSibling(child);
            if (!addIfSmall(child, side, allowance, staying)) {
                forest.detach(child);
            }
        }
    }

    private void adoptChildren(int root, int member, int side) {
        for (int child; (child = forest.firstChild(member, side)) != BasisForest.NONE; ) {
            int arc = forest.arc(child);
            double weight = forest.weight(child) + Side.sign(side) * clusters.offset(member);
            double oldRate = clusters.rate(child);
            double newRate = basicRate(root, side, arc);
            int first = moved.size();
            forest.detach(child);
            if (addIfSmall(child, newRate > oldRate ? Side.OUT : Side.IN, allowance(oldRate, newRate), root)) {
                turn(first, oldRate, newRate, interceptChange(child, root, side, weight));
                forest.attach(child, root, side, arc, weight);
            }
        }
    }

    private void account(long scans) {
        credit = Math.max(-MOST_CREDIT, Math.min(MOST_CREDIT, credit + SCANS_PER_EVENT - scans));
    }

    /** The most arcs that may be carried along with a change of rate. */
    private int allowance(double oldRate, double newRate) {
        return credit < 0 || budget <= 0
                ? 0
                : (int) (MOST_CARRIED * Math.abs(newRate - oldRate) / (Math.abs(newRate) + Math.abs(oldRate)));
    }

    /** The rate that keeps an arc on one side of a parent basic. */
    private double basicRate(int parent, int side, int arc) {
        return clusters.rate(parent) + Side.sign(side) * state.transit(arc);
    }

    /** What the child's intercept must gain at that rate. */
    private double interceptChange(int child, int parent, int side, double weight) {
        return Side.sign(side) * weight + (clusters.intercept(parent) - clusters.intercept(child));
    }

    /** Appends one side of each cluster of a subtree, unless the subtree is large or has a cluster that must stay. */
    private boolean addIfSmall(int top, int side, int allowance, int staying) {
        if (allowance == 0) {
            return false;
        }
        int first = moved.size();
        int arcs = state.degree(top);
        moved.add(2 * top + side);
        for (int index = first; index < moved.size(); index++) {
            int cluster = moved.get(index) >> 1;
            for (int branch = Side.OUT; branch <= Side.IN; branch++) {
                for (int child = forest.firstChild(cluster, branch);
                        child != BasisForest.NONE && arcs <= allowance;
                        child = forest.nextSibling(child)) {
                    moved.add(2 * child + side);
                    arcs += state.degree(child);
                }
            }
            if (cluster == staying || arcs > allowance) {
                moved.truncate(first);
                return false;
            }
        }
        budget -= arcs;
        return true;
    }

    private void turn(int first, double oldRate, double newRate, double interceptChange) {
        for (int index = first; index < moved.size(); index++) {
            int cluster = moved.get(index) >> 1;
            // In this order the ends of a basic hard arc keep exactly equal rates, so a hard cycle never closes.
            clusters.turn(cluster, newRate + (clusters.rate(cluster) - oldRate), interceptChange);
        }
    }

    private void rescan(int first) {
        for (int index = first; index < moved.size(); index++) {
            if (index > 0 && index % Prefetcher.AT_ONCE == 0) {
                state.prefetcher().fetchLists(moved, index);
            }
            state.events().rescan(moved.get(index) >> 1, moved.get(index) & 1);
        }
    }
}
