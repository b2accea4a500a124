package org.maxbalance.internal.sweep.state;

import static org.maxbalance.internal.sweep.storage.Records.FIRST_SEGMENT;
import static org.maxbalance.internal.sweep.storage.Records.LENGTH;

import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Every cluster's arcs on one {@link Side}.
 *
 * <p>A list is a chain of segments, each what is left of one vertex's row, named by the place where it begins. Weights
 * are between the two ends' reference vertices: a scan moves a far end that has been absorbed to its root, folds the
 * offset into the weight, and drops the arc if it has become internal.
 */
public final class ArcLists {
    /** Told of each live arc of a scan. */
    public interface Visitor {
        void visit(int other, double weight, double transit, int arc);
    }

    /** Ends a chain. No segment begins at place 0. */
    static final int END = 0;

    private final int side;
    private final double sign;
    private final ArcRows rows;
    private final Records records;
    private final Clusters clusters;
    private int lastSegment;
    private long scans;
    private boolean hardOnly;

    /** Every list is empty until its vertex is {@linkplain #open opened}. */
    public ArcLists(int side, ArcRows rows, Records records, Clusters clusters) {
        this.side = side;
        this.sign = Side.sign(side);
        this.rows = rows;
        this.records = records;
        this.clusters = clusters;
    }

    /** Makes a vertex's row its list. */
    void open(int vertex) {
        int length = (rows.end(vertex) - rows.begin(vertex)) / rows.step();
        link(rows.begin(vertex), length, END);
        records.setInt(vertex, FIRST_SEGMENT + side, rows.begin(vertex));
        records.setInt(vertex, LENGTH + side, length);
    }

    /** The cost of a scan. It counts internal arcs until a scan has dropped them. */
    public int length(int cluster) {
        return records.getInt(cluster, LENGTH + side);
    }

    /** How many arcs all scans have looked at. */
    public long scans() {
        return scans;
    }

    /** Makes scans pass over all arcs but the hard ones, and tell of those as if their transit time were 1. */
    public void seeOnlyHardArcs(boolean only) {
        hardOnly = only;
    }

    public ArcRows rows() {
        return rows;
    }

    int first(int cluster) {
        return records.getInt(cluster, FIRST_SEGMENT + side);
    }

    /** The number of arcs in a segment. */
    public int count(int segment) {
        return (int) rows.header(segment);
    }

    public void scan(int cluster, Visitor visitor) {
        scan(cluster, cluster, 0, visitor);
    }

    /** Scans the arcs of a cluster that has just been absorbed, and moves the live ones to its root. */
    public void transfer(int member, int root, Visitor visitor) {
        scan(member, root, sign * clusters.offset(member), visitor);
        if (lastSegment != END) {
            link(lastSegment, count(lastSegment), first(root));
            records.setInt(root, FIRST_SEGMENT + side, first(member));
            records.setInt(root, LENGTH + side, length(root) + length(member));
        }
    }

    private void scan(int owner, int root, double shift, Visitor visitor) {
        scans += length(owner);
        int length = 0;
        int previous = END;
        int segment = first(owner);
        while (segment != END) {
            int next = (int) (rows.header(segment) >> 32);
            int kept = scanSegment(segment, root, shift, visitor);
            if (kept > 0) {
                link(segment, kept, next);
                length += kept;
                previous = segment;
            } else if (previous == END) {
                records.setInt(owner, FIRST_SEGMENT + side, next);
            } else {
                link(previous, count(previous), next);
            }
            segment = next;
        }
        records.setInt(owner, LENGTH + side, length);
        lastSegment = previous;
    }

    private int scanSegment(int segment, int root, double shift, Visitor visitor) {
        int end = segment + rows.step() * count(segment);
        int write = segment;
        for (int place = segment; place < end; place += rows.step()) {
            double weight = rows.weightAt(place) + shift;
            int arc = rows.arcAt(place);
            int other = rows.otherAt(place);
            if (!clusters.isRoot(other)) {
                int member = other;
                other = clusters.find(member);
                weight -= sign * clusters.intercept(member);
            }
            if (other != root) {
                double transit = rows.transitAt(place);
                rows.put(write, other, weight, transit, arc);
                write += rows.step();
                if (!hardOnly || transit == 0) {
                    visitor.visit(other, weight, hardOnly ? 1 : transit, arc);
                }
            }
        }
        return (write - segment) / rows.step();
    }

    private void link(int segment, int count, int next) {
        rows.setHeader(segment, ((long) next << 32) | count);
    }
}
