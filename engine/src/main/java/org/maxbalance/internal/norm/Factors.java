package org.maxbalance.internal.norm;

import java.util.Arrays;

/** The triangular factors that an {@link Elimination} leaves: for each pivot in turn, its links to later vertices. */
final class Factors {
    private final int[] vertices;
    private final double[] pivots;
    private final int[] bounds;
    private int[] neighbours = {};
    private double[] ownShares = {};
    private double[] theirShares = {};
    private int count;
    private int links;

    Factors(int size) {
        vertices = new int[size];
        pivots = new double[size];
        bounds = new int[size + 1];
    }

    /** Adds a link to the pivot that is being written. */
    void addLink(int neighbour, double ownShare, double theirShare) {
        if (links == neighbours.length) {
            int capacity = Math.addExact(links, links / 2 + vertices.length);
            neighbours = Arrays.copyOf(neighbours, capacity);
            ownShares = Arrays.copyOf(ownShares, capacity);
            theirShares = Arrays.copyOf(theirShares, capacity);
        }
        neighbours[links] = neighbour;
        ownShares[links] = ownShare;
        theirShares[links++] = theirShare;
    }

    void closePivot(int vertex, double pivot) {
        vertices[count] = vertex;
        pivots[count++] = pivot;
        bounds[count] = links;
    }

    /** Overwrites a right-hand side with the solution. */
    void solve(double[] vector) {
        for (int index = 0; index < count; index++) {
            double value = vector[vertices[index]] / pivots[index];
            for (int link = bounds[index]; link < bounds[index + 1]; link++) {
                vector[neighbours[link]] += theirShares[link] * value;
            }
        }
        for (int index = count - 1; index >= 0; index--) {
            double value = vector[vertices[index]];
            for (int link = bounds[index]; link < bounds[index + 1]; link++) {
                value += ownShares[link] * vector[neighbours[link]];
            }
            vector[vertices[index]] = value / pivots[index];
        }
    }
}
