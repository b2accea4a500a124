package org.maxbalance.server.job.watching;

import java.util.concurrent.TimeUnit;

/** Shares a rate of bytes among many senders, by giving each frame a slot in time. */
final class ByteRateLimiter {
    /** The frames of a small job are not worth a pause behind those of a large one. */
    private static final int FREE_BYTES = 16 << 10;

    private final long bytesPerSecond;
    private long freeAtNanos = System.nanoTime();

    ByteRateLimiter(long bytesPerSecond) {
        this.bytesPerSecond = bytesPerSecond;
    }

    /** How many milliseconds to wait after sending this much. */
    synchronized long pauseAfter(int bytes) {
        if (bytes < FREE_BYTES) {
            return 0;
        }
        long now = System.nanoTime();
        freeAtNanos = now + Math.max(0, freeAtNanos - now) + TimeUnit.SECONDS.toNanos(bytes) / bytesPerSecond;
        return TimeUnit.NANOSECONDS.toMillis(freeAtNanos - now);
    }
}
