package org.maxbalance.server.job;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.maxbalance.server.store.StoredJob;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.JobState;

/** Finds an idle worker the oldest job that nobody runs and that fits the memory, and runs it on that worker's thread. */
final class Scheduler {
    private final Workshop shop;
    private final Map<String, Run> runs = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    Scheduler(Workshop shop) {
        this.shop = shop;
    }

    /** Runs one job to its end. Returns false if there was none to run. */
    boolean runNext() throws IOException {
        Coordinator coordinator = shop.coordinator();
        long overtaken = 0;
        for (JobIndex.Entry entry : shop.index().unfinished()) {
            if (stopping) {
                return false;
            }
            boolean forLargerMember = coordinator.isShared()
                    && entry.memoryBytes() > shop.memory().total();
            boolean mustWait = overtaken > 0 && !shop.memory().fits(entry.memoryBytes(), overtaken);
            if (forLargerMember || mustWait || isBeingRun(entry) || !coordinator.tryLock(entry.id())) {
                continue;
            }
            long missing;
            try {
                missing = tryRun(entry.id(), overtaken);
            } finally {
                coordinator.unlock(entry.id());
            }
            if (missing == 0) {
                shop.ledger().refresh(entry.id());
                return true;
            }
            overtaken = overtaken > 0 ? overtaken : missing;
        }
        return false;
    }

    /** Spares a call for the lock, and covers a member that works on after a partition has cost it its locks. */
    private boolean isBeingRun(JobIndex.Entry entry) {
        return runs.containsKey(entry.id())
                || (entry.state() == JobState.JOB_STATE_RUNNING
                        && !entry.member().equals(shop.coordinator().self().getName()));
    }

    /** Deals with a job whose lock is held. Returns 0, or else the memory that it must wait for. */
    private long tryRun(String id, long overtaken) throws IOException {
        StoredJob job = shop.ledger().find(id).orElse(null);
        if (job == null || job.hasEnded() || isBeingRun(JobIndex.Entry.of(job))) {
            return 0;
        }
        long total = shop.memory().total();
        int maxCrashes = shop.limits().maxCrashes();
        if (job.crashes() >= maxCrashes) {
            String message =
                    "the server died " + job.crashes() + " times while it ran this job, so it is not tried again";
            shop.ledger().fail(job.folder(), job.job(), new JobException(ErrorCode.ERROR_CODE_ABORTED, message));
            return 0;
        }
        if (job.memoryBytes() > total) {
            if (!shop.coordinator().isShared()) {
                shop.ledger().fail(job.folder(), job.job(), MemoryBudget.neverFits(job.memoryBytes(), total));
            }
            return 0;
        }
        // A job has its last chance alone, so that it is not blamed for what another one does.
        boolean lastChance = job.crashes() > 0 && job.crashes() == maxCrashes - 1;
        long needed = lastChance ? total : Math.max(1, job.memoryBytes());
        Optional<MemoryBudget.Lease> reserved = shop.memory().tryReserve(needed, overtaken);
        if (reserved.isEmpty()) {
            return needed;
        }
        try (MemoryBudget.Lease lease = reserved.get()) {
            run(id, new Run(shop, job, lease));
        }
        return 0;
    }

    private void run(String id, Run run) throws IOException {
        runs.put(id, run);
        try {
            if (!stopping) {
                run.execute();
            }
        } finally {
            runs.remove(id, run);
        }
    }

    /** Lets each running job show its progress, and find out whether it is still wanted. */
    void tick() {
        runs.values().forEach(Run::tick);
    }

    /** Starts no more jobs, and hands the running ones back to the queue. */
    void stop() {
        stopping = true;
        runs.values().forEach(Run::handBack);
    }
}
