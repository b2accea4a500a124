package org.maxbalance.internal.sweep.storage;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * The arcs inside components, in one row for each vertex on one {@link Side}.
 *
 * <p>An arc takes two longs: its weight, then its number and its far end. A timed arc takes a third for its transit
 * time. Each row follows one spare long, so that the sweep can chain the rows where they stand.
 */
public final class ArcRows {
    private final boolean timed;
    private final int side;
    private final long[] slots;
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
        slots = new long[headers[size]];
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

    public boolean isTimed() {
        return timed;
    }

    /** The number of arcs. */
    public int count() {
        return (slots.length - (headers.length - 1)) / step();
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
        return slots[begin - 1] + slots[Math.min(begin + 7, slots.length - 1)];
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
