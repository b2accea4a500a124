package org.maxbalance.internal.sweep.state;

import java.util.Arrays;
import org.maxbalance.internal.sweep.storage.BinaryHeap;
import org.maxbalance.internal.sweep.storage.Buckets;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Records;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Gives out items by falling key, for keys that rarely exceed the last one given out.
 *
 * <p>The next few items stand in a small binary heap. The rest wait in a radix heap, filed by the first base-64 digit
 * in which their key differs from a reference key, so that an item is moved a few times at most, and in sequence. An
 * item has one current key; its older entries stay where they are and are skipped.
 */
public final class EventQueue {
    static final int EMPTY = -1;

    private static final int DIGIT_BITS = 6;
    private static final int DIGITS = 11;
    private static final int BATCH = 64;
    /** Outdated entries are thrown out once there are more than this many entries for each cluster. */
    private static final int MOST_ENTRIES = 4;

    private final int size;
    private final Records records;
    private final Prefetcher prefetcher;
    /** Pairs of a rank and an item. Ranks rise, as unsigned numbers, while keys fall. */
    private final Buckets buckets;

    private long filed;
    /** For each digit's place, a bit for each bucket that has entries. */
    private final long[] occupied = new long[DIGITS];

    private long reference;
    /** Entries up to this rank go to the near heap. No entry in a bucket has a lower one. */
    private long horizon;

    private final long[] batch = new long[4 * BATCH];
    private final long[] chunk = new long[Buckets.CHUNK];
    private final IntList batchClusters = new IntList();
    private final BinaryHeap near = new BinaryHeap();
    private double lastKey;

    /** A cluster's keys must be {@linkplain #clear cleared} before they are used. */
    public EventQueue(int size, Records records, Prefetcher prefetcher) {
        this.size = size;
        this.records = records;
        this.prefetcher = prefetcher;
        buckets = new Buckets(DIGITS << DIGIT_BITS, 2 * size);
    }

    /** An item is one side of a cluster. */
    static int item(int cluster, int side) {
        return 2 * cluster + side;
    }

    public static int cluster(int item) {
        return item >> 1;
    }

    public static int side(int item) {
        return item & 1;
    }

    /** Takes both sides of a cluster out. */
    public void clear(int cluster) {
        store(item(cluster, Side.OUT), Double.NEGATIVE_INFINITY);
        store(item(cluster, Side.IN), Double.NEGATIVE_INFINITY);
    }

    /** Sets an item's key. Negative infinity takes it out. */
    public void set(int item, double key) {
        if (key == key(item)) {
            return;
        }
        store(item, key);
        if (key == Double.NEGATIVE_INFINITY) {
            return;
        }
        long rank = rank(key);
        if (Long.compareUnsigned(rank, horizon) <= 0) {
            near.add(key, item);
        } else {
            file(rank, item);
            filed++;
        }
    }

    public void raise(int item, double key) {
        if (key > key(item)) {
            set(item, key);
        }
    }

    /** Takes out the item with the highest key, or returns {@link #EMPTY}. */
    public int poll() {
        while (!near.isEmpty() || refill()) {
            if (near.isEmpty()) {
                continue;
            }
            lastKey = near.topKey();
            int item = near.poll();
            if (key(item) == lastKey) {
                store(item, Double.NEGATIVE_INFINITY);
                return item;
            }
        }
        return EMPTY;
    }

    /** The key of the item last given out. */
    double lastKey() {
        return lastKey;
    }

    private double key(int item) {
        return records.getDouble(cluster(item), Records.KEY + side(item));
    }

    private void store(int item, double key) {
        records.setDouble(cluster(item), Records.KEY + side(item), key);
    }

    /** Moves the next batch to the near heap, and fetches its clusters' data together. */
    private boolean refill() {
        if (filed > (long) MOST_ENTRIES * size) {
            fileAnew();
        }
        int length = takeBatch();
        filed -= length / 2;
        batchClusters.clear();
        for (int index = 0; index < length; index += 2) {
            batchClusters.add(cluster((int) batch[index + 1]));
        }
        prefetcher.fetchRecords(batchClusters);
        batchClusters.clear();
        for (int index = 0; index < length; index += 2) {
            int item = (int) batch[index + 1];
            if (rank(key(item)) == batch[index]) {
                near.add(key(item), item);
                batchClusters.add(cluster(item));
            }
        }
        prefetcher.fetchArcs(batchClusters, Side.OUT, Side.IN);
        return length > 0;
    }

    private int takeBatch() {
        int length = 0;
        while (length < 2 * BATCH) {
            int place = 0;
            while (place < DIGITS && occupied[place] == 0) {
                place++;
            }
            if (place == DIGITS) {
                break;
            }
            int bucket = (place << DIGIT_BITS) + Long.numberOfTrailingZeros(occupied[place]);
            if (place > 0 && buckets.size(bucket) > BATCH) {
                spread(bucket);
                continue;
            }
            // A bucket with more than a batch is in the last place, where all ranks are equal, so a part of it will do.
            int end = length + 2 * BATCH - Buckets.CHUNK;
            do {
                length += buckets.pop(bucket, batch, length);
            } while (buckets.size(bucket) > 0 && (place > 0 || length <= end));
            horizon = batch[length - 2] | ((1L << (place * DIGIT_BITS)) - 1);
            if (buckets.size(bucket) == 0) {
                occupied[place] &= ~(1L << bucket);
            }
        }
        return length;
    }

    /** Files a bucket's entries again, from the lowest of them, which puts each in an earlier place. */
    private void spread(int bucket) {
        reference = buckets.least(bucket);
        horizon = reference - 1;
        occupied[bucket >> DIGIT_BITS] &= ~(1L << bucket);
        while (buckets.size(bucket) > 0) {
            int length = buckets.pop(bucket, chunk, 0);
            for (int index = 0; index < length; index += 2) {
                file(chunk[index], (int) chunk[index + 1]);
            }
        }
    }

    /** Leaves one entry for each queued item. The near heap is empty, so all their ranks are from the horizon on. */
    private void fileAnew() {
        buckets.clear();
        Arrays.fill(occupied, 0);
        filed = 0;
        for (int item = 0; item < 2 * size; item++) {
            if (key(item) != Double.NEGATIVE_INFINITY) {
                file(rank(key(item)), item);
                filed++;
            }
        }
    }

    private void file(long rank, int item) {
        int place = (63 - Long.numberOfLeadingZeros((rank ^ reference) | 1)) / DIGIT_BITS;
        int bucket = (place << DIGIT_BITS) + ((int) (rank >>> (place * DIGIT_BITS)) & 63);
        buckets.push(bucket, rank, item);
        occupied[place] |= 1L << bucket;
    }

    private static long rank(double key) {
        long bits = Double.doubleToRawLongBits(key + 0.0);
        return bits < 0 ? bits : bits ^ Long.MAX_VALUE;
    }
}
