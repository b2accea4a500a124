package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.cells;
import static org.maxbalance.io.Fixtures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

/** Exchanges graphs with NetworkX, and reads what igraph and Graphviz wrote. */
class GraphToolsTest {
    @TempDir
    static Path folder;

    private static Problem problem(int seed) {
        return RoundTripTest.random(
                seed, seed % 2 == 0 ? Problem.Kind.GRAPH : Problem.Kind.MATRIX, false, false, seed < 4);
    }

    @BeforeAll
    static void exchange() throws Exception {
        for (int seed = 0; seed < 6; seed++) {
            ProblemFile.of(problem(seed)).write(problem(seed), folder.resolve("ours" + seed + ".graphml"));
        }
        Tools.python("networkx_exchange.py", folder, "python3-networkx");
    }

    @Test
    void networkXReadsEveryNameAndBitThatWeWrite() throws IOException {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = problem(seed);
            List<String> lines = Files.readAllLines(folder.resolve("ours" + seed + ".seen"));
            List<String> names = List.of(lines.get(0).split("\t", -1));
            Problem.Builder seen = Problem.builder(problem.kind(), names.size()).names(names);
            for (String line : lines.subList(1, lines.size())) {
                String[] fields = line.split("\t", -1);
                seen.add(names.indexOf(fields[0]), names.indexOf(fields[1]), Double.parseDouble(fields[2]));
            }
            assertEquals(arcs(problem), arcs(seen.build()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gml", "net"})
    void readsNetworkX(String extension) throws IOException {
        ProblemFile directed = ProblemFile.read(folder.resolve("directed." + extension));
        assertEquals(
                List.of("ash", "caf\u00e9 au lait", "R&D", "alone"),
                directed.problem().names());
        assertEquals(
                "ash>caf\u00e9 au lait 1.5E-7, caf\u00e9 au lait>R&D -2, R&D>R&D 3.0E20, R&D>R&D 4",
                arcs(directed.problem()));
        assertEquals(List.of(), directed.warnings());
        assertEquals(
                "0 1.5E-7 0 0; 1.5E-7 0 -2 0; 0 -2 3.0E20 0; 0 0 0 0",
                cells(ProblemFile.read(folder.resolve("undirected." + extension))
                        .problem()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gml", "dot", "net"})
    void readsIgraph(String extension) {
        ProblemFile file = read(Tools.sample("igraph." + extension), DEFAULTS);
        assertEquals("ash>elm tree 1.5E-7, elm tree>R&D -2, R&D>ash 3.0E20", arcs(file.problem()));
        assertEquals(Problem.Kind.GRAPH, file.problem().kind());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void readsGraphvizWithItsLayout() {
        ProblemFile file = read(Tools.sample("graphviz.dot"), DEFAULTS);
        assertEquals("elm tree>oak 5, ash>elm tree 2, oak>ash 5", arcs(file.problem()));
        assertEquals(List.of("other attributes"), file.leftOut());
    }
}
