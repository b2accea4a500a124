package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Finds the next arc to reach the level.
 *
 * <p>An arc from u to v, of weight w and transit time t, reaches it at {@code (w + intercept(u) - intercept(v)) / (t +
 * rate(u) - rate(v))}, if the divisor is positive. The queue holds the two sides of each cluster, not arcs, under this invariant: an arc's
 * time is at most the key of its tail's out-side or of its head's in-side. A key that is too high costs only a rescan.
 * A large cluster hands each arc to its smaller neighbour, so that it is rarely scanned itself.
 */
public final class Events implements ArcLists.Visitor {
    /** Up to this length, scanning a list again is cheaper than handing its arcs over. */
    private static final int SMALL = 24;

    /** A divisor below this share of its terms is the rounding of transit times that are not whole numbers. */
    private static final double RATE_TOLERANCE = 0x1p-48;

    private final Clusters clusters;
    private final ArcLists[] lists;
    private final EventQueue queue;

    // The scan in progress.
    private int cluster;
    private int side;
    private int sign;
    private double rate;
    private double intercept;
    private int length;
    // Its earliest arc, and the time of the one after that.
    private double time;
    private double runnerUp;
    private int other;
    private double weight;
    private double transit;
    private int arc;

    public Events(Clusters clusters, ArcLists[] lists, EventQueue queue) {
        this.clusters = clusters;
        this.lists = lists;
        this.queue = queue;
    }

    /** Queues a vertex before the sweep begins, when every arc's time is its ratio. */
    void open(int vertex) {
        ArcRows rows = lists[Side.OUT].rows();
        double heaviest = Double.NEGATIVE_INFINITY;
        for (int place = rows.begin(vertex); place < rows.end(vertex); place += rows.step()) {
            if (rows.transitAt(place) > 0) {
                heaviest = Math.max(heaviest, rows.weightAt(place) / rows.transitAt(place));
            }
        }
        queue.clear(vertex);
        queue.set(EventQueue.item(vertex, Side.OUT), heaviest);
    }

    /** Finds the next event, and leaves its cluster queued for its other arcs. False if there is none. */
    public boolean advance() {
        for (int item = queue.poll(); item != EventQueue.EMPTY; item = queue.poll()) {
            begin(EventQueue.cluster(item), EventQueue.side(item));
            lists[side].scan(cluster, this);
            if (time >= queue.lastKey()) {
                queue.set(item, runnerUp);
                return true;
            }
            queue.set(item, time);
        }
        return false;
    }

    // The event, until the next scan.

    public double time() {
        return time;
    }

    public int tail() {
        return side == Side.OUT ? cluster : other;
    }

    public int head() {
        return side == Side.OUT ? other : cluster;
    }

    public double weight() {
        return weight;
    }

    public double transit() {
        return transit;
    }

    public int arc() {
        return arc;
    }

    /** The side on which the event was found. That cluster's data is in the cache. */
    public int side() {
        return side;
    }

    /** Must follow whatever may make a cluster's arcs on one side reach the level sooner. */
    public void rescan(int root, int scanned) {
        begin(root, scanned);
        lists[side].scan(root, this);
        queue.set(EventQueue.item(root, side), time);
    }

    /** Forgets a cluster's arcs, until it is scanned again. */
    void drop(int root) {
        queue.clear(root);
    }

    /** Gives the arcs of a cluster that has just been absorbed to its root. */
    public void transfer(int member, int root) {
        queue.clear(member);
        for (int scanned = Side.OUT; scanned <= Side.IN; scanned++) {
            begin(root, scanned);
            length += lists[side].length(member);
            lists[side].transfer(member, root, this);
            queue.raise(EventQueue.item(root, side), time);
        }
    }

    @Override
    public void visit(int neighbour, double arcWeight, double arcTransit, int number) {
        double divisor = arcTransit + sign * (rate - clusters.rate(neighbour));
        if (divisor <= RATE_TOLERANCE * (arcTransit + Math.abs(rate))) {
            return;
        }
        double arcTime = (arcWeight + sign * (intercept - clusters.intercept(neighbour))) / divisor;
        if (length > SMALL && lists[Side.opposite(side)].length(neighbour) < length) {
            queue.raise(EventQueue.item(neighbour, Side.opposite(side)), arcTime);
        } else if (arcTime > time) {
            runnerUp = time;
            time = arcTime;
            other = neighbour;
            weight = arcWeight;
            transit = arcTransit;
            arc = number;
        } else if (arcTime > runnerUp) {
            runnerUp = arcTime;
        }
    }

    private void begin(int root, int scanned) {
        cluster = root;
        side = scanned;
        sign = Side.sign(scanned);
        rate = clusters.rate(root);
        intercept = clusters.intercept(root);
        length = lists[scanned].length(root);
        time = Double.NEGATIVE_INFINITY;
        runnerUp = Double.NEGATIVE_INFINITY;
    }
}
