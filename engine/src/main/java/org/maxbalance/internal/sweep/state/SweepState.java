package org.maxbalance.internal.sweep.state;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.sweep.queue.Keys;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/** The structures that every step of a sweep keeps consistent with each other. */
public final class SweepState {
    private final Arcs arcs;
    private final int size;
    private final Records records;
    private final Clusters clusters;
    private final ArcLists[] lists = new ArcLists[2];
    private final BasisForest forest;
    private final Prefetcher prefetcher;
    private final Events events;
    private final BitSet removed = new BitSet();
    private boolean hardOnly;

    /** Every vertex is a cluster at rest, with potential zero. */
    public SweepState(Arcs arcs, ArcRows[] rows, Cancellation cancellation) {
        this.arcs = arcs;
        size = arcs.size();
        records = new Records(size);
        clusters = new Clusters(size);
        for (int side = Side.OUT; side <= Side.IN; side++) {
            lists[side] = new ArcLists(side, rows[side], size, records, clusters);
        }
        forest = new BasisForest(records);
        Keys keys = new Keys(size);
        prefetcher = new Prefetcher(size >= Prefetcher.LEAST_SIZE, records, clusters, forest, rows, keys);
        events = new Events(arcs, clusters, lists, keys, prefetcher, cancellation);
        for (int vertex = 0; vertex < size; vertex++) {
            cancellation.checkAt(vertex);
            lists[Side.OUT].open(vertex);
            lists[Side.IN].open(vertex);
            events.open(vertex);
        }
    }

    public int size() {
        return size;
    }

    public Records records() {
        return records;
    }

    public Clusters clusters() {
        return clusters;
    }

    /** The arcs of each cluster, indexed by {@link Side}. */
    public ArcLists[] lists() {
        return lists;
    }

    public BasisForest forest() {
        return forest;
    }

    public Prefetcher prefetcher() {
        return prefetcher;
    }

    public Events events() {
        return events;
    }

    /** The clusters that have not been {@linkplain #remove removed}. */
    public int[] roots() {
        return IntStream.range(0, size)
                .filter(vertex -> clusters.isRoot(vertex) && !removed.get(vertex))
                .toArray();
    }

    /** See {@link ArcLists#seeOnlyHardArcs}. Every cluster must then be halted and rescanned. */
    public void seeOnlyHardArcs(boolean only) {
        hardOnly = only;
        lists[Side.OUT].seeOnlyHardArcs(only);
        lists[Side.IN].seeOnlyHardArcs(only);
    }

    public boolean seesOnlyHardArcs() {
        return hardOnly;
    }

    /** An arc's transit time, as scans tell it. */
    public double transit(int arc) {
        return hardOnly ? 1 : arcs.transit(arc);
    }

    /** The unit in which a rate is judged fast or slow. */
    public double typicalTransit() {
        return hardOnly ? 1 : arcs.transits().typical();
    }

    /** The cost of scanning both sides of a cluster. */
    public int degree(int cluster) {
        return lists[Side.OUT].length(cluster) + lists[Side.IN].length(cluster);
    }

    /** The work so far. */
    public long scans() {
        return lists[Side.OUT].scans() + lists[Side.IN].scans() + events.scans();
    }

    /** Stops a cluster at a potential, and drops its basic arcs. The caller rescans it. */
    public void halt(int cluster, double potential) {
        forest.isolate(cluster);
        clusters.rest(cluster, potential);
    }

    /** Stops a cluster for good. All others of its component must be removed with it. */
    public void remove(int cluster, double potential) {
        halt(cluster, potential);
        removed.set(cluster);
    }

    public boolean isRemoved(int cluster) {
        return removed.get(cluster);
    }
}
