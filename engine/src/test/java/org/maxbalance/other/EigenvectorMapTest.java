package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.BadInputException;
import org.maxbalance.Balancing;
import org.maxbalance.EigenvectorMap;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

class EigenvectorMapTest {
    private static final Problem ROTATION = Problem.matrix(new double[][] {{0, -100}, {0.01, 0}});

    /** A map with {@code A map(y) = map(B y)} for all y takes every eigenvector of B to one of A. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void commutesWithTheMatrix(boolean powerOfTwo) {
        for (int seed = 0; seed < 500; seed += 3) {
            Problem matrix = Samples.small(Kind.MATRIX, seed);
            Balancing balancing = MaxBalance.balance(matrix, Options.defaults().withPowerOfTwo(powerOfTwo));
            EigenvectorMap map = balancing.eigenvectorMap();
            Problem balanced = balancing.balanced();
            double[] y = new SplittableRandom(seed).doubles(matrix.size()).toArray();
            assertArrayEquals(times(matrix, map.right(y), false), map.right(times(balanced, y, false)), 1e-10);
            assertArrayEquals(times(matrix, map.left(y), true), map.left(times(balanced, y, true)), 1e-10);
        }
    }

    @Test
    void undoesThePermutationToBlockTriangularForm() {
        for (int seed = 0; seed < 300; seed++) {
            Problem matrix = Samples.small(Kind.MATRIX, seed);
            Balancing balancing = MaxBalance.balance(matrix);
            int[] order = balancing.permutation();
            int[] components = balancing.components();
            int[] blocks =
                    Arrays.stream(order).map(vertex -> components[vertex]).toArray();
            assertArrayEquals(Arrays.stream(components).sorted().toArray(), blocks);
            for (int entry = 0; entry < matrix.entryCount(); entry++) {
                assertTrue(components[matrix.row(entry)] <= components[matrix.column(entry)], "seed " + seed);
            }
            double[] y = new SplittableRandom(seed).doubles(matrix.size()).toArray();
            double[] reordered =
                    Arrays.stream(order).mapToDouble(vertex -> y[vertex]).toArray();
            EigenvectorMap map = balancing.eigenvectorMap();
            assertArrayEquals(map.right(y), map.permuted().right(reordered), "seed " + seed);
        }
    }

    /** The balanced matrix is a quarter turn, with the eigenvector (1, i) on both sides. */
    @Test
    void mapsComplexVectors() {
        EigenvectorMap map = MaxBalance.balance(ROTATION).eigenvectorMap();
        double[][] right = map.right(new double[] {1, 0}, new double[] {0, 1});
        assertArrayEquals(new double[] {10, 0}, right[0], 1e-14);
        assertArrayEquals(new double[] {0, 0.1}, right[1], 1e-14);
        double[][] left = map.left(new double[] {1, 0}, new double[] {0, 1});
        assertArrayEquals(new double[] {0.1, 0}, left[0], 1e-14);
        assertArrayEquals(new double[] {0, 10}, left[1], 1e-14);
    }

    @Test
    void staysInRangeWhereTheFactorsDoNot() {
        int size = 20;
        Problem.Builder chain = Problem.builder(Kind.MATRIX, size);
        for (int row = 1; row < size; row++) {
            chain.add(row - 1, row, 1e100).add(row, row - 1, 1e-100);
        }
        EigenvectorMap map = MaxBalance.balance(chain.build()).eigenvectorMap();
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        double[] right = map.right(ones);
        assertEquals(1, right[0], 0.5);
        assertEquals(1e-100, right[1] / right[0], 1e-110);
        double[][] left = map.left(new double[size], ones);
        assertEquals(1, left[1][size - 1], 0.5);
        assertArrayEquals(new double[size], left[0]);
        assertArrayEquals(new double[size], map.right(new double[size]));
    }

    @Test
    void refusesWhatItCannotMap() {
        EigenvectorMap map = MaxBalance.balance(ROTATION).eigenvectorMap();
        assertThrows(BadInputException.class, () -> map.right(new double[3]));
        assertThrows(BadInputException.class, () -> map.left(new double[2], new double[] {0, Double.NaN}));
        Balancing twoSided = MaxBalance.balance(ROTATION, Options.defaults().withHungarian(true));
        assertThrows(IllegalStateException.class, twoSided::eigenvectorMap);
        assertThrows(IllegalStateException.class, MaxBalance.balance(Samples.small(Kind.GRAPH, 1))::eigenvectorMap);
    }

    private static double[] times(Problem matrix, double[] vector, boolean transposed) {
        double[] product = new double[vector.length];
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            int row = matrix.row(entry);
            int column = matrix.column(entry);
            product[transposed ? column : row] += matrix.value(entry) * vector[transposed ? row : column];
        }
        return product;
    }
}
