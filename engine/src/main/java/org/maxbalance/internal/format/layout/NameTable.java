package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadLimits;

/** A hash table from bytes to ints, which looks a name up where it lies and allocates nothing for it. */
final class NameTable {
    /** What {@link #get} gives for bytes that are not in the table. */
    static final int ABSENT = Integer.MIN_VALUE;

    /** A name of so many bytes is all in its tag. */
    private static final int INLINE = 7;

    private static final int LONGEST_ARRAY = 1 << 30;

    /**
     * The hash's multiplier is random, so that nobody can craft a file whose names collide. No result depends on it.
     */
    private final long multiplier = new SplittableRandom().nextLong() | 1;

    private final ReadLimits limits;

    /** Two longs a slot: the tag of a name, which is never 0, and then its value above its place in the pool. */
    private long[] slots = new long[2 * 64];

    /** The longer names, each ended by a line feed. */
    private byte[] pool = new byte[64];

    private int poolSize;
    private int size;

    NameTable(ReadLimits limits) {
        this.limits = limits;
    }

    /** A short name's bytes under a leading 1; a negative hash for a longer one. Any thread may ask. */
    long tag(byte[] bytes, int start, int end) {
        long tag = 1;
        long hash = 0;
        for (int at = start; at < end; at++) {
            if (tag >>> (Byte.SIZE * INLINE) != 0) {
                hash = Long.rotateLeft((hash + tag) * multiplier, Integer.SIZE) * multiplier;
                tag = 1;
            }
            tag = tag << Byte.SIZE | (bytes[at] & 0xFF);
        }
        return end - start <= INLINE ? tag : (hash + tag) * multiplier | Long.MIN_VALUE;
    }

    /** Brings the slots of some tags into the cache. These loads overlap, where each lookup would wait for its own. */
    long prefetch(long[] tags, int count) {
        long any = 0;
        for (int k = 0; k < count; k++) {
            any += slots[home(tags[k]) + 1];
        }
        for (int k = 0; k < count && poolSize > 0; k++) {
            any += pool[(int) slots[home(tags[k]) + 1]];
        }
        return any;
    }

    int get(long tag, byte[] bytes, int start, int end) {
        int slot = home(tag);
        while (slots[slot] != 0
                && (slots[slot] != tag || (tag < 0 && !holds((int) slots[slot + 1], bytes, start, end)))) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slots[slot] == 0 ? ABSENT : (int) (slots[slot + 1] >> Integer.SIZE);
    }

    int get(byte[] bytes, int start, int end) {
        return get(tag(bytes, start, end), bytes, start, end);
    }

    /** Adds bytes that are not in the table. */
    void put(byte[] bytes, int start, int end, int value) {
        if (4L * ++size > slots.length) {
            long[] old = slots;
            slots = new long[grown(old.length, 2L * old.length, Long.BYTES)];
            for (int slot = 0; slot < old.length; slot += 2) {
                insert(old[slot], old[slot + 1]);
            }
        }
        long tag = tag(bytes, start, end);
        insert(tag, (long) value << Integer.SIZE | (tag < 0 ? poolSize : 0));
        if (tag < 0) {
            long needed = (long) poolSize + end - start + 1;
            pool = needed <= pool.length ? pool : Arrays.copyOf(pool, grown(pool.length, 2 * needed, 1));
            System.arraycopy(bytes, start, pool, poolSize, end - start);
            poolSize = (int) needed;
            pool[poolSize - 1] = '\n';
        }
    }

    private void insert(long tag, long content) {
        int slot = home(tag);
        while (tag != 0 && slots[slot] != 0) {
            slot = (slot + 2) & (slots.length - 1);
        }
        if (tag != 0) {
            slots[slot] = tag;
            slots[slot + 1] = content;
        }
    }

    private boolean holds(int place, byte[] bytes, int start, int end) {
        int last = place + end - start;
        return last < poolSize && pool[last] == '\n' && Arrays.equals(pool, place, last, bytes, start, end);
    }

    private int home(long tag) {
        long mixed = tag * multiplier;
        return (int) (((mixed ^ (mixed >>> Integer.SIZE)) * multiplier) >>> Integer.SIZE) & (slots.length - 2);
    }

    private int grown(int length, long newLength, int bytesEach) {
        if (newLength > LONGEST_ARRAY) {
            throw new BadInputException("the list has too many names, or too long ones; number its vertices");
        }
        limits.hold((newLength - length) * bytesEach);
        return (int) newLength;
    }
}
