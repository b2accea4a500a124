package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Advice;
import org.maxbalance.Advice.Code;
import org.maxbalance.Balancing;
import org.maxbalance.Listener;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

/** Each piece of advice is given exactly when following it helps, which these tests find out by following it. */
class AdviceTest {
    private static final Options DEFAULTS = Options.defaults();
    private static final Options MIN = DEFAULTS.withObjective(Objective.MIN);
    private static final double DIGIT = Math.log(10);

    @Test
    void mildScalingIsAdvisedWhenItCutsAWideSpreadAHundredfold() {
        int advised = 0;
        for (int seed = 0; seed < 900; seed++) {
            Problem sample = switch (seed % 9) {
                case 1 -> Samples.connected(Kind.MATRIX, 30, seed);
                case 2 -> Samples.driftingGrid(3 + seed % 40, 1 + seed % 7, seed % 4);
                default -> Samples.small(Kind.MATRIX, seed);
            };
            Problem matrix = Samples.withPhases(power(sample, 2), seed);
            Options options = seed % 5 == 0 ? DEFAULTS.withNorm(2) : DEFAULTS;
            Balancing first = MaxBalance.balance(matrix, options);
            Balancing mild = MaxBalance.balance(matrix, DEFAULTS.withMild(true));
            boolean helps = first.spread() >= 5 * DIGIT && mild.spread() <= first.spread() - 2 * DIGIT;
            assertEquals(helps ? List.of(Code.WIDE_SPREAD) : List.of(), codes(first), "seed " + seed);
            assertEquals(List.of(), mild.advice());
            advised += helps ? 1 : 0;
        }
        assertTrue(advised > 30, "only " + advised + " samples got advice");
    }

    @Test
    void forASolveItMustLeaveTheRiskyRangeOrHalveTheDigits() {
        int[] counts = new int[2];
        for (int seed = 0; seed < 400; seed++) {
            Problem matrix = power(Samples.small(Kind.MATRIX, seed), 2 + seed % 12);
            if (new BruteForce(matrix, 1).structuralRank() < matrix.size()) {
                continue;
            }
            Balancing first = MaxBalance.balance(matrix, DEFAULTS.withHungarian(true));
            double mild = MaxBalance.balance(
                            matrix, DEFAULTS.withHungarian(true).withMild(true))
                    .spread();
            boolean risky = first.spread() >= 30 * DIGIT;
            boolean helps =
                    risky && mild <= Math.min(first.spread() - 2 * DIGIT, Math.max(30 * DIGIT, first.spread() / 2));
            assertEquals(helps ? List.of(Code.WIDE_SPREAD) : List.of(), codes(first), "seed " + seed);
            assertEquals(risky, first.warnings().stream().anyMatch(warning -> warning.contains("linear system")));
            counts[helps ? 1 : 0] += risky ? 1 : 0;
        }
        assertTrue(
                counts[0] > 5 && counts[1] > 5, counts[0] + " risky samples got no advice, and " + counts[1] + " did");
    }

