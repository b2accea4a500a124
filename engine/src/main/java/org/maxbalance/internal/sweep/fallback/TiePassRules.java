package org.maxbalance.internal.sweep.fallback;

import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;

/**
 * Decides when the events at one level should be settled by a {@link TiePass}, and what it may cost.
 *
 * <p>Ties are slow one by one only if the same clusters move again and again, and that repeated work always pays for a
 * pass. A pass may also be tried before that, in the hope of contracting much at once: until the first cycle is found,
 * and at a level that has given several. Elsewhere ties are mostly the arcs of one long cycle, which move little.
 */
public final class TiePassRules {
    /** A hopeful pass may cost this many times the work at its level. */
    private static final int HOPEFUL_BUDGET = 16;

    private static final int REPEATED_BUDGET = 4;

    private static final int CYCLES_FOR_HOPE = 8;

    private final SweepState state;
    private final int eventsBeforePass;
    private boolean hasContracted;

    // These count the work at the current level.
    private long events;
    private int cycles;
    private long eventsWanted;
    private long scansAtLevel;
    private long work;
    private long repeatedWork;
    private final long[] moved;
    private final IntList movedClusters = new IntList();

    public TiePassRules(SweepState state, int eventsBeforePass) {
        this.state = state;
        this.eventsBeforePass = eventsBeforePass;
        moved = new long[state.size() / 64 + 1];
    }

    /** Forgets the work so far, since the level has fallen or a pass has settled its ties. */
    public void reset() {
        events = 0;
        cycles = 0;
        eventsWanted = eventsBeforePass;
        scansAtLevel = state.scans();
        repeatedWork = 0;
        for (int index = 0; index < movedClusters.size(); index++) {
            moved[movedClusters.get(index) >> 6] = 0;
        }
        movedClusters.clear();
    }

    /**
     * Takes the lists that a move scanned, each named by twice its cluster plus its side. The first few events of a level are
     * not followed, since most levels have no more.
     */
    public void moved(IntList lists) {
        for (int index = 0; hasManyTies() && index < lists.size(); index++) {
            int cluster = lists.get(index) >> 1;
            if ((moved[cluster >> 6] & 1L << cluster) == 0) {
                moved[cluster >> 6] |= 1L << cluster;
                movedClusters.add(cluster);
            } else {
                repeatedWork += state.lists()[lists.get(index) & 1].length(cluster);
            }
        }
    }

    /** Whether this level has had enough events for a pass to be likely. */
    public boolean hasManyTies() {
        return events > eventsBeforePass / 2;
    }

    public void contracted() {
        hasContracted = true;
        cycles++;
    }

    /** Whether a tie pass should run now. It must be asked once after each event. */
    public boolean wantsPass() {
        return ++events > eventsWanted;
    }

    /** Returns the pass's budget, in scans. */
    public long beginPass() {
        work = state.scans() - scansAtLevel;
        boolean hopeful = !hasContracted || cycles >= CYCLES_FOR_HOPE;
        return Math.max(hopeful ? HOPEFUL_BUDGET * work : 0, REPEATED_BUDGET * repeatedWork);
    }

    /** The next try waits for four times the events, and this one's cost does not raise its budget. */
    public void passGivenUp() {
        scansAtLevel = state.scans() - work;
        eventsWanted = 4 * events;
    }
}
