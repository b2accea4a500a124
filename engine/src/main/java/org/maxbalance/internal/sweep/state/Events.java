package org.maxbalance.internal.sweep.state;

import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.sweep.queue.EventList;
import org.maxbalance.internal.sweep.queue.Keys;
import org.maxbalance.internal.sweep.queue.Window;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Finds the next arc to reach the level. An arc's <em>time</em> is the level at which it would, so high times come first.
 *
 * <p>Arcs with times above a floor are events in the {@link Window}. Any other arc's time is at most the key of its tail's
 * out-side or of its head's in-side. When the window is used up, the floor is lowered, and {@link Collector}s turn the
 * {@link Keys} that it has passed into events. Whatever may raise an arc's time must scan the arc. Whatever lowers it need
 * not, since keys and events are checked when their turn comes.
 */
public final class Events {
    /** Above every key, so that no event is listed. */
    private static final long CLOSED = Long.MAX_VALUE;

    /** With fewer vertices, a window is collected sooner than a second thread wakes. */
    private static final int WORTH_THREADS = 1 << 18;

    private static final int COLLECTORS = 16;
    private static final int CHECKED_AT_ONCE = 48;

    /** A graph with no more arcs than this needs only one window. */
    private static final int TINY = 48;

    // A window has room for one new event for every few arcs, and should use only a part of that room.
    private static final int ARCS_PER_EVENT = 16;
    private static final int LEAST_ROOM = 1024;
    private static final int WINDOWS_PER_ROOM = 8;

    /** An event that a window gains counts this many times, since most such events are outdated before their turn. */
    private static final int GAIN_WEIGHT = 6;

    // The more keys are sampled for a floor, the higher it is.
    private static final int FEWEST_SAMPLES = 8;
    private static final int MOST_SAMPLES = 2048;

    private final Arcs arcs;
    private final Clusters clusters;
    private final ArcLists[] lists;
    private final Prefetcher prefetcher;
    private final Cancellation cancellation;
    private final Keys keys;
    private final PendingKeys pending;
    private final Scanner scanner;
    private final Collector[] collectors;
    private final EventList events;
    private final Window window;
    private final int[] batch = new int[2 * CHECKED_AT_ONCE];

    /** How many events a window may gain before it is closed, which bounds the memory for outdated ones. */
    private final int room;

    private int samples = FEWEST_SAMPLES;
    private int collected;
    private long floor = CLOSED;
    private long scans;
    private long collectorScans;

    // The event that was found last.
    private double time;
    private int tail;
    private int head;
    private double weight;
    private int arc;

    Events(
            Arcs arcs,
            Clusters clusters,
            ArcLists[] lists,
            Keys keys,
            Prefetcher prefetcher,
            Cancellation cancellation) {
        this.arcs = arcs;
        this.clusters = clusters;
        this.lists = lists;
        this.cancellation = cancellation;
        this.prefetcher = prefetcher;
        this.keys = keys;
        pending = new PendingKeys(keys, clusters);
        scanner = new Scanner(clusters, lists, keys, pending);
        events = scanner.events();
        window = new Window(events);
        room = Math.max(LEAST_ROOM, arcs.count() / ARCS_PER_EVENT);
        collectors = new Collector[arcs.size() < WORTH_THREADS ? 1 : COLLECTORS];
        for (int index = 0; index < collectors.length; index++) {
            collectors[index] = new Collector(
                    lists,
                    keys,
                    new Scanner(clusters, lists, keys, pending),
                    prefetcher.forAnotherThread(),
                    (int) ((long) keys.blocks() * index / collectors.length),
                    (int) (keys.blocks() * (index + 1L) / collectors.length));
        }
    }

    /** Gives a vertex its key before the sweep begins, when every arc's time is its ratio. */
    void open(int vertex) {
        ArcRows rows = lists[Side.OUT].rows();
        long highest = Keys.NONE;
        for (int place = rows.begin(vertex); place < rows.end(vertex); place += rows.step()) {
            highest = Math.max(
                    highest,
                    Keys.ofIfNegative(0 - rows.transitAt(place), rows.weightAt(place) / rows.transitAt(place)));
        }
        keys.raise(vertex, Side.OUT, highest);
    }

