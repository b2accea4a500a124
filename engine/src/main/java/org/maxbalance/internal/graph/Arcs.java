package org.maxbalance.internal.graph;

import java.util.function.IntPredicate;

/**
 * Weighted arcs, numbered as the input's entries are. The arrays are shared, and never written to.
 *
 * <p>An entry that is a loop, or that weighs {@link #ABSENT}, keeps its number but {@linkplain #crosses crosses} no
 * cut, so balancing passes over it.
 */
public final class Arcs {
    /** The weight of a matrix's zero. */
    public static final double ABSENT = Double.NEGATIVE_INFINITY;

    /** Dividing by a table's size is a multiplication and this shift: exact while the size is below 2^15. */
    private static final int RECIPROCAL_SHIFT = 45;

    private static final int[] IMPLIED = {};

    private final int size;
    private final int[] tails;
    private final int[] heads;
    private final double[] weights;
    /** Zero unless the arcs are a full table. */
    private final long reciprocal;

    private final boolean byColumns;

    private Arcs(int size, int[] tails, int[] heads, double[] weights, long reciprocal, boolean byColumns) {
        this.size = size;
        this.tails = tails;
        this.heads = heads;
        this.weights = weights;
        this.reciprocal = reciprocal;
        this.byColumns = byColumns;
    }

    public static Arcs listed(int size, int[] tails, int[] heads, double[] weights) {
        return new Arcs(size, tails, heads, weights, 0, false);
    }

    /** A full table, row by row or column by column. */
    public static Arcs table(int size, double[] weights, boolean byColumns) {
        return new Arcs(size, IMPLIED, IMPLIED, weights, (1L << RECIPROCAL_SHIFT) / Math.max(1, size) + 1, byColumns);
    }

    /** The number of vertices. */
    public int size() {
        return size;
    }

    /** The number of entries, crossing or not. */
    public int count() {
        return weights.length;
    }

    public int tail(int arc) {
        return reciprocal == 0 ? tails[arc] : inTable(arc, byColumns);
    }

    public int head(int arc) {
        return reciprocal == 0 ? heads[arc] : inTable(arc, !byColumns);
    }

    public double weight(int arc) {
        return weights[arc];
    }

    /** The weight under a potential. The difference comes first, because it is often exact. */
    public double weight(int arc, double[] potential) {
        return weights[arc] + (potential[tail(arc)] - potential[head(arc)]);
    }

    public boolean crosses(int arc) {
        return weights[arc] != ABSENT && tail(arc) != head(arc);
    }

    /** How many entries {@linkplain #crosses cross}. */
    public long crossingCount(Cancellation cancellation) {
        return (long) Parallel.sum(count(), cancellation, this::crossingCount);
    }

    private double crossingCount(int from, int to) {
        int crossing = 0;
        if (reciprocal == 0) {
            for (int arc = from; arc < to; arc++) {
                crossing += crosses(arc) ? 1 : 0;
            }
            return crossing;
        }
        for (int arc = from; arc < to; arc++) {
            crossing += weights[arc] == ABSENT ? 0 : 1;
        }
        for (int loop = (from + size) / (size + 1) * (size + 1); loop < to; loop += size + 1) {
            crossing -= weights[loop] == ABSENT ? 0 : 1;
        }
        return crossing;
    }

    /**
     * The first entry from {@code from} on that is not at or below a floor under a potential; {@code to} if there is
     * none before that. A table is searched line by line, several times faster than by asking for each entry.
     */
    public int nextAbove(double floor, double[] potential, int from, int to) {
        int arc = from;
        while (reciprocal != 0 && arc < to) {
            int line = inTable(arc, false);
            int lineStart = line * size;
            double own = potential[line];
            double sign = byColumns ? -1 : 1;
            for (int end = Math.min(to, lineStart + size); arc < end; arc++) {
                if (!(weights[arc] + sign * (own - potential[arc - lineStart]) <= floor)) {
                    return arc;
                }
            }
        }
        while (arc < to && weight(arc, potential) <= floor) {
            arc++;
        }
        return arc;
    }

    /** How many entries pass a test. */
    public long count(IntPredicate test, Cancellation cancellation) {
        return (long) Parallel.sum(count(), cancellation, (from, to) -> {
            int passed = 0;
            for (int arc = from; arc < to; arc++) {
                passed += test.test(arc) ? 1 : 0;
            }
            return passed;
        });
    }

    /** The heaviest weight, under a potential, of the entries that pass a test; {@link #ABSENT} if none does. */
    public double heaviest(IntPredicate test, double[] potential, Cancellation cancellation) {
        return Parallel.max(count(), cancellation, (from, to) -> {
            double heaviest = ABSENT;
            for (int arc = from; arc < to; arc++) {
                heaviest = test.test(arc) ? Math.max(heaviest, weight(arc, potential)) : heaviest;
            }
            return heaviest;
        });
    }

    /** The same entries, each leading the other way. Nothing is copied. */
    public Arcs reversed() {
        return new Arcs(size, heads, tails, weights, reciprocal, !byColumns);
    }

    /** The given arcs, numbered anew from 0. */
    public Arcs select(int[] chosen) {
        int count = chosen.length;
        Arcs selection = listed(size, new int[count], new int[count], new double[count]);
        for (int index = 0; index < count; index++) {
            selection.tails[index] = tail(chosen[index]);
            selection.heads[index] = head(chosen[index]);
            selection.weights[index] = weights[chosen[index]];
        }
        return selection;
    }

    private int inTable(int arc, boolean fastIndex) {
        int slowIndex = (int) ((arc * reciprocal) >>> RECIPROCAL_SHIFT);
        return fastIndex ? arc - slowIndex * size : slowIndex;
    }
}
