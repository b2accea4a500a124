package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.other.BruteForce.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Balancing;
import org.maxbalance.Matching;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Options.Reducible;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

/** Holds mild scaling to its definition, which is worked out here on full tables by Bellman and Ford's method. */
class MildTest {
    private static final Options MILD = Options.defaults().withMild(true);
    private static final Options BOUND = Options.defaults().withReducible(Reducible.BOUND);
    private static final double SLACK = 1e-9;

    @Test
    void theAnswerIsTheMidpointOfTheNearestPotentialsThatMeetTheCaps() {
        int moved = 0;
        for (int seed = 0; seed < 900; seed++) {
            Problem matrix = sample(seed);
            double[][] caps = caps(matrix);
            Balancing mild = MaxBalance.balance(matrix, MILD);
            double[] expected = midpoint(new BruteForce(matrix, 1), caps, new double[matrix.size()]);
            assertArrayEquals(expected, mild.potential(), SLACK, "seed " + seed);
            assertWithin(caps, mild.balanced(), SLACK, seed);
            assertTrue(mild.spread() <= MaxBalance.balance(matrix, BOUND).spread() + SLACK, "seed " + seed);
            moved += mild.spread() > 1 ? 1 : 0;
        }
        assertTrue(moved > 200, "only " + moved + " samples were scaled");
    }

    @Test
    void powersOfTwoStayWithinTwiceTheCaps() {
        for (int seed = 0; seed < 300; seed++) {
            Problem matrix = sample(seed);
            Balancing mild = MaxBalance.balance(matrix, MILD.withPowerOfTwo(true));
            assertTrue(mild.imbalance() < Math.log(2), "seed " + seed);
            assertWithin(caps(matrix), mild.balanced(), mild.imbalance() + SLACK, seed);
            for (double factor : mild.factors()) {
                assertEquals(Math.scalb(1.0, Math.getExponent(factor)), factor, "seed " + seed);
            }
        }
    }

