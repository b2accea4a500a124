package org.maxbalance.internal.run;

import java.util.List;
import java.util.Locale;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.norm.NormBalancer;
import org.maxbalance.internal.norm.NormBalancer.Residual;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.problem.Weights;

/** Takes a max-balancing potential on to a P-norm balance, in place, and judges the result. */
final class NormStage {
    private final Weights weights;
    private final Solution solution;
    /** The exponent P, scaled to suit the unit of the weights. */
    private final double norm;

    private final RunObserver observer;
    private final Cancellation cancellation;
    private int steps;

    NormStage(Weights weights, Solution solution, double norm, RunObserver observer) {
        this.weights = weights;
        this.solution = solution;
        this.norm = Math.min(Double.MAX_VALUE, norm * weights.unit());
        this.observer = observer;
        cancellation = observer.cancellation();
    }

    /** Returns the number of steps. */
    int balance() {
        NormBalancer.balance(
                weights.arcs(),
                solution.components(),
                solution.potential(),
                norm,
                residual -> observer.onResidual().accept(++steps, residual),
                cancellation);
        return steps;
    }

    double residual() {
        return measure().value();
    }

    /** The residual, if it counts as balanced. Adds what a person should know of it to the warnings. */
    double certifiedResidual(boolean isGraph, List<String> warnings) {
        Residual residual = measure();
        String gap = String.format(
                Locale.ROOT,
                "a row's sum of P-th powers and its column's differ by %.2g of their size",
                residual.value());
        if (!residual.isBalanced()) {
            throw new SolverFailure("P-norm balancing did not converge: after " + steps + " steps " + gap
                    + ", and the goal is 1e-8; try a smaller P, or max-balancing, which is its limit");
        }
        if (residual.value() > NormBalancer.TOLERANCE) {
            warnings.add(gap + ", because doubles cannot hold this potential more closely for this P;"
                    + " the P-norms themselves agree to rounding");
        }
        if (isGraph) {
            warnings.add("the graph's weights were taken as logarithms, so the P-norms are those of exp(weight);"
                    + " to balance the numbers themselves, read the input as a matrix");
        }
        return residual.value();
    }

    private Residual measure() {
        return NormBalancer.residual(weights.arcs(), solution.components(), solution.potential(), norm, cancellation);
    }
}
