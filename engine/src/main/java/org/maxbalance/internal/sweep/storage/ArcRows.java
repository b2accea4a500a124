package org.maxbalance.internal.sweep.storage;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * The arcs inside components, in one row for each vertex on one {@link Side}.
 *
 * <p>An arc takes two longs: its weight, then its number and its far end. A timed arc takes a third for its transit
 * time. Each row follows one spare long, its header, and room is left after the last row, so that the sweep can
 * lengthen rows and move them.
 */
public final class ArcRows {
    /** Prefetching reads this far past the beginning of a row, however short the row is. */
    private static final int PADDING = 12;

    private static final int MOST_PLACES = Integer.MAX_VALUE - 32;

    private final boolean timed;
    private final int side;
    private long[] slots;
    private final int[] headers;

    public ArcRows(Arcs arcs, int side, Components components, Cancellation cancellation) {
        this.side = side;
        timed = arcs.isTimed();
        int size = arcs.size();
        int[] cursor = new int[size];
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (components.encloses(arcs, arc)) {
                cursor[side == Side.OUT ? arcs.tail(arc) : arcs.head(arc)]++;
            }
        }
        headers = new int[size + 1];
        for (int vertex = 0; vertex < size; vertex++) {
            headers[vertex + 1] = Math.addExact(headers[vertex], Math.multiplyExact(step(), cursor[vertex]) + 1);
            cursor[vertex] = begin(vertex);
        }
        slots = new long[arrayLength(headers[size], headers[size] / 4)];
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (components.encloses(arcs, arc)) {
                int near = side == Side.OUT ? arcs.tail(arc) : arcs.head(arc);
                put(
                        cursor[near],
                        side == Side.OUT ? arcs.head(arc) : arcs.tail(arc),
                        arcs.weight(arc),
                        arcs.transit(arc),
                        arc);
                cursor[near] += step();
            }
        }
    }

    /** The distance between the places of two arcs. */
    public int step() {
        return timed ? 3 : 2;
    }

    public int arcsBetween(int from, int to) {
        return timed ? (to - from) / 3 : (to - from) >> 1;
    }

    public boolean isTimed() {
        return timed;
    }

    /** The number of arcs. */
    public int count() {
        return (headers[headers.length - 1] - (headers.length - 1)) / step();
    }

    public int begin(int vertex) {
        return headers[vertex] + 1;
    }

    public int end(int vertex) {
        return headers[vertex + 1];
    }

    public int otherAt(int place) {
        return (int) slots[place + 1];
    }

    public int arcAt(int place) {
        return (int) (slots[place + 1] >> 32);
    }

    public double weightAt(int place) {
        return Double.longBitsToDouble(slots[place]);
    }

    public double transitAt(int place) {
        return timed ? Double.longBitsToDouble(slots[place + 2]) : 1;
    }

    public void copy(int from, int to) {
        put(to, otherAt(from), weightAt(from), transitAt(from), arcAt(from));
    }

    public void move(int from, int to, int places) {
        System.arraycopy(slots, from, slots, to, places);
    }

    /** The number of places, which is more than the vertices' rows take. */
    public int room() {
        return slots.length - PADDING;
    }

    /** Makes room for the places that are needed and, as far as an array can hold them, for some more. */
    public void widen(long needed, int more) {
        if (needed + more > room()) {
            slots = Arrays.copyOf(slots, arrayLength(needed, 2L * more));
        }
    }

    private static int arrayLength(long needed, long more) {
        if (needed > MOST_PLACES) {
            throw new OutOfMemoryError("the arcs do not fit into one array");
        }
        return (int) Math.min(MOST_PLACES, needed + more) + PADDING;
    }

    public void put(int place, int other, double weight, double transit, int arc) {
        if (timed) {
            slots[place + 2] = Double.doubleToRawLongBits(transit);
        }
        slots[place] = Double.doubleToRawLongBits(weight);
        slots[place + 1] = ((long) arc << 32) | other;
    }

    /** The spare long before the row that begins at a place. */
    public long header(int begin) {
        return slots[begin - 1];
    }

    public void setHeader(int begin, long header) {
        slots[begin - 1] = header;
    }

    /** Reads the first two cache lines of a row, for the sake of the cache. */
    public long touch(int begin) {
        return slots[begin] + slots[begin + 7];
    }

    /** Appends the far ends of a row's first arcs to an array, and returns the array's new length. */
    public int listFarEnds(int begin, int count, int[] ends, int before) {
        int step = step();
        // Most rows are short, and copying too much is cheaper than a loop whose length cannot be predicted.
        ends[before] = otherAt(begin);
        ends[before + 1] = otherAt(begin + step);
        ends[before + 2] = otherAt(begin + 2 * step);
        ends[before + 3] = otherAt(begin + 3 * step);
        for (int index = 4; index < count; index++) {
            ends[before + index] = otherAt(begin + step * index);
        }
        return before + count;
    }

    public void reweight(double[] potential, Cancellation cancellation) {
        double sign = Side.sign(side);
        for (int vertex = 0; vertex < potential.length; vertex++) {
            cancellation.checkAt(vertex);
            for (int place = begin(vertex); place < end(vertex); place += step()) {
                double shift = sign * (potential[vertex] - potential[otherAt(place)]);
                slots[place] = Double.doubleToRawLongBits(weightAt(place) + shift);
            }
        }
    }
}
