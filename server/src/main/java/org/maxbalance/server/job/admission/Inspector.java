package org.maxbalance.server.job.admission;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.maxbalance.server.job.InputReader;
import org.maxbalance.server.job.JobException;
import org.maxbalance.server.job.Limits;
import org.maxbalance.server.job.MemoryBudget;
import org.maxbalance.server.job.Refusal;
import org.maxbalance.server.task.Inspections;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.ErrorCode;
import org.maxbalance.v1.Inspection;

/**
 * Reads uploads that become no jobs, within a job's limits on memory and time. Each keeps its place among the uploads
 * until it is read, so {@code --max-uploads} bounds how many wait here.
 */
public final class Inspector {
    private static final int THREADS = 2;
    private static final Duration LONGEST_WAIT_FOR_MEMORY = Duration.ofSeconds(10);

    private final Limits limits;
    private final MemoryBudget memory;
    private final StoredInputs stored;
    private final WorkerExecutor readers;

    public Inspector(Vertx vertx, Limits limits, MemoryBudget memory, StoredInputs stored) {
        this.stored = stored;
        this.limits = limits;
        this.memory = memory;
        this.readers = vertx.createSharedWorkerExecutor("maxbalance-inspections", THREADS, 1, TimeUnit.DAYS);
    }

    /**
     * Reads a whole upload on a thread of its own. It gives up once nobody wants the answer.
     *
     * @param key under which to keep the upload, even if it cannot be read; empty to keep nothing
     */
    public Future<Inspection> inspect(Upload upload, String key, BooleanSupplier abandoned) {
        return readers.executeBlocking(
                () -> {
                    InputReader input = upload.finish();
                    if (!key.isEmpty()) {
                        stored.keep(key, input);
                    }
                    return new InspectionRun(abandoned).run(input);
                },
                false);
    }

    private final class InspectionRun implements TaskListener {
        private final BooleanSupplier abandoned;
        private final long startNanos = System.nanoTime();
        private long bytesNeeded;

        InspectionRun(BooleanSupplier abandoned) {
            this.abandoned = abandoned;
        }

        /**
         * Reads the input. A read that outgrows the free memory releases its memory before it waits for more, so two
         * reads never wait for each other.
         */
        Inspection run(InputReader input) throws IOException, InterruptedException {
            while (!abandoned.getAsBoolean()) {
                try (MemoryBudget.Lease lease = memory.await(bytesNeeded, LONGEST_WAIT_FOR_MEMORY)
                        .orElseThrow(() -> Refusal.DOWNLOADS.because(
                                "running jobs hold the memory that it takes to read this file; try again later"))) {
                    return Inspections.of(input.read(this, bytes -> grow(lease, bytes)));
                } catch (CancellationException stopped) {
                    if (isOverdue()) {
                        throw new JobException(
                                ErrorCode.ERROR_CODE_DEADLINE_EXCEEDED,
                                "reading the file took longer than the server's limit for a job (--max-job-seconds)");
                    }
                }
            }
            throw new JobException(ErrorCode.ERROR_CODE_CANCELLED, "the client hung up");
        }

        private void grow(MemoryBudget.Lease lease, long bytes) {
            if (bytes > memory.total()) {
                throw MemoryBudget.neverFits(bytes, memory.total());
            }
            if (!lease.tryGrowTo(bytes)) {
                bytesNeeded = bytes;
                throw new CancellationException();
            }
        }

        private boolean isOverdue() {
            return limits.maxJobTime()
                    .filter(most -> System.nanoTime() - startNanos > most.toNanos())
                    .isPresent();
        }

        @Override
        public boolean isCancelled() {
            return abandoned.getAsBoolean() || isOverdue();
        }
    }
}
