package org.maxbalance.internal.paths;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;

/**
 * Some arcs grouped by one of their ends, with copies of their weights beside them, for loops that pass over them
 * often. A vertex's arcs have the places {@code [begin(v), end(v))}, in their input order.
 */
public final class Star {
    private final int[] begins;
    private final int[] others;
    private final double[] weights;

    private Star(
            Arcs arcs,
            IntUnaryOperator own,
            IntUnaryOperator other,
            IntPredicate wanted,
            IntToDoubleFunction weight,
            Cancellation cancellation) {
        begins = new int[arcs.size() + 1];
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            begins[own.applyAsInt(arc)] += wanted.test(arc) ? 1 : 0;
        }
        Arrays.parallelPrefix(begins, Integer::sum);
        others = new int[begins[arcs.size()]];
        weights = new double[others.length];
        for (int arc = arcs.count() - 1; arc >= 0; arc--) {
            cancellation.checkAt(arc);
            if (wanted.test(arc)) {
                int place = --begins[own.applyAsInt(arc)];
                others[place] = other.applyAsInt(arc);
                weights[place] = weight.applyAsDouble(arc);
            }
        }
    }

    /** Groups by tail, which is by row. */
    public static Star outgoing(Arcs arcs, IntPredicate wanted, IntToDoubleFunction weight, Cancellation cancellation) {
        return new Star(arcs, arcs::tail, arcs::head, wanted, weight, cancellation);
    }

    /** Groups by head, which is by column. */
    public static Star incoming(Arcs arcs, IntPredicate wanted, IntToDoubleFunction weight, Cancellation cancellation) {
        return new Star(arcs, arcs::head, arcs::tail, wanted, weight, cancellation);
    }

    /** The number of vertices. */
    public int size() {
        return begins.length - 1;
    }

    /** The number of arcs. */
    public int count() {
        return others.length;
    }

    public int begin(int vertex) {
        return begins[vertex];
    }

    public int end(int vertex) {
        return begins[vertex + 1];
    }

    /** The end of an arc by which it is not grouped. */
    public int otherAt(int place) {
        return others[place];
    }

    public double weightAt(int place) {
        return weights[place];
    }
}
