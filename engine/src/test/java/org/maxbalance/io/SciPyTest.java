package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

/** Exchanges files with NumPy and SciPy, in one run of {@code exchange.py}. */
class SciPyTest {
    private static final String REAL = "1 2 0 0; 0 3 4 0; 0 0 0 5; 6 0 0 7";
    private static final List<String> OURS = List.of("mtx", "mtx.gz", "csv", "txt", "npy", "npz", "mat");

    @TempDir
    static Path folder;

    private static Problem problem(int seed) {
        return RoundTripTest.random(seed, Problem.Kind.MATRIX, seed % 2 == 0, seed >= 2, false);
    }

    @BeforeAll
    static void exchange() throws Exception {
        for (int seed = 0; seed < 4; seed++) {
            for (String extension : OURS) {
                ProblemFile.of(problem(seed)).write(problem(seed), folder.resolve("ours" + seed + "." + extension));
            }
        }
        ProblemFile named = read(",caf\u00e9,b / caf\u00e9,1,2 / b,3,4");
        named.write(named.problem(), folder.resolve("named.mat"));
        named.write(named.problem(), folder.resolve("named.npz"));
        ProblemFile graph = read("p sp 2 2 / a 1 2 3 / a 2 1 4");
        graph.write(graph.problem(), folder.resolve("ours-graph.mat"));
        graph.write(graph.problem(), folder.resolve("ours-graph.npz"));
        Tools.python("exchange.py", folder, "python3-scipy");
    }

    @Test
    void sciPyReadsEveryBitThatWeWrite() throws IOException {
        for (int seed = 0; seed < 4; seed++) {
            for (String extension : OURS) {
                assertMatrix(
                        cells(problem(seed)),
                        ProblemFile.read(folder.resolve("ours" + seed + "." + extension + ".seen.npy")));
            }
        }
        assertMatrix("0 3; 4 0", ProblemFile.read(folder.resolve("ours-graph.mat.seen.npy")));
        assertMatrix("0 3; 4 0", ProblemFile.read(folder.resolve("ours-graph.npz.seen.npy")));
        assertEquals("caf\u00e9 b caf\u00e9 b", Files.readString(folder.resolve("names.txt")));
    }

    @Test
    void weReadWhatSciPyWrites() throws IOException {
        String[] names = folder.toFile().list((parent, name) -> name.startsWith("real") || name.startsWith("complex"));
        assertEquals(35, names.length);
        for (String name : names) {
            String expected = name.startsWith("real") ? REAL : REAL.replaceAll("([1-7])", "$1|-$1");
            assertEquals(expected, cells(ProblemFile.read(folder.resolve(name)).problem()), name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"several.npz", "several.mat"})
    void asksWhichOfSeveralMatricesToRead(String name) throws IOException {
        assertAsks("variable", List.of("A", "B"), () -> ProblemFile.read(folder.resolve(name)));
        assertMatrix(REAL, ProblemFile.read(folder.resolve(name), DEFAULTS.withVariable("B")));
        assertRefused("not square", () -> ProblemFile.read(folder.resolve(name), DEFAULTS.withVariable("tall")));
    }

    @ParameterizedTest
    @CsvSource({
        "pickled.npy,pickled",
        "pickled.npz,pickled",
        "vector.npy,not a square",
        "nan.npy,'row 1, column 2'",
        "old.mat,-v7"
    })
    void refuses(String name, String words) {
        assertRefused(words, () -> ProblemFile.read(folder.resolve(name)));
    }
}
