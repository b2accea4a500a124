package org.maxbalance.internal.sweep;

import static org.maxbalance.internal.sweep.ArcRows.STEP;

import java.util.Arrays;
import java.util.BitSet;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Parallel;

/**
 * The components, their arcs, and a cheap guess at the potential, by which the arcs are reweighted. Any guess gives the
 * same answer, but a good one spares the sweep many moves.
 *
 * <p>Half the difference between a vertex's distance from a root and its distance to it cancels any diagonal scaling.
 * A few of Osborne's sweeps then even out each vertex's heaviest arcs.
 */
final class Start {
    private static final int SMOOTHING_SWEEPS = 3;

    /** The trees must shrink the weights' deviations to this share. For less, their long-range noise does more harm. */
    private static final double WORTHWHILE = 0.85;

    private final Arcs arcs;
    private final Cancellation cancellation;
    private final ArcRows[] rows = new ArcRows[2];
    private final TreeDistances[] trees = new TreeDistances[2];
    private final double meanWeight;

    private Components components;
    private double[] potential;

    Start(Arcs arcs, Cancellation cancellation) {
        this.arcs = arcs;
        this.cancellation = cancellation;
        potential = new double[arcs.size()];
        meanWeight = Parallel.sum(arcs.count(), cancellation, this::totalWeight)
                / Math.max(1, arcs.crossingCount(cancellation));
        // The searches prove most graphs strongly connected, which spares a search for the components.
        components = Components.single(arcs.size());
        if (!hasArcsBothWaysEverywhere() || !search()) {
            Arrays.fill(rows, null);
            components = Components.of(arcs, cancellation);
            search();
        }
        Arrays.setAll(potential, vertex -> (trees[Side.OUT].distance(vertex) - trees[Side.IN].distance(vertex)) / 2);
        if (!(Parallel.sum(arcs.size(), cancellation, this::growthOfDeviations) < 0)) {
            Arrays.fill(potential, 0);
        }
        for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
            double[] smoothed = potential.clone();
            Parallel.blocks(arcs.size(), cancellation, (from, to) -> smooth(smoothed, from, to));
            potential = smoothed;
        }
        Parallel.pieces(2, arcs.count(), side -> rows[side].reweight(potential, cancellation));
    }

    Components components() {
        return components;
    }

    /** By side. */
    ArcRows[] rows() {
        return rows;
    }

    double[] potential() {
        return potential;
    }

    private double totalWeight(int from, int to) {
        double total = 0;
        for (int arc = from; arc < to; arc++) {
            total += arcs.crosses(arc) ? arcs.weight(arc) : 0;
        }
        return total;
    }

    /** A quick test that most reducible graphs fail, before their rows are built in vain. */
    private boolean hasArcsBothWaysEverywhere() {
        int[] covered = new int[2];
        Parallel.pieces(2, arcs.count(), side -> {
            BitSet ends = new BitSet(arcs.size());
            for (int arc = 0; arc < arcs.count(); arc++) {
                if (arcs.crosses(arc)) {
                    ends.set(side == Side.OUT ? arcs.tail(arc) : arcs.head(arc));
                }
            }
            covered[side] = ends.cardinality();
        });
        return Math.min(covered[Side.OUT], covered[Side.IN]) == arcs.size();
    }

    private boolean search() {
        Parallel.pieces(2, arcs.count(), side -> {
            rows[side] = new ArcRows(arcs, side, components, cancellation);
            trees[side] = new TreeDistances(rows[side], arcs.size(), components, cancellation);
        });
        return trees[Side.OUT].reachedAll() && trees[Side.IN].reachedAll();
    }

    /** Not of their squares, in which the few arcs that close long paths would outweigh all others. */
    private double growthOfDeviations(int from, int to) {
        ArcRows out = rows[Side.OUT];
        double growth = 0;
        for (int vertex = from; vertex < to; vertex++) {
            for (int place = out.begin(vertex); place < out.end(vertex); place += STEP) {
                double shift = potential[vertex] - potential[out.otherAt(place)];
                double deviation = out.weightAt(place) - meanWeight;
                growth += Math.abs(deviation + shift) - WORTHWHILE * Math.abs(deviation);
            }
        }
        return growth;
    }

    /** A block sees its own new values and the other blocks' old ones, so blocks can run in any order. */
    private void smooth(double[] smoothed, int from, int to) {
        for (int vertex = from; vertex < to; vertex++) {
            double in = heaviest(Side.IN, vertex, smoothed, from, to);
            if (in != Double.NEGATIVE_INFINITY) {
                smoothed[vertex] = (in - heaviest(Side.OUT, vertex, smoothed, from, to)) / 2;
            }
        }
    }

    /** Without the vertex's own potential. */
    private double heaviest(int side, int vertex, double[] smoothed, int from, int to) {
        ArcRows row = rows[side];
        double sign = Side.sign(side);
        double heaviest = Double.NEGATIVE_INFINITY;
        for (int place = row.begin(vertex); place < row.end(vertex); place += STEP) {
            int other = row.otherAt(place);
            double[] seen = Integer.compareUnsigned(other - from, to - from) < 0 ? smoothed : potential;
            heaviest = Math.max(heaviest, row.weightAt(place) - sign * seen[other]);
        }
        return heaviest;
    }
}
