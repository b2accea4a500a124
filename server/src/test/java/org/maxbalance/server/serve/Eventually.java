package org.maxbalance.server.serve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for another process. The patience only ends a test that hangs; no test measures time with it. */
final class Eventually {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private Eventually() {}

    static void holds(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertTrue(System.nanoTime() < deadline, "it never came true that " + what);
            Thread.sleep(20);
        }
    }
}
