package org.maxbalance.internal.run;

import java.util.List;
import java.util.Optional;
import org.maxbalance.internal.advice.Finding;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.paths.MaxPlusEigenvector;
import org.maxbalance.internal.problem.FixedVertices;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.result.ContractedCycle;
import org.maxbalance.internal.result.RangeCheck;

/** The values behind a {@code CycleMean}, which documents them. The vectors are computed when they are asked for. */
public final class CycleResult {
    private final Weights weights;
    private final FixedVertices fixed;
    private final Optional<ContractedCycle> cycle;
    /** This potential is in the weights' unit, and has the fixed vertices as one. */
    private final double[] potential;

    private final CycleTimes cycleTimes;
    private final Components components;
    private final long arcCount;
    private final double error;
    private final List<Finding> advice;

    CycleResult(
            Weights weights,
            FixedVertices fixed,
            Optional<ContractedCycle> cycle,
            double[] potential,
            CycleTimes cycleTimes,
            long arcCount,
            double error,
            List<Finding> advice) {
        this.weights = weights;
        this.fixed = fixed;
        this.cycle = cycle;
        this.potential = potential;
        this.cycleTimes = cycleTimes;
        this.components = fixed.expand(cycleTimes.components());
        this.arcCount = arcCount;
        this.error = error;
        this.advice = advice;
    }

    public Optional<ContractedCycle> cycle() {
        return cycle;
    }

    public double[] potential() {
        return fixed.expand(weights.restore(potential));
    }

    public double[] cycleTimes(Cancellation cancellation) {
        return fixed.expand(cycleTimes.find(cycle.isPresent() ? cycle.get().mean() : 0, cancellation));
    }

    public Optional<double[]> eigenvector(Cancellation cancellation) {
        return cycle.filter(found -> components.count() == 1).map(found -> {
            double[] vector = weights.restore(MaxPlusEigenvector.find(
                    weights.arcs(), potential, found.mean() / weights.unit(), cycleTimes.critical(), cancellation));
            RangeCheck.requireFit(vector);
            return fixed.expand(vector);
        });
    }

    public Components components() {
        return components;
    }

    public long arcCount() {
        return arcCount;
    }

    public double error() {
        return error;
    }

    public List<Finding> advice() {
        return advice;
    }
}
