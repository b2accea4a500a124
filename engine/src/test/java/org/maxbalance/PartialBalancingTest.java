package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Objective;

/** What is called settled during a run is what the result has. */
class PartialBalancingTest {
    @ParameterizedTest
    @EnumSource
    void aSettledArcHasItsFinalWeight(Method method) {
        SeededGraph.forEach(200, 30, graph -> {
            Objective objective = graph.random.nextBoolean() ? Objective.MAX : Objective.MIN;
            check(graph.problem(), Options.defaults().withMethod(method).withObjective(objective));
        });
    }

    @Test
    void soItHasWithTransitTimesHardArcsAndFixedVertices() {
        SeededGraph.forEach(200, 30, graph -> {
            double[] times =
                    graph.random.ints(graph.tails.length, 0, 3).asDoubleStream().toArray();
            double[] weights = Arrays.stream(times)
                    .map(time -> time == 0 ? -graph.random.nextInt(2) : graph.random.nextGaussian())
                    .toArray();
            List<String> fixed = graph.size > 2 ? List.of("1", "3") : List.of();
            check(
                    graph.withWeights(weights).withTransitTimes(times),
                    Options.defaults().withRatio(true).withFixed(fixed));
        });
    }

    @Test
    void andInTheMatchedRowsOfHungarianScaling() {
        SeededGraph.forEach(100, 20, graph -> {
            Problem.Builder matrix = Problem.builder(Problem.Kind.MATRIX, graph.size);
            for (int entry = 0; entry < graph.size + graph.tails.length; entry++) {
                int row = entry < graph.size ? entry : graph.tails[entry - graph.size];
                int column = entry < graph.size ? (entry + 1) % graph.size : graph.heads[entry - graph.size];
                matrix.add(row, column, Math.exp(3 * graph.random.nextGaussian()));
            }
            check(matrix.build(), Options.defaults().withHungarian(true));
        });
    }

    private static void check(Problem problem, Options options) {
        List<double[]> seen = new ArrayList<>();
        int[] rows = new int[problem.entryCount()];
        Listener listener = new Listener() {
            private PartialBalancing partial;

            @Override
            public void onStart(PartialBalancing started) {
                partial = started;
                assertEquals(0, partial.update());
                Arrays.setAll(rows, partial::row);
            }

            @Override
            public void onIteration(Iteration iteration) {
                // Skipping some makes an update take in several cycles.
                if (iteration.sequence() % 3 == 2) {
                    return;
                }
                assertEquals(iteration.sequence(), partial.update());
                assertEquals(
                        iteration.clusters(),
                        IntStream.range(0, problem.size())
                                .map(partial::cluster)
                                .distinct()
                                .count());
                double[] weights = IntStream.range(0, rows.length)
                        .mapToDouble(partial::weight)
                        .toArray();
                for (int entry = 0; entry < rows.length; entry++) {
                    boolean inside = partial.cluster(rows[entry]) == partial.cluster(problem.column(entry));
                    assertEquals(inside, !Double.isNaN(weights[entry]));
                }
                seen.add(weights);
            }
        };
        Balancing balancing = MaxBalance.balance(problem, options, listener);

        Problem result = balancing.balanced();
        boolean matrix = problem.kind() == Problem.Kind.MATRIX;
        double scale = matrix
                ? 100
                : IntStream.range(0, rows.length)
                        .mapToDouble(entry -> Math.abs(problem.value(entry)))
                        .max()
                        .orElse(0);
        assertTrue(balancing.criticalCycle().isEmpty() || !seen.isEmpty());
        for (int entry = 0; entry < rows.length; entry++) {
            assertEquals(result.row(entry), rows[entry]);
            double expected = matrix ? Math.log(Math.abs(result.value(entry))) : result.value(entry);
            for (double[] weights : seen) {
                assertEquals(expected, Double.isNaN(weights[entry]) ? expected : weights[entry], 1e-9 * scale);
            }
        }
    }
}
