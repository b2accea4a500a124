package org.maxbalance.internal.sweep.remedy;

import org.maxbalance.internal.sweep.state.SweepState;

/**
 * Decides, from the work done, when the sweep should try something other than its next event. Work is counted in arc
 * scans, never in time, so that every run decides alike. Each remedy is paid for by the work that called for it.
 */
public final class Tactics {
    /**
     * How much work is borne before each remedy.
     *
     * @param eventsBeforeTiePass events at one level
     * @param scansBeforeRecentring scans by fast moves, for each arc
     * @param scansBeforeLeap scans without a contraction, for each arc
     * @param scansBeforeRaising scans without a contraction, for each arc and for the root of the number of vertices
     */
    public record Patience(
            int eventsBeforeTiePass, double scansBeforeRecentring, double scansBeforeLeap, double scansBeforeRaising) {
        public static final Patience USUAL = new Patience(32, 2, 12, 16);
    }

    private static final int LEAP_BUDGET = 2;

    private final SweepState state;
    private final double scansBeforeRaising;
    private final double scansBeforeLeap;
    private long scansAtContraction;
    private double stallWanted;

    private long moveWork;
    private double moveWorkWanted;

    public Tactics(SweepState state, int arcs, Patience patience) {
        this.state = state;
        scansBeforeRaising = patience.scansBeforeRaising * arcs * Math.sqrt(state.size());
        scansBeforeLeap = patience.scansBeforeLeap * arcs;
        stallWanted = scansBeforeLeap;
        moveWorkWanted = patience.scansBeforeRecentring * arcs;
    }

    public void contracted() {
        scansAtContraction = state.scans();
        stallWanted = scansBeforeLeap;
    }

    /** A rate far above the root of the size is the mark of a thin graph. Recentring pays only there. */
    public void moved(double rate, long scans) {
        double steps = rate / state.typicalTransit();
        moveWork += steps * steps > 4.0 * state.size() ? scans : 0;
    }

    /**
     * Moves in both directions are not known to end. When clusters are only raised, and no remedy interferes, rates
     * only grow, and each raised cluster keeps a riding path from one that was not. That bounds the rates, and so the
     * number of events before the next contraction.
     */
    public boolean mustOnlyRaise() {
        return stall() >= scansBeforeRaising;
    }

    public boolean wantsLeap() {
        return stall() > stallWanted && !mustOnlyRaise();
    }

    public long leapBudget() {
        return LEAP_BUDGET * stall();
    }

    public void leapTried() {
        stallWanted = 2.0 * stall();
        moveWork = 0;
    }

    /**
     * It lengthens riding paths in a graph that has few cycles, so it is kept for times when cycles come often, and
     * each one waits for twice the work of the last.
     */
    public boolean wantsRecentring() {
        if (moveWork <= moveWorkWanted || stall() > moveWork / 2 || mustOnlyRaise()) {
            return false;
        }
        moveWorkWanted = 2.0 * moveWork;
        moveWork = 0;
        return true;
    }

    /** The remedy's own scans are no sign of a stall. */
    public void recentred(long scans) {
        scansAtContraction += scans;
    }

    /** The work since the last contraction. */
    private long stall() {
        return state.scans() - scansAtContraction;
    }
}
