package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxbalance.Balancing;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class PowerOfTwoTest {
    private static final Options EXACT = Options.defaults().withPowerOfTwo(true);

    @ParameterizedTest
    @EnumSource
    void isExactAndReportsTheTrueImbalance(Objective objective) {
        for (int seed = 0; seed < 1000; seed++) {
            Problem matrix = Samples.small(Kind.MATRIX, seed);
            Balancing balancing = MaxBalance.balance(matrix, EXACT.withObjective(objective));
            assertScalesBack(matrix, balancing, "seed " + seed);
            double truth = new BruteForce(balancing.balanced(), objective == Objective.MAX ? 1 : -1)
                    .imbalance(balancing.components());
            assertEquals(truth, balancing.imbalance(), 1e-12, "seed " + seed);
            assertTrue(truth <= Math.log(4), "seed " + seed);
        }
    }

    @Test
    void roundsANormBalanceToo() {
        for (int seed = 0; seed < 200; seed++) {
            Problem matrix = Samples.small(Kind.MATRIX, seed);
            Balancing balancing = MaxBalance.balance(matrix, EXACT.withNorm(2));
            assertScalesBack(matrix, balancing, "seed " + seed);
            assertEquals(NormTest.residual(matrix, balancing, 2), balancing.imbalance(), 1e-12, "seed " + seed);
        }
    }

    @Test
    void keepsThePromiseOfEpsilon() {
        for (int seed = 0; seed < 500; seed++) {
            Balancing balancing = MaxBalance.balance(Samples.small(Kind.MATRIX, seed), EXACT.withEpsilon(1e-5));
            Problem result = balancing.balanced();
            int[] components = balancing.components();
            for (int entry = 0; entry < result.entryCount(); entry++) {
                boolean inside = components[result.row(entry)] == components[result.column(entry)];
                assertTrue(inside || Math.abs(result.value(entry)) <= 1e-5, "seed " + seed);
            }
        }
    }

    /** The potential is half-way between powers of two, where rounding each value alone would do nothing. */
    @Test
    void findsAnExactBalanceWhereThereIsOne() {
        Problem result = MaxBalance.balance(Problem.matrix(new double[][] {{0, 12}, {3, 0}}), EXACT)
                .balanced();
        assertArrayEquals(new double[] {6, 6}, new double[] {result.value(1), result.value(2)});
    }

    @Test
    void staysExactWhereTheFactorsOverflow() {
        Problem.Builder chain = Problem.builder(Kind.MATRIX, 6);
        for (int row = 0; row < 5; row++) {
            chain.add(row, row + 1, 0x1.1p1000, 0x1.3p999).add(row + 1, row, 0x1.1p-1000, -0x1.3p-1001);
        }
        Balancing balancing = MaxBalance.balance(chain.build(), EXACT);
        Problem result = balancing.balanced();
        assertArrayEquals(
                new double[] {0x1.1p0, 0x1.3p-1, 0x1.1p0, -0x1.3p-1},
                new double[] {result.value(0), result.imaginary(0), result.value(9), result.imaginary(9)});
        assertEquals(0, balancing.factors()[0]);
        assertEquals(
                List.of("some factors of D are outside the range of a double; use the potential, their logarithm"),
                balancing.warnings());
    }

    @Test
    void warnsWhereUnderflowCostsBits() {
        Problem matrix = Problem.builder(Kind.MATRIX, 2)
                .add(0, 1, 0x1p100, Math.PI * 0x1p-950)
                .add(1, 0, 0x1p-100)
                .build();
        assertTrue(MaxBalance.balance(matrix, EXACT).warnings().get(0).contains("not exact for 1 entry"));
    }

    private static void assertScalesBack(Problem matrix, Balancing balancing, String label) {
        double[] factors = balancing.factors();
        for (int vertex = 0; vertex < factors.length; vertex++) {
            assertEquals(Math.scalb(1.0, Math.getExponent(factors[vertex])), factors[vertex], label);
            assertEquals(Math.log(factors[vertex]), balancing.potential()[vertex], 1e-13, label);
        }
        Problem result = balancing.balanced();
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            double back = result.value(entry) / factors[matrix.row(entry)] * factors[matrix.column(entry)];
            assertEquals(matrix.value(entry), back, label);
        }
    }
}
