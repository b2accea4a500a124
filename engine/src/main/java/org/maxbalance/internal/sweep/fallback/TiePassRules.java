package org.maxbalance.internal.sweep.fallback;

import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;

/**
 * Decides when the events at one level should be settled by a {@link TiePass}, and what it may cost.
 *
 * <p>Ties are slow one by one only if the same clusters move again and again, and that repeated work always pays for a
 * pass. A pass may also be tried before that, in the hope of contracting much at once. Those tries draw on an allowance,
 * which they refill by what they contract, so that ties which contract nothing cost a bounded number of scans an arc.
 */
public final class TiePassRules {
    /** A hopeful pass may cost this many times the work at its level. */
    private static final int HOPEFUL_BUDGET = 16;

    private static final int REPEATED_BUDGET = 4;

    /** The allowance at the start, in scans for each arc. A pass over the whole graph takes about two. */
    private static final double FIRST_ALLOWANCE = 3;

    /** What contracting a cluster's arcs one by one would have cost, in scans for each. */
    private static final int SCANS_SAVED = 6;

    private final SweepState state;
    private final int eventsBeforePass;
    private final double arcsPerVertex;
    private double allowance;

    // These count the work at the current level.
    private long events;
    private long eventsWanted;
    private long scansAtLevel;
    private long work;
    private long repeatedWork;
    private final long[] moved;
    private final IntList movedClusters = new IntList();

    private long scansAtPass;

    public TiePassRules(SweepState state, int arcs, int eventsBeforePass) {
        this.state = state;
        this.eventsBeforePass = eventsBeforePass;
        arcsPerVertex = (double) arcs / Math.max(1, state.size());
        allowance = FIRST_ALLOWANCE * arcs;
        moved = new long[state.size() / 64 + 1];
    }

    public void levelFell() {
        events = 0;
        eventsWanted = eventsBeforePass;
        scansAtLevel = state.scans();
        repeatedWork = 0;
        for (int index = 0; index < movedClusters.size(); index++) {
            moved[movedClusters.get(index) >> 6] = 0;
        }
        movedClusters.clear();
    }

    /** The first few events of a level are not followed, since most levels have no more. */
    public void moved(int cluster, int side) {
        if (events <= eventsBeforePass / 2) {
            return;
        }
        if ((moved[cluster >> 6] & 1L << cluster) == 0) {
            moved[cluster >> 6] |= 1L << cluster;
            movedClusters.add(cluster);
        } else {
            repeatedWork += state.lists()[side].length(cluster);
        }
    }

    /** Whether a tie pass should run now. It must be asked once after each event. */
    public boolean wantsPass() {
        return ++events > eventsWanted;
    }

    /** Returns the pass's budget, in scans. */
    public long beginPass() {
        scansAtPass = state.scans();
        work = scansAtPass - scansAtLevel;
        return Math.max(Math.min(HOPEFUL_BUDGET * work, (long) allowance), REPEATED_BUDGET * repeatedWork);
    }

    public void passDone(int absorbed) {
        allowance = Math.max(0, allowance - (state.scans() - scansAtPass) + SCANS_SAVED * arcsPerVertex * absorbed);
        levelFell();
    }

    /** The next try waits for four times the events, and this one's cost does not raise its budget. */
    public void passGivenUp() {
        scansAtLevel = state.scans() - work;
        eventsWanted = 4 * events;
    }
}
