package org.maxbalance.internal.problem;

import java.util.Arrays;
import java.util.function.Supplier;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Deadlock;
import org.maxbalance.internal.graph.Solution;

/** Refuses a problem whose hard arcs, those with the transit time 0, no potential can meet. */
public final class HardArcs {
    private HardArcs() {}

    /** Runs a solver, and names the cycle if it meets a deadlock. Solvers leave loops out, so those are tried here. */
    public static Solution solve(ProblemData problem, Weights weights, Supplier<Solution> solver) {
        Arcs arcs = weights.arcs();
        for (int arc = 0; arcs.transits().hasZero() && arc < arcs.count(); arc++) {
            if (arcs.isHard(arc) && arcs.tail(arc) == arcs.head(arc) && arcs.weight(arc) > 0) {
                throw refusal(problem, weights, new int[] {arc});
            }
        }
        try {
            return solver.get();
        } catch (Deadlock deadlock) {
            throw refusal(problem, weights, deadlock.arcs());
        }
    }

    private static InputFailure refusal(ProblemData problem, Weights weights, int[] cycle) {
        double total = Arrays.stream(cycle).mapToDouble(problem::value).sum();
        return new InputFailure("deadlock: the cycle " + Phrases.cycle(problem, cycle)
                + " has no transit time, yet weighs " + Phrases.number(total) + "; give one of its arcs a transit time,"
                + " or bring its weight " + (weights.unit() > 0 ? "down" : "up") + " to 0");
    }
}
