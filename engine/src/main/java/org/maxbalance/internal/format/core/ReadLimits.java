package org.maxbalance.internal.format.core;

import org.maxbalance.BadInputException;
import org.maxbalance.MaxBalance;
import org.maxbalance.internal.problem.EntryCollector;

/** Holds a read to its limits. Whoever is about to spend memory says so here first. */
public final class ReadLimits {
    /** Buffers, and what the JVM holds before any input. */
    private static final long BASE_BYTES = 8 << 20;

    private final ReadSettings.Bounds bounds;
    private final Hooks hooks;

    /** Bytes that the reader holds beside the problem, and lets go before the solver starts. */
    private long scratch;

    private long granted;
    private long fileBytes;

    ReadLimits(ReadSettings.Bounds bounds, Hooks hooks) {
        this.bounds = bounds;
        this.hooks = hooks;
    }

    /** The heap that the whole run may take. */
    public long maxHeapBytes() {
        return bounds.heapBytes();
    }

    /** Refuses a size past the limits. */
    public void checkSize(long vertices, long entries) {
        long mostVertices = Math.min(bounds.vertices(), EntryCollector.MAX_SIZE);
        if (vertices > mostVertices) {
            throw new BadInputException(
                    "the input has " + vertices + " rows or vertices, past the limit of " + mostVertices);
        }
        long mostEntries = Math.min(bounds.entries(), EntryCollector.MAX_ENTRIES);
        if (entries > mostEntries) {
            throw new BadInputException(
                    "the input has " + entries + " entries or arcs, past the limit of " + mostEntries);
        }
    }

    /** Admits a problem for the whole run: reading, solving and writing. */
    void admit(long vertices, long entries, boolean dense, boolean complex) {
        checkSize(vertices, entries);
        long imaginary = complex ? 8 * entries : 0;
        long run = MaxBalance.memoryNeeded(vertices, entries, dense) + 2 * imaginary;
        long read = BASE_BYTES + scratch + imaginary + entries * (dense ? 8 : 20);
        require(Math.max(run, read), vertices + " vertices and " + entries + " entries need about ");
    }

    /** Admits more bytes for the reader's own use. */
    public void hold(long bytes) {
        scratch += bytes;
        if (BASE_BYTES + scratch + scratch / 4 > granted) {
            require(BASE_BYTES + scratch + scratch / 2, "reading this file needs at least ");
        }
    }

    /** The refusal for a library that ran out of heap in spite of the estimates. */
    public BadInputException exhausted() {
        return tooLarge(
                2 * Math.min(bounds.heapBytes(), Runtime.getRuntime().maxMemory()), "reading this file needs perhaps ");
    }

    /**
     * Refuses inflated data past the limit. The default limit is what the heap could take, or 1 GiB plus 200 times the
     * file's size if that is less.
     */
    public void checkInflated(long bytes) {
        long limit = bounds.inflatedBytes().orElse(Math.min(mostBytesForTheHeap(), (1L << 30) + 200 * fileBytes));
        if (bytes > limit) {
            throw new BadInputException("the compressed data inflates past the limit of " + Messages.bytes(limit)
                    + "; if it is really that large, give it uncompressed");
        }
    }

    /** Refuses a stream that no heap of this size could take, or that outgrows its room on the disk. */
    void checkSpooled(long bytes, long room) {
        long limit = Math.min(room, mostBytesForTheHeap());
        if (bytes > limit) {
            throw new BadInputException(
                    "the stream goes on past " + Messages.bytes(limit)
                            + ", the most that is stored with this heap and temporary folder; if it does end, give it as a file");
        }
    }

    private long mostBytesForTheHeap() {
        return 4 * Math.min(bounds.heapBytes(), Long.MAX_VALUE / 4);
    }

    void setFileBytes(long bytes) {
        fileBytes = bytes;
    }

    private void require(long bytes, String subject) {
        if (bytes > bounds.heapBytes()) {
            throw tooLarge(bytes, subject);
        }
        if (bytes > granted) {
            granted = bytes;
            hooks.reserve(bytes);
        }
    }

    private BadInputException tooLarge(long bytes, String subject) {
        long megabytes = ((bytes + bytes / 4) >> 20) + 1;
        String size = megabytes > 2048 ? (megabytes / 1024 + 1) + "g" : megabytes + "m";
        return new BadInputException(subject + Messages.bytes(bytes) + " of memory, and the heap's limit is "
                + Messages.bytes(bounds.heapBytes()) + "; give Java more, as with JAVA_OPTS=-Xmx" + size);
    }
}
