package org.maxbalance.server.job.running;

import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.state.JobIndex;
import org.maxbalance.v1.Method;

/**
 * The jobs that some workers take, and the memory that they share.
 *
 * <p>The main lane takes every job, oldest first. The small lane has one more worker and memory of its own, and takes
 * only jobs that end within moments. So a small job never waits for a long one, and takes nothing from it.
 */
record Lane(MemoryBudget memory, boolean onlySmall) {
    private static final long SMALL_INPUT_BYTES = 1 << 20;

    /** The paper's method is quartic, and takes minutes on an input of 200 KB. */
    private static final long SMALL_INPUT_BYTES_FOR_KARP = 4 << 10;

    /** The small lane's memory comes out of the heap that the main lane's budget leaves for serving. */
    private static final long LEAST_SMALL_MEMORY = 12 << 20;

    private static final long MOST_SMALL_MEMORY = 32 << 20;
    private static final int SMALL_MEMORY_SHARE = 8;

    static Lane main(MemoryBudget memory) {
        return new Lane(memory, false);
    }

    static Lane smallBeside(MemoryBudget main) {
        long bytes = Math.max(LEAST_SMALL_MEMORY, Math.min(MOST_SMALL_MEMORY, main.total() / SMALL_MEMORY_SHARE));
        return new Lane(new MemoryBudget(Math.min(bytes, main.total())), true);
    }

    /** A job under which a server has died is not small, since it may need the server to itself. */
    boolean takes(JobIndex.Entry job) {
        long mostInput = job.method() == Method.METHOD_KARP ? SMALL_INPUT_BYTES_FOR_KARP : SMALL_INPUT_BYTES;
        return !onlySmall
                || (job.inputBytes() <= mostInput && job.memoryBytes() <= memory.total() && job.crashes() == 0);
    }
}
