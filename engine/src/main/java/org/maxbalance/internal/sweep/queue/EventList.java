package org.maxbalance.internal.sweep.queue;

import java.util.Arrays;

/** A growing list of events. Each is an arc between two clusters, with the time that it had when it was last looked at. */
public final class EventList {
    private static final int LONGS = 4;

    private long[] fields = new long[16 * LONGS];
    private int size;

    public int size() {
        return size;
    }

    /** Makes room for more events. It is a step of its own, since a loop that may call it is compiled less well. */
    public void reserve(int more) {
        if (size + more > fields.length / LONGS) {
            fields = Arrays.copyOf(fields, Math.multiplyExact(LONGS, size + more + size / 2));
        }
    }

    /** Appends an event, for which room has been reserved. The weight is that between the roots of the two clusters. */
    public void add(double time, int tail, int head, double weight, int arc) {
        int at = LONGS * size++;
        fields[at + 3] = arc;
        fields[at + 2] = (long) tail << 32 | head;
        fields[at + 1] = Double.doubleToRawLongBits(weight);
        fields[at] = Double.doubleToRawLongBits(time);
    }

    /** Appends another list's events, and empties that list. */
    public void takeAll(EventList list) {
        reserve(list.size);
        System.arraycopy(list.fields, 0, fields, LONGS * size, LONGS * list.size);
        size += list.size;
        list.clear();
    }

    public double time(int event) {
        return Double.longBitsToDouble(fields[LONGS * event]);
    }

    public void setTime(int event, double time) {
        fields[LONGS * event] = Double.doubleToRawLongBits(time);
    }

    public double weight(int event) {
        return Double.longBitsToDouble(fields[LONGS * event + 1]);
    }

    public int tail(int event) {
        return (int) (fields[LONGS * event + 2] >> 32);
    }

    public int head(int event) {
        return (int) fields[LONGS * event + 2];
    }

    public int arc(int event) {
        return (int) fields[LONGS * event + 3];
    }

    public void clear() {
        size = 0;
    }
}
