package org.maxbalance.internal.sweep;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * Every cluster's arcs on one {@link Side}.
 *
 * <p>A list is a chain of segments in one array, at first one segment a vertex. A segment is a header (its number of
 * arcs and the next segment) and then two longs an arc (its weight; its number and its far end). Weights are between
 * the two ends' reference vertices: a scan moves a far end that has been absorbed to its root, folds the offset into
 * the weight, and drops the arc if it has become internal.
 */
final class ArcLists {
    /** Told of each live arc of a scan. */
    interface Visitor {
        void visit(int other, double weight, int arc);
    }

    static final int END = -1;

    private final int sign;
    private final long[] slots;
    /** For each cluster, its first segment and its length. A length counts internal arcs until a scan drops them. */
    private final int[] lists;

    private int lastSegment;
    private long scans;

    /** Lists the arcs inside components. */
    ArcLists(Arcs arcs, int side, Components components, Cancellation cancellation) {
        sign = Side.sign(side);
        int size = arcs.size();
        lists = new int[2 * size];
        int[] cursor = new int[size];
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (components.encloses(arcs, arc)) {
                cursor[side == Side.OUT ? arcs.tail(arc) : arcs.head(arc)]++;
            }
        }
        int used = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            lists[2 * vertex] = used;
            lists[2 * vertex + 1] = cursor[vertex];
            cursor[vertex] = used + 1;
            used += 1 + 2 * length(vertex);
        }
        slots = new long[used];
        for (int vertex = 0; vertex < size; vertex++) {
            slots[first(vertex)] = pack(END, length(vertex));
        }
        for (int arc = 0; arc < arcs.count(); arc++) {
            cancellation.checkAt(arc);
            if (components.encloses(arcs, arc)) {
                int near = side == Side.OUT ? arcs.tail(arc) : arcs.head(arc);
                int far = side == Side.OUT ? arcs.head(arc) : arcs.tail(arc);
                slots[cursor[near]] = Double.doubleToRawLongBits(arcs.weight(arc));
                slots[cursor[near] + 1] = pack(arc, far);
                cursor[near] += 2;
            }
        }
    }

    int length(int cluster) {
        return lists[2 * cluster + 1];
    }

    /** How many arcs all scans have looked at. */
    long scans() {
        return scans;
    }

    int first(int cluster) {
        return lists[2 * cluster];
    }

    /** The arcs of a segment stand at {@code begin}, {@code begin + 2} and so on, before {@code end}. */
    int begin(int segment) {
        return segment + 1;
    }

    int end(int segment) {
        return segment + 1 + 2 * (int) slots[segment];
    }

    int otherAt(int place) {
        return (int) slots[place + 1];
    }

    double weightAt(int place) {
        return Double.longBitsToDouble(slots[place]);
    }

    /** Applies a potential, before anything is contracted. */
    void reweight(double[] potential, Cancellation cancellation) {
        for (int vertex = 0; vertex < potential.length; vertex++) {
            cancellation.checkAt(vertex);
            int end = end(first(vertex));
            for (int place = begin(first(vertex)); place < end; place += 2) {
                double shift = sign * (potential[vertex] - potential[otherAt(place)]);
                slots[place] = Double.doubleToRawLongBits(weightAt(place) + shift);
            }
        }
    }

    void scan(int cluster, Clusters clusters, Visitor visitor) {
        scan(cluster, cluster, 0, clusters, visitor);
    }

    /** Scans the arcs of a cluster that has just been absorbed, and moves the live ones to its root. */
    void transfer(int member, int root, Clusters clusters, Visitor visitor) {
        scan(member, root, sign * clusters.offset(member), clusters, visitor);
        // The dropped arcs are charged to the root: its weight in later merges must grow, as in a union by size.
        if (lastSegment != END) {
            slots[lastSegment] = pack(first(root), (int) slots[lastSegment]);
            lists[2 * root] = first(member);
            lists[2 * root + 1] += length(member);
        }
    }

    private void scan(int owner, int root, double shift, Clusters clusters, Visitor visitor) {
        scans += length(owner);
        int length = 0;
        int previous = END;
        int segment = first(owner);
        while (segment != END) {
            int next = (int) (slots[segment] >> 32);
            int kept = scanSegment(segment, root, shift, clusters, visitor);
            if (kept > 0) {
                slots[segment] = pack(next, kept);
                length += kept;
                previous = segment;
            } else if (previous == END) {
                lists[2 * owner] = next;
            } else {
                slots[previous] = pack(next, (int) slots[previous]);
            }
            segment = next;
        }
        lists[2 * owner + 1] = length;
        lastSegment = previous;
    }

    private int scanSegment(int segment, int root, double shift, Clusters clusters, Visitor visitor) {
        int end = end(segment);
        int write = begin(segment);
        for (int place = write; place < end; place += 2) {
            double weight = weightAt(place) + shift;
            int arc = (int) (slots[place + 1] >> 32);
            int other = otherAt(place);
            if (!clusters.isRoot(other)) {
                int member = other;
                other = clusters.find(member);
                weight -= sign * clusters.offset(member);
            }
            if (other != root) {
                slots[write] = Double.doubleToRawLongBits(weight);
                slots[write + 1] = pack(arc, other);
                write += 2;
                visitor.visit(other, weight, arc);
            }
        }
        return (write - begin(segment)) / 2;
    }

    private static long pack(int high, int low) {
        return ((long) high << 32) | low;
    }
}
