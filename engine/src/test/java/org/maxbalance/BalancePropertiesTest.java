package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.SeededGraph.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Objective;

/** The paper's theorems, on seeded random graphs. */
class BalancePropertiesTest {
    @ParameterizedTest
    @EnumSource
    void everyCutThatSplitsAComponentIsBalanced(Method method) {
        SeededGraph.forEach(1200, 9, graph -> {
            Balancing balancing =
                    MaxBalance.balance(graph.problem(), Options.defaults().withMethod(method));
            double[] balanced = graph.under(balancing.potential());
            assertEquals(0, graph.worstOfAllCuts(balanced, true), graph.tolerance());
            double rounding = 4 * Math.ulp(graph.size * graph.largest());
            assertTrue(graph.worstOfAllCuts(balanced, false) <= balancing.imbalance() + rounding);
        });
    }

    @Test
    void aGraphsResultIsBalancedToTheLastBit() {
        SeededGraph.forEach(600, 9, graph -> {
            Balancing balancing = MaxBalance.balance(graph.problem());
            double[] result = values(balancing.balanced());
            assertEquals(0, graph.worstOfAllCuts(result, false));
            assertArrayEquals(graph.under(balancing.potential()), result, graph.tolerance());
        });
    }

    @Test
    void fastAgreesWithKarp() {
        SeededGraph.forEach(600, 60, graph -> {
            Balancing fast = MaxBalance.balance(graph.problem());
            Balancing karp =
                    MaxBalance.balance(graph.problem(), Options.defaults().withMethod(Method.KARP));
            assertArrayEquals(karp.potential(), fast.potential(), graph.tolerance());
            assertEquals(karp.maxCycleMean().orElse(0), fast.maxCycleMean().orElse(0), graph.tolerance());
            assertArrayEquals(karp.components(), fast.components());
        });
    }

    @Test
    void relabellingChangesNothing() {
        SeededGraph.forEach(400, 60, graph -> {
            List<Integer> names =
                    new ArrayList<>(IntStream.range(0, graph.size).boxed().toList());
            Collections.shuffle(names, graph.random);
            Problem relabelled = Problem.graph(
                    graph.size,
                    Arrays.stream(graph.tails).map(names::get).toArray(),
                    Arrays.stream(graph.heads).map(names::get).toArray(),
                    graph.weights);
            assertArrayEquals(balanced(graph.problem()), balanced(relabelled), graph.tolerance());
        });
    }

    @Test
    void reweightingFirstChangesNothingInsideComponents() {
        SeededGraph.forEach(400, 60, graph -> {
            Problem reweighted = graph.withWeights(graph.under(randomPotential(graph, 10)));
            assertArrayEquals(
                    inside(graph, balanced(graph.problem())), inside(graph, balanced(reweighted)), graph.tolerance());
        });
    }

    @Test
    void balancingTwiceChangesNothing() {
        SeededGraph.forEach(400, 60, graph -> {
            Problem once = MaxBalance.balance(graph.problem()).balanced();
            assertArrayEquals(new double[graph.size], MaxBalance.balance(once).potential(), graph.tolerance());
            assertTrue(MaxBalance.verify(once).isBalanced());
        });
    }

    @Test
    void theSortedWeightsAreLexicographicallyLeast() {
        SeededGraph.forEach(400, 12, graph -> {
            double[] potential = MaxBalance.balance(graph.problem()).potential();
            double[] best = descending(inside(graph, graph.under(potential)));
            for (int trial = 0; trial < 20; trial++) {
                double[] other = randomPotential(graph, 0.01);
                Arrays.setAll(other, vertex -> potential[vertex] + (graph.random.nextInt(3) == 0 ? other[vertex] : 0));
                double[] rival = descending(inside(graph, graph.under(other)));
                int first = 0;
                while (first < best.length && Math.abs(best[first] - rival[first]) <= graph.tolerance()) {
                    first++;
                }
                assertTrue(first == best.length || best[first] < rival[first]);
            }
        });
    }

    @Test
    void minIsMaxOfTheNegatedWeights() {
        SeededGraph.forEach(200, 30, graph -> {
            Problem negated =
                    graph.withWeights(Arrays.stream(graph.weights).map(w -> -w).toArray());
            Problem min = MaxBalance.balance(graph.problem(), Options.defaults().withObjective(Objective.MIN))
                    .balanced();
            assertArrayEquals(Arrays.stream(balanced(negated)).map(w -> -w).toArray(), values(min), Double.MIN_VALUE);
        });
    }

    @Test
    void componentsAreTheStrongOnesInTopologicalOrder() {
        SeededGraph.forEach(400, 40, graph -> {
            Balancing balancing = MaxBalance.balance(graph.problem());
            int[] found = balancing.components();
            int[] plain = graph.plainComponents();
            assertEquals(Arrays.stream(plain).distinct().count(), balancing.componentCount());
            assertEquals(Arrays.stream(found).distinct().count(), balancing.componentCount());
            IntStream.range(0, graph.size).forEach(vertex -> assertEquals(found[plain[vertex]], found[vertex]));
            IntStream.range(0, graph.tails.length)
                    .forEach(arc -> assertTrue(found[graph.tails[arc]] <= found[graph.heads[arc]]));
            assertEquals(0, Arrays.stream(balancing.potential()).sum(), graph.tolerance());
        });
    }

    private static double[] balanced(Problem problem) {
        return values(MaxBalance.balance(problem).balanced());
    }

    private static double[] randomPotential(SeededGraph graph, double share) {
        return graph.random
                .doubles(graph.size, -share, share)
                .map(p -> p * graph.largest())
                .toArray();
    }

    private static double[] inside(SeededGraph graph, double[] weights) {
        int[] component = graph.plainComponents();
        return IntStream.range(0, weights.length)
                .filter(arc -> component[graph.tails[arc]] == component[graph.heads[arc]])
                .mapToDouble(arc -> weights[arc])
                .toArray();
    }

    private static double[] descending(double[] weights) {
        return Arrays.stream(weights).map(w -> -w).sorted().map(w -> -w).toArray();
    }
}
