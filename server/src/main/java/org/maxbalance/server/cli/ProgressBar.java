package org.maxbalance.server.cli;

import java.util.Locale;
import java.util.function.Supplier;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Phase;

/** Shows the phase and its progress on one line of a terminal, and wipes it at the end. Elsewhere it is silent. */
final class ProgressBar implements TaskListener, AutoCloseable {
    private static final int WIDTH = 30;
    private static final String WIPE_LINE = "\r\033[K";

    private final Console console;
    private String phase = "";
    private int percent;

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void onDeferredIteration(Supplier<Iteration> iteration) {
        // The bar needs no iteration, so none is built.
    }

    @Override
    public synchronized void onPhase(Phase next) {
        phase = next.name().substring("PHASE_".length()).toLowerCase(Locale.ROOT);
        percent = 0;
        draw();
    }

    @Override
    public synchronized void onProgress(double fraction) {
        int reached = (int) Math.max(0, Math.min(100, 100 * fraction));
        if (reached != percent) {
            percent = reached;
            draw();
        }
    }

    @Override
    public void close() {
        if (console.terminal()) {
            console.err().print(WIPE_LINE);
        }
    }

    private void draw() {
        if (console.terminal()) {
            int filled = percent * WIDTH / 100;
            String bar = " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%";
            console.err().print(WIPE_LINE + phase + (percent == 0 ? " ..." : bar));
        }
    }
}
