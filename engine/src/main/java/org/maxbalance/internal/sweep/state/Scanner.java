package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.sweep.queue.EventList;
import org.maxbalance.internal.sweep.queue.Keys;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * The sweep's inner loop. It works out the times of a cluster's arcs on one side, lists those from a floor up as events,
 * and covers the others by keys. A long list hands each arc to a neighbour with a shorter one, so that it is rarely
 * scanned itself. The scan of a short list writes only to what its cluster owns, so several can run side by side.
 */
final class Scanner {
    private final Clusters clusters;
    private final ArcLists[] lists;
    private final Keys keys;
    /** It is shared, but only long lists use it, and those are never scanned side by side. */
    private final PendingKeys pending;

    private final EventList events = new EventList();
    private long scans;

    Scanner(Clusters clusters, ArcLists[] lists, Keys keys, PendingKeys pending) {
        this.clusters = clusters;
        this.lists = lists;
        this.keys = keys;
        this.pending = pending;
    }

    EventList events() {
        return events;
    }

    long scans() {
        return scans;
    }

    void scan(int root, int side, long floor) {
        keys.set(root, side, scanFrom(lists[side].begin(root), root, side, floor));
    }

    /** Scans the arcs of a list from a place on, and returns the key that the list needs for them. */
    long scanFrom(int first, int root, int side, long floor) {
        ArcLists list = lists[side];
        scans += list.rows().arcsBetween(first, list.end(root));
        if (list.length(root) > ArcLists.SHORT) {
            return scanLong(first, root, side, floor);
        }
        // The loop makes no call that is not inlined, so the compiler can keep what it reads of the root in registers.
        events.reserve(ArcLists.SHORT);
        long highest = Keys.NONE;
        for (int place = first, end = list.end(root); place < end; ) {
            if (list.needsMending(root, place)) {
                end = list.mend(root, place, end);
                continue;
            }
            long key = key(list, root, side, place);
            if (key >= floor) {
                addEvent(key, list.rows(), root, side, place);
            } else {
                highest = Math.max(highest, key);
            }
            place += list.rows().step();
        }
        return highest;
    }

    private long scanLong(int first, int root, int side, long floor) {
        ArcLists list = lists[side];
        int length = list.length(root);
        long highest = Keys.NONE;
        for (int place = first, end = list.end(root); place < end; ) {
            if (list.needsMending(root, place)) {
                end = list.mend(root, place, end);
                continue;
            }
            long key = key(list, root, side, place);
            if (key >= floor) {
                events.reserve(1);
                addEvent(key, list.rows(), root, side, place);
            } else if (lists[Side.opposite(side)].isShorter(list.rows().otherAt(place), length)) {
                pending.raise(list.rows().otherAt(place), Side.opposite(side), key);
            } else {
                highest = Math.max(highest, key);
            }
            place += list.rows().step();
        }
        return highest;
    }

    private long key(ArcLists list, int root, int side, int place) {
        int other = list.rows().otherAt(place);
        int tail = side == Side.OUT ? root : other;
        return clusters.key(tail, root + other - tail, list.rows().weightAt(place), list.transitAt(place));
    }

    private void addEvent(long key, ArcRows rows, int root, int side, int place) {
        int other = rows.otherAt(place);
        int tail = side == Side.OUT ? root : other;
        events.add(Keys.time(key), tail, root + other - tail, rows.weightAt(place), rows.arcAt(place));
    }
}
