package org.maxbalance.internal.graph;

import org.maxbalance.internal.numeric.Elementary;

/**
 * The positions of a full square table, stored line after line, and the passes that go along its lines. Those keep a
 * line's own figures in registers, and are several times faster than asking {@link Arcs} for each entry.
 */
final class Table {
    /** Dividing by the size is a multiplication and this shift: exact while the size is below 2^15. */
    private static final int RECIPROCAL_SHIFT = 45;

    private final int size;
    private final boolean byColumns;
    private final long reciprocal;

    Table(int size, boolean byColumns) {
        this.size = size;
        this.byColumns = byColumns;
        reciprocal = (1L << RECIPROCAL_SHIFT) / Math.max(1, size) + 1;
    }

    Table transposed() {
        return new Table(size, !byColumns);
    }

    int row(int entry) {
        return byColumns ? entry - size * line(entry) : line(entry);
    }

    int column(int entry) {
        return byColumns ? line(entry) : entry - size * line(entry);
    }

    /** The entry after the last of an entry's line, or an earlier limit. */
    int endOfLine(int entry, int limit) {
        return Math.min(limit, (line(entry) + 1) * size);
    }

    /** The first entry of the diagonal from one on. It is past the table's end if there is none. */
    int nextOnDiagonal(int entry) {
        return (entry + size) / (size + 1) * (size + 1);
    }

    /** Within one line, the first entry that may be above its tail's or its head's floor; {@code to} if there is none. */
    int nextMaybeAbove(
            double[] values,
            boolean logarithmic,
            double[] tailFloors,
            double[] headFloors,
            double[] potential,
            int from,
            int to) {
        int line = line(from);
        int lineStart = line * size;
        double own = potential[line];
        double ownFloor = (byColumns ? headFloors : tailFloors)[line];
        double[] otherFloors = byColumns ? tailFloors : headFloors;
        double sign = lineSign();
        int entry = from;
        for (; entry < to; entry++) {
            double weight = weightBound(values[entry], logarithmic) + sign * (own - potential[entry - lineStart]);
            if (!(weight <= ownFloor && weight <= otherFloors[entry - lineStart])
                    && values[entry] != Arcs.absentValue(logarithmic)) {
                break;
            }
        }
        return entry;
    }

    /** Does {@link Arcs#addImbalances} within one line. */
    void addImbalances(
            double[] values, boolean logarithmic, double[] potential, int from, int to, double[] sums, int[] counts) {
        int line = line(from);
        int lineStart = line * size;
        double absent = Arcs.absentValue(logarithmic);
        double own = potential[line];
        double sign = lineSign();
        double sum = 0;
        int count = 0;
        for (int entry = from; entry < to; entry++) {
            int other = entry - lineStart;
            if (values[entry] != absent && other != line) {
                double outwards = sign * weightBound(values[entry], logarithmic) + (own - potential[other]);
                sum += outwards;
                count++;
                sums[other] += outwards;
                counts[other]++;
            }
        }
        sums[line] -= sum;
        counts[line] += count;
    }

    private static double weightBound(double value, boolean logarithmic) {
        return logarithmic ? Elementary.logAbsBound(value) : value;
    }

    private int line(int entry) {
        return (int) ((entry * reciprocal) >>> RECIPROCAL_SHIFT);
    }

    /** The sign with which the potential of a line counts in its entries: a row is a tail, a column a head. */
    private double lineSign() {
        return byColumns ? -1 : 1;
    }
}
