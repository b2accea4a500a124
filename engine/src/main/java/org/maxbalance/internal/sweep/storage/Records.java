package org.maxbalance.internal.sweep.storage;

/**
 * One record of ints for each vertex, shared by all parts of the sweep. The sweep spends much of its time waiting
 * for memory, and this way one wait brings all that a search needs to know of a cluster.
 */
public final class Records {
    // ArcLists; two fields each, by side
    public static final int BEGIN = 0;
    public static final int LENGTH = 2;
    // BasisForest; two fields for the first child, by side, and two for the weight
    public static final int HOOK = 4;
    public static final int FIRST_CHILD = 5;
    public static final int NEXT_SIBLING = 7;
    public static final int PREVIOUS_SIBLING = 8;
    public static final int BASIC_ARC = 9;
    public static final int BASIC_WEIGHT = 10;
    // Search
    public static final int MARK = 12;
    // Merger
    public static final int GAINED = 13;

    private static final int INTS = 14;

    private final int[] fields;

    public Records(int size) {
        fields = new int[INTS * size];
    }

    public int getInt(int vertex, int field) {
        return fields[INTS * vertex + field];
    }

    public void setInt(int vertex, int field, int value) {
        fields[INTS * vertex + field] = value;
    }

    public double getDouble(int vertex, int field) {
        return Double.longBitsToDouble((long) getInt(vertex, field) << 32 | (getInt(vertex, field + 1) & 0xffffffffL));
    }

    public void setDouble(int vertex, int field, double value) {
        long bits = Double.doubleToRawLongBits(value);
        setInt(vertex, field, (int) (bits >> 32));
        setInt(vertex, field + 1, (int) bits);
    }

    /** Reads both ends of a record, for the sake of the cache. */
    public long touch(int vertex) {
        return (long) fields[INTS * vertex] + fields[INTS * vertex + INTS - 1];
    }
}
