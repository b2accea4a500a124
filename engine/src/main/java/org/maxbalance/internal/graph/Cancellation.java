package org.maxbalance.internal.graph;

import java.util.concurrent.CancellationException;

/** Lets a caller stop long loops. It is polled from any thread, and never steers a result. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isCancelled();

    default void check() {
        if (isCancelled()) {
            throw new CancellationException("the run was cancelled");
        }
    }

    /** Checks at one step in 4096, which suits a tight loop. */
    default void checkAt(int step) {
        if ((step & 0xfff) == 0) {
            check();
        }
    }
}
