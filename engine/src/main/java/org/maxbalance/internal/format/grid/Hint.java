package org.maxbalance.internal.format.grid;

/** What a file's syntax, comments or name say of its layout. */
public enum Hint {
    NONE,
    TABLE,
    ARCS,
    UNDIRECTED_EDGES
}
