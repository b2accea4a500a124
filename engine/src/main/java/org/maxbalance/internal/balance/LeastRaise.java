package org.maxbalance.internal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.paths.Frontier;

/**
 * Raises a target potential by as little as the caps allow, in O(m log n) time.
 *
 * <p>An arc above its cap forces its head up, which may force further heads up. So a vertex rises by the greatest sum of
 * excesses along a path that ends there. Measured from the guide, those sums are shortest paths over the arcs' rooms,
 * which are never negative, and Dijkstra's method finds them. Only vertices that rise enter its heap.
 */
final class LeastRaise {
    private static final int NONE = -1;

    /** An excess below this share of the potentials' size is rounding, and moves nothing. */
    private static final double ROUNDING = 0x1p-46;

    private final Caps caps;
    private final Cancellation cancellation;
    /** The guide less the target: each vertex's distance until a path shortens it. */
    private final double[] starts;
    /** The tail of the arc that forced each vertex up, or {@link #NONE}. */
    private final int[] parents;

    private final Frontier frontier;
    /** Distances from here up are of no interest. */
    private double horizon = Double.POSITIVE_INFINITY;

    private double highest;

    private LeastRaise(Caps caps, double[] target, Cancellation cancellation) {
        this.caps = caps;
        this.cancellation = cancellation;
        starts = new double[target.length];
        Arrays.setAll(starts, vertex -> caps.guide(vertex) - target[vertex]);
        parents = new int[target.length];
        Arrays.fill(parents, NONE);
        frontier = new Frontier(target.length);
    }

    static LeastRaise of(Caps caps, double[] target, Cancellation cancellation) {
        LeastRaise raise = new LeastRaise(caps, target, cancellation);
        raise.search(Double.POSITIVE_INFINITY);
        return raise;
    }

    /**
     * Whether some vertex must rise by more than a bound. The search follows only paths that still could, and stops at
     * the first that does. That leaves little to do when the bound is near the guide's own spread.
     */
    static boolean exceeds(Caps caps, double[] target, double bound, Cancellation cancellation) {
        LeastRaise raise = new LeastRaise(caps, target, cancellation);
        raise.horizon = Arrays.stream(raise.starts).max().orElse(0) - bound;
        raise.search(bound);
        return raise.highest > bound;
    }

    /** How far a vertex rises; exactly zero if nothing forces it. */
    double at(int vertex) {
        return parents[vertex] == NONE ? 0 : starts[vertex] - frontier.distance(vertex);
    }

    /** The vertices of a path that forces the highest rise, in order. A graph without vertices has an empty one. */
    int[] forcingPath() {
        int last = IntStream.range(0, starts.length)
                .reduce((best, vertex) -> at(vertex) > at(best) ? vertex : best)
                .orElse(NONE);
        int[] backwards = IntStream.iterate(last, vertex -> vertex != NONE, vertex -> parents[vertex])
                .toArray();
        return IntStream.range(0, backwards.length)
                .map(index -> backwards[backwards.length - 1 - index])
                .toArray();
    }

    private void search(double enough) {
        Arcs arcs = caps.arcs();
        double noise = ROUNDING * Arrays.stream(starts).map(Math::abs).reduce(1, Math::max);
        for (int arc = 0; arc < arcs.count() && highest <= enough; arc++) {
            cancellation.checkAt(arc);
            int tail = arcs.tail(arc);
            if (starts[tail] < horizon && arcs.crosses(arc)) {
                relax(arc, tail, arcs.head(arc), starts[tail], noise);
            }
        }
        if (frontier.isEmpty() || highest > enough) {
            return;
        }
        Adjacency out = new Adjacency(arcs, cancellation);
        for (int settled = 0; !frontier.isEmpty() && highest <= enough; settled++) {
            cancellation.checkAt(settled);
            int tail = frontier.settle();
            double distance = frontier.distance(tail);
            for (int place = out.begin(tail); place < out.end(tail); place++) {
                relax(out.arcAt(place), tail, out.headAt(place), distance, noise);
            }
        }
    }

    private void relax(int arc, int tail, int head, double distanceOfTail, double noise) {
        double distance = distanceOfTail + caps.room(arc, tail, head);
        if (distance < horizon && distance < starts[head] - noise && distance < frontier.distance(head)) {
            frontier.offer(head, distance);
            parents[head] = tail;
            highest = Math.max(highest, starts[head] - distance);
        }
    }
}
