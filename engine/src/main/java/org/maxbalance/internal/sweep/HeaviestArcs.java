package org.maxbalance.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.sweep.storage.BinaryHeap;

/** Each vertex's few heaviest arcs on each side, found in one pass over arcs in any order. */
final class HeaviestArcs {
    /** Asked only about arcs that are heavy enough to be kept. */
    interface Test {
        boolean accepts(int arc, double weight);
    }

    private final Arcs arcs;
    private final double[] potential;
    private final int wanted;
    private final double floor;
    private final Test test;
    /** For each vertex's out-side, and after those each in-side: up to the wanted number of arcs, the lightest on top. */
    private final BinaryHeap[] kept;
    /** What an arc must exceed to be kept there. */
    private final double[] thresholds;

    HeaviestArcs(Arcs arcs, double[] potential, int wanted, double floor, Test test) {
        this.arcs = arcs;
        this.potential = potential;
        this.wanted = wanted;
        this.floor = floor;
        this.test = test;
        kept = new BinaryHeap[2 * arcs.size()];
        Arrays.setAll(kept, list -> new BinaryHeap());
        thresholds = new double[kept.length];
        Arrays.fill(thresholds, floor);
    }

    void collect(int from, int to) {
        for (int arc = from; (arc = arcs.nextAbove(floor, potential, arc, to)) < to; arc++) {
            int tail = arcs.tail(arc);
            int head = arcs.head(arc);
            double weight = arcs.weight(arc) + (potential[tail] - potential[head]);
            int in = arcs.size() + head;
            if ((weight > thresholds[tail] || weight > thresholds[in]) && test.accepts(arc, weight)) {
                offer(tail, arc, weight);
                offer(in, arc, weight);
            }
        }
    }

    /** Empties this collection into a set of arc numbers. */
    void addTo(BitSet chosen) {
        for (BinaryHeap heap : kept) {
            while (!heap.isEmpty()) {
                chosen.set(heap.poll());
            }
        }
    }

    private void offer(int list, int arc, double weight) {
        if (weight <= thresholds[list]) {
            return;
        }
        BinaryHeap heap = kept[list];
        if (heap.size() == wanted) {
            heap.poll();
        }
        heap.add(-weight, arc);
        if (heap.size() == wanted) {
            thresholds[list] = -heap.topKey();
        }
    }
}
