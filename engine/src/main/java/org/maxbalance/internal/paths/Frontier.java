package org.maxbalance.internal.paths;

import java.util.Arrays;

/** The state of Dijkstra's search: each vertex's distance, and a four-way heap of those that are not settled yet. */
public final class Frontier {
    private static final int WAYS = 4;

    private final double[] distances;
    private final int[] heap;
    /** The distances of the heap's vertices, kept beside it to spare cache misses. */
    private final double[] keys;

    private final int[] places;
    private int size;

    public Frontier(int vertices) {
        distances = new double[vertices];
        heap = new int[vertices];
        keys = new double[vertices];
        places = new int[vertices];
        clear();
    }

    public void clear() {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The least distance offered so far; infinite if none was. */
    public double distance(int vertex) {
        return distances[vertex];
    }

    /** Lowers a vertex's distance, if this one is less. It must not be below that of the last vertex settled. */
    public void offer(int vertex, double distance) {
        if (distance >= distances[vertex]) {
            return;
        }
        int hole = distances[vertex] == Double.POSITIVE_INFINITY ? size++ : places[vertex];
        distances[vertex] = distance;
        while (hole > 0 && keys[(hole - 1) / WAYS] > distance) {
            int parent = (hole - 1) / WAYS;
            put(hole, heap[parent], keys[parent]);
            hole = parent;
        }
        put(hole, vertex, distance);
    }

    /** Takes out the nearest vertex, whose distance is then final. */
    public int settle() {
        int nearest = heap[0];
        size--;
        int hole = 0;
        for (int first = 1; first < size; first = WAYS * hole + 1) {
            int least = first;
            for (int child = first + 1; child < Math.min(size, first + WAYS); child++) {
                least = keys[child] < keys[least] ? child : least;
            }
            if (keys[least] >= keys[size]) {
                break;
            }
            put(hole, heap[least], keys[least]);
            hole = least;
        }
        put(hole, heap[size], keys[size]);
        return nearest;
    }

    private void put(int place, int vertex, double key) {
        heap[place] = vertex;
        keys[place] = key;
        places[vertex] = place;
    }
}
