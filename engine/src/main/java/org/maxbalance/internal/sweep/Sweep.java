package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.sweep.fallback.FallbackRules;
import org.maxbalance.internal.sweep.fallback.PolicyIteration;
import org.maxbalance.internal.sweep.fallback.Recentring;
import org.maxbalance.internal.sweep.fallback.TiePass;
import org.maxbalance.internal.sweep.fallback.TiePassRules;
import org.maxbalance.internal.sweep.fallback.TightRegion;
import org.maxbalance.internal.sweep.start.Start;
import org.maxbalance.internal.sweep.state.BasisForest;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.Cycle;
import org.maxbalance.internal.sweep.state.Events;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Max-balances by lowering one level from infinity through all cycle means, while a moving potential keeps every arc
 * between clusters at or below it: the parametric idea of Young, Tarjan and Orlin (1991), made to work both ways.
 *
 * <p>When an arc reaches the level ({@link Events}), a {@link Search} along the arcs that already stay at it ({@link
 * BasisForest}) finds either a cycle, whose mean is the level ({@link Merger}), or the cheaper set of {@link Clusters}
 * to move so that the arc stays at the level too ({@link Mover}). A good {@link Start} keeps the moves few. When they take too much work all the same,
 * {@link TiePassRules} calls for a {@link TiePass}, or {@link FallbackRules} for a {@link Recentring}, a {@link PolicyIteration}, or moves that
 * provably end.
 *
 * <p>A hard arc that is above zero never reaches the level, so hard arcs are first swept by themselves, as if each had
 * the transit time 1, down to the level 0. That finds a deadlock, contracts the rigid cycles, and leaves them all met.
 * Clusters that in the end only hard arcs join are balanced in the same way, which makes the potential unique.
 */
public final class Sweep {
    /** When to stop. Short of a balance, the potential keeps a component's arcs at or below its best mean. */
    public enum Goal {
        BALANCE,
        BEST_CYCLE,
        BEST_CYCLE_OF_EACH_COMPONENT
    }

    private final Arcs arcs;
    private final Goal goal;
    private final Contractions log;
    private final FallbackRules fallbacks;
    private final TiePassRules ties;
    private final Cancellation cancellation;
    private final Components components;
    private final Start guess;
    private final double[] start;
    private final SweepState state;
    private final Clusters clusters;
    private final Events events;
    private final Search search;
    private final Cycle cycle;
    private final Mover mover;
    private final Merger merger;
    private final TightRegion region;
    private final ComponentRemoval removal;

    private final double rigidTolerance;

    /** The size of the numbers whose rounding the current weights carry. */
    private double scale;

    /** No arc before this one has transit time and joins two clusters. */
    private int timedArc;

    private long steps;

    private double level = Double.POSITIVE_INFINITY;
    /** Ties are measured from the first of them, so that near-ties do not chain. */
    private double firstOfTies = Double.POSITIVE_INFINITY;

    Sweep(Arcs input, Goal goal, Contractions log, FallbackRules.Thresholds thresholds, Cancellation cancellation) {
        this.goal = goal;
        this.log = log;
        this.cancellation = cancellation;
        guess = new Start(input, goal == Goal.BALANCE, cancellation);
        arcs = guess.arcs();
        components = guess.components();
        start = guess.potential();
        for (double value : start) {
            scale = Math.max(scale, Math.abs(value));
        }
        rigidTolerance = TightRegion.TIE_TOLERANCE * Math.max(scale, heaviestHardArc());
        state = new SweepState(arcs, guess.rows(), cancellation);
        clusters = state.clusters();
        events = state.events();
        search = new Search(state);
        cycle = new Cycle(state, log, rigidTolerance);
        // Under a drift, regions swing back and forth, so carrying seldom pays.
        mover = new Mover(state, arcs.count(), !guess.drifts(), cancellation);
        merger = new Merger(state, cycle, mover);
        region = new TightRegion(state);
        removal = new ComponentRemoval(state, arcs, components, log);
        ties = new TiePassRules(state, thresholds.eventsBeforeTiePass());
        fallbacks = new FallbackRules(state, arcs.count(), thresholds);
    }

    /**
     * Max-balances each strong component, in linear memory and, on nearly all inputs, near-linear time.
     *
     * @throws Deadlock if hard arcs between different vertices cannot all be met
     */
    public static Solution solve(Arcs arcs, Contractions log, Cancellation cancellation) {
        return DenseFilter.suits(arcs, cancellation)
                ? DenseFilter.solve(arcs, log, cancellation)
                : sweep(arcs, log, cancellation);
    }

    static Solution sweep(Arcs arcs, Contractions log, Cancellation cancellation) {
        return new Sweep(arcs, Goal.BALANCE, log, FallbackRules.Thresholds.USUAL, cancellation).run();
    }

    /** Like {@link #solve}, but only as far as the goal. Loops are left out. */
    public static Solution reach(Goal goal, Arcs arcs, Cancellation cancellation) {
        return new Sweep(arcs, goal, Contractions.unobserved(arcs.size()), FallbackRules.Thresholds.USUAL, cancellation)
                .run();
    }

    Solution run() {
        boolean hasHardArcs = arcs.transits().hasZero();
        if (hasHardArcs) {
            restart(new double[start.length]);
        }
        lowerLevel();
        if (hasHardArcs && !isOver()) {
            state.seeOnlyHardArcs(true);
            rest(new double[start.length]);
            lowerLevel();
        }
        boolean finished = isFinished();
        for (int vertex = 0; vertex < start.length; vertex++) {
            int root = clusters.find(vertex);
            start[vertex] += clusters.offset(vertex) + (finished ? 0 : clusters.potential(root, level));
        }
        return guess.solution(start, log, state.scans());
    }

