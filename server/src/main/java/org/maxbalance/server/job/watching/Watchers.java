package org.maxbalance.server.job.watching;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.store.EventCursor;
import org.maxbalance.server.store.StoredJob;

/** Everyone who watches a job on this server. They read on few threads, so that the solvers keep their cores. */
public final class Watchers {
    /** How often a watcher with nothing to send looks again. A change of state wakes it at once. */
    static final long POLL_MILLIS = 100;

    /**
     * The rate that all watchers of running jobs share. It is several times what one watcher of the fastest job needs.
     * Many watchers fall behind, and catch up when the job ends.
     */
    private static final long LIVE_BYTES_PER_READER_SECOND = 32L << 20;

    private final Vertx vertx;
    private final Limits limits;
    private final JobStates states;
    private final WorkerExecutor readers;
    private final FrameCache cache = new FrameCache();
    private final Map<String, WatchedJob> watchedJobs = new HashMap<>();
    private final ByteRateLimiter rate;
    private int count;

    public Watchers(Vertx vertx, Limits limits, JobStates states) {
        this.vertx = vertx;
        this.limits = limits;
        this.states = states;
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        this.readers = vertx.createSharedWorkerExecutor("maxbalance-watch", threads);
        this.rate = new ByteRateLimiter(threads * LIVE_BYTES_PER_READER_SECOND);
        states.listen(this::wake);
    }

    /** Opens a watch of a job's states, and of its iterations after the given one. */
    public Watch open(String id, int afterSequence, FrameFormat format) {
        if (afterSequence < 0) {
            throw JobException.invalid("the sequence to start after is " + afterSequence + "; it cannot be negative");
        }
        return open(id, new EventCursor(afterSequence), format);
    }

    /** Opens a watch of a job's states alone, which never reads the log. */
    public Watch openStates(String id) {
        return open(id, null, new FrameFormat(false, true));
    }

    private synchronized Watch open(String id, @Nullable EventCursor cursor, FrameFormat format) {
        if (count >= limits.maxWatchers()) {
            throw Refusal.WATCHERS.because(
                    "the server has " + count + " watchers, its limit (--max-watchers); try again later");
        }
        WatchedJob watched = watchedJobs.computeIfAbsent(id, WatchedJob::new);
        Watch watch = new Watch(vertx.getOrCreateContext(), watched, cursor, format);
        watched.watches.add(watch);
        count++;
        return watch;
    }

    /** Whether a client of this server watches the job, or is being sent its result by a call that watched it. */
    public synchronized boolean isWatched(String id) {
        return watchedJobs.containsKey(id);
    }

    /** How many watches are open. */
    public synchronized int count() {
        return count;
    }

    private synchronized void wake(String id) {
        WatchedJob watched = watchedJobs.get(id);
        if (watched != null) {
            watched.stale = true;
            watched.watches.forEach(Watch::wake);
        }
    }

    /** What the watchers of one job share. */
    final class WatchedJob {
        private final String id;
        private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
        private volatile boolean stale;
        private @Nullable StoredJob job;
        private long readAtNanos;

        private WatchedJob(String id) {
            this.id = id;
        }

        /** The job, read once for all its watchers. Blocks. */
        synchronized StoredJob job() {
            long now = System.nanoTime();
            if (job == null || stale || now - readAtNanos >= TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS)) {
                stale = false;
                job = null;
                job = states.require(id);
                readAtNanos = now;
            }
            return job;
        }

        WorkerExecutor readers() {
            return readers;
        }

        FrameCache cache() {
            return cache;
        }

        ByteRateLimiter rate() {
            return rate;
        }

        Limits limits() {
            return limits;
        }

        void leave(Watch watch) {
            synchronized (Watchers.this) {
                if (watches.remove(watch)) {
                    count--;
                    if (watches.isEmpty()) {
                        watchedJobs.remove(id);
                    }
                }
            }
        }
    }
}
