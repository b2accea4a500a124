package org.maxbalance.internal.run;

import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.result.ContractedCycle;
import org.maxbalance.internal.result.SettledClusters;

/** Is told how a run goes, on the run's own thread. {@code Listener} documents the calls. */
public interface RunObserver extends Cancellation {
    void onStart(SettledClusters clusters);

    void onIteration(ContractedCycle cycle);

    void onResidual(int step, double residual);

    void onChecking();
}
