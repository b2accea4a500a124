package org.maxbalance.internal.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.maxbalance.Internals;
import org.maxbalance.Problem;
import org.maxbalance.internal.balance.MildPotential;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings.Objective;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.sweep.Sweep;

/** Plants errors in an answer. The two large entries must fall to their caps, and nothing else needs to move. */
class MildStageTest {
    private static final ProblemData MATRIX =
            Internals.data(Problem.matrix(new double[][] {{1, 1e4, 0}, {0, -1, 1e4}, {1e-20, 0, 1}}));

    private final Weights weights = Weights.of(MATRIX, Objective.MAX, Cancellation.NEVER);
    private final Solution guide = Sweep.solve(weights.arcs(), Contractions.unobserved(3), Cancellation.NEVER);
    private final MildStage stage = new MildStage(MATRIX, weights, guide, Optional.empty(), Cancellation.NEVER);
    private final MildPotential answer = stage.find();

    @Test
    void theTrueAnswerPasses() {
        assertArrayEquals(new double[] {-Math.log(1e4), 0, Math.log(1e4)}, answer.potential(), 1e-12);
        assertArrayEquals(new int[] {0, 1, 2}, answer.forcingPath());
        assertEquals(0, stage.certifiedExcess(answer), 1e-12);
    }

    @Test
    void anEntryAboveItsCapFails() {
        assertFails("above its cap", moved(1, 1e-8));
        assertFails("above its cap", moved(1, Double.NaN));
    }

    @Test
    void aWiderSpreadThanNeededFails() {
        assertFails("larger than needed", moved(2, 1e-8));
        assertFails("larger than needed", new MildPotential(guide.potential(), answer.forcingPath()));
    }

    @Test
    void aPathThatProvesNothingFails() {
        for (int[] path : new int[][] {{}, {0}, {0, 1}, {1, 2}, {0, 2}, {0, 1, 2, 0, 1, 2}}) {
            assertFails("larger than needed", new MildPotential(answer.potential(), path));
        }
    }

    private MildPotential moved(int vertex, double by) {
        double[] potential = answer.potential().clone();
        potential[vertex] += by;
        return new MildPotential(potential, answer.forcingPath());
    }

    private void assertFails(String words, MildPotential planted) {
        String message = assertThrows(SolverFailure.class, () -> stage.certifiedExcess(planted))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
