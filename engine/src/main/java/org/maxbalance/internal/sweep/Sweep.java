package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;

/**
 * Max-balances by lowering one level from infinity through all cycle means, while a moving potential keeps every arc
 * between clusters at or below it: the parametric idea of Young, Tarjan and Orlin (1991), made to work both ways.
 *
 * <p>When an arc reaches the level ({@link Events}), a {@link Search} along the arcs that already ride it ({@link
 * RidingForest}) finds either a cycle, whose mean is the level ({@link Merger}), or the cheaper set of {@link Clusters}
 * to move so that the arc rides too. When that takes too much work, {@link Tactics} calls for a {@link TiePass}, a
 * {@link Recentring}, a {@link Leap}, or moves that provably end.
 */
public final class Sweep {
    /** Two levels this close, relative to the numbers that they were computed from, differ by rounding only. */
    private static final double TIE_TOLERANCE = 0x1p-45;

    private final Contractions log;
    private final Tactics tactics;
    private final Cancellation cancellation;
    private final Components components;
    private final double[] start;
    private final SweepState state;
    private final Clusters clusters;
    private final Events events;
    private final Search search;
    private final Cycle cycle;
    private final Merger merger;
    private final TightRegion region;

    /** The size of the numbers whose rounding the current weights carry. */
    private double scale;

    private double level = Double.POSITIVE_INFINITY;
    /** Ties are measured from the first of them, so that near-ties do not chain. */
    private double firstOfTies = Double.POSITIVE_INFINITY;

    Sweep(Arcs arcs, Contractions log, Tactics.Patience patience, Cancellation cancellation) {
        this.log = log;
        this.cancellation = cancellation;
        Start guess = new Start(arcs, cancellation);
        components = guess.components();
        start = guess.potential();
        for (double value : start) {
            scale = Math.max(scale, Math.abs(value));
        }
        state = new SweepState(arcs.size(), guess.rows(), cancellation);
        clusters = state.clusters();
        events = state.events();
        search = new Search(state);
        cycle = new Cycle(state, log);
        merger = new Merger(state, cycle, cancellation);
        region = new TightRegion(state);
        tactics = new Tactics(state, arcs.count(), patience);
    }

    /** Max-balances each strong component, in linear memory and, on nearly all inputs, near-linear time. */
    public static Solution solve(Arcs arcs, Contractions log, Cancellation cancellation) {
        return DenseFilter.suits(arcs, cancellation)
                ? DenseFilter.solve(arcs, log, cancellation)
                : sweep(arcs, log, cancellation);
    }

    static Solution sweep(Arcs arcs, Contractions log, Cancellation cancellation) {
        return new Sweep(arcs, log, Tactics.Patience.USUAL, cancellation).run(Integer.MAX_VALUE);
    }

    /**
     * Runs until no cycle is left, or until at least the given number have been contracted. In that case the potential
     * keeps the arcs inside components at or below the last mean.
     */
    Solution run(int cycles) {
        while (!isFinished() && log.count() < cycles && events.advance()) {
            cancellation.check();
            step();
            if (log.count() < cycles) {
                restartIfSlow();
            }
        }
        boolean finished = isFinished();
        for (int vertex = 0; vertex < start.length; vertex++) {
            int root = clusters.find(vertex);
            start[vertex] += clusters.offset(vertex) + (finished ? 0 : clusters.potential(root, level));
        }
        return new Solution(start, components, log, state.scans());
    }

    private boolean isFinished() {
        return log.clustersAfter(log.count()) == components.count();
    }

    private void step() {
        int tail = events.tail();
        int head = events.head();
        int contracted = log.count();
        level = Math.min(level, events.time());
        if (level < firstOfTies - (tolerance() + clusters.noise(tail, level) + clusters.noise(head, level))) {
            firstOfTies = level;
            tactics.levelFell();
        }
        int side = search.run(tail, head, Side.opposite(events.side()), tactics.mustOnlyRaise());
        if (side == Search.MET) {
            merger.contract(search, events.arc(), events.weight());
        } else {
            move(side, tail, head);
        }
        if (tactics.wantsTiePass()) {
            settleTies(clusters.find(tail), clusters.find(head));
        }
        if (log.count() > contracted) {
            scale = Math.max(scale, Math.abs(level));
            tactics.contracted();
        }
    }

    private void restartIfSlow() {
        if (tactics.wantsLeap()) {
            Leap.potential(state, components, level, tactics.leapBudget(), cancellation)
                    .ifPresent(this::restart);
            tactics.leapTried();
        } else if (tactics.wantsRecentring()) {
            long scansBefore = state.scans();
            restart(Recentring.potential(state, components, level, cancellation));
            tactics.recentred(state.scans() - scansBefore);
        }
    }

    /** Goes on with all clusters at rest. Any potential will do, since the level falls to its heaviest arc anew. */
    private void restart(double[] potential) {
        int[] roots = state.roots();
        for (int root : roots) {
            state.halt(root, potential[root]);
            scale = Math.max(scale, Math.abs(potential[root]));
        }
        for (int root : roots) {
            cancellation.check();
            events.rescan(root, Side.OUT);
            events.rescan(root, Side.IN);
        }
        level = Double.POSITIVE_INFINITY;
        firstOfTies = Double.POSITIVE_INFINITY;
    }

    /** Raises the head's descendants or lowers the tail's ancestors, by just enough to make the event's arc ride. */
    private void move(int side, int tail, int head) {
        double weight = events.weight();
        int rateChange = Side.sign(side) * (1 + clusters.rate(tail) - clusters.rate(head));
        double interceptChange = Side.sign(side) * (weight + (clusters.intercept(tail) - clusters.intercept(head)));
        boolean wasScanned = events.side() != side;
        long scansBefore = state.scans();
        IntList moved = search.found(side);
        if (moved.size() > 1) {
            state.prefetcher().fetchArcs(moved, side, side);
        }
        state.forest().graft(moved.get(0), side == Side.OUT ? tail : head, side, events.arc(), weight);
        for (int index = 0; index < moved.size(); index++) {
            clusters.turn(moved.get(index), rateChange, interceptChange);
            state.forest().dropChildren(moved.get(index), Side.opposite(side));
        }
        for (int index = 0; index < moved.size(); index++) {
            events.rescan(moved.get(index), side);
        }
        if (wasScanned) {
            // Its key there is now too high, and those arcs are in the cache: a rescan is cheaper now than later.
            events.rescan(moved.get(0), Side.opposite(side));
        }
        tactics.moved(clusters.rate(moved.get(0)), state.scans() - scansBefore);
    }

    private void settleTies(int tail, int head) {
        if (tail == head) {
            return;
        }
        if (region.explore(tail, head, level, tolerance(), tactics.beginTiePass())) {
            TiePass.run(region, state, cycle, level, cancellation);
            tactics.tiePassDone();
        } else {
            tactics.tiePassGivenUp();
        }
    }

    private double tolerance() {
        return TIE_TOLERANCE * Math.max(scale, Math.abs(level));
    }
}
