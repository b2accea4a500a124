package org.maxbalance.internal.sweep;

/** The two directions from a cluster, as indices. Whatever the sweep does along arcs, it also does against them. */
final class Side {
    static final int OUT = 0;
    static final int IN = 1;

    private Side() {}

    static int opposite(int side) {
        return side ^ 1;
    }

    /** How a cluster's own potential enters the weights of its arcs on a side. */
    static int sign(int side) {
        return 1 - 2 * side;
    }
}
