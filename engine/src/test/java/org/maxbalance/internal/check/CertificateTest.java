package org.maxbalance.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.internal.graph.Cancellation.NEVER;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.SeededGraph;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.sweep.Sweep;

class CertificateTest {
    private static final double UNPROVED = Double.POSITIVE_INFINITY;

    /** Balanced as it stands: 0 and 1 merge at 5 by arcs 0 and 1, then 2 joins at 2 by arcs 2 and 3. */
    private static Arcs graph(double spareArc) {
        return Arcs.listed(
                3, new int[] {0, 1, 1, 2, 0}, new int[] {1, 0, 2, 0, 2}, new double[] {5, 5, 2, 2, spareArc});
    }

    /** Each cycle is its mean, then its arcs. */
    private static double certify(Arcs arcs, Components components, int[]... cycles) {
        Contractions log = Contractions.unobserved(arcs.size());
        for (int[] cycle : cycles) {
            IntStream.of(cycle).skip(1).forEach(log::addArc);
            log.closeCycle(cycle[0]);
        }
        return Certificate.imbalance(arcs, new Solution(new double[arcs.size()], components, log, 0), NEVER);
    }

    private static double certify(Arcs arcs, int[]... cycles) {
        return certify(arcs, Components.of(arcs, NEVER), cycles);
    }

    @Test
    void aTrueProofGivesZero() {
        assertEquals(0, certify(graph(1), new int[] {5, 0, 1}, new int[] {2, 2, 3}));
    }

    @Test
    void anArcAboveTheMeanThatMergedItsEndsCounts() {
        assertEquals(1.5, certify(graph(3.5), new int[] {5, 0, 1}, new int[] {2, 2, 3}));
    }

    @Test
    void shortfallAndExcessAddUp() {
        assertEquals(2, certify(graph(1), new int[] {7, 0, 1}, new int[] {2, 2, 3}));
        assertEquals(3, certify(graph(1), new int[] {7, 0, 1}, new int[] {1, 2, 3}));
    }

    @Test
    void whatIsNoSimpleCycleProvesNothing() {
        assertEquals(UNPROVED, certify(graph(2), new int[] {5, 0, 1}, new int[] {2, 2, 4}));
        assertEquals(UNPROVED, certify(graph(1), new int[] {5, 0, 1}, new int[] {5, 0, 1}));
        assertEquals(UNPROVED, certify(graph(1), new int[] {5, 0, 1}, new int[] {5, 0}, new int[] {2, 2, 3}));
    }

    @Test
    void anArcInsideAClusterIsNoCycle() {
        assertEquals(UNPROVED, certify(graph(1), new int[] {5, 0, 1}, new int[] {2, 2, 3}, new int[] {2, 2}));
    }

    @Test
    void verticesHaveTheLevelAtWhichTheyWereMergedOrNone() {
        Contractions log = Contractions.unobserved(3);
        log.addArc(0);
        log.addArc(1);
        log.closeCycle(5);
        MergeTree tree = new MergeTree(graph(1), log, NEVER);
        assertEquals(5, tree.level(1, 0));
        assertEquals(Double.NEGATIVE_INFINITY, tree.level(1, 2));
    }

    @Test
    void stoppingEarlyProvesNothing() {
        assertEquals(UNPROVED, certify(graph(1), new int[] {5, 0, 1}));
    }

    @Test
    void falseComponentsProveNothing() {
        Components withoutTheWayBack = Components.of(graph(1).select(new int[] {0, 1, 2}), NEVER);
        assertEquals(UNPROVED, certify(graph(1), withoutTheWayBack, new int[] {5, 0, 1}));
        Components otherPair = Components.of(graph(1).select(new int[] {3, 4}), NEVER);
        assertEquals(UNPROVED, certify(graph(1), otherPair, new int[] {5, 0, 1}));
    }

    @Test
    void aPotentialThatIsNoNumberProvesNothing() {
        Solution solution = Sweep.solve(graph(1), Contractions.unobserved(3), NEVER);
        solution.potential()[2] = Double.NaN;
        assertTrue(Double.isNaN(Certificate.imbalance(graph(1), solution, NEVER)));
    }

    @Test
    void theBoundIsNeverBelowTheWorstCutOfASpoiledAnswer() {
        SeededGraph.forEach(800, 9, graph -> {
            Arcs arcs = graph.arcs();
            Solution solution = Sweep.solve(arcs, Contractions.unobserved(graph.size), NEVER);
            assertEquals(0, Certificate.imbalance(arcs, solution, NEVER), 1e-11);
            solution.potential()[graph.random.nextInt(graph.size)] += graph.random.nextGaussian();
            double[] spoiled = IntStream.range(0, arcs.count())
                    .mapToDouble(arc -> arcs.weight(arc, solution.potential()))
                    .toArray();
            assertTrue(Certificate.imbalance(arcs, solution, NEVER) >= graph.worstOfAllCuts(spoiled, false) - 1e-14);
        });
    }
}
