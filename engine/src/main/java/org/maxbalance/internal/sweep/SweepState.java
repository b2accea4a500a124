package org.maxbalance.internal.sweep;

/** The structures that every step of a sweep keeps consistent with each other. */
record SweepState(Clusters clusters, RidingForest forest, Events events) {}
