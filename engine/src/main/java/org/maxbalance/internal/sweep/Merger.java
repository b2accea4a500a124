package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.numeric.CompensatedSum;

/**
 * Contracts a cycle of riding arcs into its largest member, which is not scanned. The mean and the members' offsets
 * are computed anew from the cycle's arcs, so the lines' rounding never reaches the result.
 */
final class Merger {
    private final SweepState state;
    private final Contractions log;
    private final Cancellation cancellation;
    private final IntList members = new IntList();
    private final IntList absorbed = new IntList();
    /** Of the arc from each member to the next. */
    private double[] weights = new double[16];

    Merger(SweepState state, Contractions log, Cancellation cancellation) {
        this.state = state;
        this.log = log;
        this.cancellation = cancellation;
    }

    /** Contracts the path on which a search met, with the arc that closes it. */
    void contract(Search search, int closingArc, double closingWeight) {
        search.path(members);
        int length = members.size();
        if (weights.length < length) {
            weights = new double[2 * length];
        }
        RidingForest forest = state.forest();
        int largest = 0;
        for (int index = 0; index + 1 < length; index++) {
            int from = members.get(index);
            int to = members.get(index + 1);
            int child = forest.parent(to) == from ? to : from;
            weights[index] = forest.weight(child);
            log.addArc(forest.arc(child));
            largest = state.degree(to) > state.degree(members.get(largest)) ? index + 1 : largest;
        }
        weights[length - 1] = closingWeight;
        log.addArc(closingArc);
        double mean = excessOver(0) / length;
        absorb(largest, mean);
        int root = members.get(largest);
        haltIfDoubled(root, mean);
        state.prefetcher().fetchArcs(absorbed, Side.OUT, Side.IN);
        for (int index = 0; index < absorbed.size(); index++) {
            cancellation.checkAt(index + 1);
            state.events().transfer(absorbed.get(index), root);
        }
        log.closeCycle(mean);
    }

    private void absorb(int rootIndex, double mean) {
        int length = members.size();
        // What the mean lost to rounding would otherwise add up along a long cycle, and land on one arc.
        double remainder = excessOver(mean) / length;
        CompensatedSum offset = new CompensatedSum();
        absorbed.clear();
        for (int step = 1, index = rootIndex; step < length; step++) {
            offset.add(weights[index]);
            offset.add(-mean);
            index = index + 1 == length ? 0 : index + 1;
            absorbed.add(members.get(index));
            state.forest().isolate(members.get(index));
            state.clusters().absorb(members.get(rootIndex), members.get(index), offset.value() - step * remainder);
        }
    }

    /**
     * A large cluster that kept the rate it had when it was small would sweep up everything around it. So it is
     * stopped whenever it has absorbed enough to pay for the scan.
     */
    private void haltIfDoubled(int root, double level) {
        long gained = state.records().getInt(root, Records.GAINED);
        for (int index = 0; index < absorbed.size(); index++) {
            gained += state.degree(absorbed.get(index));
        }
        int rate = state.clusters().rate(root);
        if (rate != 0 && gained >= state.degree(root)) {
            gained = 0;
            state.halt(root, level, 0);
            state.events().rescan(root, rate > 0 ? Side.IN : Side.OUT);
        }
        state.records().setInt(root, Records.GAINED, (int) Math.min(gained, Integer.MAX_VALUE));
    }

    private double excessOver(double mean) {
        CompensatedSum sum = new CompensatedSum();
        for (int index = 0; index < members.size(); index++) {
            sum.add(weights[index]);
            sum.add(-mean);
        }
        return sum.value();
    }
}
