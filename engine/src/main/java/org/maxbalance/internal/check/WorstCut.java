package org.maxbalance.internal.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.DisjointSets;
import org.maxbalance.internal.graph.TransitTimes;

/**
 * Finds the most unbalanced cut inside a strong component, in O(m log m) time.
 *
 * <p>Add the arcs heaviest first. An arc's <em>level</em> is the weight at which its ends become strongly connected,
 * and the largest gap of an arc above its level is the worst cut's imbalance. All levels are found at once by halving
 * the range of weights (Tarjan, 1983): the arcs that the heavier half encloses have their levels there.
 *
 * <p>Transit times are not applied here: the weights are ratios already. A hard arc helps to connect, but has no gap.
 */
public final class WorstCut {
    /** A part of one component, and the heaviest arcs between it and the rest of that component. */
    public record Found(BitSet vertices, double heaviestOut, double heaviestIn) {}

    /** The arcs at {@code [from, to)} of {@link #pending}. Each one's level is a weight among them, below the ceiling. */
    private record Range(int from, int to, double ceiling) {}

    /** The median of this many evenly spaced weights halves a range well enough. */
    private static final int SAMPLE = 63;

    private final Arcs arcs;
    private final Cancellation cancellation;
    private final int[] pending;
    /** The heaviest levels come first. */
    private final Deque<Range> ranges = new ArrayDeque<>();
    /** What the arcs above the current range connect strongly. */
    private final DisjointSets clusters;
    /** A cluster's number in the current range's graph; -1 outside it. */
    private final int[] local;

    private int worstArc = -1;
    private double worstGap;
    private double worstLevel;

    private WorstCut(Arcs arcs, Components components, Cancellation cancellation) {
        this.arcs = arcs;
        this.cancellation = cancellation;
        pending = IntStream.range(0, arcs.count())
                .filter(arc -> components.encloses(arcs, arc))
                .toArray();
        clusters = new DisjointSets(arcs.size());
        local = new int[arcs.size()];
        Arrays.fill(local, -1);
    }

    /** Empty if every cut is balanced exactly. */
    public static Optional<Found> find(Arcs arcs, Components components, Cancellation cancellation) {
        WorstCut search = new WorstCut(arcs, components, cancellation);
        search.ranges.push(new Range(0, search.pending.length, Double.POSITIVE_INFINITY));
        while (!search.ranges.isEmpty()) {
            search.narrow(search.ranges.pop());
        }
        return search.worstArc < 0 ? Optional.empty() : Optional.of(search.cut(components));
    }

    private void narrow(Range range) {
        double floor = range.ceiling;
        for (int place = range.from; place < range.to; place++) {
            floor = Math.min(floor, arcs.weight(pending[place]));
        }
        double[] between = new double[range.to - range.from];
        int count = 0;
        for (int place = range.from; place < range.to; place++) {
            cancellation.checkAt(place);
            between[count] = arcs.weight(pending[place]);
            count += floor < between[count] && between[count] < range.ceiling ? 1 : 0;
        }
        if (count == 0) {
            settle(range, floor);
            return;
        }
        double[] sample = new double[Math.min(SAMPLE, count)];
        for (int index = 0; index < sample.length; index++) {
            sample[index] = between[(int) ((long) index * count / sample.length)];
        }
        Arrays.sort(sample);
        split(range, sample[sample.length / 2]);
    }

    private void settle(Range range, double level) {
        for (int place = range.from; place < range.to; place++) {
            int arc = pending[place];
            if (arcs.weight(arc) - level > worstGap && !arcs.isHard(arc)) {
                worstArc = arc;
                worstGap = arcs.weight(arc) - level;
                worstLevel = level;
            }
            int tail = clusters.find(arcs.tail(arc));
            int head = clusters.find(arcs.head(arc));
            if (tail != head) {
                clusters.unite(tail, head);
            }
        }
    }

    /**
     * Splits a range in two: the arcs whose ends are strongly connected by the arcs at or above the threshold, and the
     * rest. An arc of the first kind that is lighter than the threshold has no gap.
     */
    private void split(Range range, double threshold) {
        int count = range.to - range.from;
        int[] tails = new int[count];
        int[] heads = new int[count];
        double[] heavy = new double[count];
        int[] numbered = new int[Math.min(2 * count, arcs.size())];
        int size = 0;
        for (int index = 0; index < count; index++) {
            cancellation.checkAt(index);
            int arc = pending[range.from + index];
            heavy[index] = arcs.weight(arc) >= threshold ? 0 : Arcs.ABSENT;
            int tail = clusters.find(arcs.tail(arc));
            int head = clusters.find(arcs.head(arc));
            size = number(head, numbered, number(tail, numbered, size));
            tails[index] = local[tail];
            heads[index] = local[head];
        }
        for (int index = 0; index < size; index++) {
            local[numbered[index]] = -1;
        }
        Components connected = Components.of(Arcs.listed(size, tails, heads, heavy), cancellation);
        int[] before = Arrays.copyOfRange(pending, range.from, range.to);
        int upperEnd = range.from;
        int lowerBegin = range.to;
        for (int index = 0; index < count; index++) {
            if (connected.label(tails[index]) != connected.label(heads[index])) {
                pending[--lowerBegin] = before[index];
            } else if (heavy[index] != Arcs.ABSENT) {
                pending[upperEnd++] = before[index];
            }
        }
        ranges.push(new Range(lowerBegin, range.to, threshold));
        ranges.push(new Range(range.from, upperEnd, range.ceiling));
    }

    private int number(int cluster, int[] numbered, int size) {
        if (local[cluster] >= 0) {
            return size;
        }
        local[cluster] = size;
        numbered[size] = cluster;
        return size + 1;
    }

    /**
     * Builds the worst cut from the vertices that the worst arc's head reaches by arcs above that arc's level. The
     * worst arc enters this set, and no arc above the level leaves it.
     */
    private Found cut(Components components) {
        Adjacency heavy = new Adjacency(
                arcs, arc -> arcs.weight(arc) > worstLevel && components.encloses(arcs, arc), cancellation);
        BitSet inside = new BitSet();
        int[] queue = new int[arcs.size()];
        int queued = 1;
        queue[0] = arcs.head(worstArc);
        inside.set(queue[0]);
        for (int next = 0; next < queued; next++) {
            cancellation.checkAt(next);
            for (int place = heavy.begin(queue[next]); place < heavy.end(queue[next]); place++) {
                if (!inside.get(heavy.headAt(place))) {
                    inside.set(heavy.headAt(place));
                    queue[queued++] = heavy.headAt(place);
                }
            }
        }
        return new Found(inside, worstLevel, heaviestInto(inside, components));
    }

    /**
     * The weight of the heaviest arc into the set. That is the worst arc, unless another one's gap differs from its gap
     * only by rounding.
     */
    private double heaviestInto(BitSet inside, Components components) {
        return arcs.withTransits(TransitTimes.ONES)
                .heaviest(
                        arc -> inside.get(arcs.head(arc))
                                && !inside.get(arcs.tail(arc))
                                && components.encloses(arcs, arc)
                                && !arcs.isHard(arc),
                        new double[arcs.size()],
                        cancellation);
    }
}
