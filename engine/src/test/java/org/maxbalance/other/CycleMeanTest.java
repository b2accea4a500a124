package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.BadInputException;
import org.maxbalance.CycleMean;
import org.maxbalance.Iteration;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class CycleMeanTest {
    private static final double CLOSE = 1e-10;

    @ParameterizedTest
    @CsvSource({"GRAPH, MAX", "GRAPH, MIN", "MATRIX, MAX", "MATRIX, MIN"})
    void agreesWithAllCycles(Kind kind, Objective objective) {
        int sign = objective == Objective.MAX ? 1 : -1;
        for (int seed = 0; seed < 1000; seed++) {
            Problem problem = Samples.small(kind, seed);
            BruteForce truth = new BruteForce(problem, sign);
            CycleMean found = solve(problem, objective);
            String label = "seed " + seed;
            assertEquals(truth.maxCycleMean(), sign * found.mean().orElse(sign * BruteForce.NONE), CLOSE, label);
            assertEquals(found.mean().isPresent(), found.cycle().isPresent(), label);
            assertEquals(
                    found.mean().isPresent() && found.componentCount() == 1,
                    found.eigenvector().isPresent(),
                    label);
            if (found.mean().isPresent()) {
                assertAttains(truth, found.cycle().orElseThrow(), label);
                assertProved(problem, sign, found, label);
            }
        }
    }

    @Test
    void agreesWithJGraphT() {
        for (int seed = 0; seed < 24; seed++) {
            Problem graph = Samples.connected(Kind.GRAPH, 50 + 40 * seed, seed);
            int sign = seed % 4 < 2 ? 1 : -1;
            var peer = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
            IntStream.range(0, graph.size()).forEach(peer::addVertex);
            for (int arc = 0; arc < graph.entryCount(); arc++) {
                peer.setEdgeWeight(peer.addEdge(graph.row(arc), graph.column(arc)), -sign * graph.value(arc));
            }
            CycleMean found = solve(graph, sign > 0 ? Objective.MAX : Objective.MIN);
            double expected = -sign * new HowardMinimumMeanCycle<>(peer).getCycleMean();
            assertEquals(expected, found.mean().orElseThrow(), 1e-8, "seed " + seed);
            assertProved(graph, sign, found, "seed " + seed);
        }
    }

    @Test
    void takesTheWholeOfALongRing() {
        int size = 100_000;
        Problem.Builder ring = Problem.builder(Kind.GRAPH, size);
        IntStream.range(0, size).forEach(vertex -> ring.add(vertex, (vertex + 1) % size, vertex % 4));
        List<Iteration> told = new ArrayList<>();
        CycleMean found = MaxBalance.cycleMean(ring.build(), Objective.MAX, new Listener() {
            @Override
            public void onIteration(Iteration iteration) {
                told.add(iteration);
            }
        });
        assertEquals(1.5, found.mean().orElseThrow());
        assertEquals(List.of(found.cycle().orElseThrow()), told);
        assertEquals(size, told.get(0).tails().length);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-310, 1e-200, 1e200, 1e307})
    void isAsExactInAnyUnit(double unit) {
        Problem graph = Problem.graph(2, new int[] {0, 1, 1}, new int[] {1, 0, 1}, new double[] {5 * unit, unit, unit});
        CycleMean found = MaxBalance.cycleMean(graph);
        assertEquals(3, found.mean().orElseThrow() / unit, 1e-12);
        assertEquals(2, (found.potential()[1] - found.potential()[0]) / unit, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1e300, 1e-300", "-1e300, 1e-300", "1e-300, 1e300", "0, 0"})
    void takesALoopOfAnotherSizeThanTheArcs(double loop, double arc) {
        CycleMean found =
                MaxBalance.cycleMean(Problem.graph(2, new int[] {0, 0}, new int[] {0, 1}, new double[] {loop, arc}));
        assertEquals(loop, found.mean().orElseThrow());
        assertArrayEquals(new int[] {0}, found.cycle().orElseThrow().heads());
        assertTrue(found.potential()[0] - found.potential()[1] + arc <= loop + found.error());
    }

    @Test
    void refusesAPotentialThatOverflows() {
        double[] weights = {1.7e308, 1.7e308, -1.7e308, -1.7e308};
        Problem ring = Problem.graph(4, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 0}, weights);
        assertThrows(BadInputException.class, () -> MaxBalance.cycleMean(ring));
    }

    private static CycleMean solve(Problem problem, Objective objective) {
        return MaxBalance.cycleMean(problem, objective, new Listener() {});
    }

    private static void assertAttains(BruteForce truth, Iteration cycle, String label) {
        int[] tails = cycle.tails();
        double sum = 0;
        for (int index = 0; index < tails.length; index++) {
            assertEquals(tails[(index + 1) % tails.length], cycle.heads()[index], label);
            sum += truth.weight(tails[index], cycle.heads()[index]);
        }
        assertEquals(tails.length, Arrays.stream(tails).distinct().count(), label);
        assertEquals(truth.maxCycleMean(), sum / tails.length, CLOSE, label);
    }

    /** Checks the potential, and the eigenvector if there is one. */
    private static void assertProved(Problem problem, int sign, CycleMean found, String label) {
        double mean = found.mean().orElseThrow();
        double[] potential = found.potential();
        for (int arc = 0; arc < problem.entryCount(); arc++) {
            assertTrue(sign * (Samples.weight(problem, arc, potential) - mean) <= CLOSE, label);
        }
        found.eigenvector().ifPresent(vector -> {
            double[] excess = new double[problem.size()];
            Arrays.fill(excess, BruteForce.NONE);
            for (int arc = 0; arc < problem.entryCount(); arc++) {
                int tail = problem.row(arc);
                double sum = Samples.weight(problem, arc) + vector[problem.column(arc)];
                excess[tail] = Math.max(excess[tail], sign * (sum - mean - vector[tail]));
            }
            assertArrayEquals(new double[problem.size()], excess, CLOSE, label);
        });
    }
}
