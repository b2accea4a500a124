package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

/** Tables, lists and workbooks that we write are read back as the same problem, with no option. */
class TableRoundTripTest {
    private static Set<String> content(Problem problem) {
        Set<String> content = new TreeSet<>(List.of(problem.kind().name()));
        IntStream.range(0, problem.size()).forEach(vertex -> content.add(problem.label(vertex)));
        for (String arc : arcs(problem).split(", ", -1)) {
            content.add(
                    problem.kind() == Problem.Kind.MATRIX && arc.endsWith(" 0")
                            ? problem.kind().name()
                            : arc);
        }
        return content;
    }

    private static Problem sparse(Problem.Kind kind, int size, boolean named) {
        SplittableRandom random = new SplittableRandom(size);
        Problem.Builder builder = Problem.builder(kind, size)
                .names(named ? IntStream.range(0, size).mapToObj(k -> "v" + k).toList() : List.of());
        for (int row = size - 2; row > 0; row -= 2) {
            builder.add(row, random.nextInt(size - 1), random.nextDouble(-5, 5));
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "txt", "edges", "xlsx"})
    void keepsTheKindAndTheVerticesWithoutArcs(String target) {
        for (Problem.Kind kind : Problem.Kind.values()) {
            for (int size : new int[] {5, 40, 20_000}) {
                for (boolean named : List.of(false, true)) {
                    Problem problem = sparse(kind, size, named);
                    Problem back = read(written(ProblemFile.of(problem), target), DEFAULTS)
                            .problem();
                    assertTrue(content(problem).equals(content(back)), kind + " of " + size + ", named: " + named);
                    assertTrue(
                            kind == Problem.Kind.GRAPH || problem.names().equals(back.names()), "the order at " + size);
                }
            }
        }
    }

    @Test
    void aWorkbookKeepsAKindThatItsLayoutDoesNotShow() {
        ProblemFile table = read(",a,b / a,1,2 / b,3,4", DEFAULTS.withKind(Problem.Kind.GRAPH));
        ProblemFile list = read("from,to,trips / a,b,2 / b,a,3", DEFAULTS.withKind(Problem.Kind.MATRIX));
        for (ProblemFile file : List.of(table, list)) {
            assertEquals(
                    content(file.problem()),
                    content(read(written(file, "xlsx"), DEFAULTS).problem()));
        }
    }

    @Test
    void aStyleThatWasStoredWithoutTheFlagGivesItsOldBytes() {
        Problem graph = Problem.graph(3, new int[] {0}, new int[] {1}, new double[] {5});
        assertEquals(
                "from,to,weight\n1,2,5\n",
                new String(written(ProblemFile.of(graph, "dimacs&d&EDGES&&sp&%2C"), "csv"), UTF_8));
        assertEquals("from,to,weight\n1,2,5\n3,3,-inf\n", new String(written(ProblemFile.of(graph), "csv"), UTF_8));
    }
}
