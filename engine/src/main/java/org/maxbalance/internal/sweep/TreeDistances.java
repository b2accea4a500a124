package org.maxbalance.internal.sweep;

import static org.maxbalance.internal.sweep.ArcRows.STEP;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * The weight of the paths with fewest arcs between each vertex and its component's first, on one side. A vertex takes
 * the mean over all its parents in the layer before, which keeps noise from adding up differently along each branch.
 */
final class TreeDistances {
    private static final int CLOSED = -1;
    private static final int BATCH = 32;

    private final ArcRows rows;
    private final double[] distances;
    /** 0 until a vertex is reached, its number of parents while its layer fills, and {@link #CLOSED} from then on. */
    private final int[] parents;

    private final int[] queue;
    private int queued;

    /** Keeps the compiler from removing the loads that fetch a batch of rows together. */
    @SuppressWarnings("UnusedVariable")
    private long checksum;

    TreeDistances(ArcRows rows, int size, Components components, Cancellation cancellation) {
        this.rows = rows;
        distances = new double[size];
        parents = new int[size];
        queue = new int[size];
        boolean[] rooted = new boolean[components.count()];
        for (int root = 0; root < size; root++) {
            if (!rooted[components.label(root)]) {
                rooted[components.label(root)] = true;
                parents[root] = 1;
                queue[queued++] = root;
            }
        }
        for (int layer = 0, layerEnd = queued; layer < layerEnd; layer = layerEnd, layerEnd = queued) {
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

    double distance(int vertex) {
        return distances[vertex];
    }

    private void close(int from, int to) {
        for (int index = from; index < to; index++) {
            distances[queue[index]] /= parents[queue[index]];
            parents[queue[index]] = CLOSED;
        }
    }

    private void expand(int from, int to) {
        for (int index = from; index < to; index++) {
            checksum += rows.touch(rows.begin(queue[index])) + (long) distances[queue[index]];
        }
        for (int index = from; index < to; index++) {
            int vertex = queue[index];
            for (int place = rows.begin(vertex); place < rows.end(vertex); place += STEP) {
                int other = rows.otherAt(place);
                if (parents[other] != CLOSED) {
                    distances[other] += distances[vertex] + rows.weightAt(place);
                    if (parents[other]++ == 0) {
                        queue[queued++] = other;
                    }
                }
            }
        }
    }
}
