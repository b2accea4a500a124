package org.maxbalance.server.view;

/** The order in which a view shows the vertices. A vertex's place in it is its position. */
enum Order {
    /** As in the input. */
    INPUT,
    /**
     * Block upper triangular, with every cluster of the contraction together. While a job runs, its clusters
     * stand together, the largest first.
     */
    CONTRACTION
}
