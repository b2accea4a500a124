package org.maxbalance;

/**
 * Follows a run and may cancel it. The {@code on} methods are called on the caller's thread, and the run waits for them.
 * An exception that one of them throws ends the run and reaches the caller.
 */
public interface Listener {
    /**
     * Is called once, when max-balancing starts. The other tasks do not call it, nor does P-norm balancing.
     *
     * @param balancing tells, at any later time, what the run has settled so far
     */
    default void onStart(PartialBalancing balancing) {}

    /**
     * Is called after each contraction of max-balancing, and with the best cycle of a cycle mean or ratio.
     *
     * @param iteration the cycle and its mean
     */
    default void onIteration(Iteration iteration) {}

    /**
     * Is called after each step of P-norm balancing.
     *
     * @param step the step's number, from 1
     * @param residual the largest relative gap that is left between a row and its column
     */
    default void onResidual(int step, double residual) {}

    /** Is called when solving is over and the answer is about to be checked. */
    default void onChecking() {}

    /**
     * Is polled often, in every phase and from any thread, so it must be quick and thread-safe.
     *
     * @return true to end the run with a {@link java.util.concurrent.CancellationException}
     */
    default boolean isCancelled() {
        return false;
    }
}
