package org.maxbalance.server.job.running;

import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.v1.Method;

/**
 * A group of workers: which jobs they take, and the memory that they share.
 *
 * <p>The main pool takes every job, oldest first. The small-job pool has one more worker and memory of its own, and takes
 * only jobs that end within moments. So a small job never waits for a long one, and takes nothing from it.
 */
record WorkerPool(MemoryBudget memory, boolean onlySmall) {
    private static final long SMALL_INPUT_BYTES = 1 << 20;

    /** Karp's method, as the paper applies it, is quartic: it takes minutes on an input of 200 KB. */
    private static final long SMALL_INPUT_BYTES_FOR_KARP = 4 << 10;

    /** The small-job pool's memory comes out of the heap that the main pool's budget leaves for serving. */
    private static final long LEAST_SMALL_MEMORY = 12 << 20;

    private static final long MOST_SMALL_MEMORY = 32 << 20;
    private static final int SMALL_MEMORY_SHARE = 8;

    static WorkerPool main(MemoryBudget memory) {
        return new WorkerPool(memory, false);
    }

    static WorkerPool forSmallJobs(MemoryBudget main) {
        long bytes = Math.max(LEAST_SMALL_MEMORY, Math.min(MOST_SMALL_MEMORY, main.total() / SMALL_MEMORY_SHARE));
        return new WorkerPool(new MemoryBudget(Math.min(bytes, main.total())), true);
    }

    /**
     * Whether this pool may run the job. A job that was running when a server died never counts as small, since it may
     * need the server to itself.
     */
    boolean takes(JobIndex.Entry job) {
        long mostInput = job.method() == Method.METHOD_KARP ? SMALL_INPUT_BYTES_FOR_KARP : SMALL_INPUT_BYTES;
        return !onlySmall
                || (job.inputBytes() <= mostInput && job.memoryBytes() <= memory.total() && job.crashes() == 0);
    }
}