    /** How many events have been handled. */
    long steps() {
        return steps;
    }

    private double heaviestHardArc() {
        return Parallel.max(arcs.transits().hasZero() ? arcs.count() : 0, cancellation, (from, to) -> {
            double heaviest = 0;
            for (int arc = from; arc < to; arc++) {
                heaviest = arcs.isHard(arc) && components.encloses(arcs, arc)
                        ? Math.max(heaviest, Math.abs(arcs.weight(arc)))
                        : heaviest;
            }
            return heaviest;
        });
    }

    private void lowerLevel() {
        boolean mayRunOut = arcs.transits().hasZero() && !state.seesOnlyHardArcs();
        while (!isOver() && !(mayRunOut && hasOnlyHardArcsLeft()) && events.advance()) {
            int contracted = log.count();
            step();
            if (goal == Goal.BEST_CYCLE_OF_EACH_COMPONENT) {
                removal.after(contracted, level);
            }
            if (!isOver()) {
                restartIfSlow();
            }
        }
    }

    private boolean isFinished() {
        return log.clustersAfter(log.count()) == components.count();
    }

    private boolean isOver() {
        return isFinished() || (goal == Goal.BEST_CYCLE && log.iterations() > 0);
    }

    /** Whether clusters still in the sweep are joined by hard arcs alone. All calls together cost one pass. */
    private boolean hasOnlyHardArcsLeft() {
        for (; timedArc < arcs.count(); timedArc++) {
            cancellation.checkAt(timedArc);
            if (!arcs.isHard(timedArc) && components.encloses(arcs, timedArc)) {
                int tail = clusters.find(arcs.tail(timedArc));
                if (tail != clusters.find(arcs.head(timedArc)) && !state.isRemoved(tail)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void step() {
        cancellation.check();
        steps++;
        int tail = events.tail();
        if (state.isRemoved(tail)) {
            return;
        }
        int head = events.head();
        int contracted = log.count();
        level = Math.min(level, events.time());
        double unit = state.typicalTransit();
        double rounding = TightRegion.TIE_TOLERANCE * Math.max(scale, Math.abs(level) * unit);
        if (level < firstOfTies - (rounding + clusters.noise(tail, level) + clusters.noise(head, level)) / unit) {
            firstOfTies = level;
            ties.reset();
        }
        int side = search.run(tail, head, state.transit(events.arc()), fallbacks.mustOnlyRaise());
        if (side != Search.MET) {
            move(side);
        } else {
            merger.contract(search, events.arc(), events.weight());
        }
        if (ties.wantsPass() && !fallbacks.mustOnlyRaise()) {
            long scansBefore = state.scans();
            settleTies(clusters.find(tail), clusters.find(head));
            fallbacks.passedOverTies(state.scans() - scansBefore);
        }
        if (log.count() > contracted) {
            scale = Math.max(scale, cycle.heaviest());
            ties.contracted();
            fallbacks.contracted();
        }
    }

    private void restartIfSlow() {
        if (fallbacks.wantsPolicyIteration()) {
            PolicyIteration.potential(state, components, level, fallbacks.policyIterationBudget(), cancellation)
                    .ifPresent(this::restart);
            fallbacks.policyIterationTried();
        } else if (fallbacks.wantsRecentring()) {
            long scansBefore = state.scans();
            restart(Recentring.potential(state, components, level, cancellation));
            fallbacks.recentred(state.scans() - scansBefore);
        }
    }

    /** Goes on from any potential: hard arcs are met again, and the level falls to the highest other arc anew. */
    private void restart(double[] potential) {
        if (!arcs.transits().hasZero() || state.seesOnlyHardArcs()) {
            rest(potential);
            return;
        }
        state.seeOnlyHardArcs(true);
        rest(potential);
        while (!isFinished() && events.advance() && events.time() >= -rigidTolerance / 2) {
            step();
        }
        double[] met = potentials(Math.min(level, 0));
        state.seeOnlyHardArcs(false);
        rest(met);
    }

    private double[] potentials(double atLevel) {
        double[] potential = new double[start.length];
        for (int root : state.roots()) {
            potential[root] = clusters.potential(root, atLevel);
        }
        return potential;
    }

    /** Halts every cluster at its potential, and takes the level back to infinity. */
    private void rest(double[] potential) {
        int[] roots = state.roots();
        for (int root : roots) {
            state.halt(root, potential[root]);
            scale = Math.max(scale, Math.abs(potential[root]));
        }
        for (int root : roots) {
            cancellation.check();
            events.rescan(root, Side.OUT);
        }
        level = Double.POSITIVE_INFINITY;
        firstOfTies = Double.POSITIVE_INFINITY;
    }

    private void move(int side) {
        long scansBefore = state.scans();
        // A tie pass sets all rates anew, so carrying before one would be wasted.
        double rate = mover.move(search, side, !fallbacks.mustOnlyRaise() && !ties.hasManyTies());
        ties.moved(mover.moved());
        fallbacks.moved(rate, state.scans() - scansBefore);
    }

    private void settleTies(int tail, int head) {
        if (tail == head) {
            return;
        }
        if (region.explore(tail, head, level, scale, ties.beginPass())) {
            TiePass.run(region, state, cycle, level, cancellation);
            ties.reset();
        } else {
            ties.passGivenUp();
        }
    }
}
