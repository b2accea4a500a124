package org.maxbalance.ratio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.refusal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.maxbalance.Balancing;
import org.maxbalance.CycleMean;
import org.maxbalance.Iteration;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;
import org.maxbalance.SeededGraph;
import org.maxbalance.Verification;
import org.maxbalance.internal.graph.Arcs;

/** Holds both ratio tasks to brute force, on graphs with ties, loops, parallel arcs, hard arcs and fixed vertices. */
class RatioPropertiesTest {
    private static final Listener SILENT = new Listener() {};
    private static final double CLOSE = 1e-10;

    @Test
    void theCycleRatioIsTheBestOfAllCyclesAndIsProved() {
        TimedGraph.forEach(4000, graph -> {
            if (graph.deadlocks()) {
                assertDeadlock(() -> MaxBalance.cycleRatio(graph.problem(), graph.options(), SILENT));
                return;
            }
            CycleMean found = MaxBalance.cycleRatio(graph.problem(), graph.options(), SILENT);
            double[] times = graph.cycleTimes();
            double best = Arrays.stream(times).max().orElseThrow();
            assertArrayEquals(
                    Arrays.stream(times).map(time -> graph.sign * time).toArray(), found.cycleTimes(SILENT), CLOSE);
            assertEquals(best > Double.NEGATIVE_INFINITY, found.mean().isPresent());
            double[] weights = under(graph, found.potential());
            found.cycle().ifPresent(cycle -> {
                assertEquals(best, graph.sign * cycle.mean(), CLOSE);
                assertTightAndSimple(graph, cycle, weights, best);
            });
            for (int arc = 0; arc < weights.length; arc++) {
                if (graph.times[arc] == 0 || found.mean().isPresent()) {
                    assertTrue(weights[arc] <= (graph.times[arc] == 0 ? 0 : best * graph.times[arc] / 10) + CLOSE);
                }
            }
        });
    }

    @Test
    void balancingGivesWhatContractingByHandGives() {
        TimedGraph.forEach(4000, graph -> {
            if (graph.deadlocks()) {
                assertDeadlock(() -> MaxBalance.balance(graph.problem(), graph.options()));
                return;
            }
            List<Iteration> seen = new ArrayList<>();
            Balancing found = MaxBalance.balance(graph.problem(), graph.options(), new Listener() {
                @Override
                public void onIteration(Iteration iteration) {
                    assertEquals(seen.size() + 1, iteration.sequence());
                    assertTrue(seen.isEmpty()
                            || graph.sign * (seen.get(seen.size() - 1).mean() - iteration.mean()) >= 0);
                    seen.add(iteration);
                }
            });
            assertEquals(seen.size(), found.iterationCount());
            double[] weights = under(graph, found.potential());
            double[] expected = graph.balance();
            Problem result = found.balanced();
            for (int arc = 0; arc < weights.length; arc++) {
                assertEquals(Double.isNaN(expected[arc]) ? weights[arc] : expected[arc], weights[arc], CLOSE);
                assertEquals(weights[arc], graph.sign * result.value(arc), CLOSE);
                assertEquals(graph.times[arc] / 10.0, result.transitTime(arc));
                assertTrue(graph.times[arc] > 0 || graph.sign * result.value(arc) <= 0);
            }
            assertArrayEquals(
                    IntStream.range(0, graph.size).toArray(),
                    Arrays.stream(found.permutation()).sorted().toArray());
            assertTrue(MaxBalance.verify(result, graph.options(), SILENT).isBalanced());
        });
    }

    @Test
    void aBalancedScheduleMeetsThePeriodThatTheCycleRatioGives() {
        TimedGraph.forEach(4000, graph -> {
            double period = graph.deadlocks()
                    ? Double.NEGATIVE_INFINITY
                    : Arrays.stream(graph.cycleTimes()).max().orElseThrow();
            if (period == Double.NEGATIVE_INFINITY || Arrays.stream(graph.times).allMatch(time -> time == 10)) {
                return;
            }
            double[] weights = under(
                    graph, MaxBalance.balance(graph.problem(), graph.options()).potential());
            for (int arc = 0; arc < weights.length; arc++) {
                assertTrue(weights[arc] <= period * graph.times[arc] / 10 + CLOSE, "arc " + arc);
            }
        });
    }

