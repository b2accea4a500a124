package org.maxbalance.ratio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.refusal;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.maxbalance.Advice;
import org.maxbalance.CycleMean;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.check.Certificate;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.graph.TransitTimes;
import org.maxbalance.internal.sweep.Sweep;

class RatioTest {
    private static final Listener SILENT = new Listener() {};
    private static final Options RATIO = Options.defaults().withRatio(true);

    private static Problem line(double... times) {
        return Problem.builder(Kind.GRAPH, 3)
                .names(List.of("load", "press", "ship"))
                .add(0, 1, 3)
                .add(1, 0, 2)
                .add(1, 2, 4)
                .add(2, 0, 1)
                .build()
                .withTransitTimes(times);
    }

    @Test
    void aDeadlockIsNamed() {
        String message = refusal(() -> MaxBalance.cycleRatio(line(0, 0, 1, 2)));
        assertTrue(
                message.matches("deadlock: the cycle (load -> press -> load|press -> load -> press) .* weighs 5;.*"),
                message);
        message = refusal(() -> MaxBalance.balance(line(1, 1, 0, 1), RATIO.withFixed(List.of("press", "ship"))));
        assertTrue(message.contains("press -> ship (fixed, like press)"), message);
    }

    @Test
    void aHardCycleThatWeighsZeroButForRoundingIsRigid() {
        Problem rigid = Problem.graph(
                        3, new int[] {0, 1, 2, 0}, new int[] {1, 2, 0, 2}, new double[] {0.1, 0.2, -0.3, 5})
                .withTransitTimes(new double[] {0, 0, 0, 2});
        assertEquals(2.35, MaxBalance.cycleRatio(rigid).mean().orElseThrow(), 1e-15);
        assertEquals(0, MaxBalance.balance(rigid, RATIO).iterationCount());
    }

    @Test
    void anUnknownFixedVertexIsRefusedWithTheNearestNames() {
        String message = refusal(() -> MaxBalance.balance(line(1, 1, 1, 1), RATIO.withFixed(List.of("Pres"))));
        assertTrue(message.contains("Pres, which is not a vertex; the nearest names are press,"), message);
        Problem numbered = Problem.matrix(new double[][] {{0, 1}, {1, 0}});
        assertTrue(refusal(() -> MaxBalance.balance(numbered, RATIO.withFixed(List.of("0"))))
                .endsWith("from 1 to 2"));
    }

    @Test
    void fixedRowsOfAMatrixKeepTheFactorOne() {
        Problem matrix = Problem.matrix(new double[][] {{0, 64, 3}, {0, 0, 0.25}, {5, 0, 0}});
        Options options = Options.defaults().withFixed(List.of("1", "3"));
        assertArrayEquals(
                new double[] {1, 16, 1}, MaxBalance.balance(matrix, options).factors(), 1e-13);
        assertArrayEquals(
                new double[] {1, 16, 1},
                MaxBalance.balance(matrix, options.withPowerOfTwo(true)).factors());
        assertEquals(4, MaxBalance.balance(matrix, options).arcCount());
        assertEquals(
                Math.log(5),
                MaxBalance.cycleMean(matrix, options, SILENT).mean().orElseThrow(),
                1e-15);
    }

    @Test
    void unusableTransitTimesStopOnlyTheTasksThatNeedThem() {
        assertTrue(refusal(() -> line(1, -1, 1, 1)).contains("from press to load"));
        assertTrue(refusal(() -> line(1, Double.NaN, 1, 1)).contains("NaN"));
        assertTrue(refusal(() -> line(1, 1)).contains("2 transit times for 4 arcs"));
        Problem faulty = line(1, 1, 1, 1).withTransitFault("line 3: no time");
        assertEquals(8 / 3.0, MaxBalance.cycleMean(faulty).mean().orElseThrow(), 1e-15);
        assertEquals("line 3: no time", refusal(() -> MaxBalance.cycleRatio(faulty)));
        assertEquals("line 3: no time", refusal(() -> MaxBalance.balance(faulty, RATIO)));
    }

    @Test
    void ignoredTransitTimesGetAdviceThatEndsWhenFollowed() {
        Problem timed = line(0, 1, 1, 2);
        assertEquals(
                Map.of("ratio", "true"),
                MaxBalance.balance(timed).advice().get(0).options());
        assertEquals(
                Map.of("ratio", "true"),
                MaxBalance.verify(timed).advice().get(0).options());
        assertEquals(
                Map.of("task", "cycle-ratio"),
                MaxBalance.cycleMean(timed).advice().get(0).options());
        assertEquals(List.of(), MaxBalance.balance(timed, RATIO).advice());
        assertEquals(List.of(), MaxBalance.cycleRatio(timed).advice());
        assertEquals(List.of(), MaxBalance.balance(line(1, 1, 1, 1)).advice());
    }

    @Test
    void anArcBetweenFixedVerticesThatSetsThePeriodIsPointedOut() {
        Problem timed = line(0.5, 1, 1, 2);
        Options options = RATIO.withFixed(List.of("load", "press"));
        Advice advice = MaxBalance.balance(timed, options).advice().get(0);
        assertEquals(Map.of("task", "cycle-ratio", "ratio", ""), advice.options());
        assertTrue(advice.message().matches("the arc from load to press.* stays at 6,.*"), advice.message());
        assertEquals(6, MaxBalance.cycleRatio(timed, options, SILENT).mean().orElseThrow());
    }

    @Test
    void theEigenvectorCountsTransitTimes() {
        Problem timed = line(0, 1, 1, 2);
        CycleMean found = MaxBalance.cycleRatio(timed);
        assertEquals(5, found.mean().orElseThrow());
        double[] vector = found.eigenvector().orElseThrow();
        assertEquals(3, vector[0] - vector[1], 1e-14);
        assertEquals(1 - 2 * 5, vector[2] - vector[0], 1e-14);
    }

    @Test
    void theCertificateFindsAPlantedError() {
        // The hard arc 0 -> 1 and the arc back make the only cycle of positive ratio; the hard arc 1 -> 2 has no way
        // back.
        Arcs arcs = Arcs.listed(3, new int[] {0, 1, 1}, new int[] {1, 0, 2}, new double[] {3, 5, -1})
                .withTransits(TransitTimes.of(new double[] {0, 2, 0}));
        Solution solved = Sweep.solve(arcs, Contractions.unobserved(3), Cancellation.NEVER);
        ToDoubleFunction<double[]> imbalance = potential -> Certificate.imbalance(
                arcs, new Solution(potential, solved.components(), solved.contractions(), 0), Cancellation.NEVER);
        assertEquals(0, imbalance.applyAsDouble(new double[] {0, 3, 2}));
        assertEquals(1, imbalance.applyAsDouble(new double[] {0, 4, 3}));
        assertEquals(1, imbalance.applyAsDouble(new double[] {0, 2, 2}));
        assertEquals(0.5, imbalance.applyAsDouble(new double[] {0, 3, 1}));
    }
}
