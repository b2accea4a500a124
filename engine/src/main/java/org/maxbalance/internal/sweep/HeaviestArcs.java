package org.maxbalance.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;

/** Each vertex's few heaviest arcs on one side, found in one pass over arcs in any order. */
final class HeaviestArcs {
    /** Asked only about arcs that are heavy enough to be kept. */
    interface Test {
        boolean accepts(int arc, double weight);
    }

    private final int wanted;
    /** For each vertex, up to the wanted number of arcs, with the lightest on top. */
    private final BinaryHeap[] kept;
    /** What an arc must exceed to be kept. */
    private final double[] thresholds;

    HeaviestArcs(int size, int wanted, double floor) {
        this.wanted = wanted;
        kept = new BinaryHeap[size];
        Arrays.setAll(kept, vertex -> new BinaryHeap());
        thresholds = new double[size];
        Arrays.fill(thresholds, floor);
    }

    void collect(Arcs arcs, int side, double[] potential, Test test, Cancellation cancellation) {
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            int tail = arcs.tail(arc);
            int head = arcs.head(arc);
            int vertex = side == Side.OUT ? tail : head;
            double weight = arcs.weight(arc) + (potential[tail] - potential[head]);
            if (weight > thresholds[vertex] && test.accepts(arc, weight)) {
                keep(vertex, arc, weight);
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

    private void keep(int vertex, int arc, double weight) {
        BinaryHeap heap = kept[vertex];
        if (heap.size() == wanted) {
            heap.poll();
        }
        heap.add(-weight, arc);
        if (heap.size() == wanted) {
            thresholds[vertex] = -heap.topKey();
        }
    }
}