    @Test
    void verifyAcceptsAGraphOnlyIfNoRatioCouldBeLower() {
        TimedGraph.forEach(4000, graph -> {
            Verification verdict = MaxBalance.verify(graph.problem(), graph.options(), SILENT);
            boolean met = IntStream.range(0, graph.times.length)
                    .allMatch(arc -> graph.times[arc] > 0 || graph.weights[arc] <= 0);
            assertEquals(met, verdict.brokenHardArc().isEmpty());
            double[] best = met ? graph.balance() : new double[0];
            boolean least = IntStream.range(0, best.length)
                    .noneMatch(arc -> graph.times[arc] > 0 && Math.abs(best[arc] - graph.weights[arc] / 10.0) > CLOSE);
            assertEquals(met && least, verdict.isBalanced());
        });
    }

    @Test
    void transitTimesOfOneChangeNoBit() {
        SeededGraph.forEach(120, 60, graph -> {
            double[] ones = new double[graph.weights.length];
            Arrays.fill(ones, 1);
            Problem timed = graph.problem().withTransitTimes(ones);
            Balancing plain = MaxBalance.balance(graph.problem());
            Balancing ratios = MaxBalance.balance(timed, Options.defaults().withRatio(true));
            assertArrayEquals(plain.potential(), ratios.potential());
            assertArrayEquals(SeededGraph.values(plain.balanced()), SeededGraph.values(ratios.balanced()));
            assertEquals(
                    MaxBalance.cycleMean(graph.problem()).mean(),
                    MaxBalance.cycleRatio(timed).mean());
            assertArrayEquals(
                    MaxBalance.cycleMean(graph.problem()).potential(),
                    MaxBalance.cycleRatio(timed).potential());
        });
    }

    @Test
    void largerGraphsWithWidelySpreadTimesAreCertifiedAndVerified() {
        SeededGraph.forEach(360, 200, graph -> {
            Arcs arcs = graph.timedArcs();
            Problem problem = graph.withWeights(IntStream.range(0, arcs.count())
                            .mapToDouble(arcs::weight)
                            .toArray())
                    .withTransitTimes(IntStream.range(0, arcs.count())
                            .mapToDouble(arcs::transit)
                            .toArray());
            Options options = Options.defaults().withRatio(true);
            Balancing balancing = MaxBalance.balance(problem, options);
            assertTrue(MaxBalance.verify(balancing.balanced(), options, SILENT).isBalanced());
            CycleMean best = MaxBalance.cycleRatio(problem);
            assertEquals(
                    best.mean().orElse(Double.NEGATIVE_INFINITY),
                    Arrays.stream(best.cycleTimes(SILENT)).max().orElseThrow());
            balancing
                    .maxCycleMean()
                    .ifPresent(first -> assertTrue(first <= best.mean().orElseThrow() + 1e-7));
        });
    }

    /** For the objective MAX. It also checks that no fixed vertex moved. */
    private static double[] under(TimedGraph graph, double[] potential) {
        Arrays.stream(graph.fixed).forEach(vertex -> assertEquals(0.0, potential[vertex]));
        return IntStream.range(0, graph.tails.length)
                .mapToDouble(arc -> graph.weights[arc] / 10.0
                        + graph.sign * (potential[graph.tails[arc]] - potential[graph.heads[arc]]))
                .toArray();
    }

    private static void assertTightAndSimple(TimedGraph graph, Iteration cycle, double[] weights, double ratio) {
        int[] tails = cycle.tails();
        int[] heads = cycle.heads();
        assertEquals(
                tails.length, Arrays.stream(tails).map(graph::merged).distinct().count());
        boolean timed = false;
        for (int index = 0; index < tails.length; index++) {
            int tail = tails[index];
            int head = heads[index];
            assertEquals(graph.merged(head), graph.merged(tails[(index + 1) % tails.length]));
            int[] tight = IntStream.range(0, weights.length)
                    .filter(arc -> graph.tails[arc] == tail && graph.heads[arc] == head)
                    .filter(arc -> Math.abs(weights[arc] - ratio * graph.times[arc] / 10) < CLOSE)
                    .toArray();
            assertTrue(tight.length > 0);
            timed |= Arrays.stream(tight).anyMatch(arc -> graph.times[arc] > 0);
        }
        assertTrue(timed);
    }

    private static void assertDeadlock(Executable task) {
        assertTrue(refusal(task).startsWith("deadlock"));
    }
}
