package org.maxbalance.server.job;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.maxbalance.server.store.StoredJob;

/** Everyone who watches a job on this server. They read on few threads, so that the solvers keep their cores. */
final class Watchers {
    /** How often a watcher with nothing to send looks again. A change of state wakes it at once. */
    static final long POLL_MILLIS = 100;

    /** Several times what one watcher of the fastest job takes. A crowd falls behind, and catches up when the job ends. */
    private static final long LIVE_BYTES_PER_READER_SECOND = 32L << 20;

    private final Vertx vertx;
    private final Workshop shop;
    private final WorkerExecutor readers;
    private final FrameCache cache = new FrameCache();
    private final Map<String, Feed> feeds = new HashMap<>();
    private final Pace pace;
    private int count;

    Watchers(Vertx vertx, Workshop shop) {
        this.vertx = vertx;
        this.shop = shop;
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        this.readers = vertx.createSharedWorkerExecutor("maxbalance-watch", threads);
        this.pace = new Pace(threads * LIVE_BYTES_PER_READER_SECOND);
        shop.ledger().listen(this::wake);
        shop.metrics().gauge("watchers", "Open watches", this::count);
    }

    synchronized Watch open(String id, int afterSequence, FrameFormat format) {
        if (afterSequence < 0) {
            throw JobException.invalid("the sequence to start after is " + afterSequence + "; it cannot be negative");
        }
        if (count >= shop.limits().maxWatchers()) {
            throw Refusal.WATCHERS.because(
                    "the server has " + count + " watchers, its limit (--max-watchers); try again later");
        }
        Feed feed = feeds.computeIfAbsent(id, Feed::new);
        Watch watch = new Watch(vertx.getOrCreateContext(), feed, afterSequence, format);
        feed.watches.add(watch);
        count++;
        return watch;
    }

    private synchronized int count() {
        return count;
    }

    private synchronized void wake(String id) {
        Feed feed = feeds.get(id);
        if (feed != null) {
            feed.stale = true;
            feed.watches.forEach(Watch::wake);
        }
    }

    /** What the watchers of one job share. */
    final class Feed {
        private final String id;
        private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
        private volatile boolean stale;
        private @Nullable StoredJob job;
        private long readAtNanos;

        private Feed(String id) {
            this.id = id;
        }

        /** The job, read once for all its watchers. Blocks. */
        synchronized StoredJob job() {
            long now = System.nanoTime();
            if (job == null || stale || now - readAtNanos >= TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS)) {
                stale = false;
                job = null;
                job = shop.ledger().require(id);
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

        Pace pace() {
            return pace;
        }

        Limits limits() {
            return shop.limits();
        }

        void leave(Watch watch) {
            synchronized (Watchers.this) {
                if (watches.remove(watch)) {
                    count--;
                    if (watches.isEmpty()) {
                        feeds.remove(id);
                    }
                }
            }
        }
    }
}
