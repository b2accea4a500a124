package org.maxbalance.internal.paths;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;

/**
 * Solves {@code max over v of (w(u, v) + x[v]) = mean + x[u]} on a strongly connected graph, in O(m log n) time.
 *
 * <p>With the maximum cycle mean taken off every arc, the weights of the heaviest paths to a vertex of a critical cycle
 * are a solution. An optimal potential leaves no arc above the mean, so Dijkstra's search finds them.
 */
public final class MaxPlusEigenvector {
    private MaxPlusEigenvector() {}

    /** The solution that is zero at the critical vertex. */
    public static double[] find(Arcs arcs, double[] potential, double mean, int critical, Cancellation cancellation) {
        Star slacks = Star.incoming(
                arcs,
                arcs::crosses,
                arc -> Math.max(0, arcs.allowance(arc, mean) - arcs.weight(arc, potential)),
                cancellation);
        Frontier frontier = new Frontier(arcs.size());
        frontier.offer(critical, 0);
        double[] vector = new double[arcs.size()];
        while (!frontier.isEmpty()) {
            cancellation.check();
            int head = frontier.settle();
            double distance = frontier.distance(head);
            vector[head] = (potential[critical] - potential[head]) - distance;
            for (int place = slacks.begin(head); place < slacks.end(head); place++) {
                frontier.offer(slacks.otherAt(place), distance + slacks.weightAt(place));
            }
        }
        return vector;
    }
}
