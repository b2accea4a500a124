package org.maxbalance.server.job.running;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.state.Coordinator;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.server.job.state.JobStates;
import org.maxbalance.server.job.state.Metrics;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.server.view.LiveViews;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.JobState;

/** Finds an idle worker the oldest job that nobody runs and that fits the memory, and runs it on that worker's thread. */
public final class Scheduler {
    private final Limits limits;
    private final Coordinator coordinator;
    private final JobIndex index;
    private final JobStates states;
    private final Metrics metrics;
    private final LiveViews views;
    private final WorkerPool mainPool;
    private final WorkerPool smallJobPool;
    private final Map<String, JobAttempt> attempts = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    public Scheduler(
            Limits limits,
            Coordinator coordinator,
            JobIndex index,
            JobStates states,
            Metrics metrics,
            MemoryBudget memory,
            LiveViews views) {
        this.limits = limits;
        this.coordinator = coordinator;
        this.index = index;
        this.states = states;
        this.metrics = metrics;
        this.views = views;
        this.mainPool = WorkerPool.main(memory);
        this.smallJobPool = WorkerPool.forSmallJobs(memory);
        metrics.gauge(
                "memory.reserved.bytes",
                "Heap that running jobs and downloads have reserved",
                () -> memory.reserved() + smallJobPool.memory().reserved());
    }

    /** Starts the main pool's workers and, if there are any, the small-job pool's. It blocks. */
    public void startWorkers(Vertx vertx) {
        int workers = limits.workers() == 0 ? 0 : limits.workers() + 1;
        for (int started = 0; started < workers; started++) {
            WorkerVerticle worker = new WorkerVerticle(this, started < limits.workers() ? mainPool : smallJobPool);
            DeploymentOptions options = new DeploymentOptions()
                    .setThreadingModel(ThreadingModel.WORKER)
                    .setWorkerPoolName("maxbalance-worker")
                    .setWorkerPoolSize(workers)
                    .setMaxWorkerExecuteTime(Long.MAX_VALUE)
                    .setMaxWorkerExecuteTimeUnit(TimeUnit.NANOSECONDS);
            vertx.deployVerticle(worker, options).await();
            states.listen(id -> worker.wake());
            worker.startPolling();
        }
    }

    /** Runs one job of a pool to its end. Returns false if there was none to run. */
    boolean runNext(WorkerPool pool) throws IOException {
        MemoryBudget memory = pool.memory();
        long overtaken = 0;
        for (JobIndex.Entry entry : index.unfinished()) {
            if (stopping) {
                return false;
            }
            boolean forLargerMember = coordinator.isShared() && entry.memoryBytes() > memory.total();
            boolean mustWait = overtaken > 0 && !memory.fits(entry.memoryBytes(), overtaken);
            if (!pool.takes(entry)
                    || forLargerMember
                    || mustWait
                    || isBeingRun(entry)
                    || !coordinator.tryLock(entry.id())) {
                continue;
            }
            long missing;
            try {
                missing = tryRun(entry.id(), pool, overtaken);
            } finally {
                coordinator.unlock(entry.id());
            }
            if (missing == 0) {
                states.refresh(entry.id());
                return true;
            }
            overtaken = overtaken > 0 ? overtaken : missing;
        }
        return false;
    }

    /**
     * Whether a live server runs the job already. This saves asking for the lock, and also covers a member that keeps
     * working after a network partition has cost it its locks.
     */
    private boolean isBeingRun(JobIndex.Entry entry) {
        return attempts.containsKey(entry.id())
                || (entry.state() == JobState.JOB_STATE_RUNNING
                        && !entry.member().equals(coordinator.self().getName()));
    }

    /** Deals with a job whose lock is held. Returns 0, or else the memory that it must wait for. */
    private long tryRun(String id, WorkerPool pool, long overtaken) throws IOException {
        StoredJob job = states.find(id).orElse(null);
        if (job == null
                || job.hasEnded()
                || isBeingRun(JobIndex.Entry.of(job))
                || !pool.takes(JobIndex.Entry.of(job))) {
            return 0;
        }
        MemoryBudget memory = pool.memory();
        long total = memory.total();
        int maxCrashes = limits.maxCrashes();
        if (job.crashes() >= maxCrashes) {
            String message =
                    "the server died " + job.crashes() + " times while it ran this job, so it is not tried again";
            states.fail(job.folder(), job.job(), new JobException(ErrorCode.ERROR_CODE_ABORTED, message));
            return 0;
        }
        if (job.memoryBytes() > total) {
            if (!coordinator.isShared()) {
                states.fail(job.folder(), job.job(), MemoryBudget.neverFits(job.memoryBytes(), total));
            }
            return 0;
        }
        // A job's last allowed attempt runs alone, so that it is not blamed for a crash that another job causes.
        boolean lastChance = job.crashes() > 0 && job.crashes() == maxCrashes - 1;
        long needed = lastChance ? total : Math.max(1, job.memoryBytes());
        Optional<MemoryBudget.Lease> reserved = memory.tryReserve(needed, overtaken);
        if (reserved.isEmpty()) {
            return needed;
        }
        try (MemoryBudget.Lease lease = reserved.get()) {
            run(id, new JobAttempt(job, lease, limits, coordinator, states, metrics, views));
        }
        return 0;
    }

    private void run(String id, JobAttempt attempt) throws IOException {
        attempts.put(id, attempt);
        try {
            if (!stopping) {
                attempt.execute();
            }
        } finally {
            attempts.remove(id, attempt);
        }
    }

    /** Lets each running job show its progress, and find out whether it is still wanted. */
    public void tick() {
        attempts.values().forEach(JobAttempt::tick);
    }

    boolean isStopping() {
        return stopping;
    }

    /** Starts no more jobs, and hands the running ones back to the queue. */
    public void stop() {
        stopping = true;
        attempts.values().forEach(JobAttempt::handBack);
    }
}