    @Test
    void hungarianScalingCapsAtOneHalfAndSharesEachPivotEvenly() {
        int regular = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem matrix = Samples.withPhases(Samples.small(Kind.MATRIX, seed), seed);
            int size = matrix.size();
            BruteForce input = new BruteForce(matrix, 1);
            if (input.structuralRank() < size) {
                continue;
            }
            regular++;
            Balancing mild = MaxBalance.balance(matrix, MILD.withHungarian(true));
            BruteForce guide = new BruteForce(
                    MaxBalance.balance(matrix, BOUND.withHungarian(true)).balanced(), 1);
            Matching matching = mild.matching().orElseThrow();
            int[] rows = matching.rows();
            double[][] caps = new double[size][size];
            double[][] divided = new double[size][size];
            double[] even = new double[size];
            for (int i = 0; i < size; i++) {
                even[i] = input.weight(rows[i], i) / 2;
                for (int j = 0; j < size; j++) {
                    caps[i][j] = Math.max(Math.log(0.5), guide.weight(i, j));
                    divided[i][j] = Math.exp(input.weight(rows[i], j) - input.weight(rows[i], i));
                }
            }
            double[] expected = midpoint(new BruteForce(Problem.matrix(divided), 1), caps, even);
            assertArrayEquals(expected, mild.potential(), SLACK, "seed " + seed);
            assertWithin(caps, mild.balanced(), SLACK, seed);
            BruteForce result = new BruteForce(mild.balanced(), 1);
            IntStream.range(0, size).forEach(i -> assertEquals(0, result.weight(i, i), 1e-14));
        }
        assertTrue(regular > 200, "only " + regular + " samples had a full diagonal");
    }

    @Test
    void aMatrixThatMeetsItsCapsKeepsItsBits() {
        Problem nearlyTriangular =
                Problem.matrix(new double[][] {{1, 1, 0, 0}, {0, 2, 1, 0}, {0, 0, 3, 1}, {1e-32, 0, 0, 4}});
        Problem symmetric = Problem.matrix(new double[][] {{0, 0.3, 7}, {0.3, 0, 1e-9}, {7, 1e-9, 0}});
        for (Problem matrix : List.of(nearlyTriangular, symmetric)) {
            assertArrayEquals(
                    new double[matrix.size()], MaxBalance.balance(matrix, MILD).potential());
        }
    }

    /** The diagonal is a mere shift, so it excuses nothing. The path is long enough for rounding to pile up. */
    @Test
    void convectionIsStillMadeSymmetric() {
        Problem line = Samples.driftingGrid(100_000, 1, 0);
        Balancing mild = MaxBalance.balance(line, MILD);
        assertEquals(99_999, mild.spread(), 1e-3);
        assertEquals(1, mild.balanced().value(1), 1e-6);
    }

    /** Shuffled vertices defeat the first pass, so that the heap does the work. */
    @Test
    void theAnswerDoesNotDependOnTheOrderOfTheVertices() {
        for (int height : new int[] {1, 4}) {
            Problem grid = Samples.driftingGrid(500, height, 0.3);
            List<Integer> places =
                    new ArrayList<>(IntStream.range(0, grid.size()).boxed().toList());
            Collections.shuffle(places, new Random(height));
            Problem.Builder shuffled = Problem.builder(Kind.MATRIX, grid.size());
            IntStream.range(0, grid.entryCount())
                    .boxed()
                    .sorted(Comparator.comparing(entry -> places.get(grid.row(entry))))
                    .forEach(entry -> shuffled.add(
                            places.get(grid.row(entry)), places.get(grid.column(entry)), grid.value(entry)));
            double[] found = MaxBalance.balance(shuffled.build(), MILD).potential();
            assertArrayEquals(
                    MaxBalance.balance(grid, MILD).potential(),
                    places.stream().mapToDouble(place -> found[place]).toArray(),
                    SLACK);
        }
    }

    @Test
    void entriesAtTheEndsOfTheRangeAreScaled() {
        Problem matrix =
                Problem.matrix(new double[][] {{1.7e308, 1e308, 0}, {0, -1.7e308, 1e-320}, {Double.MIN_VALUE, 0, 0}});
        assertEquals(0, MaxBalance.balance(matrix, MILD).spread(), SLACK);
    }

    /** Small ones of every structure, and larger sparse ones. Every fourth is complex, and every fifth a full table. */
    private static Problem sample(int seed) {
        Problem matrix = seed % 7 == 0 ? Samples.connected(Kind.MATRIX, 25, seed) : Samples.small(Kind.MATRIX, seed);
        if (seed % 5 != 0) {
            return seed % 4 == 0 ? Samples.withPhases(matrix, seed) : matrix;
        }
        int size = matrix.size();
        double[][] table = matrix.toDense();
        boolean byColumns = new SplittableRandom(seed).nextBoolean();
        Problem.Builder full = Problem.builder(Kind.MATRIX, size);
        for (int place = 0; place < size * size; place++) {
            int row = byColumns ? place % size : place / size;
            int column = byColumns ? place / size : place % size;
            full.add(row, column, table[row][column]);
        }
        return full.build();
    }

    private static double[][] caps(Problem matrix) {
        int size = matrix.size();
        Balancing guide = MaxBalance.balance(matrix, BOUND);
        BruteForce b = new BruteForce(guide.balanced(), 1);
        int[] component = guide.components();
        double width = Math.log(diagonalWidth(matrix));
        double[] level = new double[size];
        double between = NONE;
        for (int i = 0; i < size; i++) {
            level[i] = Math.min(b.weight(i, i), width);
            for (int j = 0; j < size; j++) {
                if (component[i] == component[j]) {
                    level[i] = i == j ? level[i] : Math.max(level[i], Math.max(b.weight(i, j), b.weight(j, i)));
                    between = Math.max(between, b.weight(i, j));
                }
            }
        }
        double[][] caps = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                caps[i][j] =
                        Math.max(b.weight(i, j), component[i] == component[j] ? (level[i] + level[j]) / 2 : between);
            }
        }
        return caps;
    }

    private static double diagonalWidth(Problem matrix) {
        double[] real = new double[matrix.size()];
        double[] imaginary = new double[matrix.size()];
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            if (matrix.row(entry) == matrix.column(entry)) {
                real[matrix.row(entry)] += matrix.value(entry);
                imaginary[matrix.row(entry)] += matrix.imaginary(entry);
            }
        }
        Arrays.sort(real);
        Arrays.sort(imaginary);
        int last = matrix.size() - 1;
        return last < 0 ? 0 : Math.hypot(real[last] - real[0], imaginary[last] - imaginary[0]);
    }

    private static double[] midpoint(BruteForce matrix, double[][] caps, double[] target) {
        int size = target.length;
        double[] above = target.clone();
        double[] below = target.clone();
        for (int round = 0; round < size; round++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    if (i != j && matrix.weight(i, j) != NONE) {
                        above[j] = Math.max(above[j], above[i] + matrix.weight(i, j) - caps[i][j]);
                        below[i] = Math.min(below[i], below[j] - matrix.weight(i, j) + caps[i][j]);
                    }
                }
            }
        }
        double mean = (Arrays.stream(above).sum() + Arrays.stream(below).sum()) / 2 / size;
        return IntStream.range(0, size)
                .mapToDouble(i -> (above[i] + below[i]) / 2 - mean)
                .toArray();
    }

    private static void assertWithin(double[][] caps, Problem result, double slack, int seed) {
        for (int entry = 0; entry < result.entryCount(); entry++) {
            double cap = caps[result.row(entry)][result.column(entry)];
            assertTrue(Samples.weight(result, entry) <= cap + slack, "seed " + seed + ", entry " + entry);
        }
    }
}
