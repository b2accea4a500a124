package org.maxbalance.internal.graph;

import java.util.Arrays;

/**
 * The strong components of a graph, numbered from 0 so that every arc between two of them leads to the higher number.
 * The array of labels is shared, and never written to.
 */
public final class Components {
    private final int count;
    private final int[] labels;

    Components(int count, int[] labels) {
        this.count = count;
        this.labels = labels;
    }

    /** The one component of a graph that is known to be strongly connected. */
    public static Components single(int size) {
        return new Components(Math.min(1, size), new int[size]);
    }

    public static Components of(Arcs arcs, Cancellation cancellation) {
        return ComponentSearch.run(new Adjacency(arcs, cancellation), (cycle, from, to) -> {}, cancellation);
    }

    public int count() {
        return count;
    }

    public int label(int vertex) {
        return labels[vertex];
    }

    /** The components of a graph whose vertices stand in groups, if these are the components of the groups. */
    public Components ofMembers(int[] groupOfVertex) {
        return new Components(
                count, Arrays.stream(groupOfVertex).map(this::label).toArray());
    }

    public int[] copyOfLabels() {
        return labels.clone();
    }

    /** Whether an entry is an arc between two vertices of one component. */
    public boolean encloses(Arcs arcs, int arc) {
        return arcs.crosses(arc) && (count == 1 || labels[arcs.tail(arc)] == labels[arcs.head(arc)]);
    }

    /** Whether an entry is an arc from one component to another. */
    public boolean separates(Arcs arcs, int arc) {
        return arcs.crosses(arc) && labels[arcs.tail(arc)] != labels[arcs.head(arc)];
    }

    /** Sorts vertices by their component, and keeps the given order within each. */
    public int[] sort(int[] vertices) {
        int[] next = new int[count + 1];
        for (int vertex : vertices) {
            next[labels[vertex] + 1]++;
        }
        for (int component = 0; component < count; component++) {
            next[component + 1] += next[component];
        }
        int[] sorted = new int[vertices.length];
        for (int vertex : vertices) {
            sorted[next[labels[vertex]]++] = vertex;
        }
        return sorted;
    }

    /** All vertices, component by component. */
    public int[] vertices() {
        int[] vertices = new int[labels.length];
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            vertices[vertex] = vertex;
        }
        return sort(vertices);
    }
}
