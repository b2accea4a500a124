package org.maxbalance.internal.balance;

import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.numeric.CompensatedSum;

/** Chooses the constant that balancing leaves free in each strong component's potential (Lemma 11 of the paper). */
public final class Placement {
    private Placement() {}

    /**
     * Centres each component, then raises components, in topological order and by no more than needed, until no arc
     * between them is above the bound, and no hard one above zero. The potential is changed in place, and ends with
     * mean zero.
     */
    public static void place(
            Arcs arcs, Components components, double[] potential, double bound, Cancellation cancellation) {
        int[] vertices = components.vertices();
        int from = 0;
        for (int to = 1; to <= vertices.length; to++) {
            if (to == vertices.length || components.label(vertices[to]) != components.label(vertices[from])) {
                centre(potential, vertices, from, to);
                from = to;
            }
        }
        if (components.count() < 2
                || (bound == Double.POSITIVE_INFINITY && !arcs.transits().hasZero())) {
            return;
        }
        raise(arcs, components, potential, bound, cancellation);
        centre(potential, vertices, 0, vertices.length);
    }

    /** The raising alone, in linear time. */
    public static void raise(
            Arcs arcs, Components components, double[] potential, double bound, Cancellation cancellation) {
        Adjacency between = new Adjacency(arcs, arc -> components.separates(arcs, arc), cancellation);
        double[] raise = new double[components.count()];
        for (int vertex : components.vertices()) {
            cancellation.checkAt(vertex);
            potential[vertex] += raise[components.label(vertex)];
            for (int place = between.begin(vertex); place < between.end(vertex); place++) {
                int later = components.label(between.headAt(place));
                int arc = between.arcAt(place);
                raise[later] = Math.max(raise[later], arcs.weight(arc, potential) - arcs.allowance(arc, bound));
            }
        }
    }

    /** Shifts a potential, in place, to mean zero. */
    public static void centre(double[] potential) {
        centre(potential, IntStream.range(0, potential.length).toArray(), 0, potential.length);
    }

    private static void centre(double[] potential, int[] vertices, int from, int to) {
        CompensatedSum sum = new CompensatedSum();
        for (int index = from; index < to; index++) {
            sum.add(potential[vertices[index]]);
        }
        double mean = sum.value() / (to - from);
        for (int index = from; index < to; index++) {
            potential[vertices[index]] -= mean;
        }
    }
}
