package org.maxbalance;

/** Follows a run and may cancel it. The {@code on} methods are called on the caller's thread, which waits for them. */
public interface Listener {
    /** Max-balancing starts, and this will tell what it has settled. No other task calls it, nor does a P-norm. */
    default void onStart(PartialBalancing balancing) {}

    /** A contraction was made. */
    default void onIteration(Iteration iteration) {}

    /** A step of P-norm balancing, counted from 1, left this largest relative gap between a row and its column. */
    default void onResidual(int step, double residual) {}

    /** Solving is over, and the answer is being checked. */
    default void onChecking() {}

    /**
     * Polled often, in every phase and from any thread. Once it is true, the run throws {@link
     * java.util.concurrent.CancellationException}.
     */
    default boolean isCancelled() {
        return false;
    }
}
