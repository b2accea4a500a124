package org.maxbalance.internal.sweep;

import java.util.Arrays;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * Stops all clusters, midway between the lowest and the highest potentials that the level allows.
 *
 * <p>In a long, thin graph the potential may need a slope that the start did not give it. The sweep then builds the
 * slope by pushing whole chains to and fro, in quadratic time. Two runs of Dijkstra's algorithm on the arcs' slacks, from
 * and to one cluster in each component, give the two extremes; their mean keeps every arc below the level as well.
 */
final class Recentring implements ArcLists.Visitor {
    private final SweepState state;
    private final Clusters clusters;
    private final double level;
    private final int side;
    /** How far each cluster can move against its component's first. */
    private final double[] room;

    private final BinaryHeap nearest = new BinaryHeap();
    private int cluster;

    private Recentring(SweepState state, Components components, double level, int side, Cancellation cancellation) {
        this.state = state;
        this.clusters = state.clusters();
        this.level = level;
        this.side = side;
        room = new double[state.size()];
        Arrays.fill(room, Double.POSITIVE_INFINITY);
        boolean[] searched = new boolean[components.count()];
        for (int vertex = 0; vertex < room.length; vertex++) {
            if (clusters.isRoot(vertex) && !searched[components.label(vertex)]) {
                searched[components.label(vertex)] = true;
                searchFrom(vertex, cancellation);
            }
        }
    }

    /** Returns the largest size of a potential afterwards. */
    static double apply(SweepState state, Components components, double level, Cancellation cancellation) {
        double[] down = new Recentring(state, components, level, Side.OUT, cancellation).room;
        double[] up = new Recentring(state, components, level, Side.IN, cancellation).room;
        Clusters clusters = state.clusters();
        double largest = 0;
        for (int vertex = 0; vertex < state.size(); vertex++) {
            if (clusters.isRoot(vertex)) {
                state.halt(vertex, level, (up[vertex] - down[vertex]) / 2);
                largest = Math.max(largest, Math.abs(clusters.intercept(vertex)));
            }
        }
        for (int vertex = 0; vertex < state.size(); vertex++) {
            cancellation.checkAt(vertex);
            if (clusters.isRoot(vertex)) {
                state.events().rescan(vertex, Side.OUT);
                state.events().rescan(vertex, Side.IN);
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
