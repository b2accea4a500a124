package org.maxbalance.server.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.maxbalance.server.task.Json;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Phase;

/**
 * Writes iterations as lines of JSON on a thread of its own. The solver waits only when the bounded queue is full.
 *
 * <p>Both sides poll, since waking a thread for each iteration would cost more than writing it.
 */
final class EventWriter implements TaskListener, AutoCloseable {
    private static final int CAPACITY = 1 << 14;
    private static final long POLL_NANOS = 2_000_000;

    private final BlockingQueue<Supplier<Iteration>> queue = new ArrayBlockingQueue<>(CAPACITY);
    private final TaskListener progress;
    private final CompletableFuture<Void> written;
    private volatile boolean closed;

    /** Starts the thread, and passes phases and progress on. */
    EventWriter(OutputStream out, TaskListener progress) {
        this.progress = progress;
        this.written = CompletableFuture.runAsync(() -> drainTo(out), work -> new Thread(work, "events").start());
    }

    @Override
    public void onPhase(Phase phase) {
        progress.onPhase(phase);
    }

    @Override
    public void onProgress(double fraction) {
        progress.onProgress(fraction);
    }

    @Override
    public void onDeferredIteration(Supplier<Iteration> iteration) {
        while (!written.isDone() && !queue.offer(iteration)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (written.isDone()) {
            awaitWriter();
        }
    }

    /** Waits until every iteration is written. */
    @Override
    public void close() {
        closed = true;
        awaitWriter();
    }

    private void awaitWriter() {
        try {
            written.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof UncheckedIOException cause && cause.getCause() != null) {
                throw new UncheckedIOException(cause.getCause());
            }
            throw new IllegalStateException(failure.getCause());
        }
    }

    private void drainTo(OutputStream out) {
        List<Supplier<Iteration>> batch = new ArrayList<>();
        StringBuilder lines = new StringBuilder();
        while (!closed || !queue.isEmpty()) {
            queue.drainTo(batch);
            for (Supplier<Iteration> iteration : batch) {
                Json.append(lines, iteration.get());
                lines.append('\n');
            }
            try {
                out.write(lines.toString().getBytes(StandardCharsets.US_ASCII));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            if (batch.size() < CAPACITY / 2) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            batch.clear();
            lines.setLength(0);
        }
    }
}
