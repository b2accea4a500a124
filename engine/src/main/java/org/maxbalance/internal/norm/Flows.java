package org.maxbalance.internal.norm;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.paths.Star;

/**
 * The arcs inside components under a potential that moves. An arc of weight w carries the flow {@code exp(P w)}, and a
 * vertex is balanced when as much flows in as out.
 *
 * <p>Flows may be far outside the range of a double, so each is known only as a <em>share</em> of all that passes one
 * of its two ends.
 */
final class Flows {
    /** The exponential of anything lower counts as zero, which keeps slow subnormal numbers out of all products. */
    private static final double NEGLIGIBLE = -100;

    private final Star out;
    private final Star in;
    private final double norm;
    private final Cancellation cancellation;
    /** How far the potential has moved from its start, which is part of the stars' weights. */
    private final double[] moved;

    // As of the last measurement:
    private final double[] outShares;
    private final double[] inShares;
    /** The weight of each vertex's heaviest arc, in or out. */
    private final double[] tops;
    /** All that passes each vertex, as a multiple of its largest flow. */
    private final double[] totals;
    /** Each vertex's share in, less its share out. */
    private final double[] surplus;

    Flows(Arcs arcs, Components components, double[] start, double norm, Cancellation cancellation) {
        IntPredicate inside = arc -> components.encloses(arcs, arc);
        IntToDoubleFunction weight = arc -> arcs.weight(arc, start);
        out = Star.outgoing(arcs, inside, weight, cancellation);
        in = Star.incoming(arcs, inside, weight, cancellation);
        this.norm = norm;
        this.cancellation = cancellation;
        moved = new double[arcs.size()];
        outShares = new double[out.count()];
        inShares = new double[in.count()];
        tops = new double[arcs.size()];
        totals = new double[arcs.size()];
        surplus = new double[arcs.size()];
    }

    int size() {
        return moved.length;
    }

    Star out() {
        return out;
    }

    double[] moved() {
        return moved;
    }

    double[] surplus() {
        return surplus;
    }

    /** The share of an arc of {@link #out()} at its tail. */
    double tailShare(int place) {
        return outShares[place];
    }

    /** The share of the same arc at its head. */
    double headShare(int tail, int place) {
        int head = out.otherAt(place);
        return flow(weight(out, 1, tail, place) - tops[head]) / totals[head];
    }

    /** Brings the shares up to date, and returns the residual: the largest gap of in and out, relative to the larger. */
    double measure() {
        return Math.max(0, Parallel.max(size(), cancellation, (from, to) -> {
            double residual = 0;
            for (int vertex = from; vertex < to; vertex++) {
                residual = Math.max(residual, takesPart(vertex) ? measure(vertex) : 0);
            }
            return residual;
        }));
    }

    private double measure(int vertex) {
        cancellation.check();
        tops[vertex] = Math.max(top(out, 1, vertex), top(in, -1, vertex));
        double leaving = sum(out, 1, vertex, tops[vertex], outShares);
        double entering = sum(in, -1, vertex, tops[vertex], inShares);
        totals[vertex] = leaving + entering;
        surplus[vertex] = (entering - leaving) / totals[vertex];
        for (int place = out.begin(vertex); place < out.end(vertex); place++) {
            outShares[place] /= totals[vertex];
        }
        for (int place = in.begin(vertex); place < in.end(vertex); place++) {
            inShares[place] /= totals[vertex];
        }
        return Math.abs(entering - leaving) / Math.max(entering, leaving);
    }

    /** The size of the weights that count, and of the moves: what their rounding is relative to. */
    double scale() {
        double scale = 0;
        for (int vertex = 0; vertex < size(); vertex++) {
            scale = Math.max(scale, Math.max(Math.abs(tops[vertex]), Math.abs(moved[vertex])));
        }
        return scale;
    }

    /** One of Osborne's sweeps: balances each vertex in turn. It spoils the shares. */
    void sweep() {
        for (int vertex = 0; vertex < size(); vertex++) {
            cancellation.check();
            if (takesPart(vertex)) {
                double topOut = top(out, 1, vertex);
                double topIn = top(in, -1, vertex);
                double ratio = sum(in, -1, vertex, topIn, inShares) / sum(out, 1, vertex, topOut, outShares);
                moved[vertex] += (topIn - topOut + Elementary.logAbs(ratio) / norm) / 2;
            }
        }
    }

    /** Multiplies by the flows' Laplacian, each row divided by its total, with the damping added to the diagonal. */
    void multiply(double[] vector, double damping, double[] product) {
        Parallel.blocks(size(), cancellation, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                product[vertex] = damping * vector[vertex]
                        + pull(out, outShares, vertex, vector)
                        + pull(in, inShares, vertex, vector);
            }
        });
    }

    /**
     * Moves the potential by {@code step / P}, or by the largest part of that under which no flow grows past {@code
     * exp(reach)} times the largest at either of its ends.
     */
    void advance(double[] step, double reach) {
        double part = 1;
        for (int tail = 0; tail < size(); tail++) {
            cancellation.check();
            for (int place = out.begin(tail); place < out.end(tail); place++) {
                int head = out.otherAt(place);
                double rise = step[tail] - step[head];
                if (part * rise > reach) {
                    double below = Math.min(tops[tail], tops[head]) - weight(out, 1, tail, place);
                    part = Math.min(part, (reach + norm * below) / rise);
                }
            }
        }
        for (int vertex = 0; vertex < size(); vertex++) {
            moved[vertex] += part * step[vertex] / norm;
        }
    }

    private boolean takesPart(int vertex) {
        return out.end(vertex) > out.begin(vertex);
    }

    /** The sign is 1 for arcs out and -1 for arcs in. Both ends of an arc get the same bits. */
    private double weight(Star star, int sign, int vertex, int place) {
        return star.weightAt(place) + sign * (moved[vertex] - moved[star.otherAt(place)]);
    }

    private double top(Star star, int sign, int vertex) {
        double top = Double.NEGATIVE_INFINITY;
        for (int place = star.begin(vertex); place < star.end(vertex); place++) {
            top = Math.max(top, weight(star, sign, vertex, place));
        }
        return top;
    }

    private double sum(Star star, int sign, int vertex, double top, double[] terms) {
        double sum = 0;
        for (int place = star.begin(vertex); place < star.end(vertex); place++) {
            terms[place] = flow(weight(star, sign, vertex, place) - top);
            sum += terms[place];
        }
        return sum;
    }

    private double flow(double weight) {
        return norm * weight < NEGLIGIBLE ? 0 : Elementary.exp(norm * weight);
    }

    private static double pull(Star star, double[] shares, int vertex, double[] vector) {
        double pull = 0;
        for (int place = star.begin(vertex); place < star.end(vertex); place++) {
            pull += shares[place] * (vector[vertex] - vector[star.otherAt(place)]);
        }
        return pull;
    }
}
