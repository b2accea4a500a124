package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.refusal;
import static org.maxbalance.SeededGraph.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Options.Reducible;

/** Corollary 10, Lemma 11 and Theorem 12. */
class ReducibleTest {
    /** Cycles of mean 5 and 1, and an arc of weight 9 from the first to the second. */
    private static Problem twoCycles(double between) {
        return Problem.graph(
                4, new int[] {0, 1, 2, 3, 1}, new int[] {1, 0, 3, 2, 2}, new double[] {5, 5, 1, 1, between});
    }

    private static double between(double weight, Options options) {
        return MaxBalance.balance(twoCycles(weight), options).balanced().value(4);
    }

    @Test
    void suppressGoesToTheLowestMeanAndBoundToTheHighest() {
        assertEquals(1, between(9, Options.defaults()));
        assertEquals(5, between(9, Options.defaults().withReducible(Reducible.BOUND)));
    }

    @Test
    void nothingMovesFurtherThanNeeded() {
        assertEquals(-7, between(-7, Options.defaults()));
        assertEquals(3, between(3, Options.defaults().withReducible(Reducible.BOUND)));
    }

    @Test
    void epsilonOnlyEverPushesFurther() {
        assertEquals(-2, between(9, Options.defaults().withEpsilon(-2)));
        assertEquals(1, between(9, Options.defaults().withEpsilon(4)));
    }

    @Test
    void rejectNamesAnArcBetweenComponents() {
        Problem named = Problem.builder(Problem.Kind.GRAPH, 3)
                .names(List.of("a", "b", "c"))
                .add(0, 1, 1)
                .add(1, 0, 2)
                .add(1, 2, 3)
                .build();
        Options reject = Options.defaults().withReducible(Reducible.REJECT);
        String message = refusal(() -> MaxBalance.balance(named, reject));
        assertTrue(message.contains("from b to c"), message);
    }

    @Test
    void rejectAcceptsComponentsThatNoArcJoins() {
        Problem blocks = Problem.matrix(new double[][] {{0, 4, 0}, {1, 0, 0}, {0, 0, 7}});
        assertEquals(
                2,
                MaxBalance.balance(blocks, Options.defaults().withReducible(Reducible.REJECT))
                        .componentCount());
    }

    @Test
    void acyclicInputStaysAndWarnsUnlessEpsilonIsGiven() {
        Problem triangle = Problem.matrix(new double[][] {{1, 8, 9}, {0, 2, 7}, {0, 0, 3}});
        Balancing still = MaxBalance.balance(triangle);
        assertArrayEquals(values(triangle), values(still.balanced()));
        assertTrue(still.maxCycleMean().isEmpty());
        assertTrue(still.warnings().get(0).contains("no cycle"));
        Balancing pushed = MaxBalance.balance(triangle, Options.defaults().withEpsilon(0.1));
        assertArrayEquals(new double[] {1, 0.1, 0.9 / 560, 0, 2, 0.1, 0, 0, 3}, values(pushed.balanced()), 1e-12);
        assertEquals(List.of(), pushed.warnings());
    }

    @Test
    void noWrittenEntryBetweenComponentsExceedsEpsilon() {
        SeededGraph.forEach(600, 20, graph -> {
            double epsilon = graph.random.nextDouble() / 100 + 1e-9;
            double[] entries = Arrays.stream(graph.weights)
                    .map(w -> Math.abs(w) / graph.largest() * 50)
                    .map(w -> w > 0 ? w : 1)
                    .toArray();
            for (Problem problem : List.of(
                    graph.withWeights(entries), Problem.matrix(graph.size, graph.tails, graph.heads, entries))) {
                Balancing balancing =
                        MaxBalance.balance(problem, Options.defaults().withEpsilon(epsilon));
                Problem result = balancing.balanced();
                int[] component = balancing.components();
                IntStream.range(0, entries.length)
                        .filter(arc -> component[graph.tails[arc]] != component[graph.heads[arc]])
                        .forEach(arc -> assertTrue(result.value(arc) <= epsilon));
            }
        });
    }

    @Test
    void aMatrixsEpsilonMustBePositive() {
        Problem matrix = Problem.matrix(new double[][] {{0, 1}, {0, 0}});
        assertThrows(
                BadInputException.class,
                () -> MaxBalance.balance(matrix, Options.defaults().withEpsilon(0)));
    }
}
