package org.maxbalance.server.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Context;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxbalance.server.job.Log;

/**
 * Ends a process that may no longer answer, so that a supervisor can start another. A lack of memory in a job fails
 * only that job. Anywhere else it may have broken a connection's state or killed a thread, and nobody can tell which.
 */
public final class Watchdog {
    private static final int EXIT_STATUS = 3;
    private static final long TICK_MILLIS = 1000;

    /**
     * An event loop's silence is counted in ticks and not by the clock, so that a process which was suspended does not
     * exit when it resumes.
     */
    private static final int MOST_SILENT_TICKS = 120;

    /** These messages are built in advance, since there may be no memory for them when they are needed. */
    private static final byte[] OUT_OF_MEMORY =
            "maxbalance: the server ran out of memory, and exits; give it more with JAVA_OPTS=-Xmx\n".getBytes(UTF_8);

    private static final byte[] SILENT =
            "maxbalance: the server has not answered for two minutes, and exits\n".getBytes(UTF_8);

    private Watchdog() {}

    /** Looks from now on at every failure that nothing else catches. */
    public static void watchFailures(Vertx vertx) {
        Handler<Throwable> uncaught = failure -> {
            exitIfOutOfMemory(failure);
            Log.fault(failure);
        };
        vertx.exceptionHandler(uncaught);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.handle(failure));
    }

    /** Checks from now on that an event loop still runs its tasks. */
    public static void watchEventLoop(Context loop) {
        Thread thread = new Thread(() -> poll(loop), "maxbalance-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    /** Exits if a failure outside any job was a lack of memory. */
    public static void exitIfOutOfMemory(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                exit(OUT_OF_MEMORY);
            }
        }
    }

    private static void poll(Context loop) {
        AtomicInteger silentTicks = new AtomicInteger();
        while (silentTicks.incrementAndGet() <= MOST_SILENT_TICKS) {
            try {
                loop.runOnContext(unused -> silentTicks.set(0));
            } catch (RejectedExecutionException closed) {
                return;
            } catch (OutOfMemoryError full) {
                // The tick counts as unanswered, but the process goes on: a job may be about to fail and free the heap.
            }
            try {
                Thread.sleep(TICK_MILLIS);
            } catch (InterruptedException stopped) {
                return;
            }
        }
        exit(SILENT);
    }

    /** No shutdown hook runs, as that could hang too. The data folder survives this like any kill. */
    private static void exit(byte[] message) {
        try {
            System.err.write(message, 0, message.length);
            System.err.flush();
        } finally {
            Runtime.getRuntime().halt(EXIT_STATUS);
        }
    }
}
