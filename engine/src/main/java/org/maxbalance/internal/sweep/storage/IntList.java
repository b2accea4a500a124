package org.maxbalance.internal.sweep.storage;

import java.util.Arrays;

/** A growing list of ints, reused from event to event. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Keeps only the first values. */
    public void truncate(int kept) {
        size = kept;
    }

    public void reverse() {
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            int value = values[low];
            values[low] = values[high];
            values[high] = value;
        }
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
