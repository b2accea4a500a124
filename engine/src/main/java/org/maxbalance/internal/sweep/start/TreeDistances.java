package org.maxbalance.internal.sweep.start;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.sweep.storage.ArcRows;

/**
 * The weight of the paths with fewest arcs between each vertex and its component's first, on one side. A vertex takes
 * the mean over all its parents in the layer before, which keeps noise from adding up differently along each branch.
 */
final class TreeDistances {
    private static final int BATCH = 32;

    private final ArcRows rows;
    private final double meanRatio;
    /** Two numbers a vertex, side by side: its distance, or while its layer fills the sum of its offers; their count. */
    private final double[] offers;
    /** A bit for each vertex of a finished layer. Small enough to stay in the cache. */
    private final long[] closed;

    private final int[] queue;
    private int queued;
    private int layers;

    /** Keeps the compiler from removing the loads that fetch a batch of rows together. */
    @SuppressWarnings("UnusedVariable")
    private double checksum;

    TreeDistances(ArcRows rows, int size, double meanRatio, Components components, Cancellation cancellation) {
        this.rows = rows;
        this.meanRatio = meanRatio;
        offers = new double[2 * size];
        closed = new long[size / 64 + 1];
        queue = new int[size];
        queueRoots(components);
        search(cancellation);
    }

    /**
     * This loop must not share a method with the search's. Java 17 would discard that method's compiled code while it
     * runs, and the calls that discarded code makes go on being interpreted, at a tenth of the speed.
     */
    private void queueRoots(Components components) {
        boolean[] rooted = new boolean[components.count()];
        for (int root = 0; root < queue.length; root++) {
            if (!rooted[components.label(root)]) {
                rooted[components.label(root)] = true;
                offers[2 * root + 1] = 1;
                queue[queued++] = root;
            }
        }
    }

    private void search(Cancellation cancellation) {
        for (int layer = 0, layerEnd = queued; layer < layerEnd; layer = layerEnd, layerEnd = queued) {
            layers++;
            close(layer, layerEnd);
            for (int from = layer; from < layerEnd; from += BATCH) {
                cancellation.check();
                expand(from, Math.min(layerEnd, from + BATCH));
            }
        }
    }

    /** If both sides' searches reach every vertex, the supposed components are strongly connected. */
    boolean reachedAll() {
        return queued == queue.length;
    }

    /** Each vertex's rank in the search, which puts neighbours near each other. */
    int[] ranks() {
        int[] ranks = new int[queue.length];
        for (int rank = 0; rank < queue.length; rank++) {
            ranks[queue[rank]] = rank;
        }
        return ranks;
    }

    int layers() {
        return layers;
    }

    double distance(int vertex) {
        return offers[2 * vertex];
    }

    private void close(int from, int to) {
        for (int index = from; index < to; index++) {
            int vertex = queue[index];
            offers[2 * vertex] /= offers[2 * vertex + 1];
            closed[vertex >> 6] |= 1L << vertex;
        }
    }

    /** The first two loops only fetch what the third will read, so that those loads overlap. */
    private void expand(int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += rows.touch(rows.begin(queue[index])) + distance(queue[index]);
        }
        for (int index = from; index < to; index++) {
            for (int place = rows.begin(queue[index]); place < rows.end(queue[index]); place += rows.step()) {
                int other = rows.otherAt(place);
                sum += distance(other * isOpen(other));
            }
        }
        checksum += sum;
        for (int index = from; index < to; index++) {
            int vertex = queue[index];
            for (int place = rows.begin(vertex); place < rows.end(vertex); place += rows.step()) {
                int other = rows.otherAt(place);
                if (isOpen(other) == 1) {
                    offers[2 * other] +=
                            distance(vertex) + rows.weightAt(place) - meanRatio * (rows.transitAt(place) - 1);
                    if (offers[2 * other + 1]++ == 0) {
                        queue[queued++] = other;
                    }
                }
            }
        }
    }

    /** The answer is 1 or 0 and not a boolean, so that it can be used without a branch. */
    private int isOpen(int vertex) {
        return (int) (~closed[vertex >> 6] >>> vertex) & 1;
    }
}
