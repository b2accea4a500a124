package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.maxbalance.internal.format.core.ReadLimits;

/** A hash table from bytes to ints, which looks a name up where it lies and allocates nothing for it. */
final class NameTable {
    /** What {@link #get} gives for bytes that are not in the table. */
    static final int ABSENT = Integer.MIN_VALUE;

    /** A slot holds the first bytes of its name, so that a short one takes one wait for memory. */
    private static final int INLINE = 7;

    /** No file can be made whose names collide. Nothing that is read depends on it. */
    private final long multiplier = new SplittableRandom().nextLong() | 1;

    private final ReadLimits limits;

    /** Two longs a slot: the tag of a name, which is never 0, and then its value above its index in the list. */
    private long[] slots = new long[2 * 64];

    private final List<byte[]> longNames = new ArrayList<>();
    private int size;

    NameTable(ReadLimits limits) {
        this.limits = limits;
    }

    int get(byte[] bytes, int start, int end) {
        int slot = slot(tag(bytes, start, end), bytes, start, end);
        return slots[slot] == 0 ? ABSENT : (int) (slots[slot + 1] >> Integer.SIZE);
    }

    /** Adds bytes that are not in the table. */
    void put(byte[] bytes, int start, int end, int value) {
        if (4L * ++size > slots.length) {
            grow();
        }
        long tag = tag(bytes, start, end);
        int slot = slot(tag, bytes, start, end);
        slots[slot] = tag;
        slots[slot + 1] = (long) value << Integer.SIZE | longNames.size();
        if (tag < 0) {
            limits.hold(32L + end - start);
            longNames.add(Arrays.copyOfRange(bytes, start, end));
        }
    }

    /** A short name's bytes under a leading 1, which are all of it; a negative hash for a long one. */
    private long tag(byte[] bytes, int start, int end) {
        long tag = 1;
        if (end - start <= INLINE) {
            for (int at = start; at < end; at++) {
                tag = tag << Byte.SIZE | (bytes[at] & 0xFF);
            }
            return tag;
        }
        for (int at = start; at < end; at++) {
            tag = Long.rotateLeft(tag + bytes[at], 23) * multiplier;
        }
        return tag | Long.MIN_VALUE;
    }

    private int slot(long tag, byte[] bytes, int start, int end) {
        int slot = home(tag);
        while (slots[slot] != 0 && (slots[slot] != tag || (tag < 0 && !holds(slot, bytes, start, end)))) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int slot, byte[] bytes, int start, int end) {
        byte[] name = longNames.get((int) slots[slot + 1]);
        return Arrays.equals(name, 0, name.length, bytes, start, end);
    }

    private int home(long tag) {
        long mixed = tag * multiplier;
        return (int) ((mixed ^ mixed >>> Integer.SIZE) * multiplier >>> Integer.SIZE) & (slots.length - 2);
    }

    private void grow() {
        limits.hold((long) Long.BYTES * slots.length);
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int from = 0; from < old.length; from += 2) {
            int slot = home(old[from]);
            while (old[from] != 0 && slots[slot] != 0) {
                slot = (slot + 2) & (slots.length - 1);
            }
            System.arraycopy(old, from, slots, slot, old[from] == 0 ? 0 : 2);
        }
    }
}
