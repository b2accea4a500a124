package org.maxbalance.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/**
 * The cycles that a run contracted, in order, each with its mean. Cycle {@code i} has the places {@code [begin(i),
 * end(i))}. What is written never changes or moves, so an observer may hand a finished cycle to another thread.
 *
 * <p>An <em>iteration</em> is a cycle with transit time, and its mean is its weight over that time. A cycle of hard arcs
 * has no mean of its own. If it weighs zero it is <em>rigid</em>, and is recorded with the mean before it, or with
 * infinity. If it weighs less it comes after all iterations, and is recorded with negative infinity.
 */
public final class Contractions {
    private final int size;
    private final ObjIntConsumer<Contractions> observer;
    private final double[] means;
    private final int[] bounds;
    /** A cycle of k arcs leaves k - 1 clusters fewer, so n vertices need fewer than 2n places. */
    private final int[] arcAt;

    private final BitSet hardCycles = new BitSet();

    private int count;
    private int places;
    private int iterations;
    private int lastIteration = -1;

    /** Starts a log on {@code size} vertices. The observer is given the index of each iteration as it is closed. */
    public Contractions(int size, ObjIntConsumer<Contractions> observer) {
        this.size = size;
        this.observer = observer;
        means = new double[size];
        bounds = new int[size + 1];
        arcAt = new int[2 * size];
    }

    public static Contractions unobserved(int size) {
        return new Contractions(size, (log, cycle) -> {});
    }

    /** Appends an arc to the cycle that is being written. */
    public void addArc(int arc) {
        arcAt[places++] = arc;
    }

    /** Ends the cycle. A mean above the last one, which only rounding can cause, is recorded as the last one. */
    public void closeCycle(double mean) {
        iterations++;
        lastIteration = count;
        record(mean);
        observer.accept(this, lastIteration);
    }

    /** Ends a cycle of hard arcs. */
    public void closeHardCycle(boolean rigid) {
        hardCycles.set(count);
        record(rigid ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }

    private void record(double mean) {
        means[count] = count == 0 ? mean : Math.min(mean, means[count - 1]);
        bounds[++count] = places;
    }

    public boolean isIteration(int cycle) {
        return !hardCycles.get(cycle);
    }

    /** Whether a cycle's arcs weigh exactly what its mean allows them: true of iterations and rigid cycles. */
    public boolean isTight(int cycle) {
        return means[cycle] != Double.NEGATIVE_INFINITY;
    }

    public int iterations() {
        return iterations;
    }

    /** The index of the first iteration, if there is one. */
    public int firstIteration() {
        return hardCycles.nextClearBit(0);
    }

    /** The index of the last iteration, if there is one. */
    public int lastIteration() {
        return lastIteration;
    }

    /** A cycle's arcs, in order. */
    public int[] arcs(int cycle) {
        return Arrays.copyOfRange(arcAt, begin(cycle), end(cycle));
    }

    public int count() {
        return count;
    }

    public double mean(int cycle) {
        return means[cycle];
    }

    public int begin(int cycle) {
        return bounds[cycle];
    }

    public int end(int cycle) {
        return bounds[cycle + 1];
    }

    /** The number of arcs in all closed cycles. */
    public int places() {
        return bounds[count];
    }

    public int arcAt(int place) {
        return arcAt[place];
    }

    /** How many clusters are left after the first {@code cycles} cycles. */
    public int clustersAfter(int cycles) {
        return size - (bounds[cycles] - cycles);
    }
}
