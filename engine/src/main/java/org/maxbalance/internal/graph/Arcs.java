package org.maxbalance.internal.graph;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.numeric.Elementary;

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

    private static final int[] IMPLIED = {};

    /** Short loops are compiled sooner than long ones. */
    private static final int PIECE = 1024;

    /**
     * What one pass tells of the entries that {@linkplain #crosses cross}.
     *
     * @param largest the largest size of their weights, or 0 without any
     */
    public record Census(long count, double largest) {}

    private final int size;
    private final int[] tails;
    private final int[] heads;
    /** It stands for the tails and the heads if the arcs are a full table. */
    private final @Nullable Table table;

    private final double[] values;
    /** Whether the weights are not the values, but the logarithms of their sizes. Only a table's can be. */
    private final boolean logarithmic;

    private final TransitTimes transits;

    /** Made when it is first asked for. Threads that race for it make equal ones. */
    private @Nullable Census census;

    private Arcs(
            int size,
            int[] tails,
            int[] heads,
            @Nullable Table table,
            double[] values,
            boolean logarithmic,
            TransitTimes transits) {
        this.size = size;
        this.tails = tails;
        this.heads = heads;
        this.table = table;
        this.values = values;
        this.logarithmic = logarithmic;
        this.transits = transits;
    }

    public static Arcs listed(int size, int[] tails, int[] heads, double[] weights) {
        return new Arcs(size, tails, heads, null, weights, false, TransitTimes.ONES);
    }

    /** A full table, row by row or column by column. */
    public static Arcs table(int size, double[] weights, boolean byColumns) {
        return new Arcs(size, IMPLIED, IMPLIED, new Table(size, byColumns), weights, false, TransitTimes.ONES);
    }

    /**
     * This table of a real matrix's entries, weighed by the logarithms of their sizes. A logarithm is taken whenever it is
     * asked for, which spares a second table, and suits work that passes over most entries by {@link #nextAbove}.
     */
    public Arcs withLogarithms() {
        return new Arcs(size, tails, heads, Objects.requireNonNull(table), values, true, transits);
    }

    /** The number of vertices. */
    public int size() {
        return size;
    }

    /** The number of entries, crossing or not. */
    public int count() {
        return values.length;
    }

    public int tail(int arc) {
        return table == null ? tails[arc] : table.row(arc);
    }

    public int head(int arc) {
        return table == null ? heads[arc] : table.column(arc);
    }

    public double weight(int arc) {
        return logarithmic ? Elementary.logAbs(values[arc]) : values[arc];
    }

    /** The weight under a potential. The difference comes first, because it is often exact. */
    public double weight(int arc, double[] potential) {
        return weight(arc) + (potential[tail(arc)] - potential[head(arc)]);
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
        return values[arc] != absentValue(logarithmic) && tail(arc) != head(arc);
    }

    /** The stored value whose weight is {@link #ABSENT}. */
    static double absentValue(boolean logarithmic) {
        return logarithmic ? 0 : ABSENT;
    }

    /** The first call takes one pass. */
    public Census census(Cancellation cancellation) {
        if (census == null) {
            Census[] blocks = new Census[Parallel.blockCount(count())];
            Parallel.blocks(count(), cancellation, (from, to) -> blocks[from / Parallel.BLOCK] = census(from, to));
            long count = 0;
            double largest = 0;
            for (Census block : blocks) {
                count += block.count();
                largest = Math.max(largest, block.largest());
            }
            census = new Census(count, largest);
        }
        return census;
    }

    private Census census(int from, int to) {
        Extremes extremes = new Extremes(values, logarithmic);
        int begin = from;
        while (begin < to) {
            int loop = nextLoop(begin, Math.min(to, begin + PIECE));
            extremes.add(begin, loop);
            begin = loop < to && tail(loop) == head(loop) ? loop + 1 : loop;
        }
        return extremes.census();
    }

    private int nextLoop(int from, int to) {
        if (table != null) {
            return Math.min(to, table.nextOnDiagonal(from));
        }
        int arc = from;
        while (arc < to && tails[arc] != heads[arc]) {
            arc++;
        }
        return arc;
    }

    /**
     * The first entry from {@code from} on that is neither absent, nor at or below both its tail's and its head's floor
     * under a potential; {@code to} if there is none before that.
     */
    public int nextAbove(double[] tailFloors, double[] headFloors, double[] potential, int from, int to) {
        int arc = from;
        while (table != null && arc < to) {
            int end = table.endOfLine(arc, to);
            arc = table.nextMaybeAbove(values, logarithmic, tailFloors, headFloors, potential, arc, end);
            if (arc < end) {
                if (!(weight(arc, potential) <= Math.min(tailFloors[tail(arc)], headFloors[head(arc)]))) {
                    return arc;
                }
                arc++;
            }
        }
        while (arc < to && weight(arc, potential) <= Math.min(tailFloors[tails[arc]], headFloors[heads[arc]])) {
            arc++;
        }
        return arc;
    }

    /**
     * Adds to each vertex's sum the weights of its crossing arcs in, less those out, under a potential, and counts them.
     * It serves a guess, so a logarithm that is not stored is only estimated.
     */
    public void addImbalances(double[] potential, int from, int to, double[] sums, int[] counts) {
        int arc = from;
        for (; table != null && arc < to; arc = table.endOfLine(arc, to)) {
            table.addImbalances(values, logarithmic, potential, arc, table.endOfLine(arc, to), sums, counts);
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
        return new Arcs(size, heads, tails, table == null ? null : table.transposed(), values, logarithmic, transits);
    }

    public Arcs withTransits(TransitTimes times) {
        return new Arcs(size, tails, heads, table, values, logarithmic, times);
    }

    /** The same entries and transit times, with the weights that a function gives them. */
    public Arcs withWeights(IntToDoubleFunction weightOfArc, Cancellation cancellation) {
        double[] changed = new double[count()];
        Parallel.blocks(changed.length, cancellation, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                changed[arc] = weightOfArc.applyAsDouble(arc);
            }
        });
        return new Arcs(size, tails, heads, table, changed, false, transits);
    }

    /** The same entries between groups of vertices, which are numbered from 0. An arc inside a group is a loop. */
    public Arcs between(int[] groupOfVertex, int groups, Cancellation cancellation) {
        double[] weights = logarithmic ? withWeights(this::weight, cancellation).values : values;
        Arcs merged = new Arcs(groups, new int[count()], new int[count()], null, weights, false, transits);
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
            selection.values[index] = weight(chosen[index]);
        }
        return selection;
    }
}
