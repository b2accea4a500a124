package org.maxbalance.internal.graph;

import java.util.Arrays;

/** Union-find by size with path halving: near-constant amortised time. */
public final class DisjointSets {
    /** A member's parent, or a root's size negated. */
    private final int[] parents;

    public DisjointSets(int size) {
        parents = new int[size];
        Arrays.fill(parents, -1);
    }

    public int find(int member) {
        int at = member;
        while (parents[at] >= 0) {
            int parent = parents[at];
            if (parents[parent] < 0) {
                return parent;
            }
            parents[at] = parents[parent];
            at = parents[parent];
        }
        return at;
    }

    public int size(int root) {
        return -parents[root];
    }

    /** Joins two different roots. The larger remains a root, or else the first. */
    public void unite(int one, int other) {
        int root = size(one) >= size(other) ? one : other;
        int child = one + other - root;
        parents[root] += parents[child];
        parents[child] = root;
    }
}