    @Test
    void mildScalingWarnsIfItsFactorsSpreadFarMoreThanTheMatrixShrinks() {
        int size = 200;
        Random random = new Random(7);
        double[][] hessenberg = new double[size][size];
        double[][] mixedUnits = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                hessenberg[row][column] = column < row - 1 ? 0 : random.nextGaussian();
                mixedUnits[row][column] = random.nextGaussian() * StrictMath.pow(10, (row - column) / 10.0);
            }
        }
        Balancing risky = MaxBalance.balance(Problem.matrix(hessenberg), DEFAULTS.withMild(true));
        Balancing needed = MaxBalance.balance(Problem.matrix(mixedUnits), DEFAULTS.withMild(true));

        assertTrue(risky.spread() > 10 * DIGIT && needed.spread() > 10 * DIGIT);
        assertTrue(
                risky.warnings().toString().contains("can ruin eigenvectors"),
                risky.warnings().toString());
        assertEquals(List.of(), risky.advice());
        assertEquals(List.of(), needed.warnings());
    }

    @Test
    void aSpreadThatIsNeededOrAskedForGetsNoAdvice() {
        Problem nearlyTriangular = Problem.matrix(new double[][] {{1, 1}, {1e-32, 2}});
        Advice advice = MaxBalance.balance(nearlyTriangular).advice().get(0);
        assertEquals(Map.of("mild", "true"), advice.options());
        assertEquals(
                List.of(advice.message()), MaxBalance.balance(nearlyTriangular).warnings());
        for (Options options : List.of(DEFAULTS.withEpsilon(1e-9), DEFAULTS.withNorm(1), MIN)) {
            assertEquals(List.of(), codes(MaxBalance.balance(nearlyTriangular, options)));
        }
        assertEquals(List.of(), codes(MaxBalance.balance(Samples.driftingGrid(100, 1, 0))));
    }

    @Test
    void signedBalancingIsAdvisedWhenItJoinsTotalsThatAreApart() {
        int advised = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem table = Samples.small(Kind.MATRIX, seed);
            Balancing first = MaxBalance.balance(table, DEFAULTS.withNorm(1));
            Balancing signed = MaxBalance.balance(table, DEFAULTS.withNorm(1).withSigned(true));
            boolean helps = Samples.signedGap(first.balanced(), signed.components()) > 1e-6;
            assertEquals(helps ? List.of(Code.NEGATIVE_CELLS) : List.of(), codes(first), "seed " + seed);
            assertEquals(List.of(), signed.advice());
            advised += helps ? 1 : 0;
        }
        assertTrue(advised > 100, "only " + advised + " samples got advice");
    }

    @Test
    void negativeCellsThatDoNoHarmGetNoAdvice() {
        double[][] onTheDiagonal = {{-3, 1}, {9, 0}};
        double[][] everywhere = {{2, -1, -5}, {-9, 2, 0}, {-1, -1, 2}};
        double[][] symmetric = {{0, -1, 2}, {-1, 0, 3}, {2, 3, 0}};
        for (double[][] cells : List.of(onTheDiagonal, everywhere, symmetric)) {
            assertEquals(List.of(), codes(MaxBalance.balance(Problem.matrix(cells), DEFAULTS.withNorm(1))));
        }
    }

    @Test
    void theCycleMeanIsAdvisedWhenALoopIsWorseThanEveryArc() {
        int advised = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem graph = Samples.small(Kind.GRAPH, seed);
            int sign = seed % 2 == 0 ? 1 : -1;
            Options options = sign == 1 ? DEFAULTS : MIN;
            Balancing first = MaxBalance.balance(graph, options);
            Problem result = first.balanced();
            double bound = IntStream.range(0, result.entryCount())
                    .filter(arc -> result.row(arc) != result.column(arc))
                    .mapToDouble(arc -> sign * result.value(arc))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
            boolean helps = MaxBalance.cycleMean(graph, options.objective(), new Listener() {}).mean().stream()
                    .anyMatch(mean -> sign * mean > bound + 1e-9);
            assertEquals(helps ? List.of(Code.LOOP_BEYOND_BOUND) : List.of(), codes(first), "seed " + seed);
            advised += helps ? 1 : 0;
        }
        assertTrue(advised > 50, "only " + advised + " samples got advice");
    }

    @Test
    void slacksShowByASignOrByNamesWithAnEmptyDiagonal() {
        double[][] positive = {{0, 6}, {2, 0}};
        double[][] negative = {{0, 6}, {-2, 0}};
        for (Problem slacks : List.of(Problem.matrix(negative), Samples.named(Kind.MATRIX, positive))) {
            assertEquals(List.of(Code.TABLE_OF_SLACKS), codes(MaxBalance.balance(slacks, MIN)));
            assertEquals(
                    Map.of("as", "graph"),
                    MaxBalance.cycleMean(slacks, MIN, new Listener() {})
                            .advice()
                            .get(0)
                            .options());
            assertEquals(List.of(), MaxBalance.verify(slacks).advice());
        }
        Problem full = Samples.named(Kind.MATRIX, new double[][] {{1, 6}, {2, 1}});
        for (Problem other : List.of(Problem.matrix(positive), full, Samples.named(Kind.GRAPH, negative))) {
            assertEquals(
                    List.of(), MaxBalance.verify(other, MIN, new Listener() {}).advice());
        }
    }

    private static List<Code> codes(Balancing answer) {
        return answer.advice().stream().map(Advice::code).toList();
    }

    private static Problem power(Problem matrix, int exponent) {
        Problem.Builder raised = Problem.builder(Kind.MATRIX, matrix.size());
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            raised.add(matrix.row(entry), matrix.column(entry), Math.pow(matrix.value(entry), exponent));
        }
        return raised.build();
    }
}
