package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;

/** Whatever is done to a file, reading gives a problem or a refusal of one line. */
class MutationTest {
    private static final List<String> SPLICES = List.of(
            "\n",
            "\r",
            " ",
            ",",
            ";",
            "\"",
            "-",
            ".",
            "0",
            "e999",
            "99999999999",
            "%",
            "#",
            "\0",
            "\u00ff",
            "NaN",
            "\t",
            "Total",
            "(");
    private static final ReadOptions BOUNDED = DEFAULTS.withMaxHeapBytes(64 << 20);

    static Stream<Arguments> samples() throws IOException {
        Map<String, byte[]> samples = new TreeMap<>();
        for (String extension :
                List.of("mtx", "d", "csv", "txt", "edges", "xlsx", "npy", "npz", "mat", "graphml", "csv.gz")) {
            samples.put(
                    "dense " + extension,
                    written(
                            ProblemFile.of(RoundTripTest.random(2, Problem.Kind.MATRIX, true, false, false)),
                            extension));
            samples.put(
                    "named " + extension,
                    written(
                            ProblemFile.of(RoundTripTest.random(3, Problem.Kind.MATRIX, false, false, true)),
                            extension));
        }
        samples.put("harwell-boeing", bytes(LineFormatsTest.HARWELL_BOEING));
        samples.put(
                "octave",
                bytes("# name: S / # type: sparse complex matrix / # nnz: 1 / # rows: 2 / # columns: 2 / 2 1 (5,-6)"));
        samples.put("report", bytes("Year;2020 / ;a;b;Total / a;1.000,5;(2);3 / b;-;;4 / Total;1;2;3 / Note"));
        for (String name : List.of("igraph.gml", "igraph.net", "igraph.dot", "graphviz.dot", "v73.mat", "octave.mat")) {
            samples.put(name, Tools.sample(name));
        }
        samples.put("links", bytes(GraphSyntaxTest.TNTP));
        samples.put("trips", bytes(GraphSyntaxTest.TRIPS));
        samples.put("tar", ContainerTest.tar(Map.of("m/m.mtx", samples.get("dense mtx"))));
        samples.put("bzip2", ContainerTest.compressed("bzip2", samples.get("dense mtx")));
        samples.put("xz", ContainerTest.compressed("xz", bytes("1")));
        return samples.entrySet().stream().map(sample -> Arguments.of(sample.getKey(), sample.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void givesAProblemOrAClearRefusal(String name, byte[] sample) {
        int refused = 0;
        for (int seed = 0; seed < 100; seed++) {
            byte[] mutant = mutated(sample, new SplittableRandom(seed));
            try {
                read(mutant, BOUNDED);
            } catch (BadInputException refusal) {
                String message = refusal.getMessage();
                assertFalse(message.contains("\n") || message.contains("Exception") || message.length() > 600, message);
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(name + ", seed " + seed, crash);
            }
        }
        assertTrue(refused > 0);
    }

    private static byte[] mutated(byte[] sample, SplittableRandom random) {
        StringBuilder text = new StringBuilder(new String(sample, ISO_8859_1));
        for (int changes = random.nextInt(1, 4); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(text.length());
            switch (random.nextInt(6)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + random.nextInt(1, 12));
                case 2 -> text.insert(at, SPLICES.get(random.nextInt(SPLICES.size())));
                case 3 -> text.replace(at, at + 1, SPLICES.get(random.nextInt(SPLICES.size())));
                default -> text.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
