package org.maxbalance.internal.sweep.fallback;

import java.util.Arrays;
import java.util.BitSet;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.BinaryHeap;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Guesses the potential anew, from what the sweep has learnt.
 *
 * <p>In a long, thin graph the potential may need a slope that the start did not give it. The sweep then builds the
 * slope by pushing whole chains to and fro, in quadratic time. So trees are grown from and to each component's largest
 * cluster, and every cluster goes midway between the places where the two trees' arcs would be tight.
 */
public final class Recentring {
    /** Which arc joins a tree next. */
    private enum Growth {
        /** Dijkstra's: the two places are then the extremes that the level allows. Suits rough weights. */
        LEAST_TOTAL_SLACK,
        /** Prim's: where weights vary slowly, these are the very arcs that will be contracted. */
        LEAST_SLACK
    }

    private final SweepState state;
    private final Components components;
    private final double level;
    private final Cancellation cancellation;
    private final int[] roots;
    private double heaviest;

    private Recentring(SweepState state, Components components, double level, Cancellation cancellation) {
        this.state = state;
        this.components = components;
        this.level = level;
        this.cancellation = cancellation;
        roots = state.roots();
    }

    /** The clusters' potentials, by root. Under them arcs may be above the level. */
    public static double[] potential(SweepState state, Components components, double level, Cancellation cancellation) {
        Recentring recentring = new Recentring(state, components, level, cancellation);
        double[] rough = recentring.midway(Growth.LEAST_TOTAL_SLACK);
        double[] smooth = recentring.midway(Growth.LEAST_SLACK);
        return recentring.height(smooth) < recentring.height(rough) ? smooth : rough;
    }

    private double[] midway(Growth growth) {
        double[] down = slackAlongTree(Side.OUT, growth);
        double[] up = slackAlongTree(Side.IN, growth);
        double[] potential = new double[state.size()];
        for (int root : roots) {
            potential[root] = state.clusters().potential(root, level) + (up[root] - down[root]) / 2;
        }
        return potential;
    }

    private double[] slackAlongTree(int side, Growth growth) {
        Clusters clusters = state.clusters();
        double[] total = new double[state.size()];
        double[] keys = new double[state.size()];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        BitSet joined = new BitSet();
        BinaryHeap next = new BinaryHeap();
        for (int source : largestClusters()) {
            next.add(0, source);
            while (!next.isEmpty()) {
                cancellation.check();
                int cluster = next.poll();
                if (joined.get(cluster)) {
                    continue;
                }
                joined.set(cluster);
                state.lists()[side].scan(cluster, (other, weight, transit, arc) -> {
                    double shift = clusters.potential(cluster, level) - clusters.potential(other, level);
                    double slack = level * transit - (weight + Side.sign(side) * shift);
                    double key = growth == Growth.LEAST_SLACK ? slack : total[cluster] + slack;
                    if (key < keys[other] && !joined.get(other)) {
                        keys[other] = key;
                        total[other] = total[cluster] + slack;
                        next.add(-key, other);
                    }
                });
            }
        }
        return total;
    }

    private int[] largestClusters() {
        int[] largest = new int[components.count()];
        Arrays.fill(largest, -1);
        for (int root : roots) {
            int rival = largest[components.label(root)];
            if (rival < 0 || state.degree(root) > state.degree(rival)) {
                largest[components.label(root)] = root;
            }
        }
        return Arrays.stream(largest).filter(root -> root >= 0).toArray();
    }

    /** The sum of each cluster's heaviest arc. The lower it is, the later the level reaches them. */
    private double height(double[] potential) {
        double height = 0;
        for (int root : roots) {
            cancellation.check();
            double top = Math.max(heaviest(root, Side.OUT, potential), heaviest(root, Side.IN, potential));
            height += top == Double.NEGATIVE_INFINITY ? 0 : top;
        }
        return height;
    }

    private double heaviest(int root, int side, double[] potential) {
        heaviest = Double.NEGATIVE_INFINITY;
        state.lists()[side].scan(root, (other, weight, transit, arc) -> {
            double shifted = weight + Side.sign(side) * (potential[root] - potential[other]);
            heaviest = Math.max(heaviest, shifted - level * (transit - 1));
        });
        return heaviest;
    }
}
