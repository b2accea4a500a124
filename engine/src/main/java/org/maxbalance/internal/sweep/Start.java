package org.maxbalance.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.maxbalance.internal.balance.Placement;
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
    private final double meanRatio;

    private Components components;
    private double[] potential;

    Start(Arcs arcs, Cancellation cancellation) {
        this.arcs = arcs;
        this.cancellation = cancellation;
        potential = new double[arcs.size()];
        double transit = arcs.isTimed() ? total(arcs::transit) : arcs.crossingCount(cancellation);
        meanRatio = transit > 0 ? total(arcs::weight) / transit : 0;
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
        if (arcs.transits().hasZero()) {
            meetAcyclicHardArcs();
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

    private double total(IntToDoubleFunction figure) {
        return Parallel.sum(arcs.count(), cancellation, (from, to) -> {
            double total = 0;
            for (int arc = from; arc < to; arc++) {
                total += arcs.crosses(arc) ? figure.applyAsDouble(arc) : 0;
            }
            return total;
        });
    }

    /** The sweep could meet these too, but along a long chain not in linear time. */
    private void meetAcyclicHardArcs() {
        Arcs hard = arcs.withWeights(
                arc -> arcs.isHard(arc) && components.encloses(arcs, arc) ? arcs.weight(arc) : Arcs.ABSENT,
                cancellation);
        Placement.raise(hard, Components.of(hard, cancellation), potential, 0, cancellation);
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
            trees[side] = new TreeDistances(rows[side], arcs.size(), meanRatio, components, cancellation);
        });
        return trees[Side.OUT].reachedAll() && trees[Side.IN].reachedAll();
    }

    /** Not of their squares, in which the few arcs that close long paths would outweigh all others. */
    private double growthOfDeviations(int from, int to) {
        ArcRows out = rows[Side.OUT];
        double growth = 0;
        for (int vertex = from; vertex < to; vertex++) {
            for (int place = out.begin(vertex); place < out.end(vertex); place += out.step()) {
                double shift = potential[vertex] - potential[out.otherAt(place)];
                double deviation = out.weightAt(place) - meanRatio * out.transitAt(place);
                growth += Math.abs(deviation + shift) - WORTHWHILE * Math.abs(deviation);
            }
        }
        return growth;
    }

    /**
     * Moves each vertex to where its highest ratios in and out are equal, as far as its hard arcs let it. A block sees
     * its own new values and the other blocks' old ones, so blocks can run in any order.
     */
    private void smooth(double[] smoothed, int from, int to) {
        Highest in = new Highest(Side.IN, smoothed, from, to);
        Highest out = new Highest(Side.OUT, smoothed, from, to);
        for (int vertex = from; vertex < to; vertex++) {
            in.find(vertex);
            out.find(vertex);
            double even = in.transit > 0 && out.transit > 0
                    ? (in.weight * out.transit - out.weight * in.transit) / (in.transit + out.transit)
                    : smoothed[vertex];
            smoothed[vertex] =
                    in.hard > -out.hard ? (in.hard - out.hard) / 2 : Math.max(in.hard, Math.min(-out.hard, even));
        }
    }

    /** A vertex's highest arc on one side, and its heaviest hard arc. Weights leave out the vertex's own potential. */
    private final class Highest {
        private final ArcRows row;
        private final double sign;
        private final double[] smoothed;
        private final int from;
        private final int to;

        private double weight;
        /** Zero if all arcs are hard. */
        private double transit;

        private double hard;

        Highest(int side, double[] smoothed, int from, int to) {
            row = rows[side];
            sign = Side.sign(side);
            this.smoothed = smoothed;
            this.from = from;
            this.to = to;
        }

        void find(int vertex) {
            double own = arcs.isTimed() ? sign * smoothed[vertex] : 0;
            double highest = Double.NEGATIVE_INFINITY;
            hard = Double.NEGATIVE_INFINITY;
            transit = 0;
            for (int place = row.begin(vertex); place < row.end(vertex); place += row.step()) {
                int other = row.otherAt(place);
                double[] seen = Integer.compareUnsigned(other - from, to - from) < 0 ? smoothed : potential;
                double arcWeight = row.weightAt(place) - sign * seen[other];
                double arcTransit = row.transitAt(place);
                if (arcTransit == 0) {
                    hard = Math.max(hard, arcWeight);
                } else if (arcWeight + own > highest * arcTransit) {
                    highest = (arcWeight + own) / arcTransit;
                    weight = arcWeight;
                    transit = arcTransit;
                }
            }
        }
    }
}
