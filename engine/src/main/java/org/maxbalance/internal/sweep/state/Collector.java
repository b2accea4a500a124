package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.sweep.queue.Keys;
import org.maxbalance.internal.sweep.storage.IntList;

/** Turns the keys from a floor up into events, within one range of blocks. Several ranges can be done side by side. */
final class Collector {
    private static final int BLOCKS_AT_ONCE = 48;

    private final ArcLists[] lists;
    private final Keys keys;
    private final Scanner scanner;
    private final Prefetcher prefetcher;
    private final int from;
    private final int to;

    private final int[] blocks = new int[BLOCKS_AT_ONCE];
    private final int[] items = new int[BLOCKS_AT_ONCE * Keys.BLOCK];
    private final IntList longLists = new IntList();

    Collector(ArcLists[] lists, Keys keys, Scanner scanner, Prefetcher prefetcher, int from, int to) {
        this.lists = lists;
        this.keys = keys;
        this.scanner = scanner;
        this.prefetcher = prefetcher;
        this.from = from;
        this.to = to;
    }

    /** Scans the short lists. Once there are enough events, the keys that only tie with the floor are left for later. */
    void collect(long floor, int enough, Cancellation cancellation) {
        // Any arc of a long list may become an event.
        long pending = 0;
        for (int block = from; block < to; ) {
            cancellation.check();
            int found =
                    keys.findBlocks(block, to, scanner.events().size() + pending < enough ? floor : floor + 1, blocks);
            block = found == blocks.length ? blocks[found - 1] + 1 : to;
            prefetcher.fetchKeys(blocks, found);
            int count = 0;
            for (int index = 0; index < found; index++) {
                count = keys.take(blocks[index], floor, items, count);
            }
            prefetcher.fetchLists(items, count);
            for (int index = 0; index < count; index++) {
                int cluster = items[index] >> 1;
                int side = items[index] & 1;
                if (scanner.events().size() + pending >= enough && keys.get(cluster, side) == floor) {
                    keys.set(cluster, side, floor);
                } else if (lists[side].length(cluster) > ArcLists.SHORT) {
                    longLists.add(items[index]);
                    pending += lists[side].length(cluster);
                } else {
                    scanner.scan(cluster, side, floor);
                }
            }
        }
    }

    /** Scans the long lists, which write to other ranges, and gives the events to the sweep's own scanner. */
    void finish(long floor, Scanner main) {
        main.events().takeAll(scanner.events());
        for (int index = 0; index < longLists.size(); index++) {
            int item = longLists.get(index);
            main.scan(item >> 1, item & 1, floor);
        }
        longLists.clear();
    }

    long scans() {
        return scanner.scans();
    }
}
