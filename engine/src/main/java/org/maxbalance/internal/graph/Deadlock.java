package org.maxbalance.internal.graph;

/** A cycle of hard arcs weighs more than zero, so no potential exists. The caller knows the vertices' names. */
public final class Deadlock extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int[] arcs;

    public Deadlock(int... arcs) {
        super("a cycle of hard arcs weighs more than zero");
        this.arcs = arcs.clone();
    }

    /** The cycle's arcs, in order. */
    public int[] arcs() {
        return arcs.clone();
    }
}
