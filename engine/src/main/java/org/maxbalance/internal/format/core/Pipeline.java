package org.maxbalance.internal.format.core;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Works through a file's blocks on the free cores, while the calling thread starts and finishes each in order.
 *
 * <p>The caller works on blocks itself whenever it would wait, so a busy pool costs only speed, and a file of one block
 * starts no thread. Blocks are used again, so memory is bounded.
 */
public final class Pipeline {
    private static final int BLOCKS_UNDER_WAY = 16;

    /** One block's buffers and the three steps of its life. Only {@link #run} may happen on another thread. */
    public interface Block extends Runnable {
        /** Takes the next part of the work, if any is left. */
        boolean start() throws IOException;

        /** Passes the result on. */
        void finish() throws IOException;
    }

    private static final class Task extends FutureTask<Block> {
        Task(Block block) {
            super(block, block);
        }

        Block result() throws IOException {
            try {
                return get();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            } catch (ExecutionException failure) {
                if (failure.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) Objects.requireNonNull(failure.getCause());
            }
        }
    }

    private Pipeline() {}

    /** Runs blocks until one finds no work. The first failure in the file's order is thrown. */
    public static void run(Supplier<Block> blocks) throws IOException {
        Deque<Task> underWay = new ArrayDeque<>();
        Block free = null;
        boolean more = true;
        while (more || !underWay.isEmpty()) {
            if (more && underWay.size() < BLOCKS_UNDER_WAY) {
                Block block = free != null ? free : blocks.get();
                free = null;
                more = block.start();
                if (more) {
                    underWay.add(new Task(block));
                    if (underWay.size() > 1) {
                        ForkJoinPool.commonPool().execute(underWay.getLast());
                    }
                }
                continue;
            }
            // Running a task that another thread has begun does nothing.
            for (Iterator<Task> tasks = underWay.iterator();
                    tasks.hasNext() && !underWay.getFirst().isDone(); ) {
                tasks.next().run();
            }
            free = underWay.remove().result();
            free.finish();
        }
    }
}
