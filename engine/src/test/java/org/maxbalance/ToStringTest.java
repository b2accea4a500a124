package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Problem.Kind;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.io.ReadOptions;

class ToStringTest {
    private static final Problem GRAPH =
            Problem.graph(3, new int[] {0, 1, 1, 2}, new int[] {1, 0, 2, 1}, new double[] {7, 1, -5, 1});
    private static final Problem MATRIX = Problem.matrix(new double[][] {{0, 4}, {-3, 0}});

    @Test
    void aProblemGivesItsKindAndSize() {
        assertShows("Problem[graph, 3 vertices, 4 arcs]", GRAPH);
        assertShows("Problem[graph, 3 vertices, 4 arcs with transit times]", GRAPH.withTransitTimes(new double[4]));
        assertShows("Problem[2 x 2 matrix, 4 entries]", MATRIX);
        assertShows(
                "Problem[1 x 1 complex matrix, 1 entry]",
                Problem.builder(Kind.MATRIX, 1).add(0, 0, 1, 1).build());
        assertShows("ProblemFile[dimacs, Problem[graph, 3 vertices, 4 arcs], warnings=0]", ProblemFile.of(GRAPH));
    }

    @Test
    void optionsGiveWhatWasChanged() {
        assertShows("Options[defaults]", Options.defaults());
        assertShows(
                "Options[method=KARP, reducible=BOUND, epsilon=0.001, objective=MIN, norm=2, powerOfTwo, hungarian,"
                        + " mild, signed, ratio, fixed=[a, b]]",
                Options.defaults()
                        .withMethod(Options.Method.KARP)
                        .withReducible(Options.Reducible.BOUND)
                        .withEpsilon(1e-3)
                        .withObjective(Options.Objective.MIN)
                        .withNorm(2)
                        .withPowerOfTwo(true)
                        .withHungarian(true)
                        .withMild(true)
                        .withSigned(true)
                        .withRatio(true)
                        .withFixed(List.of("a", "b")));
        assertShows("ReadOptions[defaults]", ReadOptions.defaults());
        assertShows(
                "ReadOptions[kind=GRAPH, sheet=2019, encoding=UTF-8, maxEntries=1000]",
                ReadOptions.defaults()
                        .withMaxEntries(1000)
                        .withSheet("2019")
                        .withEncoding("utf8")
                        .withKind(Kind.GRAPH));
    }

    @Test
    void resultsGiveTheirMainFigures() {
        Balancing balancing = MaxBalance.balance(GRAPH);
        assertShows(
                "Balancing[graph, 3 vertices, 4 arcs, components=1, iterations=2, maxCycleMean=4, spread=3, warnings=0]",
                balancing);
        assertShows(
                "Iteration[sequence=1, mean=4, tails=[0, 1], heads=[1, 0]]",
                balancing.criticalCycle().orElseThrow());
        assertShows("CycleMean[mean=4, cycle=[0, 1]]", MaxBalance.cycleMean(GRAPH));
        assertShows("CycleMean[no cycle]", MaxBalance.cycleMean(Problem.matrix(new double[2][2])));
        assertShows("Verification[balanced, imbalance=0]", MaxBalance.verify(balancing.balanced()));
        assertShows(
                "Verification[not balanced, imbalance=6, worstCut=Cut[vertices=[1], heaviestOut=1, heaviestIn=7]]",
                MaxBalance.verify(GRAPH));
        assertShows(
                "Matching[rows=[1, 0]]",
                MaxBalance.balance(MATRIX, Options.defaults().withHungarian(true))
                        .matching()
                        .orElseThrow());
        assertShows("Magnitudes[largest=4, smallest=3, frobeniusNorm=5]", Magnitudes.of(MATRIX));
        assertShows("Totals[accounts=2, largestGap=7]", Totals.of(MATRIX));
    }

    @Test
    void aLongListIsCutShort() {
        int[] diagonal = IntStream.range(0, 1000).toArray();
        Problem matrix = Problem.matrix(
                1000,
                diagonal,
                diagonal,
                IntStream.rangeClosed(1, 1000).asDoubleStream().toArray());
        assertShows(
                "Matching[rows=[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ... (1000 in all)]]",
                MaxBalance.balance(matrix, Options.defaults().withHungarian(true))
                        .matching()
                        .orElseThrow());
    }

    private static void assertShows(String expected, Object value) {
        assertEquals(expected, value.toString());
    }
}
