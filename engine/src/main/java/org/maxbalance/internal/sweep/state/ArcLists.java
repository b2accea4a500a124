package org.maxbalance.internal.sweep.state;

import static org.maxbalance.internal.sweep.storage.Records.BEGIN;
import static org.maxbalance.internal.sweep.storage.Records.LENGTH;

import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Every cluster's arcs on one {@link Side}.
 *
 * <p>A list stands in one piece, at first in its vertex's row. One that outgrows its row moves to a longer one at the end,
 * and when no room is left there, the rows that are in use slide together. Weights are between the two ends' roots as of
 * the last scan, which {@linkplain #mend mends} the arcs whose far ends have been absorbed since.
 */
public final class ArcLists {
    /** Told of each live arc of a scan. */
    public interface Visitor {
        void visit(int other, double weight, double transit, int arc);
    }

    /** Up to this length, scanning a list again is cheaper than handing its arcs over. */
    static final int SHORT = 24;

    /** After a slide at least one place in this many is free, so that slides are rare. */
    private static final int LEAST_FREE = 16;

    private final int side;
    private final double sign;
    private final ArcRows rows;
    private final Records records;
    private final Clusters clusters;
    /** A bit for each cluster whose list has ever been more than short. Unlike the records, these stay in the cache. */
    private final long[] everLong;

    /** The place after the last row. */
    private int used;

    private long scans;
    private boolean hardOnly;

    /** Every list is empty until its vertex is {@linkplain #open opened}, which must happen in the vertices' order. */
    ArcLists(int side, ArcRows rows, int size, Records records, Clusters clusters) {
        this.side = side;
        this.sign = Side.sign(side);
        this.rows = rows;
        this.records = records;
        this.clusters = clusters;
        everLong = new long[size / 64 + 1];
    }

    /** Makes a vertex's row its list. */
    void open(int vertex) {
        int length = (rows.end(vertex) - rows.begin(vertex)) / rows.step();
        place(vertex, rows.begin(vertex), length);
        setLength(vertex, length);
    }

    /** The cost of a scan. It counts internal arcs until a scan has dropped them. */
    public int length(int cluster) {
        return records.getInt(cluster, LENGTH + side);
    }

    boolean mayBeLong(int cluster) {
        return (everLong[cluster >> 6] & 1L << cluster) != 0;
    }

    /** Whether a cluster's list is short, or at least shorter than a length. */
    boolean isShorter(int cluster, int length) {
        return !mayBeLong(cluster) || length(cluster) < length;
    }

    /** How many arcs have been looked at, other than by a {@link Scanner}. */
    long scans() {
        return scans;
    }

    /** Makes scans pass over all arcs but the hard ones, and take those as if their transit time were 1. */
    void seeOnlyHardArcs(boolean only) {
        hardOnly = only;
    }

    /** A transit time as scans take it. It is negative infinity for an arc that they pass over, which so has no time. */
    double seen(double transit) {
        return !hardOnly ? transit : transit == 0 ? 1 : Double.NEGATIVE_INFINITY;
    }

    double transitAt(int place) {
        return rows.isTimed() ? seen(rows.transitAt(place)) : 1;
    }

    ArcRows rows() {
        return rows;
    }

    int begin(int cluster) {
        return records.getInt(cluster, BEGIN + side);
    }

    int end(int cluster) {
        return begin(cluster) + rows.step() * length(cluster);
    }

    public void scan(int root, Visitor visitor) {
        scans += length(root);
        for (int place = begin(root), end = end(root); place < end; ) {
            if (needsMending(root, place)) {
                end = mend(root, place, end);
                continue;
            }
            if (transitAt(place) >= 0) {
                visitor.visit(rows.otherAt(place), rows.weightAt(place), transitAt(place), rows.arcAt(place));
            }
            place += rows.step();
        }
    }

    boolean needsMending(int root, int place) {
        return rows.otherAt(place) == root || !clusters.isRoot(rows.otherAt(place));
    }

    /** Moves an arc's far end to its root, or replaces an internal arc by the list's last. Returns the list's end. */
    int mend(int root, int place, int end) {
        if (rewrite(place, place, root, 0)) {
            return end;
        }
        records.setInt(root, LENGTH + side, length(root) - 1);
        rows.copy(end - rows.step(), place);
        return end - rows.step();
    }

    /** Moves the live arcs of a cluster that has just been absorbed to its root's list. Returns the place of the first. */
    int append(int member, int root) {
        int length = length(root) + length(member);
        if (length > capacity(begin(root))) {
            lengthen(root, length);
        }
        double shift = sign * clusters.offset(member);
        int first = end(root);
        int step = rows.step();
        int kept = 0;
        for (int place = begin(member), end = end(member); place < end; place += step) {
            kept += rewrite(place, first + step * kept, root, shift) ? 1 : 0;
        }
        scans += length(member) - kept;
        setLength(root, length(root) + kept);
        records.setInt(member, BEGIN + side, 0);
        return first;
    }

    /**
     * Writes an arc to a place, with its far end's root, and returns whether that is another cluster. It compresses no path,
     * since other threads may be reading the clusters.
     */
    private boolean rewrite(int from, int to, int root, double shift) {
        int other = rows.otherAt(from);
        double offset = 0;
        for (; !clusters.isRoot(other); other = clusters.parent(other)) {
            offset += clusters.intercept(other);
        }
        rows.put(to, other, rows.weightAt(from) + (shift - sign * offset), rows.transitAt(from), rows.arcAt(from));
        return other != root;
    }

    /** Gives a list room for a length. A long one gets more, so that its moves are paid for by the arcs that it gains. */
    private void lengthen(int root, int length) {
        int capacity = length > SHORT ? length + length / 2 : length;
        if (used + 1 + (long) rows.step() * capacity <= rows.room()) {
            rows.move(begin(root), used + 1, rows.step() * length(root));
            place(root, used + 1, capacity);
            return;
        }
        slideTogether();
        // A slide passes over all rows, so a growing list takes up to half of what it has freed.
        capacity = Math.max(withSlack(length), length + Math.min(length, (rows.room() - used) / (2 * rows.step())));
        // The later rows make way, since there may be no room for a second copy of a giant list.
        int begin = begin(root);
        int later = begin + rows.step() * capacity(begin);
        int gained = rows.step() * (capacity - capacity(begin));
        int end = used;
        rows.widen((long) end + gained, end / LEAST_FREE);
        rows.move(later, later + gained, end - later);
        place(root, begin, capacity);
        while (used < end + gained) {
            place(owner(used + 1), used + 1, capacity(used + 1));
        }
    }

    private void slideTogether() {
        int end = used;
        used = 0;
        for (int begin = 1; begin <= end; ) {
            int owner = owner(begin);
            int capacity = capacity(begin);
            if (begin(owner) == begin) {
                rows.move(begin, used + 1, rows.step() * length(owner));
                place(owner, used + 1, Math.min(capacity, withSlack(length(owner))));
            }
            begin += rows.step() * capacity + 1;
        }
    }

    private static int withSlack(int length) {
        return length + length / 8;
    }

    /** Gives a cluster the last row. A row's header holds its owner, and the number of arcs that it has room for. */
    private void place(int cluster, int begin, int capacity) {
        rows.setHeader(begin, (long) cluster << 32 | capacity);
        records.setInt(cluster, BEGIN + side, begin);
        used = begin + rows.step() * capacity;
    }

    private int owner(int begin) {
        return (int) (rows.header(begin) >> 32);
    }

    private int capacity(int begin) {
        return (int) rows.header(begin);
    }

    private void setLength(int cluster, int length) {
        records.setInt(cluster, LENGTH + side, length);
        if (length > SHORT) {
            everLong[cluster >> 6] |= 1L << cluster;
        }
    }
}
