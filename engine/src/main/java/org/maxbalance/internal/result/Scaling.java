package org.maxbalance.internal.result;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.maxbalance.internal.check.MergeTree;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.TransitTimes;
import org.maxbalance.internal.problem.FixedVertices;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings;

/**
 * Makes the result of a run, and frees it of the rounding that would break a promise about it.
 *
 * @param log the contractions, whose means are multiples of the {@linkplain Weights#unit unit}
 */
public record Scaling(Reweighting reweighting, Settings settings, Contractions log, double unit, FixedVertices fixed) {
    /** The balanced problem, computed anew. */
    public ProblemData apply() {
        ProblemData problem = reweighting.problem();
        double[] values = reweighting.values(false);
        double[] imaginary = problem.isComplex() ? reweighting.values(true) : null;
        ProblemData result = problem.withValues(values, imaginary);
        if (problem.isGraph() && !settings.balancesNorm()) {
            snapToMeans(values);
        }
        for (int entry = 0; settings.hungarian() && entry < values.length; entry++) {
            double modulus = result.modulus(entry);
            if (modulus > 1 || (modulus > 0 && problem.row(entry) == problem.column(entry))) {
                values[entry] /= modulus;
                if (imaginary != null) {
                    imaginary[entry] /= modulus;
                }
            }
        }
        return result;
    }

    /** The entries that moved furthest, the furthest first. It takes O(m log limit) time for m entries. */
    public int[] mostChanged(int limit) {
        Comparator<Integer> byChange = Comparator.comparingDouble(this::change);
        Comparator<Integer> leastFirst = byChange.thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(leastFirst);
        double floor = 0;
        for (int entry = 0; limit > 0 && entry < reweighting.entries().count(); entry++) {
            if (change(entry) > floor) {
                kept.add(entry);
                if (kept.size() > limit) {
                    floor = change(kept.remove());
                }
            }
        }
        return kept.stream()
                .sorted(leastFirst.reversed())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double change(int entry) {
        double value = reweighting.problem().value(entry);
        return Math.abs(reweighting.shifted(value, reweighting.shift(entry)) - value);
    }

    /** The vertices in an order that keeps together each cluster that any iteration formed. */
    public int[] order() {
        return fixed.members(new MergeTree(solvedArcs(), log, Cancellation.NEVER).order());
    }

    /** The ends and transit times that the solver saw. */
    private Arcs solvedArcs() {
        TransitTimes transits = settings.ratio() ? reweighting.problem().transitsOrOnes() : TransitTimes.ONES;
        return fixed.merge(reweighting.entries().withTransits(transits), Cancellation.NEVER);
    }

    /**
     * Sets each cycle's arcs to its mean, and caps every other arc at the mean that merged its ends and every hard
     * one at zero. No weight moves by more than the certified imbalance, and the graph is then balanced to the last bit.
     * With transit times this holds of the ratios, but for the rounding of a product.
     */
    private void snapToMeans(double[] weights) {
        Arcs arcs = solvedArcs();
        MergeTree tree = new MergeTree(arcs, log, Cancellation.NEVER);
        Parallel.blocks(weights.length, Cancellation.NEVER, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double level = arcs.crosses(arc) ? tree.level(arcs.tail(arc), arcs.head(arc)) : Arcs.ABSENT;
                double cap = arcs.allowance(arc, level);
                if (cap != Arcs.ABSENT && weights[arc] / unit > cap) {
                    weights[arc] = cap * unit + 0.0;
                }
            }
        });
        for (int cycle = 0; cycle < log.count() && log.isTight(cycle); cycle++) {
            for (int place = log.begin(cycle); place < log.end(cycle); place++) {
                weights[log.arcAt(place)] = arcs.allowance(log.arcAt(place), log.mean(cycle)) * unit + 0.0;
            }
        }
    }
}
