package org.maxbalance.internal.sweep;

import java.util.Arrays;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Parallel;

/**
 * A cheap guess at the potential. Any guess gives the same answer, but a good one spares the sweep most of its moves.
 *
 * <p>Half the difference between a vertex's distance from a root and its distance to it cancels any diagonal scaling.
 * A few of Osborne's sweeps then even out each vertex's heaviest arcs.
 */
final class Start {
    private static final int SMOOTHING_SWEEPS = 3;

    private final ArcLists[] lists;
    private final int size;
    private final Cancellation cancellation;
    /** By side: the weight of the breadth-first paths between a vertex and its component's root. */
    private final double[][] distances = new double[2][];

    private final int[] reached = new int[2];

    /** Searches both ways from the first vertex of each supposed component. */
    Start(ArcLists[] lists, int size, Components components, Cancellation cancellation) {
        this.lists = lists;
        this.size = size;
        this.cancellation = cancellation;
        Parallel.pieces(2, 4L * size, side -> search(side, components));
    }

    /** Whether the searches reached every vertex, which proves that the supposed components are strongly connected. */
    boolean reachedAll() {
        return reached[Side.OUT] == size && reached[Side.IN] == size;
    }

    double[] potential() {
        double[] potential = new double[size];
        for (int vertex = 0; vertex < size; vertex++) {
            potential[vertex] = (distances[Side.OUT][vertex] - distances[Side.IN][vertex]) / 2;
        }
        if (!(Parallel.sum(size, cancellation, (from, to) -> growthOfSquares(potential, from, to)) < 0)) {
            Arrays.fill(potential, 0);
        }
        for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
            smooth(potential);
        }
        return potential;
    }

    /** A vertex takes the mean over all its parents in the layer before, which keeps noise from adding up. */
    private void search(int side, Components components) {
        ArcLists arcs = lists[side];
        double[] distance = new double[size];
        // 0 until a vertex is reached, its number of parents while its layer fills, and -1 from then on.
        int[] parents = new int[size];
        int[] queue = new int[size];
        int queued = 0;
        boolean[] rooted = new boolean[components.count()];
        for (int root = 0; root < size; root++) {
            if (!rooted[components.label(root)]) {
                rooted[components.label(root)] = true;
                parents[root] = 1;
                queue[queued++] = root;
            }
        }
        for (int layer = 0, layerEnd = queued; layer < layerEnd; layer = layerEnd, layerEnd = queued) {
            for (int index = layer; index < layerEnd; index++) {
                distance[queue[index]] /= parents[queue[index]];
                parents[queue[index]] = -1;
            }
            for (int index = layer; index < layerEnd; index++) {
                cancellation.checkAt(index);
                int vertex = queue[index];
                int end = arcs.end(arcs.first(vertex));
                for (int place = arcs.begin(arcs.first(vertex)); place < end; place += 2) {
                    int other = arcs.otherAt(place);
                    if (parents[other] >= 0) {
                        distance[other] += distance[vertex] + arcs.weightAt(place);
                        if (parents[other]++ == 0) {
                            queue[queued++] = other;
                        }
                    }
                }
            }
        }
        distances[side] = distance;
        reached[side] = queued;
    }

    private double growthOfSquares(double[] potential, int from, int to) {
        ArcLists out = lists[Side.OUT];
        double growth = 0;
        for (int vertex = from; vertex < to; vertex++) {
            int end = out.end(out.first(vertex));
            for (int place = out.begin(out.first(vertex)); place < end; place += 2) {
                double shift = potential[vertex] - potential[out.otherAt(place)];
                growth += shift * (2 * out.weightAt(place) + shift);
            }
        }
        return growth;
    }

    private void smooth(double[] potential) {
        for (int vertex = 0; vertex < size; vertex++) {
            cancellation.checkAt(vertex);
            if (lists[Side.OUT].length(vertex) > 0) {
                potential[vertex] = (heaviest(Side.IN, vertex, potential) - heaviest(Side.OUT, vertex, potential)) / 2;
            }
        }
    }

    /** Without the vertex's own potential. */
    private double heaviest(int side, int vertex, double[] potential) {
        ArcLists arcs = lists[side];
        double sign = Side.sign(side);
        double heaviest = Double.NEGATIVE_INFINITY;
        int end = arcs.end(arcs.first(vertex));
        for (int place = arcs.begin(arcs.first(vertex)); place < end; place += 2) {
            heaviest = Math.max(heaviest, arcs.weightAt(place) - sign * potential[arcs.otherAt(place)]);
        }
        return heaviest;
    }
}
