package org.maxbalance.server.task;

import java.util.function.Supplier;
import org.maxbalance.PartialBalancing;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Phase;

/** Follows a run and may cancel it. The run waits for each call. */
public interface TaskListener {
    /** A phase begins. */
    default void onPhase(Phase phase) {}

    /** The current phase is about this far, from 0 to 1. */
    default void onProgress(double fraction) {}

    /** Max-balancing starts. The argument tells, at any later time, which vertices have been contracted so far. */
    default void onStart(PartialBalancing balancing) {}

    /** The next iteration. */
    default void onIteration(Iteration iteration) {}

    /** The same, before its message is built. Override this to spare the solver that work; any thread may do it. */
    default void onDeferredIteration(Supplier<Iteration> iteration) {
        onIteration(iteration.get());
    }

    /** Polled often, from any thread. Once it is true, the run throws a CancellationException. */
    default boolean isCancelled() {
        return false;
    }
}
