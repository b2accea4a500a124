package org.maxbalance.internal.sweep.storage;

/**
 * One record a vertex, shared by all parts of the sweep. The sweep spends most of its time waiting for memory, and this
 * way one wait brings all that an event needs to know of a cluster.
 *
 * <p>A record is a few longs, each a double or two ints. Double fields are numbered by their long, and int fields by
 * their half. What a neighbour's scan reads comes first.
 */
public final class Records {
    // Clusters
    public static final int INTERCEPT = 0;
    public static final int RATE = 1;
    public static final int PARENT = 4;
    // Merger
    public static final int GAINED = 5;
    // ArcLists and EventQueue; two fields each, by side
    public static final int LENGTH = 6;
    public static final int KEY = 4;
    public static final int FIRST_SEGMENT = 12;
    // BasisForest
    public static final int FIRST_CHILD = 14;
    public static final int HOOK = 16;
    public static final int BASIC_ARC = 17;
    public static final int NEXT_SIBLING = 18;
    public static final int PREVIOUS_SIBLING = 19;
    public static final int BASIC_WEIGHT = 10;

    private static final int LONGS = 11;

    private final long[] fields;

    public Records(int size) {
        fields = new long[LONGS * size];
    }

    public int getInt(int vertex, int field) {
        return (int) (fields[LONGS * vertex + (field >> 1)] >> (field << 5));
    }

    public void setInt(int vertex, int field, int value) {
        int at = LONGS * vertex + (field >> 1);
        fields[at] = (fields[at] & ~(0xffffffffL << (field << 5))) | ((value & 0xffffffffL) << (field << 5));
    }

    public double getDouble(int vertex, int field) {
        return Double.longBitsToDouble(fields[LONGS * vertex + field]);
    }

    public void setDouble(int vertex, int field, double value) {
        fields[LONGS * vertex + field] = Double.doubleToRawLongBits(value);
    }

    /** Reads a record's first fields, for the sake of the cache. */
    public long touchFront(int vertex) {
        return fields[LONGS * vertex] + fields[LONGS * vertex + KEY + 1];
    }

    public long touchAll(int vertex) {
        return fields[LONGS * vertex] + fields[LONGS * vertex + LONGS / 2] + fields[LONGS * vertex + LONGS - 1];
    }
}
