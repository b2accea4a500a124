package org.maxbalance.server.task;

import org.maxbalance.Listener;
import org.maxbalance.PartialBalancing;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Phase;

/** Passes the engine's events on as the API's iterations, phases and progress. */
final class IterationRelay implements Listener {
    /** Progress is reported only when it has grown by this much, so a million iterations make a thousand calls. */
    private static final double PROGRESS_STEP = 0.001;

    /** The residual at which P-norm balancing stops, which makes the end of its progress. */
    private static final double FINAL_RESIDUAL = 1e-8;

    private final TaskListener listener;
    private final int vertices;
    private int count;
    private double progress;

    IterationRelay(TaskListener listener, int vertices) {
        this.listener = listener;
        this.vertices = vertices;
    }

    /** How many iterations there have been. */
    int count() {
        return count;
    }

    @Override
    public void onStart(PartialBalancing balancing) {
        listener.onStart(balancing);
    }

    @Override
    public void onIteration(org.maxbalance.Iteration contraction) {
        count++;
        listener.onDeferredIteration(() -> message(contraction));
        advanceTo((vertices - contraction.clusters()) / Math.max(1.0, vertices - 1));
    }

    @Override
    public void onResidual(int step, double residual) {
        count++;
        listener.onDeferredIteration(() ->
                Iteration.newBuilder().setSequence(step).setResidual(residual).build());
        advanceTo(Math.min(1, Math.log(residual) / Math.log(FINAL_RESIDUAL)));
    }

    @Override
    public void onChecking() {
        listener.onPhase(Phase.PHASE_CHECKING);
    }

    @Override
    public boolean isCancelled() {
        return listener.isCancelled();
    }

    private static Iteration message(org.maxbalance.Iteration contraction) {
        Iteration.Builder iteration = Iteration.newBuilder()
                .setSequence(contraction.sequence())
                .setMean(contraction.mean())
                .setClusters(contraction.clusters());
        for (int tail : contraction.tails()) {
            iteration.addTails(tail);
        }
        for (int head : contraction.heads()) {
            iteration.addHeads(head);
        }
        return iteration.build();
    }

    private void advanceTo(double fraction) {
        if (fraction >= progress + PROGRESS_STEP) {
            progress = fraction;
            listener.onProgress(fraction);
        }
    }
}
