package org.maxbalance.internal.sweep.start;

import java.util.Arrays;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * The potential that balances the 2-cycles of a maximum spanning forest of their means. Where 2-cycles are all that
 * will be contracted, as in a reversible or nearly reversible process, this is the answer but for small corrections.
 * Boruvka's rounds find the forest in O(m log n) time, and in practice in a few passes.
 */
final class TwoCycleForest {
    private static final int NONE = -1;

    private final Cancellation cancellation;

    // The 2-cycles that still join two trees, between those trees' roots.
    private final int[] tails;
    private final int[] heads;
    private final float[] means;
    /** The head's potential less the tail's, if both arcs are at the mean. */
    private final double[] rises;

    private int count;

    // By vertex: a union-find, with each vertex's potential less its parent's.
    private final int[] parents;
    private final double[] offsets;
    private final IntList path = new IntList();

    private TwoCycleForest(int size, int mostCycles, Cancellation cancellation) {
        this.cancellation = cancellation;
        tails = new int[mostCycles];
        heads = new int[mostCycles];
        means = new float[mostCycles];
        rises = new double[mostCycles];
        parents = new int[size];
        offsets = new double[size];
        Arrays.fill(parents, NONE);
    }

    /** Each tree keeps the given potential at its root. */
    static double[] potential(ArcRows[] rows, double[] given, double meanRatio, Cancellation cancellation) {
        TwoCycleForest forest = new TwoCycleForest(given.length, rows[Side.OUT].count() / 2, cancellation);
        forest.listTwoCycles(rows[Side.OUT], rows[Side.IN], meanRatio);
        int[] best = new int[given.length];
        while (forest.count > 0) {
            forest.joinAlongBestCycles(best);
            forest.dropInnerCycles();
        }
        double[] potential = new double[given.length];
        Arrays.setAll(potential, vertex -> given[forest.root(vertex)] + forest.offsets[vertex]);
        return potential;
    }

    /**
     * Lists the 2-cycles, each once. Of parallel arcs the last is used. Each mean is stored relative to the typical
     * one, so that a float can hold it.
     */
    private void listTwoCycles(ArcRows out, ArcRows in, double meanRatio) {
        int[] places = new int[parents.length];
        for (int vertex = 0; vertex < parents.length; vertex++) {
            cancellation.checkAt(vertex);
            for (int place = out.begin(vertex); place < out.end(vertex); place += out.step()) {
                places[out.otherAt(place)] = place;
            }
            for (int back = in.begin(vertex); back < in.end(vertex); back += in.step()) {
                int other = in.otherAt(back);
                int forth = places[other];
                if (other > vertex && forth >= out.begin(vertex) && out.transitAt(forth) + in.transitAt(back) > 0) {
                    double mean =
                            (out.weightAt(forth) + in.weightAt(back)) / (out.transitAt(forth) + in.transitAt(back));
                    places[other] = 0;
                    tails[count] = vertex;
                    heads[count] = other;
                    means[count] = (float) (mean - meanRatio);
                    rises[count++] = out.weightAt(forth) - mean * out.transitAt(forth);
                }
            }
        }
    }

    private void joinAlongBestCycles(int[] best) {
        for (int cycle = 0; cycle < count; cycle++) {
            best[tails[cycle]] = NONE;
            best[heads[cycle]] = NONE;
        }
        for (int cycle = 0; cycle < count; cycle++) {
            cancellation.checkAt(cycle);
            offer(best, tails[cycle], cycle);
            offer(best, heads[cycle], cycle);
        }
        // Ties go to the first cycle, so the choices form trees, but for two roots that choose each other.
        for (int cycle = 0; cycle < count; cycle++) {
            if (best[heads[cycle]] == cycle) {
                parents[heads[cycle]] = tails[cycle];
                offsets[heads[cycle]] = rises[cycle];
            } else if (best[tails[cycle]] == cycle) {
                parents[tails[cycle]] = heads[cycle];
                offsets[tails[cycle]] = -rises[cycle];
            }
        }
    }

    private void offer(int[] best, int root, int cycle) {
        if (best[root] == NONE || means[cycle] > means[best[root]]) {
            best[root] = cycle;
        }
    }

    private void dropInnerCycles() {
        int kept = 0;
        for (int cycle = 0; cycle < count; cycle++) {
            cancellation.checkAt(cycle);
            int tail = root(tails[cycle]);
            int head = root(heads[cycle]);
            if (tail != head) {
                rises[kept] = rises[cycle] + (offsets[tails[cycle]] - offsets[heads[cycle]]);
                means[kept] = means[cycle];
                tails[kept] = tail;
                heads[kept++] = head;
            }
        }
        count = kept;
    }

    /**
     * Finds a vertex's root and compresses the path. Afterwards the vertex is the root, whose offset is zero, or a
     * child of the root.
     */
    private int root(int vertex) {
        path.clear();
        int root = vertex;
        for (; parents[root] != NONE; root = parents[root]) {
            path.add(root);
        }
        for (int index = path.size() - 2; index >= 0; index--) {
            offsets[path.get(index)] += offsets[path.get(index + 1)];
            parents[path.get(index)] = root;
        }
        return root;
    }
}
