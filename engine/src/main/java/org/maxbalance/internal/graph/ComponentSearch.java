package org.maxbalance.internal.graph;

/**
 * Finds strong components in linear time, by the path-based search of Gabow (2000).
 *
 * <p>The search keeps a path of groups of vertices. An arc back into the path closes a cycle of groups, which become
 * one. So it also tells how each component is built by contracting simple cycles.
 */
public final class ComponentSearch {
    /** Told of each cycle of groups: {@code arcs[from]} to {@code arcs[to - 1]}, in order. The array is reused. */
    @FunctionalInterface
    public interface CycleObserver {
        void closed(int[] arcs, int from, int to);
    }

    private final Adjacency graph;
    private final CycleObserver observer;
    /** 0 until a vertex is seen, then its place in {@link #open} plus 1, and at last -1 less its component's rank. */
    private final int[] state;
    /** The vertices that are seen but in no component yet. Each group is a run of them. */
    private final int[] open;

    private final int[] groupBegin;
    private final int[] arcIntoGroup;
    private final int[] callVertex;
    private final int[] callPlace;
    private int openCount;
    private int groups;
    private int calls;
    private int finished;

    private ComponentSearch(Adjacency graph, CycleObserver observer) {
        this.graph = graph;
        this.observer = observer;
        int size = graph.size();
        state = new int[size];
        open = new int[size];
        groupBegin = new int[size];
        arcIntoGroup = new int[size + 1];
        callVertex = new int[size];
        callPlace = new int[size];
    }

    public static Components run(Adjacency graph, CycleObserver observer, Cancellation cancellation) {
        ComponentSearch search = new ComponentSearch(graph, observer);
        int steps = 0;
        // Roots go from last to first, so that components which no arc orders keep the order of their vertices.
        for (int root = graph.size() - 1; root >= 0; root--) {
            if (search.state[root] == 0) {
                search.enter(root, -1);
            }
            while (search.calls > 0) {
                cancellation.checkAt(++steps);
                search.advance();
            }
        }
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            search.state[vertex] += search.finished;
        }
        return new Components(search.finished, search.state);
    }

    private void enter(int vertex, int arc) {
        groupBegin[groups] = openCount;
        arcIntoGroup[groups++] = arc;
        open[openCount++] = vertex;
        state[vertex] = openCount;
        callVertex[calls] = vertex;
        callPlace[calls++] = graph.begin(vertex);
    }

    /** Follows the deepest vertex's arcs until one leads to a new vertex, or leaves that vertex if none does. */
    private void advance() {
        int vertex = callVertex[calls - 1];
        for (int place = callPlace[calls - 1]; place < graph.end(vertex); place++) {
            int seen = state[graph.headAt(place)];
            if (seen == 0) {
                callPlace[calls - 1] = place + 1;
                enter(graph.headAt(place), graph.arcAt(place));
                return;
            }
            if (seen > 0 && seen <= groupBegin[groups - 1]) {
                closeCycle(seen, graph.arcAt(place));
            }
        }
        calls--;
        if (groupBegin[groups - 1] == state[vertex] - 1) {
            finished++;
            groups--;
            while (openCount > groupBegin[groups]) {
                state[open[--openCount]] = -finished;
            }
        }
    }

    private void closeCycle(int headState, int arc) {
        arcIntoGroup[groups] = arc;
        int end = groups + 1;
        while (headState <= groupBegin[groups - 1]) {
            groups--;
        }
        observer.closed(arcIntoGroup, groups, end);
    }
}
