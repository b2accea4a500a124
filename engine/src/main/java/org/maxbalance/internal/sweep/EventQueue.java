package org.maxbalance.internal.sweep;

import java.util.Arrays;

/**
 * Gives out items by falling key, for keys that rarely exceed the last one given out.
 *
 * <p>The next few items stand in a small binary heap. The rest wait in a radix heap, filed by the first base-64 digit
 * in which their key differs from a reference key, so that an item is moved a few times at most, and in sequence. An
 * item has one current key; its older entries stay where they are and are skipped.
 */
final class EventQueue {
    static final int EMPTY = -1;

    /** Told of the items that will be given out next, so that it can fetch their data into the cache together. */
    interface Lookahead {
        void expect(int[] items, int count);
    }

    private static final int DIGIT_BITS = 6;
    private static final int DIGITS = 11;
    private static final int BATCH = 64;
    private static final int KEPT_CAPACITY = 512;
    private static final long[] NO_ENTRIES = {};

    /** Each item's current key; negative infinity if it is not queued. */
    private final double[] keys;

    private final Lookahead lookahead;
    /** Pairs of a rank and an item. Ranks rise, as unsigned numbers, while keys fall. */
    private final long[][] buckets = new long[DIGITS << DIGIT_BITS][];

    private final int[] filled = new int[buckets.length];
    /** For each digit's place, a bit for each bucket that has entries. */
    private final long[] occupied = new long[DIGITS];

    private long reference;
    /** Entries up to this rank go to the near heap. No entry in a bucket has a lower one. */
    private long horizon;

    private final int[] batch = new int[2 * BATCH];
    private final NearHeap near = new NearHeap();
    private double lastKey;

    EventQueue(int items, Lookahead lookahead) {
        this.lookahead = lookahead;
        keys = new double[items];
        Arrays.fill(keys, Double.NEGATIVE_INFINITY);
        Arrays.fill(buckets, NO_ENTRIES);
    }

    /** Sets an item's key. Negative infinity takes it out. */
    void set(int item, double key) {
        if (key == keys[item]) {
            return;
        }
        keys[item] = key;
        if (key == Double.NEGATIVE_INFINITY) {
            return;
        }
        long rank = rank(key);
        if (Long.compareUnsigned(rank, horizon) <= 0) {
            near.add(key, item);
        } else {
            file(rank, item);
        }
    }

    void raise(int item, double key) {
        if (key > keys[item]) {
            set(item, key);
        }
    }

    /** Takes out the item with the highest key, or returns {@link #EMPTY}. */
    int poll() {
        while (!near.isEmpty() || refill()) {
            lastKey = near.topKey();
            int item = near.poll();
            if (keys[item] == lastKey) {
                keys[item] = Double.NEGATIVE_INFINITY;
                return item;
            }
        }
        return EMPTY;
    }

    /** The key of the item last given out. */
    double lastKey() {
        return lastKey;
    }

    private boolean refill() {
        int count = 0;
        while (count < BATCH) {
            int place = 0;
            while (place < DIGITS && occupied[place] == 0) {
                place++;
            }
            if (place == DIGITS) {
                break;
            }
            int bucket = (place << DIGIT_BITS) + Long.numberOfTrailingZeros(occupied[place]);
            if (place > 0 && filled[bucket] > 2 * BATCH) {
                spread(bucket);
            } else {
                count = moveNear(bucket, count);
            }
        }
        lookahead.expect(batch, count);
        return count > 0;
    }

    /** Moves a batch of a bucket's entries. A bucket with more is in the last place, where all ranks are equal. */
    private int moveNear(int bucket, int alreadyMoved) {
        long[] entries = buckets[bucket];
        int count = alreadyMoved;
        int from = Math.max(0, filled[bucket] - 2 * BATCH);
        horizon = entries[0] | ((1L << ((bucket >> DIGIT_BITS) * DIGIT_BITS)) - 1);
        for (int index = from; index < filled[bucket]; index += 2) {
            int item = (int) entries[index + 1];
            if (rank(keys[item]) == entries[index]) {
                near.add(keys[item], item);
                batch[count++] = item;
            }
        }
        filled[bucket] = from;
        if (from == 0) {
            release(bucket);
        }
        return count;
    }

    /** Files a bucket's entries again, from the lowest of them, which puts each in an earlier place. */
    private void spread(int bucket) {
        long[] entries = buckets[bucket];
        int length = filled[bucket];
        reference = entries[0];
        for (int index = 2; index < length; index += 2) {
            reference = Long.compareUnsigned(entries[index], reference) < 0 ? entries[index] : reference;
        }
        horizon = reference - 1;
        release(bucket);
        for (int index = 0; index < length; index += 2) {
            file(entries[index], (int) entries[index + 1]);
        }
    }

    private void release(int bucket) {
        filled[bucket] = 0;
        occupied[bucket >> DIGIT_BITS] &= ~(1L << bucket);
        if (buckets[bucket].length > KEPT_CAPACITY) {
            buckets[bucket] = NO_ENTRIES;
        }
    }

    private void file(long rank, int item) {
        int place = (63 - Long.numberOfLeadingZeros((rank ^ reference) | 1)) / DIGIT_BITS;
        int bucket = (place << DIGIT_BITS) + ((int) (rank >>> (place * DIGIT_BITS)) & 63);
        if (filled[bucket] == buckets[bucket].length) {
            buckets[bucket] = Arrays.copyOf(buckets[bucket], Math.max(32, filled[bucket] * 2));
        }
        buckets[bucket][filled[bucket]] = rank;
        buckets[bucket][filled[bucket] + 1] = item;
        filled[bucket] += 2;
        occupied[place] |= 1L << bucket;
    }

    private static long rank(double key) {
        long bits = Double.doubleToRawLongBits(key + 0.0);
        return bits < 0 ? bits : bits ^ Long.MAX_VALUE;
    }
}
