package org.maxbalance.internal.norm;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.paths.Star;

/**
 * Factors the damped Laplacian of the {@link Flows} approximately, in near-linear time (Gao, Kyng and Spielman, 2023).
 *
 * <p>Eliminating a vertex should join all its neighbours. A random tree stands in for that clique, with the same
 * expected weights, so the graph never gains an edge. On paths, rings and trees this is exact. Nothing is subtracted,
 * so it is as good for weights of any range.
 *
 * <p>An edge is two halves, {@code h} and {@code h ^ 1}: one in the list of each end, with its share at that end.
 */
final class Elimination {
    private static final int NONE = -1;

    /** An edge is left out if both its shares are below this part of the damping. */
    private static final double NEGLIGIBLE = 1e-2;

    /** A pass eliminates vertices whose degree is at most this many times the mean. */
    private static final double DEGREE_LIMIT = 1.25;

    /** Seeded, so that every run makes the same choices. */
    private final SplittableRandom random = new SplittableRandom(1);

    private final Cancellation cancellation;
    private final Factors factors;
    private final int[] firstHalf;
    private final int[] degrees;
    /** What each vertex's diagonal has beyond its shares. */
    private final double[] ground;
    /** The last pass in which a neighbour was eliminated. */
    private final int[] touched;

    private final int[] nextHalf;
    /** The vertex that a half leads to, or {@link #NONE} once its edge is gone. */
    private final int[] targets;

    private final double[] shares;

    /** The pivot's half that leads to each vertex, while they are gathered. */
    private final int[] halfTo;
    /** The pivot's halves, each under the leading bits of its share. */
    private final long[] gathered;
    /** The sums of their shares, from the lightest up. */
    private final double[] sums;

    private Elimination(Flows flows, double damping, Cancellation cancellation) {
        int size = flows.size();
        this.cancellation = cancellation;
        factors = new Factors(size);
        firstHalf = new int[size];
        degrees = new int[size];
        ground = new double[size];
        touched = new int[size];
        halfTo = new int[size];
        gathered = new long[size];
        sums = new double[size + 1];
        Arrays.fill(firstHalf, NONE);
        Arrays.fill(halfTo, NONE);
        Arrays.fill(ground, damping);
        nextHalf = new int[2 * flows.out().count()];
        targets = new int[nextHalf.length];
        shares = new double[nextHalf.length];
    }

    static Factors factor(Flows flows, double damping, Cancellation cancellation) {
        Elimination elimination = new Elimination(flows, damping, cancellation);
        elimination.addEdges(flows, NEGLIGIBLE * damping);
        elimination.eliminateAll();
        return elimination.factors;
    }

    private void addEdges(Flows flows, double negligible) {
        Star out = flows.out();
        int halves = 0;
        for (int tail = 0; tail < out.size(); tail++) {
            cancellation.check();
            for (int place = out.begin(tail); place < out.end(tail); place++) {
                double headShare = flows.headShare(tail, place);
                if (Math.max(flows.tailShare(place), headShare) > negligible) {
                    link(halves++, tail, out.otherAt(place), flows.tailShare(place));
                    link(halves++, out.otherAt(place), tail, headShare);
                }
            }
        }
    }

    /** Each pass takes vertices of low degree of which no two are neighbours. */
    private void eliminateAll() {
        int[] left = new int[degrees.length];
        Arrays.setAll(left, vertex -> vertex);
        int count = left.length;
        for (int pass = 1; count > 0; pass++) {
            double limit = DEGREE_LIMIT
                    * Arrays.stream(left, 0, count)
                            .map(vertex -> degrees[vertex])
                            .average()
                            .orElse(0);
            int kept = 0;
            for (int index = 0; index < count; index++) {
                int vertex = left[index];
                if (degrees[vertex] <= limit && touched[vertex] < pass) {
                    eliminate(vertex, pass);
                } else {
                    left[kept++] = vertex;
                }
            }
            count = kept;
        }
    }

    private void eliminate(int vertex, int pass) {
        cancellation.check();
        int count = gather(vertex);
        for (int index = 0; index < count; index++) {
            sums[index + 1] = sums[index] + shares[(int) gathered[index]];
        }
        double pivot = sums[count] + ground[vertex];
        for (int index = 0; index < count; index++) {
            int half = (int) gathered[index];
            int neighbour = targets[half];
            touched[neighbour] = pass;
            factors.addLink(neighbour, shares[half], shares[half ^ 1]);
            ground[neighbour] += shares[half ^ 1] * (ground[vertex] / pivot);
            double heavier = sums[count] - sums[index + 1];
            if (heavier > 0) {
                reroute(half, drawHeavier(index, count), heavier / pivot);
            } else {
                remove(half);
            }
        }
        factors.closePivot(vertex, pivot);
    }

    /** Merges a vertex's parallel edges and sorts what is left, lightest first. Returns their number. */
    private int gather(int vertex) {
        int count = 0;
        for (int half = firstHalf[vertex]; half != NONE; half = nextHalf[half]) {
            if (targets[half] == NONE) {
                continue;
            }
            int first = halfTo[targets[half]];
            if (first == NONE) {
                halfTo[targets[half]] = half;
                gathered[count++] = half;
            } else {
                shares[first] += shares[half];
                shares[first ^ 1] += shares[half ^ 1];
                remove(half);
            }
        }
        for (int index = 0; index < count; index++) {
            int half = (int) gathered[index];
            halfTo[targets[half]] = NONE;
            gathered[index] |= Double.doubleToRawLongBits(shares[half]) >>> 32 << 32;
        }
        Arrays.sort(gathered, 0, count);
        return count;
    }

    /** One of the halves after the given index, with a chance in proportion to its share. */
    private int drawHeavier(int index, int count) {
        double draw = sums[index + 1] + random.nextDouble() * (sums[count] - sums[index + 1]);
        int low = index + 1;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle + 1] > draw) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return (int) gathered[low];
    }

    /** Moves the pivot's end of an edge to the far end of a heavier one, and leaves it a part of its weight. */
    private void reroute(int half, int heavier, double part) {
        int end = targets[heavier];
        targets[half ^ 1] = end;
        shares[half ^ 1] *= part;
        link(half, end, targets[half], part * (shares[half] / shares[heavier]) * shares[heavier ^ 1]);
    }

    private void link(int half, int owner, int target, double share) {
        targets[half] = target;
        shares[half] = share;
        nextHalf[half] = firstHalf[owner];
        firstHalf[owner] = half;
        degrees[owner]++;
    }

    private void remove(int half) {
        degrees[targets[half]]--;
        targets[half ^ 1] = NONE;
    }
}
