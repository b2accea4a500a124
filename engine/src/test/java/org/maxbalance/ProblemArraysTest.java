package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.Problem.Kind;

/** A problem from compressed arrays, and a problem as a dense array. */
class ProblemArraysTest {
    private static final double[][] MATRIX = {{1, 0, 64}, {0, 0, 0}, {-4, 5, 0}};

    @Test
    void compressedRowsAndColumnsGiveTheSameMatrix() {
        Problem byRows =
                Problem.compressedRows(3, new int[] {0, 2, 2, 4}, new int[] {2, 0, 0, 1}, new double[] {64, 1, -4, 5});
        Problem byColumns = Problem.compressedColumns(
                3, new int[] {0, 2, 3, 4}, new int[] {0, 2, 2, 0}, new double[] {1, -4, 5, 64});
        assertArrayEquals(MATRIX, byRows.toDense());
        assertArrayEquals(MATRIX, byColumns.toDense());
        assertArrayEquals(new double[] {64, 1, -4, 5}, SeededGraph.values(byRows));
        assertArrayEquals(new double[] {1, -4, 5, 64}, SeededGraph.values(byColumns));
    }

    @Test
    void compressedArraysMayHaveSpareRoomAndRepeatsAndAreCopied() {
        double[] values = {2, 3, Double.NaN};
        Problem matrix = Problem.compressedRows(2, new int[] {0, 2, 2}, new int[] {1, 1, -7, -7}, values);
        values[0] = 0;
        assertEquals(2, matrix.entryCount());
        assertArrayEquals(new double[][] {{0, 5}, {0, 0}}, matrix.toDense());
        assertEquals(
                0,
                Problem.compressedColumns(0, new int[1], new int[0], new double[0])
                        .toDense()
                        .length);
    }

    @Test
    void badCompressedArraysAreRefusedWithThePlaceAndTheRange() {
        int[] indices = {0, 1};
        double[] values = {1, 1};
        assertRefused(
                "rowStarts has 2 elements; it must have 3",
                () -> Problem.compressedRows(2, new int[] {0, 2}, indices, values));
        assertRefused(
                "columnStarts[0] is 1; it must be 0",
                () -> Problem.compressedColumns(2, new int[] {1, 2, 3}, indices, values));
        assertRefused(
                "rowStarts[2] is 1; it must be from 2",
                () -> Problem.compressedRows(2, new int[] {0, 2, 1}, indices, values));
        assertRefused(
                "rowStarts[2] is 2; it must be from 1, the offset before it, to 1",
                () -> Problem.compressedRows(2, new int[] {0, 1, 2}, indices, new double[1]));
        assertRefused(
                "entry 1 at (2, 1) is out of range",
                () -> Problem.compressedColumns(2, new int[] {0, 1, 2}, new int[] {0, 2}, values));
        assertRefused("the size is -1", () -> Problem.compressedRows(-1, new int[0], indices, values));
    }

    @Test
    void aResultIsTheScaledMatrix() {
        Options exact = Options.defaults().withPowerOfTwo(true);
        Problem balanced = MaxBalance.balance(Problem.matrix(new double[][] {{3, 64}, {-4, 0}}), exact)
                .balanced();
        balanced.toDense()[0][0] = 9;
        assertArrayEquals(new double[][] {{3, 16}, {-16, 0}}, balanced.toDense());
    }

    @Test
    void aHungarianResultHasItsRowsInTheirNewOrder() {
        Problem matrix = Problem.matrix(new double[][] {{0, 8}, {-2, 0}});
        assertArrayEquals(
                new double[][] {{-1, 0}, {0, 1}},
                MaxBalance.balance(matrix, Options.defaults().withHungarian(true))
                        .balanced()
                        .toDense());
    }

    @Test
    void aComplexMatrixGivesTwoArrays() {
        Problem matrix = Problem.builder(Kind.MATRIX, 2)
                .add(0, 1, 1, 2)
                .add(1, 0, 3)
                .add(0, 1, 1, 2)
                .build();
        assertArrayEquals(new double[][] {{0, 2}, {3, 0}}, matrix.toDense());
        assertArrayEquals(new double[][] {{0, 4}, {0, 0}}, matrix.toDenseImaginary());
        assertArrayEquals(new double[3][3], Problem.matrix(MATRIX).toDenseImaginary());
    }

    @Test
    void aGraphTellsAMissingArcFromAWeightOfZero() {
        Problem graph = Problem.graph(2, new int[] {0, 1}, new int[] {1, 1}, new double[] {0, -3});
        assertArrayEquals(new double[][] {{Double.NaN, 0}, {Double.NaN, -3}}, graph.toDense());
        assertRefused(IllegalStateException.class, "no imaginary parts", graph::toDenseImaginary);
    }

    @Test
    void parallelArcsAreRefusedByName() {
        Problem graph = Problem.builder(Kind.GRAPH, 2)
                .names(List.of("a", "b"))
                .add(0, 1, 0)
                .add(0, 1, 2)
                .build();
        assertRefused(IllegalStateException.class, "parallel arcs from a to b", graph::toDense);
    }

    @Test
    void anArrayBeyondTheHeapIsRefusedWithItsSize() {
        Problem wide = Problem.builder(Kind.MATRIX, 1 << 24).add(0, 1, 1).build();
        assertRefused(IllegalStateException.class, "16777216 x 16777216 array needs 2147483648 MiB", wide::toDense);
    }
}
