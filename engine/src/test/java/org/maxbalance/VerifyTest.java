package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Options.Objective;
import org.maxbalance.Verification.Cut;

class VerifyTest {
    @Test
    void theImbalanceIsTheWorstOfAllCuts() {
        SeededGraph.forEach(1500, 9, graph -> {
            Verification verification = MaxBalance.verify(graph.problem());
            assertEquals(graph.worstOfAllCuts(graph.weights, false), verification.imbalance());
            assertEquals(verification.imbalance() > 0, verification.worstCut().isPresent());
        });
    }

    @Test
    void theWorstCutHasTheWeightsThatItReports() {
        SeededGraph.forEach(400, 60, graph -> {
            Verification verification = MaxBalance.verify(graph.problem());
            int[] component = graph.plainComponents();
            verification.worstCut().ifPresent(cut -> {
                assertEquals(heaviest(graph, component, cut, graph.tails, graph.heads), cut.heaviestOut(), 0.0);
                assertEquals(heaviest(graph, component, cut, graph.heads, graph.tails), cut.heaviestIn(), 0.0);
            });
            long between = IntStream.range(0, graph.tails.length)
                    .filter(arc -> component[graph.tails[arc]] != component[graph.heads[arc]])
                    .count();
            assertEquals(between, verification.arcsBetweenComponents());
        });
    }

    @Test
    void aSpoiledAnswerIsRejected() {
        SeededGraph.forEach(400, 60, graph -> {
            Balancing balancing = MaxBalance.balance(graph.problem());
            balancing.criticalCycle().ifPresent(cycle -> {
                double[] spoiled = balancing.potential();
                spoiled[cycle.tails()[0]] += 1e-4 * Math.max(graph.largest(), Double.MIN_NORMAL);
                assertFalse(MaxBalance.verify(graph.withWeights(graph.under(spoiled)))
                        .isBalanced());
            });
        });
    }

    @Test
    void balancedVerticesAreNotEnough() {
        Problem pairs = Problem.graph(
                4, new int[] {0, 1, 2, 3, 1, 2}, new int[] {1, 0, 3, 2, 2, 1}, new double[] {9, 9, 9, 9, 1, 4});
        assertEquals(3, MaxBalance.verify(pairs).imbalance());
    }

    @Test
    void theToleranceFollowsAGraphsUnitAndIgnoresWeightsThatStandForMissingArcs() {
        int[] tails = {0, 1, 0};
        int[] heads = {1, 0, 1};
        assertFalse(MaxBalance.verify(Problem.graph(2, tails, heads, new double[] {2e-12, 3e-12, 1e-12}))
                .isBalanced());
        assertFalse(MaxBalance.verify(Problem.graph(2, tails, heads, new double[] {2, 2.001, -1e30}))
                .isBalanced());
        assertTrue(MaxBalance.verify(Problem.graph(2, tails, heads, new double[] {0.1 + 0.2, 0.3, 0.1}))
                .isBalanced());
    }

    @Test
    void minComparesTheLightestArcs() {
        Problem graph = Problem.graph(2, new int[] {0, 1, 0}, new int[] {1, 0, 1}, new double[] {2, 2, 7});
        assertTrue(MaxBalance.verify(graph, Objective.MIN, new Listener() {}).isBalanced());
        assertEquals(5, MaxBalance.verify(graph).imbalance());
    }

    private static double heaviest(SeededGraph graph, int[] component, Cut cut, int[] inner, int[] outer) {
        int[] vertices = cut.vertices();
        return IntStream.range(0, inner.length)
                .filter(arc -> component[inner[arc]] == component[outer[arc]])
                .filter(arc ->
                        Arrays.binarySearch(vertices, inner[arc]) >= 0 && Arrays.binarySearch(vertices, outer[arc]) < 0)
                .mapToDouble(arc -> graph.weights[arc])
                .max()
                .orElseThrow();
    }
}
