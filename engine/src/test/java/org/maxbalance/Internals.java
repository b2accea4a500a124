package org.maxbalance;

import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.run.RunObserver;

/** Gives the tests of the stages what the API keeps to its own package. */
public final class Internals {
    private Internals() {}

    public static ProblemData data(Problem problem) {
        return problem.data();
    }

    public static RunObserver silentObserver() {
        return MaxBalance.observer(MaxBalance.SILENT);
    }
}
