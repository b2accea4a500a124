package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.refusal;
import static org.maxbalance.SeededGraph.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxbalance.Options.Method;
import org.maxbalance.Problem.Kind;

/** Matrices, and input at the edges of size and range. */
class MatrixScalingTest {
    @Test
    void signsAndTheDiagonalAreKept() {
        Balancing balancing = MaxBalance.balance(Problem.matrix(new double[][] {{0.1, -400}, {0.01, -0.3}}));
        assertArrayEquals(new double[] {0.1, -2, 2, -0.3}, values(balancing.balanced()), 1e-14);
        assertEquals(0.1, balancing.balanced().value(0));
        assertEquals(Math.log(2), balancing.maxCycleMean().orElseThrow(), 1e-14);
        assertEquals(Math.log(200), balancing.spread(), 1e-14);
        assertEquals(2, balancing.arcCount());
    }

    @Test
    void phasesAreKept() {
        Problem matrix = Problem.builder(Kind.MATRIX, 2)
                .add(0, 1, 30, -40)
                .add(1, 0, 0, 0.5)
                .build();
        Problem result = MaxBalance.balance(matrix).balanced();
        assertArrayEquals(new double[] {3, 0}, values(result), 1e-14);
        assertEquals(-4, result.imaginary(0), 1e-14);
        assertEquals(5, result.imaginary(1), 1e-14);
    }

    @Test
    void repeatedEntriesAreSummedAndMayCancel() {
        Problem matrix = Problem.matrix(
                3, new int[] {0, 1, 0, 1, 2, 1}, new int[] {1, 0, 1, 2, 1, 2}, new double[] {3, 1, 1, 5, 1, -5});
        Balancing balancing = MaxBalance.balance(matrix);
        assertEquals(2, balancing.componentCount());
        assertEquals(2, balancing.balanced().value(0), 1e-14);
        assertTrue(matrix.isRepeat(2));
    }

    @Test
    void aTableGivesTheSameAnswerByRowsByColumnsAndListed() {
        int size = 9;
        double[] entries = new Random(3).doubles((long) size * size, -9, 9).toArray();
        Problem.Builder byRows = Problem.builder(Kind.MATRIX, size);
        Problem.Builder byColumns = Problem.builder(Kind.MATRIX, size);
        Problem.Builder backwards = Problem.builder(Kind.MATRIX, size);
        for (int at = 0; at < entries.length; at++) {
            byRows.add(at / size, at % size, entries[at]);
            byColumns.add(at % size, at / size, entries[at % size * size + at / size]);
            int back = entries.length - 1 - at;
            backwards.add(back / size, back % size, entries[back]);
        }
        List<Problem> tables = List.of(byRows.build(), byColumns.build(), backwards.build());
        assertEquals(
                List.of(true, true, false),
                tables.stream().map(Problem::isDense).toList());
        double[] expected = MaxBalance.balance(tables.get(2)).potential();
        assertArrayEquals(expected, MaxBalance.balance(tables.get(0)).potential(), 1e-13);
        assertArrayEquals(expected, MaxBalance.balance(tables.get(1)).potential(), 1e-13);
    }

    @Test
    void emptyInputSingleVerticesAndLoopsHaveAnswers() {
        for (Method method : Method.values()) {
            for (double[][] rows : new double[][][] {{}, {{0}}, {{5}}, {{1, 0}, {0, 2}}}) {
                Problem matrix = Problem.matrix(rows);
                Balancing balancing =
                        MaxBalance.balance(matrix, Options.defaults().withMethod(method));
                assertArrayEquals(new double[rows.length], balancing.potential());
                assertArrayEquals(values(matrix), values(balancing.balanced()));
                assertEquals(rows.length, balancing.componentCount());
                assertEquals(rows.length, balancing.permutation().length);
                assertEquals(0, balancing.iterationCount());
                assertEquals(1, balancing.warnings().size());
                assertTrue(MaxBalance.verify(matrix).isBalanced());
            }
        }
    }

