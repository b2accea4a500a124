package org.maxbalance.server.job;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Shares out the heap by estimates.
 *
 * <p>A small job may overtake a large one that waits for memory, but all overtakers together must leave room for it.
 * So the large one starts at the latest when the jobs before it have ended.
 */
public final class MemoryBudget {
    private final long total;
    private long reserved;
    private long reservedByOvertakers;

    /** What the callers of {@link #await} are waiting for, together. */
    private long awaited;

    public MemoryBudget(long total) {
        this.total = total;
    }

    public static JobException neverFits(long bytes, long limit) {
        return Refusal.MEMORY.because(String.format(
                Locale.ROOT,
                "the job needs about %,d MB of memory, but the server has %,d MB for jobs; give it more with"
                        + " JAVA_OPTS=-Xmx…",
                (bytes >> 20) + 1,
                limit >> 20));
    }

    public long total() {
        return total;
    }

    public synchronized long reserved() {
        return reserved;
    }

    /** Whether this much could be reserved now, ahead of an older job that needs {@code overtaken} bytes, if not 0. */
    public synchronized boolean fits(long bytes, long overtaken) {
        long owed = Math.max(overtaken, awaited);
        return bytes <= total - reserved && bytes <= total - reservedByOvertakers - owed;
    }

    public synchronized Optional<Lease> tryReserve(long bytes, long overtaken) {
        return fits(bytes, overtaken) ? Optional.of(new Lease(bytes, overtaken > 0 || awaited > 0)) : Optional.empty();
    }

    /** Waits for memory, ahead of all queued jobs. Empty if none came free in time. */
    public synchronized Optional<Lease> await(long bytes, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        awaited += bytes;
        try {
            while (bytes > total - reserved) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return Optional.empty();
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return Optional.of(new Lease(bytes, false));
        } finally {
            awaited -= bytes;
        }
    }

    /** Reserved memory. */
    public final class Lease implements AutoCloseable {
        private final boolean overtaker;
        private long bytes;

        private Lease(long bytes, boolean overtaker) {
            this.overtaker = overtaker;
            add(bytes);
        }

        /** Raises the lease to at least this size, if that much is free. */
        public boolean tryGrowTo(long wanted) {
            synchronized (MemoryBudget.this) {
                long more = Math.max(0, wanted - bytes);
                if (more > total - reserved) {
                    return false;
                }
                add(more);
                return true;
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                add(-bytes);
                MemoryBudget.this.notifyAll();
            }
        }

        private void add(long change) {
            bytes += change;
            reserved += change;
            reservedByOvertakers += overtaker ? change : 0;
        }
    }
}
