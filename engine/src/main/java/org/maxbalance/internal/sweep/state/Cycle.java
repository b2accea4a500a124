package org.maxbalance.internal.sweep.state;

import java.util.Arrays;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Deadlock;
import org.maxbalance.internal.numeric.CompensatedSum;
import org.maxbalance.internal.sweep.storage.IntList;

/**
 * A cycle of clusters that is about to become one. Its mean and its members' offsets are computed from its arcs alone
 * (the referee's remark in section 7 of the paper), so the rounding of the clusters' lines never reaches the result.
 */
public final class Cycle {
    private final SweepState state;
    private final Contractions log;
    private final IntList members = new IntList();
    private final IntList absorbed = new IntList();

    // These describe the arc from each member to the next.
    private final IntList arcs = new IntList();
    private double[] weights = new double[16];
    private double[] transits = new double[16];
    private double longestTransit;

    /** How far from zero the mean of a rigid cycle may be. */
    private final double rigidTolerance;

    private int root;
    private double mean;
    private double heaviest;

    public Cycle(SweepState state, Contractions log, double rigidTolerance) {
        this.state = state;
        this.log = log;
        this.rigidTolerance = rigidTolerance;
    }

    /** Appends a member, with the arc that leaves it and that arc's weight between the two roots. */
    public void add(int member, int arc, double weight) {
        if (members.size() == weights.length) {
            weights = Arrays.copyOf(weights, 2 * weights.length);
            transits = Arrays.copyOf(transits, weights.length);
        }
        weights[members.size()] = weight;
        transits[members.size()] = state.transit(arc);
        longestTransit = Math.max(longestTransit, transits[members.size()]);
        members.add(member);
        arcs.add(arc);
    }

    /**
     * Logs the cycle, and fixes its members to the largest, which keeps its line and its basic arcs. The others are
     * still to be taken out of the {@link BasisForest}, and their arcs to be {@linkplain Events#transfer transferred}.
     *
     * @param favourite the cluster to keep among equally large ones
     * @throws Deadlock if it is the first cycle of all, is hard, and weighs more than zero
     */
    public void close(int favourite) {
        int length = members.size();
        boolean hard = state.seesOnlyHardArcs() || longestTransit == 0;
        if (longestTransit == 0) {
            // A tight cycle of hard arcs weighs zero but for rounding, which its arcs share equally.
            Arrays.fill(transits, 0, length, 1);
        }
        int largest = 0;
        CompensatedSum transit = new CompensatedSum();
        transit.add(transits[0]);
        for (int index = 1; index < length; index++) {
            int lead = state.degree(members.get(index)) - state.degree(members.get(largest));
            largest = lead > 0 || (lead == 0 && members.get(index) == favourite) ? index : largest;
            transit.add(transits[index]);
        }
        root = members.get(largest);
        mean = excessOver(0) / transit.value();
        if (hard && mean > rigidTolerance && log.count() == 0) {
            throw new Deadlock(arcs.toArray());
        }
        // What the mean lost to rounding would otherwise add up along a long cycle, and land on one arc.
        double remainder = excessOver(mean) / transit.value();
        CompensatedSum offset = new CompensatedSum();
        double elapsed = 0;
        absorbed.clear();
        for (int step = 1, index = largest; step < length; step++) {
            offset.add(weights[index]);
            offset.add(-mean * transits[index]);
            elapsed += transits[index];
            index = index + 1 == length ? 0 : index + 1;
            absorbed.add(members.get(index));
            state.clusters().absorb(root, members.get(index), offset.value() - elapsed * remainder);
        }
        for (int index = 0; index < length; index++) {
            log.addArc(arcs.get(index));
        }
        if (hard) {
            log.closeHardCycle(!state.seesOnlyHardArcs() || mean >= -rigidTolerance);
        } else {
            log.closeCycle(mean);
        }
        heaviest = Math.abs(mean) * longestTransit;
        members.clear();
        arcs.clear();
        longestTransit = 0;
    }

    // The cycle last closed.

    public int root() {
        return root;
    }

    public double mean() {
        return mean;
    }

    /** The largest size of its arcs' weights, now that they are at its mean. */
    public double heaviest() {
        return heaviest;
    }

    public IntList absorbed() {
        return absorbed;
    }

    private double excessOver(double base) {
        CompensatedSum sum = new CompensatedSum();
        for (int index = 0; index < members.size(); index++) {
            sum.add(weights[index]);
            sum.add(-base * transits[index]);
        }
        return sum.value();
    }
}
