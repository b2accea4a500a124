package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.numeric.CompensatedSum;

/**
 * Max-balances by lowering one level from infinity through all cycle means, while a moving potential keeps every arc
 * between clusters at or below it: the parametric idea of Young, Tarjan and Orlin (1991), made to work both ways.
 *
 * <p>When an arc reaches the level ({@link Events}), a {@link Search} along the arcs that already ride it ({@link
 * RidingForest}) finds either a cycle, whose mean is the level and which is contracted, or the cheaper set of {@link
 * Clusters} to move so that the arc rides too. A level with much work is settled by a {@link TiePass}.
 *
 * <p>Moves in both directions are not known to end. So after too much work without a contraction clusters are only
 * raised, until the next one. Then rates only grow, and each raised cluster keeps a riding path from one that was not,
 * which bounds them. Memory is linear; the time is near-linear on all inputs tried.
 */
public final class Sweep {
    /** Two levels this close, relative to the numbers that they were computed from, differ by rounding only. */
    private static final double TIE_TOLERANCE = 0x1p-45;

    /**
     * When to change tactics, in arc scans.
     *
     * @param beforeTiePass the work at one level that calls for a tie pass
     * @param perArcBeforeRaising the work for each arc, without a contraction, after which clusters are only raised
     */
    record Patience(long beforeTiePass, long perArcBeforeRaising) {
        static final Patience USUAL = new Patience(256, 64);
    }

    /** A tie pass may cost this many times the work that called for it. */
    private static final int TIE_BUDGET = 8;

    private final int size;
    private final Contractions log;
    private final Cancellation cancellation;
    private final Patience patience;
    private final long scansBeforeRaising;
    private final ArcLists[] lists = new ArcLists[2];
    private final Components components;
    private final double[] start;
    private final Clusters clusters;
    private final RidingForest forest;
    private final Events events;
    private final Search search;
    private final TightRegion region;
    private final IntList cycle = new IntList();

    /** The size of the numbers whose rounding the current weights carry. */
    private double scale;

    private double level = Double.POSITIVE_INFINITY;
    private double tieLevel = Double.POSITIVE_INFINITY;
    private long scansAtTie;
    private long tieThreshold;
    private long scansAtContraction;

    Sweep(Arcs arcs, Contractions log, Patience patience, Cancellation cancellation) {
        size = arcs.size();
        this.log = log;
        this.patience = patience;
        this.cancellation = cancellation;
        scansBeforeRaising = patience.perArcBeforeRaising * arcs.count();
        // The start's searches prove most graphs strongly connected, which spares a search for the components.
        Components supposed = Components.single(size);
        Start guess = prepare(arcs, supposed);
        if (!guess.reachedAll()) {
            supposed = Components.of(arcs, cancellation);
            guess = prepare(arcs, supposed);
        }
        components = supposed;
        start = guess.potential();
        Parallel.pieces(2, arcs.count(), side -> lists[side].reweight(start, cancellation));
        for (double value : start) {
            scale = Math.max(scale, Math.abs(value));
        }
        clusters = new Clusters(size);
        forest = new RidingForest(size);
        events = new Events(size, clusters, lists, forest);
        search = new Search(size, forest, lists);
        region = new TightRegion(size, clusters, lists);
    }

    public static Solution solve(Arcs arcs, Contractions log, Cancellation cancellation) {
        return new Sweep(arcs, log, Patience.USUAL, cancellation).run();
    }

    private Start prepare(Arcs arcs, Components supposed) {
        Parallel.pieces(2, arcs.count(), side -> lists[side] = new ArcLists(arcs, side, supposed, cancellation));
        return new Start(lists, size, supposed, cancellation);
    }

    Solution run() {
        for (int vertex = 0; vertex < size; vertex++) {
            cancellation.checkAt(vertex);
            events.rescan(vertex, Side.OUT);
        }
        while (log.clustersAfter(log.count()) > components.count() && events.advance()) {
            cancellation.check();
            lowerLevel(events.time());
            int tail = events.tail();
            int head = events.head();
            int arc = events.arc();
            double weight = events.weight();
            int contracted = log.count();
            handle(tail, head, arc, weight);
            if (scans() - scansAtTie > tieThreshold) {
                settleTies(clusters.find(tail), clusters.find(head));
            }
            if (log.count() > contracted) {
                scansAtContraction = scans();
                scale = Math.max(scale, Math.abs(level));
            }
        }
        for (int vertex = 0; vertex < size; vertex++) {
            clusters.find(vertex);
            start[vertex] += clusters.offset(vertex);
        }
        return new Solution(start, components, log, scans());
    }

