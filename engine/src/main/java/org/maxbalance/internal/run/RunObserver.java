package org.maxbalance.internal.run;

import java.util.function.Consumer;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.result.ContractedCycle;
import org.maxbalance.internal.result.SettledClusters;

/**
 * The callbacks through which a run reports its progress, which {@code Listener} documents. This is a record and not an
 * interface, because the compatibility check sees only the public packages, and needs every supertype of a class there.
 */
public record RunObserver(
        Consumer<SettledClusters> onStart,
        Consumer<ContractedCycle> onIteration,
        Residuals onResidual,
        Runnable onChecking,
        Cancellation cancellation) {
    /** Is told what each step of P-norm balancing has left. */
    @FunctionalInterface
    public interface Residuals {
        void accept(int step, double residual);
    }
}
