package org.maxbalance.internal.sweep.storage;

/** The two directions from a cluster, as indices. Whatever the sweep does along arcs, it also does against them. */
public final class Side {
    public static final int OUT = 0;
    public static final int IN = 1;

    private Side() {}

    public static int opposite(int side) {
        return side ^ 1;
    }

    /** How a cluster's own potential enters the weights of its arcs on a side. */
    public static int sign(int side) {
        return 1 - 2 * side;
    }
}
