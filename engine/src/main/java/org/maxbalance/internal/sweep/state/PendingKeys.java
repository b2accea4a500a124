package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.sweep.queue.Keys;

/**
 * Changes of {@link Keys} that are put off and made together, so that their waits for memory overlap. No key is read
 * before the floor is lowered, so they need to be {@linkplain #flush flushed} only then.
 */
final class PendingKeys {
    private static final int AT_ONCE = 128;

    private final Keys keys;
    private final Clusters clusters;
    private final int[] items = new int[AT_ONCE];
    private final long[] raised = new long[AT_ONCE];
    private int count;

    /** Keeps the compiler from removing the loads. */
    @SuppressWarnings("UnusedVariable")
    private long checksum;

    PendingKeys(Keys keys, Clusters clusters) {
        this.keys = keys;
        this.clusters = clusters;
    }

    /** Gives one side of a cluster a key, unless it has a higher one. */
    void raise(int cluster, int side, long key) {
        items[count] = 2 * cluster + side;
        raised[count] = key;
        count += key == Keys.NONE ? 0 : 1;
        if (count == AT_ONCE) {
            flush();
        }
    }

    void flush() {
        long sum = 0;
        for (int index = 0; index < count; index++) {
            sum += keys.touchItem(items[index]);
        }
        checksum += sum;
        for (int index = 0; index < count; index++) {
            // A cluster that has been absorbed meanwhile had all its arcs scanned then.
            if (clusters.isRoot(items[index] >> 1)) {
                keys.raise(items[index] >> 1, items[index] & 1, raised[index]);
            }
        }
        count = 0;
    }
}