    @Test
    void theResultIsFiniteWhereTheFactorsAreNot() {
        Problem.Builder chain = Problem.builder(Kind.MATRIX, 6);
        for (int row = 0; row < 5; row++) {
            chain.add(row, row + 1, 1e300).add(row + 1, row, 1e-300);
        }
        Balancing balancing = MaxBalance.balance(chain.build());
        Arrays.stream(values(balancing.balanced())).forEach(value -> assertEquals(1, value, 1e-11));
        assertTrue(balancing.warnings().get(0).contains("outside the range"), balancing.warnings()::toString);
    }

    @Test
    void anEntryThatVanishesIsWarnedOf() {
        Problem matrix = Problem.matrix(new double[][] {{0, 1e200, 1e-200}, {1e-200, 0, 1}, {0, 1, 0}});
        Balancing balancing = MaxBalance.balance(matrix);
        assertEquals(0, balancing.balanced().value(2));
        assertEquals(List.of("1 entry underflows to zero in the scaled matrix"), balancing.warnings());
    }

    @Test
    void weightsNearTheLargestDoubleAreBalancedOrRefusedButNeverInfinite() {
        Problem pair = Problem.graph(2, new int[] {0, 1}, new int[] {1, 0}, new double[] {1.6e308, 1.2e308});
        assertArrayEquals(
                new double[] {1.4e308, 1.4e308}, values(MaxBalance.balance(pair).balanced()), 1e294);
        Problem.Builder chain = Problem.builder(Kind.GRAPH, 6);
        for (int vertex = 0; vertex < 5; vertex++) {
            chain.add(vertex, vertex + 1, 1e308).add(vertex + 1, vertex, -1e308);
        }
        Problem tooLong = chain.build();
        assertThrows(BadInputException.class, () -> MaxBalance.balance(tooLong));
    }

    @Test
    void karpRefusesLargeInputAndNamesTheFastMethod() {
        Problem large = Problem.builder(Kind.GRAPH, 5000).build();
        Options karp = Options.defaults().withMethod(Method.KARP);
        assertTrue(refusal(() -> MaxBalance.balance(large, karp)).contains("fast"));
    }

    @Test
    void badEntriesAreRefusedWithTheirPlace() {
        Problem.Builder builder = Problem.builder(Kind.MATRIX, 2).add(0, 0, 1);
        assertTrue(refusal(() -> builder.add(0, 2, 1)).contains("entry 1 at (0, 2)"));
        assertTrue(refusal(() -> builder.add(1, 0, Double.NaN)).contains("NaN"));
        assertThrows(BadInputException.class, () -> Problem.matrix(new double[][] {{1, 2}}));
    }

    @Test
    void aResultCannotBeChangedFromOutside() {
        double[] weights = {1, 3};
        Balancing balancing = MaxBalance.balance(Problem.graph(2, new int[] {0, 1}, new int[] {1, 0}, weights));
        weights[0] = 99;
        balancing.potential()[0] = 99;
        balancing.components()[0] = 99;
        assertArrayEquals(new double[] {0.5, -0.5}, balancing.potential());
        assertArrayEquals(new int[] {0, 0}, balancing.components());
        assertArrayEquals(new double[] {2, 2}, values(balancing.balanced()));
    }

    @Test
    void magnitudesLeaveOutZerosAndTheDiagonalAndDoNotOverflow() {
        Magnitudes sizes =
                Magnitudes.of(Problem.matrix(new double[][] {{12e200, -4e200, 0}, {3e200, 0, 0}, {0, 0, 0}}));
        assertEquals(4e200, sizes.largest().orElseThrow());
        assertEquals(3e200, sizes.smallest().orElseThrow());
        assertEquals(13e200, sizes.frobeniusNorm().orElseThrow(), 1e186);
        Magnitudes graph =
                Magnitudes.of(Problem.graph(2, new int[] {0, 1, 1}, new int[] {1, 0, 1}, new double[] {0, -2, 9}));
        assertEquals(0, graph.largest().orElseThrow());
        assertEquals(-2, graph.smallest().orElseThrow());
        assertTrue(graph.frobeniusNorm().isEmpty());
    }
}
