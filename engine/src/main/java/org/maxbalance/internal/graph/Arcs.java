package org.maxbalance.internal.graph;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Weighted arcs, numbered as the input's entries are. The arrays are shared, and never written to.
 *
 * <p>An entry that is a loop, or that weighs {@link #ABSENT}, keeps its number but {@linkplain #crosses crosses} no
 * cut, so balancing passes over it.
 *
 * <p>Each arc has a transit time, which is 1 unless the arcs {@linkplain #isTimed are timed}. An arc is at or below a
 * level if its weight is at most the level times its transit time. A <em>hard</em> arc has the transit time 0.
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
    /** The multiplier that stands for a division by the size. It is zero unless the arcs are a full table. */
    private final long reciprocal;

    private final boolean byColumns;
    private final TransitTimes transits;

    private Arcs(
            int size,
            int[] tails,
            int[] heads,
            double[] weights,
            long reciprocal,
            boolean byColumns,
            TransitTimes transits) {
        this.transits = transits;
        this.size = size;
        this.tails = tails;
        this.heads = heads;
        this.weights = weights;
        this.reciprocal = reciprocal;
        this.byColumns = byColumns;
    }

    public static Arcs listed(int size, int[] tails, int[] heads, double[] weights) {
        return new Arcs(size, tails, heads, weights, 0, false, TransitTimes.ONES);
    }

    /** A full table, row by row or column by column. */
    public static Arcs table(int size, double[] weights, boolean byColumns) {
        return new Arcs(
                size,
                IMPLIED,
                IMPLIED,
                weights,
                (1L << RECIPROCAL_SHIFT) / Math.max(1, size) + 1,
                byColumns,
                TransitTimes.ONES);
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

    public TransitTimes transits() {
        return transits;
    }

    /** Whether any transit time is not 1. */
    public boolean isTimed() {
        return !transits.areOnes();
    }

    public double transit(int arc) {
        return transits.of(arc);
    }

    public boolean isHard(int arc) {
        return transit(arc) == 0;
    }

    /** The most that an arc may weigh at a level, which may be infinite. */
    public double allowance(int arc, double level) {
        return isHard(arc) ? 0 : level * transit(arc);
    }

    /**
     * How far an arc is above a level under a potential, in the level's unit. A hard arc has no ratio, so its weight is
     * divided by the least transit time: that is the most by which it can raise the ratio of a cycle.
     */
    public double excess(int arc, double[] potential, double level) {
        double weight = weight(arc, potential);
        return isHard(arc) ? weight / transits.least() : weight / transit(arc) - level;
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
     * The first entry from {@code from} on that is not at or below both its tail's and its head's floor under a
     * potential; {@code to} if there is none before that. A table is searched line by line, several times faster than by
     * asking for each entry.
     */
    public int nextAbove(double[] tailFloors, double[] headFloors, double[] potential, int from, int to) {
        int arc = from;
        while (reciprocal != 0 && arc < to) {
            int line = inTable(arc, false);
            int lineStart = line * size;
            double own = potential[line];
            double ownFloor = (byColumns ? headFloors : tailFloors)[line];
            double[] otherFloors = byColumns ? tailFloors : headFloors;
            double sign = lineSign();
            for (int end = Math.min(to, lineStart + size); arc < end; arc++) {
                double weight = weights[arc] + sign * (own - potential[arc - lineStart]);
                if (!(weight <= ownFloor && weight <= otherFloors[arc - lineStart])) {
                    return arc;
                }
            }
        }
        while (arc < to && weight(arc, potential) <= Math.min(tailFloors[tails[arc]], headFloors[heads[arc]])) {
            arc++;
        }
        return arc;
    }

    /**
     * Adds to each vertex's sum the weights of its crossing arcs in, less those out, under a potential, and counts them.
     * A table is read line by line, which keeps the line's own figures in registers.
     */
    public void addImbalances(double[] potential, int from, int to, double[] sums, int[] counts) {
        int arc = from;
        while (reciprocal != 0 && arc < to) {
            arc = addImbalancesOfLine(potential, arc, to, sums, counts);
        }
        for (; arc < to; arc++) {
            if (crosses(arc)) {
                double weight = weight(arc, potential);
                sums[tails[arc]] -= weight;
                sums[heads[arc]] += weight;
                counts[tails[arc]]++;
                counts[heads[arc]]++;
            }
        }
    }

    /** Adds the entries from {@code from} to the end of their line of the table, and returns the entry after them. */
    private int addImbalancesOfLine(double[] potential, int from, int to, double[] sums, int[] counts) {
        int line = inTable(from, false);
        int lineStart = line * size;
        int end = Math.min(to, lineStart + size);
        double own = potential[line];
        double sign = lineSign();
        double sum = 0;
        int count = 0;
        for (int arc = from; arc < end; arc++) {
            int other = arc - lineStart;
            if (weights[arc] != ABSENT && other != line) {
                double outwards = sign * weights[arc] + (own - potential[other]);
                sum += outwards;
                count++;
                sums[other] += outwards;
                counts[other]++;
            }
        }
        sums[line] -= sum;
        counts[line] += count;
        return end;
    }

    /** The sign with which the potential of a table's line counts in its entries: a row is a tail, a column a head. */
    private double lineSign() {
        return byColumns ? -1 : 1;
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

    /**
     * The highest ratio of weight to transit time, under a potential, of the entries that pass a test and are not hard;
     * {@link #ABSENT} if there is none. Without transit times that is the heaviest weight.
     */
    public double heaviest(IntPredicate test, double[] potential, Cancellation cancellation) {
        return Parallel.max(count(), cancellation, (from, to) -> {
            double heaviest = ABSENT;
            for (int arc = from; arc < to; arc++) {
                if (test.test(arc) && !isHard(arc)) {
                    heaviest = Math.max(heaviest, excess(arc, potential, 0));
                }
            }
            return heaviest;
        });
    }

    /** The same entries, each leading the other way. Nothing is copied. */
    public Arcs reversed() {
        return new Arcs(size, heads, tails, weights, reciprocal, !byColumns, transits);
    }

    public Arcs withTransits(TransitTimes times) {
        return new Arcs(size, tails, heads, weights, reciprocal, byColumns, times);
    }

    /** The same entries and transit times, with the weights that a function gives them. */
    public Arcs withWeights(IntToDoubleFunction weightOfArc, Cancellation cancellation) {
        double[] changed = new double[count()];
        Parallel.blocks(changed.length, cancellation, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                changed[arc] = weightOfArc.applyAsDouble(arc);
            }
        });
        return new Arcs(size, tails, heads, changed, reciprocal, byColumns, transits);
    }

    /** The same entries between groups of vertices, which are numbered from 0. An arc inside a group is a loop. */
    public Arcs between(int[] groupOfVertex, int groups, Cancellation cancellation) {
        Arcs merged = new Arcs(groups, new int[count()], new int[count()], weights, 0, false, transits);
        Parallel.blocks(count(), cancellation, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                merged.tails[arc] = groupOfVertex[tail(arc)];
                merged.heads[arc] = groupOfVertex[head(arc)];
            }
        });
        return merged;
    }

    /** The given arcs, numbered anew from 0, without transit times. */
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
