package org.maxbalance.internal.sweep;

import java.util.Arrays;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.numeric.CompensatedSum;

/**
 * A cycle of clusters that is about to become one. Its mean and its members' offsets are computed from its arcs alone
 * (the referee's remark in section 7 of the paper), so the rounding of the clusters' lines never reaches the result.
 */
final class Cycle {
    private final SweepState state;
    private final Contractions log;
    private final IntList members = new IntList();
    private final IntList absorbed = new IntList();
    /** Of the arc from each member to the next. */
    private double[] weights = new double[16];

    private int root;
    private double mean;

    Cycle(SweepState state, Contractions log) {
        this.state = state;
        this.log = log;
    }

    /** Appends a member, with the arc that leaves it and that arc's weight between the two roots. */
    void add(int member, int arc, double weight) {
        if (members.size() == weights.length) {
            weights = Arrays.copyOf(weights, 2 * weights.length);
        }
        weights[members.size()] = weight;
        members.add(member);
        log.addArc(arc);
    }

    /**
     * Logs the cycle, and fixes its members to the largest, which keeps its line and its riding arcs. The others' arcs
     * are still to be {@linkplain Events#transfer transferred}.
     *
     * @param favourite the cluster to keep among equally large ones
     */
    void close(int favourite) {
        int length = members.size();
        int largest = 0;
        for (int index = 1; index < length; index++) {
            int lead = state.degree(members.get(index)) - state.degree(members.get(largest));
            largest = lead > 0 || (lead == 0 && members.get(index) == favourite) ? index : largest;
        }
        root = members.get(largest);
        mean = excessOver(0) / length;
        // What the mean lost to rounding would otherwise add up along a long cycle, and land on one arc.
        double remainder = excessOver(mean) / length;
        CompensatedSum offset = new CompensatedSum();
        absorbed.clear();
        for (int step = 1, index = largest; step < length; step++) {
            offset.add(weights[index]);
            offset.add(-mean);
            index = index + 1 == length ? 0 : index + 1;
            absorbed.add(members.get(index));
            state.forest().isolate(members.get(index));
            state.clusters().absorb(root, members.get(index), offset.value() - step * remainder);
        }
        members.clear();
        log.closeCycle(mean);
    }

    // The cycle last closed.

    int root() {
        return root;
    }

    double mean() {
        return mean;
    }

    IntList absorbed() {
        return absorbed;
    }

    private double excessOver(double base) {
        CompensatedSum sum = new CompensatedSum();
        for (int index = 0; index < members.size(); index++) {
            sum.add(weights[index]);
            sum.add(-base);
        }
        return sum.value();
    }
}
