package org.maxbalance.internal.sweep;

/**
 * Decides, from the work done, when the sweep should try something other than its next event. Work is counted in arc
 * scans, never in time, so that every run decides alike. Each remedy is paid for by the work that called for it.
 */
final class Tactics {
    /**
     * How much work is borne before each remedy.
     *
     * @param eventsBeforeTiePass events at one level
     * @param scansBeforeRecentring scans by moves, for each arc
     * @param scansBeforeLeap scans without a contraction, for each arc
     * @param scansBeforeRaising scans without a contraction, for each arc and for the root of the number of vertices
     */
    record Patience(
            int eventsBeforeTiePass, double scansBeforeRecentring, double scansBeforeLeap, double scansBeforeRaising) {
        static final Patience USUAL = new Patience(32, 16, 12, 16);
    }

    /** A tie pass may cost this many times the work that called for it. */
    private static final int TIE_BUDGET = 16;

    private static final int LEAP_BUDGET = 6;

    /** A rate far above the root of the size is the mark of a thin graph. Such moves count this many times. */
    private static final int THIN_FACTOR = 8;

    private final SweepState state;
    private final Patience patience;
    private final double scansBeforeRaising;
    private final double scansBeforeLeap;
    private long scansAtContraction;
    private double stallWanted;

    private long tiedEvents;
    private long tiedEventsWanted;
    private long scansAtTie;
    private long tiedWork;

    private long moveWork;
    private double moveWorkWanted;

    Tactics(SweepState state, int arcs, Patience patience) {
        this.state = state;
        this.patience = patience;
        scansBeforeRaising = patience.scansBeforeRaising * arcs * Math.sqrt(state.size());
        scansBeforeLeap = patience.scansBeforeLeap * arcs;
        stallWanted = scansBeforeLeap;
        moveWorkWanted = patience.scansBeforeRecentring * arcs;
    }

    void levelFell() {
        tiedEvents = 0;
        tiedEventsWanted = patience.eventsBeforeTiePass;
        scansAtTie = state.scans();
    }

    void contracted() {
        scansAtContraction = state.scans();
        stallWanted = scansBeforeLeap;
    }

    void moved(double rate, long scans) {
        double steps = rate / state.typicalTransit();
        moveWork += steps * steps > 4.0 * state.size() ? THIN_FACTOR * scans : scans;
    }

    /**
     * Moves in both directions are not known to end. When clusters are only raised, and no remedy interferes, rates
     * only grow, and each raised cluster keeps a riding path from one that was not. That bounds the rates, and so the
     * number of events before the next contraction.
     */
    boolean mustOnlyRaise() {
        return stall() >= scansBeforeRaising;
    }

    /** Asked once after each event. */
    boolean wantsTiePass() {
        return ++tiedEvents > tiedEventsWanted && !mustOnlyRaise();
    }

    /** Returns the pass's budget. */
    long beginTiePass() {
        tiedWork = state.scans() - scansAtTie;
        return TIE_BUDGET * tiedWork;
    }

    void tiePassDone() {
        levelFell();
    }

    /** The next try waits for four times the events, and this one's cost does not raise its budget. */
    void tiePassGivenUp() {
        scansAtTie = state.scans() - tiedWork;
        tiedEventsWanted = 4 * tiedEvents;
    }

    boolean wantsLeap() {
        return stall() > stallWanted && !mustOnlyRaise();
    }

    long leapBudget() {
        return LEAP_BUDGET * stall();
    }

    void leapTried() {
        stallWanted = 2.0 * stall();
        moveWork = 0;
    }

    /**
     * It lengthens riding paths in a graph that has few cycles, so it is kept for times when cycles come often, and
     * each one waits for twice the work of the last.
     */
    boolean wantsRecentring() {
        if (moveWork <= moveWorkWanted || stall() > moveWork / 16 || mustOnlyRaise()) {
            return false;
        }
        moveWorkWanted = 2.0 * moveWork;
        moveWork = 0;
        return true;
    }

    /** The remedy's own scans are no sign of a stall. */
    void recentred(long scans) {
        scansAtContraction += scans;
    }

    /** The work since the last contraction. */
    private long stall() {
        return state.scans() - scansAtContraction;
    }
}
