package org.maxbalance.internal.check;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.DisjointSets;
import org.maxbalance.internal.graph.Parallel;

/**
 * Replays contractions on the input, to tell at which mean two vertices were merged.
 *
 * <p>A smaller cluster hangs under the larger one's root, stamped with the cycle that joined them. So stamps rise
 * along every path to a root, and no path is longer than log2(n).
 */
public final class MergeTree {
    private static final long NEVER = Integer.MAX_VALUE;

    private final Contractions log;
    /** Each vertex's stamp in the high half, and its parent in the low half. */
    private final long[] links;

    private boolean sound = true;

    public MergeTree(Arcs arcs, Contractions log, Cancellation cancellation) {
        this.log = log;
        links = new long[arcs.size()];
        for (int vertex = 0; vertex < links.length; vertex++) {
            links[vertex] = NEVER << 32 | vertex;
        }
        // Fetched in a loop of their own, where the cache misses overlap.
        int[] tails = new int[log.places()];
        int[] heads = new int[log.places()];
        Parallel.blocks(log.places(), cancellation, (from, to) -> {
            for (int place = from; place < to; place++) {
                tails[place] = arcs.tail(log.arcAt(place));
                heads[place] = arcs.head(log.arcAt(place));
            }
        });
        DisjointSets clusters = new DisjointSets(arcs.size());
        for (int cycle = 0; cycle < log.count() && sound; cycle++) {
            cancellation.checkAt(cycle);
            sound = isClosed(cycle, tails, heads, clusters) && merge(cycle, tails, clusters);
        }
    }

    /** Whether every contraction was a simple cycle of the clusters of its time. If not, nothing else here holds. */
    boolean isSound() {
        return sound;
    }

    /** The mean at which two different vertices were merged, or negative infinity if they never were. */
    public double level(int one, int other) {
        int low = one;
        int high = other;
        long link;
        do {
            boolean swap = links[high] < links[low];
            link = swap ? links[high] : links[low];
            if (link >>> 32 == NEVER) {
                return Double.NEGATIVE_INFINITY;
            }
            high = swap ? low : high;
            low = (int) link;
        } while (low != high);
        return log.mean((int) (link >>> 32));
    }

    /** The vertex under which another's last cluster hangs. It belongs to the larger part at every merge. */
    int root(int vertex) {
        int root = vertex;
        while ((int) links[root] != root) {
            root = (int) links[root];
        }
        return root;
    }

    /** The vertices in an order that keeps together every cluster of every time. */
    public int[] order() {
        int size = links.length;
        int[] last = new int[size];
        int[] next = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            last[vertex] = vertex;
            next[vertex] = -1;
        }
        int[] order = new int[size];
        int placed = 0;
        for (int vertex : byStamp()) {
            int parent = (int) links[vertex];
            if (parent != vertex) {
                next[last[parent]] = vertex;
                last[parent] = last[vertex];
                continue;
            }
            for (int member = vertex; member >= 0; member = next[member]) {
                order[placed++] = member;
            }
        }
        return order;
    }

    /** The vertices in the order in which they were merged, and then the roots. A counting sort takes linear time. */
    private int[] byStamp() {
        int[] begins = new int[log.count() + 2];
        for (int vertex = 0; vertex < links.length; vertex++) {
            begins[stampOrEnd(vertex) + 1]++;
        }
        for (int stamp = 0; stamp < log.count(); stamp++) {
            begins[stamp + 1] += begins[stamp];
        }
        int[] sorted = new int[links.length];
        for (int vertex = 0; vertex < links.length; vertex++) {
            sorted[begins[stampOrEnd(vertex)]++] = vertex;
        }
        return sorted;
    }

    private int stampOrEnd(int vertex) {
        return (int) Math.min(links[vertex] >>> 32, log.count());
    }

    private boolean isClosed(int cycle, int[] tails, int[] heads, DisjointSets clusters) {
        int previous = log.end(cycle) - 1;
        for (int place = log.begin(cycle); place < log.end(cycle); place++) {
            tails[place] = clusters.find(tails[place]);
            if (tails[place] != clusters.find(heads[previous])) {
                return false;
            }
            previous = place;
        }
        return log.end(cycle) - log.begin(cycle) >= 2;
    }

    /** Hangs all members directly under the largest, so that no two links on one path share a stamp. */
    private boolean merge(int cycle, int[] members, DisjointSets clusters) {
        int root = members[log.begin(cycle)];
        for (int place = log.begin(cycle) + 1; place < log.end(cycle); place++) {
            root = clusters.size(members[place]) > clusters.size(root) ? members[place] : root;
        }
        int joined = 1;
        for (int place = log.begin(cycle); place < log.end(cycle); place++) {
            if (clusters.find(members[place]) != root) {
                clusters.unite(root, members[place]);
                links[members[place]] = (long) cycle << 32 | root;
                joined++;
            }
        }
        return joined == log.end(cycle) - log.begin(cycle);
    }
}
