package org.maxbalance.internal.sweep.queue;

import java.util.Arrays;

/**
 * A key for each side of each cluster, and an upper bound on the keys of each block of 16. Changing a key takes two
 * writes. The highest keys are found in bulk, by a pass over the bounds, and so in the order of the memory.
 *
 * <p>A key is a time, written as a long of the same order, because longs can be compared without a branch.
 */
public final class Keys {
    /** Below the key of every time. */
    public static final long NONE = Long.MIN_VALUE;

    /** The floor that every key reaches. */
    public static final long LOWEST = NONE + 1;

    private static final int SHIFT = 4;
    public static final int BLOCK = 1 << SHIFT;

    /** The fraction of the golden ratio, whose multiples fall evenly and never in step with a mesh's rows. */
    private static final int STRIDE = 0x9e3779b9;

    private static final int LEAST_KEYED = 4;
    private static final int MOST_EXTRA_SAMPLES = 128;

    private final long[] keys;
    private final long[] bounds;
    private int sampled;

    public Keys(int clusters) {
        bounds = new long[((2 * clusters) >> SHIFT) + 1];
        keys = new long[bounds.length << SHIFT];
        Arrays.fill(bounds, NONE);
        Arrays.fill(keys, NONE);
    }

    /** Both zeros get the same key. */
    public static long of(double time) {
        return flipNegative(Double.doubleToRawLongBits(time + 0.0));
    }

    /** A time's key if a test value is below zero, and otherwise none. */
    public static long ofIfNegative(double test, double time) {
        return ((of(time) ^ NONE) & (Double.doubleToRawLongBits(test) >> 63)) ^ NONE;
    }

    public static double time(long key) {
        return Double.longBitsToDouble(flipNegative(key));
    }

    private static long flipNegative(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }

    public int blocks() {
        return bounds.length;
    }

    public long get(int cluster, int side) {
        return keys[2 * cluster + side];
    }

    /** Gives one side of a cluster a key, unless it has a higher one. */
    public void raise(int cluster, int side, long key) {
        int item = 2 * cluster + side;
        keys[item] = Math.max(keys[item], key);
        bounds[item >> SHIFT] = Math.max(bounds[item >> SHIFT], key);
    }

    /** Unlike a raise, this does not wait for the old key to come from memory. */
    public void set(int cluster, int side, long key) {
        int item = 2 * cluster + side;
        keys[item] = key;
        bounds[item >> SHIFT] = Math.max(bounds[item >> SHIFT], key);
    }

    /** Reads the bound of an item, which is twice a cluster plus a side, for the sake of the cache. */
    public long touchBound(int item) {
        return bounds[item >> SHIFT];
    }

    /** Reads an item's key and bound, for the sake of the cache. */
    public long touchItem(int item) {
        return keys[item] + touchBound(item);
    }

    public void clear(int cluster, int side) {
        keys[2 * cluster + side] = NONE;
    }

    /**
     * The highest bound in a sample, which about one block in that many reaches. A sample that meets too few keys is made
     * larger. If even that finds too few, so few are left that the floor is the lowest.
     */
    public long sampleFloor(int samples) {
        long floor = NONE;
        int keyed = 0;
        for (int sample = 0; sample < samples || keyed < LEAST_KEYED; sample++) {
            if (sample == samples + MOST_EXTRA_SAMPLES) {
                return LOWEST;
            }
            sampled += STRIDE;
            long bound = bounds[(int) ((Integer.toUnsignedLong(sampled) * bounds.length) >> 32)];
            keyed += bound == NONE ? 0 : 1;
            floor = Math.max(floor, bound);
        }
        return floor;
    }

    /** Fills an array, or a part of it, with the first blocks of a range that may reach a floor. Returns their number. */
    public int findBlocks(int from, int to, long floor, int[] blocks) {
        int count = 0;
        for (int block = from; block < to; block++) {
            if (bounds[block] >= floor) {
                blocks[count++] = block;
                if (count == blocks.length) {
                    break;
                }
            }
        }
        return count;
    }

    /** Reads a block, for the sake of the cache. */
    public long touch(int block) {
        return keys[block << SHIFT] + keys[(block << SHIFT) + BLOCK / 2] + keys[(block << SHIFT) + BLOCK - 1];
    }

    /**
     * Appends a block's items with keys from a floor up to an array, and returns the new number of items. The block's bound no
     * longer covers them, so the caller must {@linkplain #set set} each again.
     */
    public int take(int block, long floor, int[] items, int before) {
        int count = before;
        int first = block << SHIFT;
        long bound = NONE;
        for (int index = 0; index < BLOCK; index++) {
            long key = keys[first + index];
            // The mask is all ones if the key stays. The terms are halved so that their difference cannot overflow.
            long stays = ((key >> 1) - (floor >> 1) - (~key & floor & 1)) >> 63;
            items[count] = first + index;
            count += 1 + (int) stays;
            bound = Math.max(bound, ((key ^ NONE) & stays) ^ NONE);
        }
        bounds[block] = bound;
        return count;
    }
}
