package org.maxbalance.internal.sweep.storage;

import java.util.Arrays;

/** A binary heap of items with the highest key on top. Equal keys are never moved, so ties cost constant time. */
public final class BinaryHeap {
    private double[] keys = new double[16];
    private int[] items = new int[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    public double topKey() {
        return keys[0];
    }

    public void add(double key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) >> 1] < key) {
            hole = fill(hole, (hole - 1) >> 1);
        }
        keys[hole] = key;
        items[hole] = item;
    }

    public int poll() {
        int top = items[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= keys[size]) {
                break;
            }
            hole = fill(hole, child);
        }
        fill(hole, size);
        return top;
    }

    /** Returns the new hole. */
    private int fill(int hole, int from) {
        keys[hole] = keys[from];
        items[hole] = items[from];
        return from;
    }
}