    /** Ties are measured from the first of them, so that near-ties do not chain. */
    private void lowerLevel(double time) {
        level = Math.min(level, time);
        if (level < tieLevel - tolerance()) {
            tieLevel = level;
            scansAtTie = scans();
            tieThreshold = patience.beforeTiePass;
        }
    }

    private void handle(int tail, int head, int arc, double weight) {
        boolean onlyRaise = scans() - scansAtContraction > scansBeforeRaising;
        int side = search.run(tail, head, Side.opposite(events.side()), onlyRaise);
        if (side == Search.MET) {
            contract(arc, weight);
        } else {
            move(side, tail, head, arc, weight);
        }
    }

    /** Raises the head's descendants or lowers the tail's ancestors, by just enough to make the arc ride. */
    private void move(int side, int tail, int head, int arc, double weight) {
        int rateChange = Side.sign(side) * (1 + clusters.rate(tail) - clusters.rate(head));
        double interceptChange = Side.sign(side) * (weight + (clusters.intercept(tail) - clusters.intercept(head)));
        IntList moved = search.found(side);
        int popped = events.side();
        forest.graft(moved.get(0), side == Side.OUT ? tail : head, side, arc, weight);
        for (int index = 0; index < moved.size(); index++) {
            clusters.turn(moved.get(index), rateChange, interceptChange);
            forest.dropChildren(moved.get(index), Side.opposite(side));
        }
        for (int index = 0; index < moved.size(); index++) {
            events.rescan(moved.get(index), side);
        }
        if (popped != side) {
            // Its key is now too high, and its arcs are in the cache: a rescan is cheaper now than later.
            events.rescan(moved.get(0), Side.opposite(side));
        }
    }

    /** Merges the cycle that an arc closes into its largest member, which keeps its line and its riding arcs. */
    private void contract(int closingArc, double closingWeight) {
        search.path(cycle);
        int length = cycle.size();
        double[] weights = new double[length];
        int largest = 0;
        for (int index = 0; index + 1 < length; index++) {
            int from = cycle.get(index);
            int to = cycle.get(index + 1);
            int child = forest.parent(to) == from ? to : from;
            weights[index] = forest.weight(child);
            log.addArc(forest.arc(child));
            largest = region.degree(to) > region.degree(cycle.get(largest)) ? index + 1 : largest;
        }
        weights[length - 1] = closingWeight;
        log.addArc(closingArc);
        // The mean is kept in two parts, or its rounding would add up along a long cycle and land on one arc.
        double mean = sum(weights, 0) / length;
        double remainder = sum(weights, mean) / length;
        int root = cycle.get(largest);
        CompensatedSum offset = new CompensatedSum();
        for (int step = 1, index = largest; step < length; step++) {
            offset.add(weights[index]);
            offset.add(-mean);
            index = index + 1 == length ? 0 : index + 1;
            forest.isolate(cycle.get(index));
            clusters.absorb(root, cycle.get(index), offset.value() - step * remainder);
        }
        for (int index = 0; index < length; index++) {
            cancellation.checkAt(index + 1);
            if (index != largest) {
                events.transfer(cycle.get(index), root);
            }
        }
        log.closeCycle(mean);
    }

    /** A pass that would cost far more than the work so far is put off, for longer each time. */
    private void settleTies(int tail, int head) {
        if (tail == head) {
            return;
        }
        long work = scans() - scansAtTie;
        long before = scans();
        if (region.explore(tail, head, level, tolerance(), TIE_BUDGET * work)) {
            new TiePass(region, new SweepState(clusters, forest, events), level, log, cancellation).apply(cancellation);
            scansAtTie = scans();
            tieThreshold = patience.beforeTiePass;
        } else {
            scansAtTie += scans() - before;
            tieThreshold = 4 * work;
        }
    }

    private double tolerance() {
        return TIE_TOLERANCE * Math.max(scale, Math.abs(level));
    }

    private long scans() {
        return lists[Side.OUT].scans() + lists[Side.IN].scans();
    }

    private static double sum(double[] weights, double less) {
        CompensatedSum sum = new CompensatedSum();
        for (double weight : weights) {
            sum.add(weight);
            sum.add(-less);
        }
        return sum.value();
    }
}
