package org.maxbalance.server.job.running;

import io.vertx.core.VerticleBase;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.maxbalance.server.job.Log;

/** Runs one job at a time. It pulls them when it is idle, since a job pushed to it could wait behind a long one. */
final class WorkerVerticle extends VerticleBase {
    /**
     * How often an idle worker looks for jobs. It must poll, since nothing announces that a dead member's locks have
     * lapsed or that a download has released memory.
     */
    private static final long POLL_MILLIS = 250;

    private final Scheduler scheduler;
    private final WorkerPool pool;
    private final AtomicBoolean wakePending = new AtomicBoolean();

    WorkerVerticle(Scheduler scheduler, WorkerPool pool) {
        this.pool = pool;
        this.scheduler = scheduler;
    }

    /**
     * Starts to look for jobs. Call it only after the deployment, whose last steps run on this worker's thread and
     * would otherwise wait behind its first job.
     */
    void startPolling() {
        context.runOnContext(unused -> poll());
    }

    /** Makes the worker look for jobs when it is next idle. Any thread may call this. */
    void wake() {
        if (!scheduler.isStopping() && wakePending.compareAndSet(false, true)) {
            context.runOnContext(unused -> work());
        }
    }

    private void poll() {
        wake();
        vertx.setTimer(POLL_MILLIS, timer -> poll());
    }

    private void work() {
        try {
            do {
                wakePending.set(false);
            } while (scheduler.runNext(pool));
        } catch (IOException | RuntimeException e) {
            Log.fault(e);
        }
    }
}
