package org.maxbalance.internal.sweep;

import org.maxbalance.internal.sweep.state.BasisForest;
import org.maxbalance.internal.sweep.state.Cycle;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/** Contracts a cycle of basic arcs into its largest member, at the cost of scanning the others. */
final class Merger {
    /** A cluster with fewer arcs than this is small. */
    private static final int SMALL = 256;

    private final SweepState state;
    private final Cycle cycle;
    private final Mover mover;
    private final IntList path = new IntList();

    Merger(SweepState state, Cycle cycle, Mover mover) {
        this.state = state;
        this.cycle = cycle;
        this.mover = mover;
    }

    /** Contracts the path on which a search met, with the arc that closes it. */
    void contract(Search search, int closingArc, double closingWeight) {
        search.listPath(path);
        BasisForest forest = state.forest();
        for (int index = 0; index + 1 < path.size(); index++) {
            int from = path.get(index);
            int to = path.get(index + 1);
            int child = forest.parent(to) == from ? to : from;
            cycle.add(from, forest.arc(child), forest.weight(child));
        }
        cycle.add(path.get(path.size() - 1), closingArc, closingWeight);
        cycle.close(path.get(0));
        IntList absorbed = cycle.absorbed();
        for (int index = 0; index < absorbed.size(); index++) {
            forest.detach(absorbed.get(index));
        }
        int parent = forest.parent(cycle.root());
        if (parent != BasisForest.NONE && !state.clusters().isRoot(parent)) {
            forest.detach(cycle.root());
        }
        haltIfDoubled(cycle.root(), absorbed);
        mover.takeOver(cycle.root(), absorbed);
    }

    /**
     * A large cluster that kept the rate it had when it was small would sweep up everything around it. So it is
     * stopped whenever it has absorbed enough to pay for the scan. A small and fast one goes on, since it is part of a
     * moving region, which would push it on at once.
     */
    private void haltIfDoubled(int root, IntList absorbed) {
        long gained = state.records().getInt(root, Records.GAINED);
        for (int index = 0; index < absorbed.size(); index++) {
            gained += state.degree(absorbed.get(index));
        }
        double rate = state.clusters().rate(root);
        boolean smallAndFast = state.degree(root) < SMALL && Math.abs(rate) > state.typicalTransit();
        if (rate != 0 && gained >= state.degree(root) && !smallAndFast) {
            gained = 0;
            state.halt(root, state.clusters().potential(root, cycle.mean()));
            state.events().rescan(root, rate > 0 ? Side.IN : Side.OUT);
        }
        state.records().setInt(root, Records.GAINED, (int) Math.min(gained, Integer.MAX_VALUE));
    }
}
