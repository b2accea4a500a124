package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * The arcs inside components, in one row for each vertex on one {@link Side}.
 *
 * <p>An arc takes two longs: its weight, then its number and its far end. Each row follows one spare long, so that
 * {@link ArcLists} can chain the rows where they stand.
 */
final class ArcRows {
    /** The distance between the places of two arcs. */
    static final int STEP = 2;

    private final int side;
    private final long[] slots;
    private final int[] headers;

    ArcRows(Arcs arcs, int side, Components components, Cancellation cancellation) {
        this.side = side;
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
            headers[vertex + 1] = Math.addExact(headers[vertex], 1 + STEP * cursor[vertex]);
            cursor[vertex] = begin(vertex);
        }
        slots = new long[headers[size]];
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (components.encloses(arcs, arc)) {
                int near = side == Side.OUT ? arcs.tail(arc) : arcs.head(arc);
                put(cursor[near], side == Side.OUT ? arcs.head(arc) : arcs.tail(arc), arcs.weight(arc), arc);
                cursor[near] += STEP;
            }
        }
    }

    int begin(int vertex) {
        return headers[vertex] + 1;
    }

    int end(int vertex) {
        return headers[vertex + 1];
    }

    int otherAt(int place) {
        return (int) slots[place + 1];
    }

    int arcAt(int place) {
        return (int) (slots[place + 1] >> 32);
    }

    double weightAt(int place) {
        return Double.longBitsToDouble(slots[place]);
    }

    void put(int place, int other, double weight, int arc) {
        slots[place] = Double.doubleToRawLongBits(weight);
        slots[place + 1] = ((long) arc << 32) | other;
    }

    /** The spare long before the row that begins at a place. */
    long header(int begin) {
        return slots[begin - 1];
    }

    void setHeader(int begin, long header) {
        slots[begin - 1] = header;
    }

    /** Reads the first two cache lines of a row, for the sake of the cache. */
    long touch(int begin) {
        return slots[begin - 1] + slots[Math.min(begin + 7, slots.length - 1)];
    }

    void reweight(double[] potential, Cancellation cancellation) {
        double sign = Side.sign(side);
        for (int vertex = 0; vertex < potential.length; vertex++) {
            cancellation.checkAt(vertex);
            for (int place = begin(vertex); place < end(vertex); place += STEP) {
                double shift = sign * (potential[vertex] - potential[otherAt(place)]);
                slots[place] = Double.doubleToRawLongBits(weightAt(place) + shift);
            }
        }
    }
}
