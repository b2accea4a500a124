package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Records;

/**
 * Reads what is about to be needed, so that it is in the cache. Java has no prefetch instruction, but the loads of a
 * short loop without branches wait for memory side by side, at a tenth of the cost of loads that wait one by one.
 */
public final class Prefetcher {
    /** What is fetched for a long list would be gone again before it is used. */
    private static final int ARCS_PER_LIST = 16;

    private static final int CLUSTERS_AT_ONCE = 256;

    /** The records of fewer vertices stay in the cache, where fetching them only takes time. */
    private static final int LEAST_SIZE = 1 << 16;

    private final boolean pays;
    private final Records records;
    private final ArcLists[] lists;
    private final int[] neighbours = new int[2 * ARCS_PER_LIST * CLUSTERS_AT_ONCE];
    private int neighbourCount;

    /** Keeps the compiler from removing the loads. */
    @SuppressWarnings("UnusedVariable")
    private long checksum;

    Prefetcher(int size, Records records, ArcLists[] lists) {
        pays = size >= LEAST_SIZE;
        this.records = records;
        this.lists = lists;
    }

    void fetchRecords(IntList clusters) {
        long sum = 0;
        for (int index = 0; pays && index < clusters.size(); index++) {
            sum += records.touchAll(clusters.get(index));
        }
        checksum += sum;
    }

    /** Fetches what scans of the sides from {@code firstSide} to {@code lastSide} will read. */
    public void fetchArcs(IntList clusters, int firstSide, int lastSide) {
        int count = pays ? Math.min(clusters.size(), CLUSTERS_AT_ONCE) : 0;
        long sum = 0;
        for (int side = firstSide; side <= lastSide; side++) {
            ArcLists list = lists[side];
            for (int index = 0; index < count; index++) {
                int segment = Math.max(1, list.first(clusters.get(index)));
                sum += list.rows().touch(segment);
            }
        }
        neighbourCount = 0;
        for (int side = firstSide; side <= lastSide; side++) {
            for (int index = 0; index < count; index++) {
                listNeighbours(lists[side], lists[side].first(clusters.get(index)));
            }
        }
        for (int index = 0; index < neighbourCount; index++) {
            sum += records.touchFront(neighbours[index]);
        }
        checksum += sum;
    }

    private void listNeighbours(ArcLists list, int segment) {
        int count = segment == ArcLists.END ? 0 : Math.min(ARCS_PER_LIST, list.count(segment));
        for (int index = 0; index < count; index++) {
            neighbours[neighbourCount++] =
                    list.rows().otherAt(segment + list.rows().step() * index);
        }
    }
}
