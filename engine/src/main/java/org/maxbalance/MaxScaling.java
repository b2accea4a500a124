package org.maxbalance;

import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.check.MergeTree;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;

/** A max-balancing potential, with the contractions that prove it. */
final class MaxScaling implements Scaling {
    private final Problem problem;
    private final double unit;
    private final double[] potential;
    private final Contractions log;

    /** The log's means are multiples of the {@linkplain Weights#unit unit}. */
    MaxScaling(Problem problem, double unit, double[] potential, Contractions log) {
        this.problem = problem;
        this.unit = unit;
        this.potential = potential;
        this.log = log;
    }

    @Override
    public double[] sharedPotential() {
        return potential;
    }

    @Override
    public Problem apply() {
        Problem result = Reweighting.apply(problem, potential);
        if (problem.kind() == Kind.GRAPH) {
            removeRounding(result.sharedValues());
        }
        return result;
    }

    @Override
    public int[] order(Components components) {
        return components.sort(new MergeTree(arcs(), log, Cancellation.NEVER).order());
    }

    /**
     * Sets each cycle's arcs to its mean, and caps every other arc at the mean that merged its ends. No weight moves
     * by more than the certified imbalance, and the graph is then balanced to the last bit.
     */
    private void removeRounding(double[] weights) {
        Arcs arcs = arcs();
        MergeTree tree = new MergeTree(arcs, log, Cancellation.NEVER);
        Parallel.blocks(weights.length, Cancellation.NEVER, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double level = arcs.crosses(arc) ? tree.level(arcs.tail(arc), arcs.head(arc)) : Arcs.ABSENT;
                if (level != Arcs.ABSENT && weights[arc] / unit > level) {
                    weights[arc] = level * unit + 0.0;
                }
            }
        });
        for (int cycle = 0; cycle < log.count(); cycle++) {
            for (int place = log.begin(cycle); place < log.end(cycle); place++) {
                weights[log.arcAt(place)] = log.mean(cycle) * unit + 0.0;
            }
        }
    }

    private Arcs arcs() {
        return problem.positions().withWeights(problem.sharedValues());
    }
}
