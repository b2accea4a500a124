package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Balancing;
import org.maxbalance.Iteration;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Reducible;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class NormTest {
    private static final double GOAL = 1e-8;

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3.5, 50, 10_000})
    void balancesEveryRowWithItsColumn(double norm) {
        for (int seed = 0; seed < 500; seed++) {
            Problem problem = Samples.small(seed % 2 == 0 ? Kind.MATRIX : Kind.GRAPH, seed);
            assertBalances(problem, norm, "seed " + seed);
        }
        for (int seed = 0; seed < 4; seed++) {
            assertBalances(Samples.connected(Kind.MATRIX, 500, seed), norm, "connected, seed " + seed);
        }
    }

    /** The paper's Problem 2 in its own words: no vertex's factor can be changed so that the sum of entries falls. */
    @Test
    void findsTheLeastSum() {
        for (int seed = 0; seed < 100; seed += 2) {
            Problem matrix = Samples.connected(Kind.MATRIX, 5, seed);
            double[] potential = MaxBalance.balance(matrix, norm(1)).potential();
            for (int subset = 1; subset < 31; subset++) {
                double[] other = potential.clone();
                for (int vertex = 0; vertex < 5; vertex++) {
                    other[vertex] += 1e-4 * (subset >> vertex & 1);
                }
                assertTrue(sum(matrix, potential) < sum(matrix, other), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 30})
    void takesFewStepsOnLongAndThinGraphs(double norm) {
        int size = 3000;
        Problem.Builder companion = Problem.builder(Kind.MATRIX, size);
        IntStream.range(1, size).forEach(row -> companion.add(row, row - 1, 1).add(0, row, 1));
        for (Problem matrix :
                List.of(Samples.driftingGrid(50, 50, 0.01), Samples.driftingGrid(3, 1000, 3), companion.build())) {
            int steps = assertBalances(matrix, norm, "size " + matrix.size()).iterationCount();
            assertTrue(steps <= 30, steps + " steps");
        }
    }

    @Test
    void streamsItsResidual() {
        List<Double> residuals = new ArrayList<>();
        Problem matrix = Samples.connected(Kind.MATRIX, 200, 1);
        Balancing balancing = MaxBalance.balance(matrix, norm(2), new Listener() {
            @Override
            public void onResidual(int step, double residual) {
                residuals.add(residual);
                assertEquals(residuals.size(), step);
            }

            @Override
            public void onIteration(Iteration iteration) {
                fail("the contractions of the start are not this run's steps");
            }
        });
        assertEquals(residuals.size(), balancing.iterationCount());
        assertTrue(residuals.get(0) > GOAL);
        assertEquals(balancing.imbalance(), residuals.get(residuals.size() - 1), 1e-12);
        assertArrayEquals(
                balancing.potential(), MaxBalance.balance(matrix, norm(2)).potential());
    }

    @Test
    void balancesEntriesWhosePowersLeaveTheRange() {
        Problem matrix = Problem.matrix(
                new double[][] {{0, 1e300, 1e-300}, {1e290, 0, Double.MIN_VALUE}, {1e-200, 1e-250, 1e308}});
        assertBalances(matrix, 2, "extreme");
        assertBalances(Problem.graph(3, new int[] {0, 0, 1, 2}, new int[] {1, 1, 2, 0}, tiny(4)), 1, "tiny");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e100, Double.MAX_VALUE})
    void endsAtTheMaxBalanceForHugeP(double norm) {
        Problem matrix = Samples.connected(Kind.MATRIX, 100, 2);
        Balancing balancing = MaxBalance.balance(matrix, norm(norm));
        assertArrayEquals(MaxBalance.balance(matrix).potential(), balancing.potential(), 1e-9);
        assertTrue(balancing.warnings().get(0).contains("doubles cannot hold"));
    }

    @Test
    void boundsArcsBetweenComponentsAsMaxBalancingDoes() {
        Problem matrix = Problem.matrix(new double[][] {{0, 8, 1e9, 0}, {2, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 9, 0}});
        assertEquals(3, MaxBalance.balance(matrix, norm(2)).balanced().value(2), 1e-12);
        assertEquals(
                4,
                MaxBalance.balance(matrix, norm(2).withReducible(Reducible.BOUND))
                        .balanced()
                        .value(2),
                1e-12);
        assertEquals(
                0.5,
                MaxBalance.balance(matrix, norm(2).withEpsilon(0.5)).balanced().value(2),
                1e-12);
    }

    private static double[] tiny(int count) {
        return IntStream.range(0, count).mapToDouble(arc -> arc * 1e-310).toArray();
    }

    private static Options norm(double norm) {
        return Options.defaults().withNorm(norm);
    }

    private static double sum(Problem matrix, double[] potential) {
        return IntStream.range(0, matrix.entryCount())
                .mapToDouble(entry -> Math.exp(Samples.weight(matrix, entry, potential)))
                .sum();
    }

    private static Balancing assertBalances(Problem problem, double norm, String label) {
        Balancing balancing = MaxBalance.balance(problem, norm(norm));
        double residual = residual(problem, balancing, norm);
        assertTrue(residual <= GOAL, label + ": " + residual);
        assertEquals(residual, balancing.imbalance(), GOAL / 10, label);
        return balancing;
    }

    static double residual(Problem problem, Balancing balancing, double norm) {
        double[] potential = balancing.potential();
        int[] components = balancing.components();
        double[] rows = new double[problem.size()];
        Arrays.fill(rows, BruteForce.NONE);
        double[] columns = rows.clone();
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            int row = problem.row(entry);
            int column = problem.column(entry);
            double power = norm * Samples.weight(problem, entry, potential);
            if (row != column && components[row] == components[column] && power != BruteForce.NONE) {
                rows[row] = logOfSum(rows[row], power);
                columns[column] = logOfSum(columns[column], power);
            }
        }
        return IntStream.range(0, rows.length)
                .filter(vertex -> rows[vertex] != columns[vertex])
                .mapToDouble(vertex -> -Math.expm1(-Math.abs(rows[vertex] - columns[vertex])))
                .max()
                .orElse(0);
    }

    private static double logOfSum(double one, double other) {
        return Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
    }
}
