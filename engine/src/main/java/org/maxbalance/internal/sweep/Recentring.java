package org.maxbalance.internal.sweep;

import java.util.Arrays;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * Finds the potential midway between the lowest and the highest potentials that the level allows.
 *
 * <p>In a long, thin graph the potential may need a slope that the start did not give it. The sweep then builds the
 * slope by pushing whole chains to and fro, in quadratic time. Two runs of Dijkstra's algorithm on the arcs' slacks, from
 * and to each component's largest cluster, give the two extremes; their mean keeps every arc below the level as well.
 */
final class Recentring implements ArcLists.Visitor {
    private final SweepState state;
    private final Clusters clusters;
    private final double level;
    private final int side;
    /** How far each cluster can move against its component's largest. */
    private final double[] room;

    private final BinaryHeap nearest = new BinaryHeap();
    private int cluster;

    private Recentring(SweepState state, int[] sources, double level, int side, Cancellation cancellation) {
        this.state = state;
        this.clusters = state.clusters();
        this.level = level;
        this.side = side;
        room = new double[state.size()];
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        for (int source : sources) {
            searchFrom(source, cancellation);
        }
    }

    /** The clusters' potentials, by root. */
    static double[] potential(SweepState state, Components components, double level, Cancellation cancellation) {
        int[] sources = largestClusters(state, components);
        double[] down = new Recentring(state, sources, level, Side.OUT, cancellation).room;
        double[] up = new Recentring(state, sources, level, Side.IN, cancellation).room;
        double[] potential = new double[state.size()];
        for (int vertex = 0; vertex < potential.length; vertex++) {
            if (state.clusters().isRoot(vertex)) {
                potential[vertex] = state.clusters().potential(vertex, level) + (up[vertex] - down[vertex]) / 2;
            }
        }
        return potential;
    }

    private static int[] largestClusters(SweepState state, Components components) {
        int[] largest = new int[components.count()];
        Arrays.fill(largest, -1);
        for (int vertex = 0; vertex < state.size(); vertex++) {
            int rival = largest[components.label(vertex)];
            if (state.clusters().isRoot(vertex) && (rival < 0 || state.degree(vertex) > state.degree(rival))) {
                largest[components.label(vertex)] = vertex;
            }
        }
        return largest;
    }

    private void searchFrom(int source, Cancellation cancellation) {
        room[source] = 0;
        nearest.add(0, source);
        while (!nearest.isEmpty()) {
            cancellation.check();
            double distance = -nearest.topKey();
            cluster = nearest.poll();
            if (distance == room[cluster]) {
                state.lists()[side].scan(cluster, this);
            }
        }
    }

    @Override
    public void visit(int other, double weight, int arc) {
        double shift = Side.sign(side) * (clusters.potential(cluster, level) - clusters.potential(other, level));
        double distance = room[cluster] + Math.max(0, level - (weight + shift));
        if (distance < room[other]) {
            room[other] = distance;
            nearest.add(-distance, other);
        }
    }
}
