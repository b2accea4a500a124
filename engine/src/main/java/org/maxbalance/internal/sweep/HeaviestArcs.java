package org.maxbalance.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.sweep.storage.BinaryHeap;
import org.maxbalance.internal.sweep.storage.Side;

/** Each vertex's few heaviest arcs on each side, found in one pass over arcs in any order. */
final class HeaviestArcs {
    /** Asked only about arcs that are heavy enough to be kept. */
    interface Test {
        boolean accepts(int arc, double weight);
    }

    private final Arcs arcs;
    private final double[] potential;
    private final int wanted;
    private final Test test;
    /** By side and vertex: up to the wanted number of arcs, the lightest on top. */
    private final BinaryHeap[][] kept;
    /** What an arc must exceed to be kept there. */
    private final double[][] thresholds;

    HeaviestArcs(Arcs arcs, double[] potential, int wanted, double floor, Test test) {
        this.arcs = arcs;
        this.potential = potential;
        this.wanted = wanted;
        this.test = test;
        kept = new BinaryHeap[2][arcs.size()];
        thresholds = new double[2][arcs.size()];
        for (int side = Side.OUT; side <= Side.IN; side++) {
            Arrays.setAll(kept[side], vertex -> new BinaryHeap());
            Arrays.fill(thresholds[side], floor);
        }
    }

    void collect(int from, int to) {
        double[] out = thresholds[Side.OUT];
        double[] in = thresholds[Side.IN];
        for (int arc = from; (arc = arcs.nextAbove(out, in, potential, arc, to)) < to; arc++) {
            double weight = arcs.weight(arc, potential);
            if (test.accepts(arc, weight)) {
                offer(Side.OUT, arcs.tail(arc), arc, weight);
                offer(Side.IN, arcs.head(arc), arc, weight);
            }
        }
    }

    /** Empties this collection into a set of arc numbers. */
    void addTo(BitSet chosen) {
        for (BinaryHeap[] side : kept) {
            for (BinaryHeap heap : side) {
                while (!heap.isEmpty()) {
                    chosen.set(heap.poll());
                }
            }
        }
    }

    private void offer(int side, int vertex, int arc, double weight) {
        if (weight <= thresholds[side][vertex]) {
            return;
        }
        BinaryHeap heap = kept[side][vertex];
        if (heap.size() == wanted) {
            heap.poll();
        }
        heap.add(-weight, arc);
        if (heap.size() == wanted) {
            thresholds[side][vertex] = -heap.topKey();
        }
    }
}