    /** Finds the next event, which the caller must make basic or contract. False if there is none. */
    public boolean advance() {
        window.fileNew();
        while (true) {
            if (window.hasNear()) {
                int event = window.pollNear();
                if (isDue(event)) {
                    time = events.time(event);
                    tail = events.tail(event);
                    head = events.head(event);
                    weight = events.weight(event);
                    arc = events.arc(event);
                    return true;
                }
            } else if (window.hasBuckets()) {
                checkBatch();
            } else if (floor == Keys.LOWEST) {
                return false;
            } else {
                lowerFloor();
            }
        }
    }

    public double time() {
        return time;
    }

    public int tail() {
        return tail;
    }

    public int head() {
        return head;
    }

    public double weight() {
        return weight;
    }

    public int arc() {
        return arc;
    }

    /** Must follow whatever may make a cluster's arcs on one side reach the level sooner. */
    public void rescan(int root, int side) {
        closeIfFull();
        scanner.scan(root, side, floor);
    }

    /** Gives the arcs of a cluster that has just been absorbed to its root. */
    public void transfer(int member, int root) {
        closeIfFull();
        for (int side = Side.OUT; side <= Side.IN; side++) {
            keys.clear(member, side);
            keys.raise(root, side, scanner.scanFrom(lists[side].append(member, root), root, side, floor));
        }
    }

    /** How many arcs have been looked at, in lists and as events. */
    long scans() {
        return scans + scanner.scans() + collectorScans;
    }

    /** Whether an event's time still holds. If it has fallen, the arc is filed or keyed anew. */
    private boolean isDue(int event) {
        int from = events.tail(event);
        int to = events.head(event);
        // An arc with an absorbed end is scanned when it is transferred, so its older event is void.
        if (!clusters.isRoot(from) || !clusters.isRoot(to)) {
            return false;
        }
        long key = clusters.key(from, to, events.weight(event), lists[Side.OUT].seen(arcs.transit(events.arc(event))));
        if (key >= Keys.of(events.time(event)) && floor != CLOSED) {
            return true;
        }
        if (key >= floor) {
            events.setTime(event, Keys.time(key));
            window.file(event);
        } else if (key != Keys.NONE) {
            boolean atHead =
                    lists[Side.OUT].mayBeLong(from) && lists[Side.IN].isShorter(to, lists[Side.OUT].length(from));
            pending.raise(atHead ? to : from, atHead ? Side.IN : Side.OUT, key);
        }
        return false;
    }

    /** Checks the next events together, so that their waits for memory overlap. */
    private void checkBatch() {
        int count = window.openBuckets(CHECKED_AT_ONCE, batch);
        scans += count;
        prefetcher.fetchLines(events, batch, count);
        int due = 0;
        for (int index = 0; index < count; index++) {
            int event = batch[index];
            if (!prefetcher.pays() || isDue(event)) {
                window.file(event);
                batch[due++] = event;
            }
        }
        prefetcher.fetchEnds(events, batch, due);
    }

    private void lowerFloor() {
        pending.flush();
        long load = collected + (long) GAIN_WEIGHT * (events.size() - collected);
        // Where neighbours have like keys, a sample's floor takes whole blocks, so more samples are needed.
        samples += load > room / WINDOWS_PER_ROOM ? samples / 4 : -samples / 8;
        samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, samples));
        floor = arcs.count() <= TINY ? Keys.LOWEST : keys.sampleFloor(samples);
        events.clear();
        int enough = floor == Keys.LOWEST ? Integer.MAX_VALUE : room / collectors.length;
        Parallel.pieces(
                collectors.length,
                collectors.length == 1 ? 0 : arcs.size(),
                index -> collectors[index].collect(floor, enough, cancellation));
        collectorScans = 0;
        for (Collector collector : collectors) {
            collector.finish(floor, scanner);
            collectorScans += collector.scans();
        }
        collected = events.size();
        window.open();
    }

    /** A closed window takes no new events, and its old ones become keys as their turns come. */
    private void closeIfFull() {
        if (events.size() - collected > Math.max(room, collected)) {
            floor = CLOSED;
        }
    }
}
