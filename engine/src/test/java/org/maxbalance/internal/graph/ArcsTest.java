package org.maxbalance.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.internal.graph.Cancellation.NEVER;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick passes, against asking for each entry. */
class ArcsTest {
    @ParameterizedTest
    @CsvSource({"1,false", "7,false", "7,true", "255,true", "256,false", "600,true"})
    void aTableAndItsListGiveWhatTheirEntriesDo(int size, boolean byColumns) {
        Random random = new Random(size);
        double[] weights = random.doubles((long) size * size)
                .map(share -> share < 0.3 ? Arcs.ABSENT : share)
                .toArray();
        double[] potential = random.doubles(size).toArray();
        Arcs table = Arcs.table(size, weights, byColumns);
        Arcs list = table.select(IntStream.range(0, weights.length).toArray());
        double[] entries = Arrays.stream(weights)
                .map(weight -> Math.exp(weight) * (random.nextBoolean() ? 1 : -1))
                .toArray();
        for (Arcs arcs :
                new Arcs[] {table, list, Arcs.table(size, entries, byColumns).withLogarithms()}) {
            assertEquals(
                    IntStream.range(0, arcs.count())
                            .filter(arcs::crosses)
                            .mapToDouble(arc -> Math.abs(arcs.weight(arc)))
                            .max()
                            .orElse(0),
                    arcs.census(NEVER).largest());
            assertEquals(
                    IntStream.range(0, arcs.count()).filter(arcs::crosses).count(),
                    arcs.census(NEVER).count());
            for (int trial = 0; trial < 200; trial++) {
                int from = random.nextInt(arcs.count() + 1);
                int to = Math.min(arcs.count(), from + random.nextInt(3 * size));
                double[] tailFloors = random.doubles(size, 0.5, 2).toArray();
                double[] headFloors = random.doubles(size, 0.5, 2).toArray();
                // An entry that is exactly at a floor is not above it.
                int tied = Math.min(from, arcs.count() - 1);
                tailFloors[arcs.tail(tied)] = arcs.weight(tied, potential);
                int aboveEither = IntStream.range(from, to)
                        .filter(arc -> arcs.weight(arc, potential) > tailFloors[arcs.tail(arc)]
                                || arcs.weight(arc, potential) > headFloors[arcs.head(arc)])
                        .findFirst()
                        .orElse(to);
                assertEquals(aboveEither, arcs.nextAbove(tailFloors, headFloors, potential, from, to));
            }
        }
    }

    @Test
    void theCensusSeesTinyEntriesButNeitherZerosNorLoops() {
        Arcs matrix = Arcs.table(3, new double[] {1e300, 0, -0x1p-1070, 8, 0, -0.0, 1, 2, 4.9e-324}, false)
                .withLogarithms();
        assertEquals(4, matrix.census(NEVER).count());
        assertEquals(1070 * Math.log(2), matrix.census(NEVER).largest(), 1e-12);
    }

    @Test
    void aPotentialThatIsNoNumberIsNeverPassedOver() {
        Arcs table = Arcs.table(2, new double[4], false);
        double[] potential = {0, Double.NaN};
        double[] floors = {1, 1};
        assertEquals(1, table.nextAbove(floors, floors, potential, 0, 4));
        assertEquals(1, table.select(new int[] {0, 1}).nextAbove(floors, floors, potential, 0, 2));
    }
}
