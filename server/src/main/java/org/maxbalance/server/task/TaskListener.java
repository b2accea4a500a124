package org.maxbalance.server.task;

import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Phase;

/** Follows a run and may cancel it. The run waits for each call. */
public interface TaskListener {
    /** A phase begins. */
    default void onPhase(Phase phase) {}

    /** The current phase is about this far, from 0 to 1. */
    default void onProgress(double fraction) {}

    /** Whether to call {@link #onIteration}; saying no spares the solver a message for each. Asked once. */
    default boolean wantsIterations() {
        return true;
    }

    /** The next iteration. */
    default void onIteration(Iteration iteration) {}

    /** Polled often, from any thread. Once it is true, the run throws a CancellationException. */
    default boolean isCancelled() {
        return false;
    }
}
