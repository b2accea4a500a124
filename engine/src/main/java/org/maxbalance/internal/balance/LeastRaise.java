package org.maxbalance.internal.balance;

import java.util.BitSet;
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
 * which are never negative, and only vertices that rise need to be searched from.
 */
final class LeastRaise {
    private static final int NONE = -1;

    /** A gain below this share of the potentials' size is rounding, and moves nothing. */
    private static final double ROUNDING = 0x1p-46;

    /**
     * A graph with fewer arcs than this for each vertex counts as sparse. There it is cheaper to keep an arc for the
     * search than to compute whether it could be dropped.
     */
    private static final long FEW_ARCS = 16;

    private static final int PIECE = 4096;

    private final Caps caps;
    private final Cancellation cancellation;
    /** The guide less the target. */
    private final double[] starts;
    /** Each vertex's start less its rise so far. */
    private final double[] distances;
    /** The tail of the arc that forced each vertex up, or {@link #NONE}. */
    private final int[] parents;

    private final double noise;
    /** The search ends once a vertex has risen by more than this. */
    private final double bound;
    /** A vertex at this distance or more cannot cause a rise beyond the bound. It is infinite if there is no bound. */
    private final double horizon;

    /** The lowest initial distance, below which no distance ever falls. */
    private final double lowest;

    private double highest;

    private LeastRaise(Caps caps, double[] target, double bound, Cancellation cancellation) {
        this.caps = caps;
        this.bound = bound;
        this.cancellation = cancellation;
        starts = new double[target.length];
        parents = new int[target.length];
        double top = Double.NEGATIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double size = 1;
        for (int vertex = 0; vertex < starts.length; vertex++) {
            starts[vertex] = caps.guide(vertex) - target[vertex];
            parents[vertex] = NONE;
            top = Math.max(top, starts[vertex]);
            bottom = Math.min(bottom, starts[vertex]);
            size = Math.max(size, Math.abs(starts[vertex]));
        }
        distances = starts.clone();
        lowest = bottom;
        noise = ROUNDING * size;
        horizon = bound == Double.POSITIVE_INFINITY ? bound : top - bound;
    }

    static LeastRaise of(Caps caps, double[] target, Cancellation cancellation) {
        LeastRaise raise = new LeastRaise(caps, target, Double.POSITIVE_INFINITY, cancellation);
        raise.search();
        return raise;
    }

    /**
     * Whether some vertex must rise by more than a bound. The search follows only paths that still could, and stops at
     * the first that does. That leaves little to do when the bound is near the guide's own spread.
     */
    static boolean exceeds(Caps caps, double[] target, double bound, Cancellation cancellation) {
        LeastRaise raise = new LeastRaise(caps, target, bound, cancellation);
        raise.search();
        return raise.highest > bound;
    }

    /** How far a vertex rises; exactly zero if nothing forces it. */
    double at(int vertex) {
        return starts[vertex] - distances[vertex];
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

    /** One pass over the arcs in their own order finds the vertices to search from, and the arcs that can still matter. */
    private void search() {
        int count = caps.arcs().count();
        BitSet useful = new BitSet(count);
        for (int from = 0; from < count && highest <= bound; from += Math.min(PIECE, count - from)) {
            cancellation.check();
            relaxInOrder(from, from + Math.min(PIECE, count - from), useful);
        }
        if (highest > 0 && highest <= bound) {
            settle(new Adjacency(caps.arcs(), useful::get, cancellation));
        }
    }

    /**
     * Relaxes a range of arcs, and marks those that the search may still need. An arc is dropped if it would not raise
     * its head even from the lowest initial distance, which drops most arcs of a dense matrix.
     */
    private void relaxInOrder(int from, int to, BitSet useful) {
        Arcs arcs = caps.arcs();
        boolean sparse = arcs.count() < FEW_ARCS * arcs.size();
        for (int arc = from; arc < to; arc++) {
            int tail = arcs.tail(arc);
            if (sparse && distances[tail] >= horizon) {
                useful.set(arc);
                continue;
            }
            int head = arcs.head(arc);
            double room = caps.room(arc, tail, head);
            if (lowest + room < Math.min(distances[head], horizon)) {
                useful.set(arc);
                relax(tail, head, room);
            }
        }
    }

    /** Dijkstra's method, from the vertices that have risen. */
    private void settle(Adjacency out) {
        Frontier frontier = new Frontier(starts.length);
        for (int vertex = 0; vertex < starts.length; vertex++) {
            if (parents[vertex] != NONE) {
                frontier.offer(vertex, distances[vertex]);
            }
        }
        for (int settled = 0; !frontier.isEmpty() && highest <= bound; settled++) {
            cancellation.checkAt(settled);
            int tail = frontier.settle();
            for (int place = out.begin(tail); place < out.end(tail); place++) {
                int head = out.headAt(place);
                if (distances[tail] < distances[head] && relax(tail, head, caps.room(out.arcAt(place), tail, head))) {
                    frontier.offer(head, distances[head]);
                }
            }
        }
    }

    /** Returns whether the head rose. */
    private boolean relax(int tail, int head, double room) {
        double distance = distances[tail] + room;
        if (!(distance < distances[head] - noise && distance < horizon)) {
            return false;
        }
        distances[head] = distance;
        parents[head] = tail;
        highest = Math.max(highest, at(head));
        return true;
    }
}
