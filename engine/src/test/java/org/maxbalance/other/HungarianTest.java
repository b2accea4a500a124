package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxbalance.BadInputException;
import org.maxbalance.Balancing;
import org.maxbalance.Matching;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Method;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class HungarianTest {
    private static final Options HUNGARIAN = Options.defaults().withHungarian(true);
    private static final double CLOSE = 1e-10;

    /** Example 3.11 of Hook, Pestana, Tisseur and Hogg (2019). */
    @Test
    void givesThePublishedExample() {
        double zero = BruteForce.NONE;
        double[][] logarithms = {{0, 0, 0}, {-1, 0, -2}, {zero, -4, 0}};
        Problem matrix = Problem.matrix(Arrays.stream(logarithms)
                .map(row -> Arrays.stream(row).map(Math::exp).toArray())
                .toArray(double[][]::new));
        Problem result = MaxBalance.balance(matrix, HUNGARIAN).balanced();
        assertArrayEquals(
                new double[] {0, -0.5, -2.25, -0.5, 0, -3.75, zero, -2.25, 0},
                IntStream.range(0, 9)
                        .mapToDouble(entry -> Samples.weight(result, entry))
                        .toArray(),
                1e-14);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithAllPermutationsAndCuts(Method method) {
        Options options = HUNGARIAN.withMethod(method);
        for (int seed = 0; seed < 1000; seed++) {
            Problem matrix = Samples.small(Kind.MATRIX, seed);
            BruteForce truth = new BruteForce(matrix, 1);
            String label = "seed " + seed;
            int rank = truth.structuralRank();
            if (rank < matrix.size()) {
                var refusal = assertThrows(BadInputException.class, () -> MaxBalance.balance(matrix, options), label);
                assertTrue(refusal.getMessage().contains("singular: its structural rank is " + rank + " of"), label);
                continue;
            }
            Balancing balancing = MaxBalance.balance(matrix, options);
            int[] rows = balancing.matching().orElseThrow().rows();
            double sum = IntStream.range(0, rows.length)
                    .mapToDouble(column -> truth.weight(rows[column], column))
                    .sum();
            assertEquals(truth.heaviestDiagonal(), sum, CLOSE, label);
            assertEquals(0, new BruteForce(balancing.balanced(), 1).imbalance(balancing.components()), CLOSE, label);
            assertScaled(matrix, balancing, label);
        }
    }

    @Test
    void isBlindToTheScaleOfRowsAndColumns() {
        for (int seed = 0; seed < 6; seed++) {
            Problem matrix = seed < 4 ? Samples.connected(Kind.MATRIX, 2000, seed) : Samples.driftingGrid(seed, 500, 1);
            double[] factors = new SplittableRandom(seed)
                    .doubles(2L * matrix.size(), -300, 300)
                    .map(Math::exp)
                    .toArray();
            Problem.Builder builder = Problem.builder(Kind.MATRIX, matrix.size());
            for (int entry = 0; entry < matrix.entryCount(); entry++) {
                int row = matrix.row(entry);
                int column = matrix.column(entry);
                builder.add(row, column, factors[2 * row] * matrix.value(entry) * factors[2 * column + 1]);
            }
            Problem skewed = builder.build();
            Balancing balancing = MaxBalance.balance(skewed, HUNGARIAN);
            assertScaled(skewed, balancing, "seed " + seed);
            assertEquals(
                    MaxBalance.balance(matrix, HUNGARIAN).maxCycleMean().orElseThrow(),
                    balancing.maxCycleMean().orElseThrow(),
                    CLOSE);
        }
    }

    @Test
    void leavesRowsInPlaceWhereThatIsAsGood() {
        Problem once = MaxBalance.balance(Samples.connected(Kind.MATRIX, 300, 2), HUNGARIAN)
                .balanced();
        int[] rows =
                MaxBalance.balance(once, HUNGARIAN).matching().orElseThrow().rows();
        assertArrayEquals(IntStream.range(0, 300).toArray(), rows);
    }

    @Test
    void boundsATriangularMatrixThoughItHasNoCycle() {
        Problem matrix =
                Problem.matrix(new double[][] {{1e-300, 1e300, 0}, {0, 1e-300, 1e300}, {0, 0, -Double.MIN_VALUE}});
        Balancing balancing = MaxBalance.balance(matrix, HUNGARIAN);
        assertScaled(matrix, balancing, "triangular");
        assertTrue(balancing.warnings().get(0).contains("outside the range"));
        assertTrue(MaxBalance.balance(matrix, HUNGARIAN.withEpsilon(1e-3))
                        .balanced()
                        .value(1)
                <= 1e-3);
    }

    @Test
    void keepsPhasesAndWarnsOfNames() {
        Problem matrix = Problem.builder(Kind.MATRIX, 2)
                .add(0, 1, 3, 4)
                .add(1, 0, 0, -2)
                .names(List.of("a", "b"))
                .build();
        Balancing balancing = MaxBalance.balance(matrix, HUNGARIAN);
        Problem result = balancing.balanced();
        assertArrayEquals(
                new double[] {1, 0.6, 0.8, -1},
                new double[] {result.row(0), result.value(0), result.imaginary(0), result.imaginary(1)},
                1e-15);
        assertTrue(balancing.warnings().get(0).contains("rows were permuted"));
    }

    @Test
    void countsNoStoredZeroTowardTheRank() {
        Problem matrix = Problem.matrix(2, new int[] {0, 1, 1}, new int[] {0, 1, 1}, new double[] {1, 2, -2});
        var refusal = assertThrows(BadInputException.class, () -> MaxBalance.balance(matrix, HUNGARIAN));
        assertTrue(refusal.getMessage().contains("rank is 1 of 2"));
    }

    /** A scaling with a unit diagonal and nothing larger proves that the matching is the best. */
    private static void assertScaled(Problem matrix, Balancing balancing, String label) {
        Matching matching = balancing.matching().orElseThrow();
        int[] rows = matching.rows();
        double[] rowPotential = matching.rowPotential();
        double[] columnPotential = matching.columnPotential();
        Problem result = balancing.balanced();
        int ones = 0;
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            int row = result.row(entry);
            int column = result.column(entry);
            assertEquals(matrix.row(entry), rows[row], label);
            assertEquals(matrix.column(entry), column, label);
            double size = Math.exp(Samples.weight(matrix, entry) + rowPotential[row] + columnPotential[column]);
            assertEquals(Math.copySign(size, matrix.value(entry)), result.value(entry), CLOSE * size, label);
            assertTrue(Math.abs(result.value(entry)) <= 1, label);
            ones += row == column && Math.abs(result.value(entry)) == 1 ? 1 : 0;
        }
        assertEquals(matrix.size(), ones, label);
    }
}
