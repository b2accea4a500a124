package org.maxbalance.internal.run;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.maxbalance.Internals;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings.Objective;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.sweep.Sweep;

class NormStageTest {
    private static final RunObserver SILENT = Internals.silentObserver();

    /** The matrix is max-balanced, but its first row sums to 2 and its first column to 1. */
    @Test
    void failsShortOfTheGoalAndSaysHowFarItGot() {
        Problem matrix = Problem.matrix(new double[][] {{0, 1, 1}, {0, 0, 1}, {1, 0, 0}});
        Weights weights = Weights.of(Internals.data(matrix), Objective.MAX, Cancellation.NEVER);
        Solution start = Sweep.solve(weights.arcs(), Contractions.unobserved(3), Cancellation.NEVER);
        NormStage stage = new NormStage(weights, start, 1, SILENT);
        var failure = assertThrows(SolverFailure.class, () -> stage.certifiedResidual(false, new ArrayList<>()));
        String message = failure.getMessage();
        assertTrue(message.contains("did not converge: after 0 steps") && message.contains("by 0.50 of"), message);
    }

    @Test
    void signedTotalsFailUnderAPlantedErrorAndUnderTheUnsignedAnswer() {
        Problem table = Problem.matrix(new double[][] {{0, 9, -2}, {4, 0, 7}, {3, 1, 0}});
        Options sums = Options.defaults().withNorm(1);
        double[] potential = MaxBalance.balance(table, sums.withSigned(true)).potential();
        assertTrue(signedResidual(table, potential) <= 1e-8);
        potential[2] += 1e-6;
        assertThrows(SolverFailure.class, () -> signedResidual(table, potential));
        assertThrows(
                SolverFailure.class,
                () -> signedResidual(table, MaxBalance.balance(table, sums).potential()));
    }

    private static double signedResidual(Problem table, double[] potential) {
        ProblemData payments = Internals.data(table).withNegativeEntriesTransposed(Cancellation.NEVER);
        Weights weights = Weights.of(payments, Objective.MAX, Cancellation.NEVER);
        Solution claim = new Solution(potential, Components.single(3), Contractions.unobserved(3), 0);
        return new NormStage(weights, claim, 1, SILENT).certifiedResidual(false, new ArrayList<>());
    }
}
