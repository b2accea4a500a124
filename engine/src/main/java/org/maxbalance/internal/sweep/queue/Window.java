package org.maxbalance.internal.sweep.queue;

import java.util.Arrays;
import org.maxbalance.internal.sweep.storage.BinaryHeap;

/**
 * Orders the events of a list by falling time. They wait unsorted in buckets of equal spans of time. The buckets are opened
 * in turn, and only the opened ones' events, the <em>near</em> ones, stand in a heap. Uneven times cost a larger heap.
 */
public final class Window {
    private static final int EVENTS_PER_BUCKET = 4;
    private static final int END = -1;

    private final EventList events;
    private final BinaryHeap near = new BinaryHeap();

    // Each bucket is a chain of events.
    private int[] first = {};
    private int[] next = {};

    private int buckets;
    private int opened;
    private double ceiling;
    private double bucketsPerTime;
    /** The events before this one have been filed. */
    private int filed;

    public Window(EventList events) {
        this.events = events;
    }

    /** Begins anew with the events that the list now has. The last window must have been used up. */
    public void open() {
        double lowest = Double.POSITIVE_INFINITY;
        ceiling = Double.NEGATIVE_INFINITY;
        for (int event = 0; event < events.size(); event++) {
            lowest = events.time(event) < lowest ? events.time(event) : lowest;
            ceiling = events.time(event) > ceiling ? events.time(event) : ceiling;
        }
        buckets = events.size() / EVENTS_PER_BUCKET + 1;
        bucketsPerTime = buckets / (ceiling - lowest);
        first = first.length < buckets ? new int[2 * buckets] : first;
        Arrays.fill(first, 0, buckets, END);
        opened = 0;
        filed = events.size();
        makeRoom();
        // Filed backwards, events of equal times come out in the list's order.
        for (int event = filed - 1; event >= 0; event--) {
            file(event);
        }
    }

    /** Files the events that have been appended to the list. */
    public void fileNew() {
        makeRoom();
        for (; filed < events.size(); filed++) {
            file(filed);
        }
    }

    /** Files an event that is not in the window, under the time that the list gives it. */
    public void file(int event) {
        int bucket = Math.max(0, Math.min(buckets - 1, (int) ((ceiling - events.time(event)) * bucketsPerTime)));
        if (bucket < opened) {
            near.add(events.time(event), event);
        } else {
            next[event] = first[bucket];
            first[bucket] = event;
        }
    }

    public boolean hasNear() {
        return !near.isEmpty();
    }

    /** Takes out the near event with the highest time. */
    public int pollNear() {
        return near.poll();
    }

    public boolean hasBuckets() {
        return opened < buckets;
    }

    /**
     * Opens buckets until they have given the wanted number of events, and returns how many it has put into the array. Those that
     * do not fit are near at once, and the others once they are filed again.
     */
    public int openBuckets(int wanted, int[] taken) {
        int count = 0;
        int event = END;
        while (count < wanted && opened < buckets) {
            for (event = first[opened++]; event != END && count < taken.length; event = next[event]) {
                taken[count++] = event;
            }
        }
        for (; event != END; event = next[event]) {
            near.add(events.time(event), event);
        }
        return count;
    }

    private void makeRoom() {
        if (next.length < events.size()) {
            next = Arrays.copyOf(next, 2 * events.size());
        }
    }
}
