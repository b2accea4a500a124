package org.maxbalance.other;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.refusal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Balancing;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;
import org.maxbalance.Totals;

class SignedTest {
    private static final Options SUMS = Options.defaults().withNorm(1);
    private static final Options SIGNED = SUMS.withSigned(true);

    @Test
    void cellsAreScaledBySignAndTotalsAgreeInsideComponents() {
        int reducible = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem table = seed % 6 == 0 ? Samples.connected(Kind.MATRIX, 40, seed) : Samples.small(Kind.MATRIX, seed);
            table = seed % 4 == 0 ? Problem.matrix(table.toDense()) : table;
            Balancing answer = MaxBalance.balance(table, SIGNED);
            Problem result = answer.balanced();
            double[] p = answer.potential();
            for (int cell = 0; cell < table.entryCount(); cell++) {
                double value = table.value(cell);
                double expected = value * Math.exp(Math.signum(value) * (p[table.row(cell)] - p[table.column(cell)]));
                assertEquals(expected, result.value(cell), 1e-12 * Math.abs(expected), "seed " + seed);
                assertEquals(
                        List.of(table.row(cell), table.column(cell)), List.of(result.row(cell), result.column(cell)));
            }
            assertTrue(Samples.signedGap(result, answer.components()) < 1e-8, "seed " + seed);
            boolean warned = answer.warnings().stream().anyMatch(warning -> warning.contains("can never"));
            assertEquals(MaxBalance.verify(payments(table)).arcsBetweenComponents() > 0, warned, "seed " + seed);
            assertEquals(MaxBalance.verify(payments(table)).componentCount(), answer.componentCount());
            reducible += warned ? 1 : 0;
        }
        assertTrue(reducible > 50, "only " + reducible + " samples were reducible");
    }

    @Test
    void aComplexCellIsRefusedByItsPlace() {
        Problem real = Problem.builder(Kind.MATRIX, 2)
                .add(0, 1, -4, 0)
                .add(1, 0, -1, 0)
                .build();
        assertEquals(-2, MaxBalance.balance(real, SIGNED).balanced().value(0), 1e-8);
        Problem complex =
                Problem.builder(Kind.MATRIX, 2).add(0, 1, 4).add(1, 0, 1, 1).build();
        String message = refusal(() -> MaxBalance.balance(complex, SIGNED));
        assertTrue(message.contains("row 2, column 1 is complex"), message);
    }

    @Test
    void theResultHasNoEigenvectorsToMapBack() {
        Balancing answer = MaxBalance.balance(Samples.connected(Kind.MATRIX, 5, 1), SIGNED);
        assertThrows(IllegalStateException.class, answer::eigenvectorMap);
    }

    @Test
    void anAccountThatOnlyReceivesOrOnlyPaysIsNamed() {
        assertWarns("the account c only receives or only pays", new double[][] {{0, 7, 2}, {5, 0, 6}, {0, 0, 9}});
        assertWarns("the account c only receives or only pays", new double[][] {{0, 7, 2}, {5, 0, 0}, {0, -6, 0}});
        assertWarns("the accounts a, c only", new double[][] {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}});
        assertWarns(
                "the accounts a, b as a group only",
                new double[][] {{0, 1, 1, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 1, 0}});
    }

    @Test
    void totalsCountSignsAndTheDiagonal() {
        Totals totals = Totals.of(Problem.matrix(new double[][] {{5, 1, 0}, {2, 0, -7}, {0, 4, 0}}));
        assertEquals(2, totals.furthestApart().orElseThrow());
        assertEquals(
                List.of(6.0, 7.0, 4.0, -7.0),
                List.of(totals.row(0), totals.column(0), totals.row(2), totals.column(2)));
    }

    @Test
    void theMostChangedEntriesComeFirst() {
        for (int seed = 0; seed < 100; seed++) {
            Problem table = Samples.small(Kind.MATRIX, seed);
            Balancing answer = MaxBalance.balance(table, SIGNED);
            Problem result = answer.balanced();
            int[] expected = IntStream.range(0, table.entryCount())
                    .filter(cell -> result.value(cell) != table.value(cell))
                    .boxed()
                    .sorted(Comparator.comparingDouble(cell -> -Math.abs(result.value(cell) - table.value(cell))))
                    .limit(seed % 6)
                    .mapToInt(Integer::intValue)
                    .toArray();
            assertArrayEquals(expected, answer.mostChangedEntries(seed % 6), "seed " + seed);
        }
    }

    /** With signs or without, since no scaling makes such an account's totals agree. */
    private static void assertWarns(String words, double[][] cells) {
        Problem table = Samples.named(Kind.MATRIX, cells);
        for (Options options : List.of(SUMS, SIGNED)) {
            List<String> warnings = MaxBalance.balance(table, options).warnings();
            assertTrue(warnings.stream().anyMatch(warning -> warning.contains(words)), warnings.toString());
        }
    }

    private static Problem payments(Problem table) {
        Problem.Builder graph = Problem.builder(Kind.GRAPH, table.size());
        for (int cell = 0; cell < table.entryCount(); cell++) {
            if (table.value(cell) > 0) {
                graph.add(table.row(cell), table.column(cell), 0);
            } else if (table.value(cell) < 0) {
                graph.add(table.column(cell), table.row(cell), 0);
            }
        }
        return graph.build();
    }
}
