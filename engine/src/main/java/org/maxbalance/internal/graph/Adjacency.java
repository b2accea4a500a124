package org.maxbalance.internal.graph;

import java.util.function.IntPredicate;

/** Some arcs, grouped by tail in their input order. A vertex's arcs have the places {@code [begin(v), end(v))}. */
public final class Adjacency {
    private final int[] begins;
    private final int[] arcAt;
    private final int[] headAt;

    /** Groups the arcs that cross a cut. */
    public Adjacency(Arcs arcs, Cancellation cancellation) {
        this(arcs, arcs::crosses, cancellation);
    }

    public Adjacency(Arcs arcs, IntPredicate wanted, Cancellation cancellation) {
        int size = arcs.size();
        begins = new int[size + 1];
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (wanted.test(arc)) {
                begins[arcs.tail(arc)]++;
            }
        }
        for (int vertex = 0; vertex < size; vertex++) {
            begins[vertex + 1] += begins[vertex];
        }
        arcAt = new int[begins[size]];
        headAt = new int[begins[size]];
        for (int arc = arcs.count() - 1; arc >= 0; arc--) {
            cancellation.checkAt(arc);
            if (wanted.test(arc)) {
                int place = --begins[arcs.tail(arc)];
                arcAt[place] = arc;
                headAt[place] = arcs.head(arc);
            }
        }
    }

    public int size() {
        return begins.length - 1;
    }

    public int begin(int vertex) {
        return begins[vertex];
    }

    public int end(int vertex) {
        return begins[vertex + 1];
    }

    public int arcAt(int place) {
        return arcAt[place];
    }

    public int headAt(int place) {
        return headAt[place];
    }
}
