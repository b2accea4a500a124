package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

class RoundTripTest {
    private static final List<String> NAMES =
            List.of("=SUM(A1)", "two words", "a,b;\"c\"", "#1", "\u00e9\u4e2d", "-x", "'=y", "@z", "%");

    /** A problem without parallel arcs, with values from the whole range of a double. */
    static Problem random(long seed, Problem.Kind kind, boolean dense, boolean complex, boolean named) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(4, NAMES.size() + 1);
        Problem.Builder builder = Problem.builder(kind, size).names(named ? NAMES.subList(0, size) : List.of());
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (dense || column == (row + 1) % size || random.nextInt(3) == 0) {
                    if (complex) {
                        builder.add(row, column, value(random), value(random));
                    } else {
                        builder.add(row, column, value(random));
                    }
                }
            }
        }
        return builder.build();
    }

    private static double value(SplittableRandom random) {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(1, 5000);
            case 1 -> random.nextInt(1, 5000) / 1000.0;
            default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1040, 1024));
        };
    }

    /** An edge list numbers its vertices anew, so entries are compared by their labels. */
    private static Map<List<String>, List<Double>> byNames(Problem problem) {
        Map<List<String>, List<Double>> entries = new HashMap<>();
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            if (problem.value(entry) != 0) {
                entries.put(
                        List.of(problem.label(problem.row(entry)), problem.label(problem.column(entry))),
                        List.of(problem.value(entry), problem.imaginary(entry)));
            }
        }
        return entries;
    }

    static Stream<String> targets() {
        return Stream.concat(
                ProblemFile.extensions().stream(), Stream.of("result.mtx.gz", "RESULT.XLSX.GZ", "dimacs", "table"));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void everyBitAndNameComesBack(String target) {
        for (int seed = 0; seed < 12; seed++) {
            Problem.Kind kind = seed % 3 == 0 ? Problem.Kind.GRAPH : Problem.Kind.MATRIX;
            boolean complex =
                    seed % 3 == 1 && !List.of("d", "dimacs", "gr", "graphml").contains(target);
            Problem problem = random(seed, kind, seed % 2 == 0, complex, seed % 4 < 2 && !target.equals("npy"));
            Problem back = read(written(ProblemFile.of(problem), target), DEFAULTS.withKind(kind))
                    .problem();
            assertEquals(byNames(problem), byNames(back), "seed " + seed);
            if (kind == Problem.Kind.GRAPH) {
                assertEquals(problem.entryCount(), back.entryCount(), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtx", "d", "csv"})
    void aLongFileKeepsItsOrderAndItsParallelArcs(String target) {
        SplittableRandom random = new SplittableRandom(1);
        int arcs = 70_001;
        Problem graph = Problem.graph(
                50,
                random.ints(arcs, 0, 50).toArray(),
                random.ints(arcs, 0, 50).toArray(),
                random.doubles(arcs).toArray());
        assertEquals(
                arcs(graph),
                arcs(read(written(ProblemFile.of(graph), target), DEFAULTS.withKind(Problem.Kind.GRAPH))
                        .problem()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sektor;a;b / a;1,5;2 / b;1,2340;0",
                "\ufeff,a,b / a,1,2 / b,3,4",
                "a\tb / 1\t2.5 / 3\t4",
                "a,1,2.5 / b,3,4",
                "1 2.5 / 3 4",
                "launch,capture,ns / a,b,1 / b,a,2",
                "10 20 1.5 / 20 10 2",
                "p s27 2 1 / a 2 1 3",
                "%%MatrixMarket matrix array real general / 2 2 / 1 / 2 / 3 / 4",
                "%%MatrixMarket matrix coordinate real general / 1 1 1 / 1 1 2"
            })
    void givesAFileBackInItsOwnForm(String text) {
        ProblemFile file = read(text);
        ProblemFile stored = ProblemFile.of(file.problem(), file.form());
        assertEquals(new String(bytes(text), UTF_8), new String(written(stored, stored.extension()), UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "npz", "mat", "mtx.gz"})
    void binaryFilesHoldNoTime(String target) throws InterruptedException {
        ProblemFile file = read("1,2.5 / 3,4");
        byte[] first = written(file, target);
        Thread.sleep(5);
        assertArrayEquals(first, written(file, target));
    }

    @Test
    void namesNeverBecomeFormulas() {
        assertEquals(
                List.of("'=1+1", "'+x", "'@x", "\"'-2+3,4\"", "-7", "x=1"),
                Stream.of("=1+1", "+x", "@x", "-2+3,4", "-7", "x=1")
                        .map(TextFields::csv)
                        .toList());
        assertEquals("from,to,weight\n'=A1,b,1\n", new String(written(read("from,to,weight / =A1,b,1"), "csv"), UTF_8));
    }

    @Test
    void refusesATargetThatCannotHoldTheProblemAndKeepsTheOldFile(@TempDir Path folder) throws IOException {
        ProblemFile parallel = read("p sp 2 2 / a 1 2 1 / a 1 2 2");
        assertRefused("parallel arcs", () -> parallel.checkWritable("npz"));
        assertRefused("'rua'", () -> parallel.checkWritable("a.rua"));
        assertRefused("complex", () -> read("1i,2 / 3,4").checkWritable("d"));
        assertRefused("sparse format", () -> read("p sp 100000 0").checkWritable("npy"));
        Path old = Files.writeString(folder.resolve("old.mat"), "old");
        assertRefused("parallel arcs", () -> parallel.write(parallel.problem(), old));
        assertEquals("old", Files.readString(old));
        assertArrayEquals(new String[] {"old.mat"}, folder.toFile().list());
    }
}
