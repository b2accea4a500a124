package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.sweep.queue.EventList;
import org.maxbalance.internal.sweep.queue.Keys;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Reads what is about to be needed, so that it is in the cache. Java has no prefetch instruction, but the loads of a
 * short loop without branches wait for memory side by side, at a tenth of the cost of loads that wait one by one.
 */
public final class Prefetcher {
    // What is fetched beyond these bounds would be gone again before it is used.
    private static final int ARCS_PER_LIST = 16;
    public static final int AT_ONCE = 256;

    /** The records of fewer vertices stay in the cache, where fetching them only takes time. */
    static final int LEAST_SIZE = 1 << 15;

    private final boolean pays;
    private final Records records;
    private final Clusters clusters;
    private final BasisForest forest;
    private final ArcRows[] rows;
    private final Keys keys;

    private final int[] items;
    private final int[] begins;
    private final int[] neighbours;

    /** Keeps the compiler from removing the loads. */
    @SuppressWarnings("UnusedVariable")
    private long checksum;

    Prefetcher(boolean pays, Records records, Clusters clusters, BasisForest forest, ArcRows[] rows, Keys keys) {
        this.keys = keys;
        this.pays = pays;
        this.records = records;
        this.clusters = clusters;
        this.forest = forest;
        this.rows = rows;
        items = new int[pays ? AT_ONCE : 0];
        begins = new int[items.length];
        neighbours = new int[items.length * ARCS_PER_LIST];
    }

    Prefetcher forAnotherThread() {
        return new Prefetcher(pays, records, clusters, forest, rows, keys);
    }

    boolean pays() {
        return pays;
    }

    void fetchKeys(int[] blocks, int count) {
        long sum = 0;
        for (int index = 0; pays && index < count; index++) {
            sum += keys.touch(blocks[index]);
        }
        checksum += sum;
    }

    /** Fetches the lines of some events' ends. */
    void fetchLines(EventList events, int[] some, int count) {
        long sum = 0;
        for (int index = 0; pays && index < count; index++) {
            sum += clusters.touch(events.tail(some[index])) + clusters.touch(events.head(some[index]));
        }
        checksum += sum;
    }

    /** Fetches what the searches from some events will read first, and what the likely scans after them will. */
    void fetchEnds(EventList events, int[] some, int count) {
        if (!pays) {
            return;
        }
        long sum = 0;
        for (int index = 0; index < count; index++) {
            sum += records.touch(events.head(some[index])) + records.touch(events.tail(some[index]));
        }
        int next = 0;
        for (int index = 0; index < count; index++) {
            next = listNext(events.head(some[index]), Side.OUT, next);
            next = listNext(events.tail(some[index]), Side.IN, next);
        }
        for (int index = 0; index < next; index++) {
            sum += records.touch(neighbours[index]);
        }
        checksum += sum;
        int listed = 0;
        for (int index = 0; index < count; index++) {
            listed = addLikelyLists(events.tail(some[index]), events.head(some[index]), listed);
        }
        fetchLists(items, listed);
    }

    /** Appends to the items the lists that an event is likely to scan, and returns the new number of items. */
    private int addLikelyLists(int tail, int head, int before) {
        int raising = length(head, Side.OUT);
        int lowering = length(tail, Side.IN);
        if (forest.parentOn(head, Side.OUT) == tail || forest.parentOn(tail, Side.IN) == head) {
            // The event closes a cycle of two, whose smaller member is scanned on both sides.
            int absorbed = raising < lowering ? head : tail;
            items[before] = 2 * absorbed + Side.OUT;
            items[before + 1] = 2 * absorbed + Side.IN;
            return before + 2;
        }
        // The end with a much longer list seldom moves.
        int count = before;
        items[count] = 2 * head + Side.OUT;
        count += raising < 2 * lowering + ARCS_PER_LIST ? 1 : 0;
        items[count] = 2 * tail + Side.IN;
        return count + (lowering < 2 * raising + ARCS_PER_LIST ? 1 : 0);
    }

    private int length(int cluster, int side) {
        return records.getInt(cluster, Records.LENGTH + side);
    }

    /** Appends to the neighbours the clusters that a search reaches first, without a branch. Returns their new number. */
    private int listNext(int cluster, int side, int before) {
        neighbours[before] = forest.firstChild(cluster, side);
        int count = before + 1 + (neighbours[before] >> 31);
        neighbours[count] = forest.parentOn(cluster, side);
        return count + 1 + (neighbours[count] >> 31);
    }

    /** Fetches what scans of some lists will read, from an index on. */
    public void fetchLists(IntList lists, int from) {
        int count = pays ? Math.min(lists.size() - from, AT_ONCE) : 0;
        for (int index = 0; index < count; index++) {
            items[index] = lists.get(from + index);
        }
        fetchLists(items, count);
    }

    /** Fetches what scans of some lists will read. Each is named by twice its cluster plus its side. */
    void fetchLists(int[] lists, int length) {
        int count = pays ? Math.min(length, AT_ONCE) : 0;
        if (count == 0) {
            return;
        }
        long sum = 0;
        for (int index = 0; index < count; index++) {
            int item = lists[index];
            begins[index] = records.getInt(item >> 1, Records.BEGIN + (item & 1));
            sum += clusters.touch(item >> 1) + keys.touchBound(item);
        }
        for (int index = 0; index < count; index++) {
            sum += rows[lists[index] & 1].touch(begins[index]);
        }
        int listed = 0;
        for (int index = 0; index < count; index++) {
            int arcs = Math.min(ARCS_PER_LIST, length(lists[index] >> 1, lists[index] & 1));
            listed = rows[lists[index] & 1].listFarEnds(begins[index], arcs, neighbours, listed);
        }
        for (int index = 0; index < listed; index++) {
            sum += clusters.touch(neighbours[index]);
        }
        checksum += sum;
    }
}
