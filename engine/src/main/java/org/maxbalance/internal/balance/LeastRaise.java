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

    /** Dijkstra's method costs about as much as this many passes over the arcs. */
    private static final int PASSES = 40;

    private static final int PIECE = 4096;

    private Caps caps;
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
    /** From this distance up, no path leads to a rise beyond a finite bound. */
    private final double horizon;

    private double highest;

    private LeastRaise(Caps caps, double[] target, double bound, Cancellation cancellation) {
        this.caps = caps;
        this.bound = bound;
        this.cancellation = cancellation;
        starts = new double[target.length];
        parents = new int[target.length];
        double top = 0;
        double size = 1;
        for (int vertex = 0; vertex < starts.length; vertex++) {
            starts[vertex] = caps.guide(vertex) - target[vertex];
            parents[vertex] = NONE;
            top = vertex == 0 ? starts[vertex] : Math.max(top, starts[vertex]);
            size = Math.max(size, Math.abs(starts[vertex]));
        }
        distances = starts.clone();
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

    /**
     * Passes over the arcs in their own order, forwards and backwards in turn, read memory in sequence and mostly settle
     * everything. Dijkstra's method takes over once they have had their share, which keeps the bound on the time.
     */
    private void search() {
        BitSet risen = relaxAll(false);
        for (int pass = 1; !risen.isEmpty() && highest <= bound; pass++) {
            // A bounded search often ends in its first pass, and then never pays for the list.
            caps = caps.withRoomsListed(cancellation);
            if (pass == PASSES) {
                settleAll(risen);
                return;
            }
            risen = relaxAll(pass % 2 == 1);
        }
    }

    /** Returns the vertices that rose. Only arcs out of those can still be above their caps. */
    private BitSet relaxAll(boolean backwards) {
        int count = caps.arcs().count();
        BitSet risen = new BitSet(starts.length);
        for (int done = 0; done < count && highest <= bound; done += Math.min(PIECE, count - done)) {
            cancellation.check();
            relaxPiece(backwards ? count - 1 - done : done, backwards ? -1 : 1, Math.min(PIECE, count - done), risen);
        }
        return risen;
    }

    private void relaxPiece(int first, int step, int length, BitSet risen) {
        Arcs arcs = caps.arcs();
        for (int index = 0, arc = first; index < length; index++, arc += step) {
            int tail = arcs.tail(arc);
            if (distances[tail] < horizon && relax(arc, tail, arcs.head(arc))) {
                risen.set(arcs.head(arc));
            }
        }
    }

    private void settleAll(BitSet risen) {
        Adjacency out = new Adjacency(caps.arcs(), cancellation);
        Frontier frontier = new Frontier(starts.length);
        risen.stream().forEach(vertex -> frontier.offer(vertex, distances[vertex]));
        for (int settled = 0; !frontier.isEmpty() && highest <= bound; settled++) {
            cancellation.checkAt(settled);
            int tail = frontier.settle();
            for (int place = out.begin(tail); place < out.end(tail); place++) {
                int head = out.headAt(place);
                if (relax(out.arcAt(place), tail, head)) {
                    frontier.offer(head, distances[head]);
                }
            }
        }
    }

    /** Returns whether the head rose. The one test mostly fails, so the reads for many arcs wait side by side. */
    private boolean relax(int arc, int tail, int head) {
        double distance = distances[tail] + caps.room(arc, tail, head);
        if (!(distance < distances[head] - noise && distance < horizon)) {
            return false;
        }
        distances[head] = distance;
        parents[head] = tail;
        highest = Math.max(highest, at(head));
        return true;
    }
}
