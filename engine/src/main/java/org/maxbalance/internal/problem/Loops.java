package org.maxbalance.internal.problem;

import org.maxbalance.internal.graph.Arcs;

/** The cycles that no solver sees: loops, and the arcs inside {@link org.maxbalance.internal.graph.RigidGroups}. */
public final class Loops {
    private Loops() {}

    /**
     * Such an arc's ratio in the input's own terms. A graph's loop is taken as given, since the unit of the weights does
     * not allow for loops.
     */
    public static double ratio(ProblemData problem, Weights weights, int arc, double[] potential) {
        Arcs arcs = weights.arcs();
        boolean given = problem.isGraph() && arcs.tail(arc) == arcs.head(arc);
        return (given ? problem.value(arc) + 0.0 : weights.restore(arcs.weight(arc, potential))) / arcs.transit(arc);
    }
}
