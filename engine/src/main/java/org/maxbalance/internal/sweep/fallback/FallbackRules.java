package org.maxbalance.internal.sweep.fallback;

import org.maxbalance.internal.sweep.state.SweepState;

/**
 * Decides, from the work done, when the sweep should try something other than its next event. Work is counted in arc
 * scans, never in time, so that every run decides alike. Each fallback is paid for by the work that called for it.
 */
public final class FallbackRules {
    /**
     * How much work is borne before each fallback.
     *
     * @param eventsBeforeTiePass events at one level
     * @param scansBeforeRecentring scans by fast moves, for each arc
     * @param scansBeforePolicyIteration scans without a contraction, for each arc
     * @param scansBeforeRaising scans without a contraction, for each arc and for the root of the number of vertices
     */
    public record Thresholds(
            int eventsBeforeTiePass,
            double scansBeforeRecentring,
            double scansBeforePolicyIteration,
            double scansBeforeRaising) {
        public static final Thresholds USUAL = new Thresholds(32, 2, 18, 16);
    }

    private static final int POLICY_ITERATION_BUDGET = 2;

    /**
     * Policy iteration replaces the moves of whole regions, which is what tie passes make before a contraction. So their
     * scans count this many times as much towards it as those of single events.
     */
    private static final double TIE_PASS_WEIGHT = 6;

    private final SweepState state;
    private final double scansBeforeRaising;
    private final double scansBeforePolicyIteration;
    private long scansAtContraction;
    private long tiePassScans;
    private double stallWanted;

    private long moveWork;
    private double moveWorkWanted;

    public FallbackRules(SweepState state, int arcs, Thresholds thresholds) {
        this.state = state;
        scansBeforeRaising = thresholds.scansBeforeRaising * arcs * Math.sqrt(state.size());
        scansBeforePolicyIteration = thresholds.scansBeforePolicyIteration * arcs;
        stallWanted = scansBeforePolicyIteration;
        moveWorkWanted = thresholds.scansBeforeRecentring * arcs;
    }

    public void contracted() {
        scansAtContraction = state.scans();
        tiePassScans = 0;
        stallWanted = scansBeforePolicyIteration;
    }

    public void passedOverTies(long scans) {
        tiePassScans += scans;
    }

    /** A rate far above the root of the size is the mark of a thin graph. Recentring pays only there. */
    public void moved(double rate, long scans) {
        double steps = rate / state.typicalTransit();
        moveWork += steps * steps > 4.0 * state.size() ? scans : 0;
    }

    /**
     * Moves in both directions are not known to end. When clusters are only raised, and no fallback interferes, rates
     * only grow, and each raised cluster keeps a basic path from one that was not. That bounds the rates, and so the
     * number of events before the next contraction.
     */
    public boolean mustOnlyRaise() {
        return stall() >= scansBeforeRaising;
    }

    public boolean wantsPolicyIteration() {
        return weightedStall() > stallWanted && !mustOnlyRaise();
    }

    public long policyIterationBudget() {
        return POLICY_ITERATION_BUDGET * stall();
    }

    public void policyIterationTried() {
        stallWanted = 2 * weightedStall();
        moveWork = 0;
    }

    /**
     * It lengthens basic paths in a graph that has few cycles, so it is kept for times when cycles come often, and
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

    /** The fallback's own scans are no sign of a stall. */
    public void recentred(long scans) {
        scansAtContraction += scans;
    }

    private double weightedStall() {
        return stall() + (TIE_PASS_WEIGHT - 1) * tiePassScans;
    }

    /** The work since the last contraction. */
    private long stall() {
        return state.scans() - scansAtContraction;
    }
}
