package org.maxbalance.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The groups of vertices that hard cycles of weight zero tie together whatever the level. No potential can change an
 * arc inside such a group, so it is like a loop: no solver sees it, and it closes a cycle through the group's hard arcs.
 */
public final class RigidGroups {
    private final Arcs arcs;
    private final BitSet rigidArcs = new BitSet();
    private final DisjointSets groups;

    /** A rigid cycle that follows an iteration in its component is rigid only because of that, and does not count. */
    public RigidGroups(Arcs arcs, Solution solution) {
        this.arcs = arcs;
        Contractions log = solution.contractions();
        boolean any = log.iterations() < log.count();
        groups = new DisjointSets(any ? arcs.size() : 0);
        BitSet begun = new BitSet();
        for (int cycle = 0; any && cycle < log.count() && log.isTight(cycle); cycle++) {
            int component = solution.components().label(arcs.tail(log.arcAt(log.begin(cycle))));
            if (log.isIteration(cycle)) {
                begun.set(component);
            } else if (!begun.get(component)) {
                Arrays.stream(log.arcs(cycle)).forEach(this::join);
            }
        }
    }

    public boolean isEmpty() {
        return rigidArcs.isEmpty();
    }

    /** Whether an arc has transit time, and is a loop or inside a group. For one thread at a time. */
    public boolean pins(int arc) {
        int tail = arcs.tail(arc);
        int head = arcs.head(arc);
        return (tail == head || (!isEmpty() && groups.find(tail) == groups.find(head))) && !arcs.isHard(arc);
    }

    /** Makes a simple cycle of vertices from one of groups, by the shortest way through each group's hard arcs. */
    public int[] close(int[] cycle, Cancellation cancellation) {
        if (isEmpty()) {
            return cycle;
        }
        Adjacency into = new Adjacency(arcs.reversed(), rigidArcs::get, cancellation);
        int[] onward = new int[arcs.size()];
        BitSet seen = new BitSet();
        int[] queue = new int[arcs.size()];
        int queued = 0;
        for (int arc : cycle) {
            seen.set(arcs.tail(arc));
            onward[arcs.tail(arc)] = arc;
            queue[queued++] = arcs.tail(arc);
        }
        // The cycle leaves each group once, so one search from all those exits finds the way to each.
        for (int next = 0; next < queued; next++) {
            for (int place = into.begin(queue[next]); place < into.end(queue[next]); place++) {
                int tail = into.headAt(place);
                if (!seen.get(tail)) {
                    seen.set(tail);
                    onward[tail] = into.arcAt(place);
                    queue[queued++] = tail;
                }
            }
        }
        IntStream rest =
                IntStream.iterate(onward[arcs.head(cycle[0])], arc -> arc != cycle[0], arc -> onward[arcs.head(arc)]);
        return IntStream.concat(IntStream.of(cycle[0]), rest).toArray();
    }

    private void join(int arc) {
        rigidArcs.set(arc);
        int tail = groups.find(arcs.tail(arc));
        int head = groups.find(arcs.head(arc));
        if (tail != head) {
            groups.unite(tail, head);
        }
    }
}
