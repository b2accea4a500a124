package org.maxbalance.internal.sweep.storage;

import java.util.Arrays;

/**
 * Stacks of pairs of longs, in chunks of one shared pool. A chunk that has just been read is the next to be written,
 * so it is still in the cache, and nothing is left for the garbage collector.
 */
public final class Buckets {
    /** The length of a chunk in longs: a link to the chunk below, one unused long, and the pairs. */
    public static final int CHUNK = 64;

    private static final int HEADER = 2;
    private static final int NONE = 0;

    private long[] pool;
    private int used = CHUNK;
    private int free = NONE;
    /** By bucket: the place after its last pair. A multiple of the chunk's size if that chunk is full, or none. */
    private final int[] tops;

    private final int[] sizes;

    public Buckets(int buckets, int expectedPairs) {
        tops = new int[buckets];
        sizes = new int[buckets];
        pool = new long[2 * expectedPairs + 2 * CHUNK];
    }

    public int size(int bucket) {
        return sizes[bucket];
    }

    public void push(int bucket, long first, long second) {
        int top = tops[bucket];
        if (top % CHUNK == 0) {
            top = newChunk(top) + HEADER;
        }
        pool[top] = first;
        pool[top + 1] = second;
        tops[bucket] = top + 2;
        sizes[bucket]++;
    }

    /** Moves the pairs of a bucket's top chunk to an array, and returns the number of longs moved. */
    public int pop(int bucket, long[] into, int at) {
        int chunk = (tops[bucket] - 1) & -CHUNK;
        int length = tops[bucket] - chunk - HEADER;
        System.arraycopy(pool, chunk + HEADER, into, at, length);
        tops[bucket] = (int) pool[chunk];
        sizes[bucket] -= length / 2;
        pool[chunk] = free;
        free = chunk;
        return length;
    }

    /** The least first long in a bucket, as an unsigned number. */
    public long least(int bucket) {
        long least = -1;
        for (int top = tops[bucket]; top != NONE; ) {
            int chunk = (top - 1) & -CHUNK;
            for (int place = chunk + HEADER; place < top; place += 2) {
                least = Long.compareUnsigned(pool[place], least) < 0 ? pool[place] : least;
            }
            top = (int) pool[chunk];
        }
        return least;
    }

    public void clear() {
        Arrays.fill(tops, NONE);
        Arrays.fill(sizes, 0);
        used = CHUNK;
        free = NONE;
    }

    private int newChunk(int below) {
        int chunk = free;
        if (chunk != NONE) {
            free = (int) pool[chunk];
        } else {
            if (used + CHUNK > pool.length) {
                pool = Arrays.copyOf(pool, used + used / 2 + CHUNK);
            }
            chunk = used;
            used += CHUNK;
        }
        pool[chunk] = below;
        return chunk;
    }
}
