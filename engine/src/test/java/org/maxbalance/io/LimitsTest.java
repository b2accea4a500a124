package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.gzip;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;
import static org.maxbalance.io.Fixtures.zip;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.MaxBalance;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.BlockStream;

class LimitsTest {
    private static final String REAL = "%%MatrixMarket matrix coordinate real general / ";
    private static final ReadOptions SMALL_HEAP = DEFAULTS.withMaxHeapBytes(32 << 20);

    private static byte[] sample(String extension) {
        return written(ProblemFile.of(RoundTripTest.random(1, Problem.Kind.MATRIX, true, false, false)), extension);
    }

    static List<String> extensions() {
        return List.of("mtx", "d", "csv", "edges", "xlsx", "npy", "npz", "mat", "mtx.gz");
    }

    @ParameterizedTest
    @MethodSource("extensions")
    void holdsEveryFormatToTheLimits(String extension) {
        assertRefused("past the limit of 3", () -> read(sample(extension), DEFAULTS.withMaxVertices(3)));
        assertRefused("past the limit of 15", () -> read(sample(extension), DEFAULTS.withMaxEntries(15)));
        assertRefused("-Xmx", () -> read(sample(extension), DEFAULTS.withMaxHeapBytes(1 << 20)));
    }

    @ParameterizedTest
    @MethodSource("extensions")
    void tellsTheHooksAndLetsTheirExceptionsThrough(String extension) {
        List<Double> fractions = new ArrayList<>();
        List<Long> totals = new ArrayList<>();
        Problem problem = read(
                        sample(extension), DEFAULTS.withProgress(fractions::add).withMemoryGate(totals::add))
                .problem();
        assertEquals(fractions.stream().sorted().toList(), fractions);
        assertEquals(1, fractions.get(fractions.size() - 1));
        assertTrue(
                totals.get(totals.size() - 1) >= MaxBalance.memoryNeeded(problem.size(), problem.entryCount(), true));
        assertThrows(CancellationException.class, () -> read(sample(extension), DEFAULTS.withCancellation(() -> true)));
        assertThrows(
                ArithmeticException.class,
                () -> read(sample(extension), DEFAULTS.withMemoryGate(total -> {
                    throw new ArithmeticException();
                })));
    }

    @Test
    void refusesAnAbsurdHeaderBeforeItAsksForMemory() {
        ReadOptions watched = SMALL_HEAP.withMemoryGate(total -> assertTrue(total <= 32 << 20));
        assertRefused("past the limit", () -> read(REAL + "99999999999 99999999999 1", watched));
        assertRefused(
                "past the limit", () -> read("%%MatrixMarket matrix array real general / 900000 900000", watched));
        assertRefused("JAVA_OPTS=-Xmx", () -> read("p sp 100000000 0", watched));
        assertRefused("ends after 1 of the 900000000", () -> read(REAL + "2 2 900000000 / 1 1 1", watched));
        assertRefused("too short", () -> read("t / 1 1 1 1 / RUA 9 9 900000000 / (1I2) (1I2) (1E9.2)", watched));
        String npy = new String(sample("npy"), ISO_8859_1).replaceFirst("\\(\\d, \\d\\), } {8}", "(30000, 30000), }");
        assertRefused("cut off", () -> read(npy.getBytes(ISO_8859_1), watched));
    }

    @ParameterizedTest
    @ValueSource(strings = {REAL + "2 2 1 / ", "p sp 2 1 / a 1 2 ", "", "1,2 / "})
    void refusesAnEndlessLine(String start) {
        assertRefused("is longer than the limit", () -> read(start + "1".repeat(3 << 20), SMALL_HEAP));
    }

    @ParameterizedTest
    @CsvSource({"0,binary data", "49,is longer than the limit", "10,the stream goes on past 16 MiB"})
    void refusesAnEndlessStream(byte filler, String words) {
        InputStream endless = new BlockStream() {
            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, filler);
                return length;
            }
        };
        assertRefused(words, () -> ProblemFile.read(endless, DEFAULTS.withMaxHeapBytes(4 << 20)));
    }

    @Test
    void readsALongStreamTwice() {
        double[][] rows = Stream.generate(
                        () -> new SplittableRandom(1).doubles(600).toArray())
                .limit(600)
                .toArray(double[][]::new);
        rows[599][599] = 7;
        assertEquals(
                7,
                read(written(ProblemFile.of(Problem.matrix(rows)), "mat"), DEFAULTS)
                        .problem()
                        .value(600 * 600 - 1));
    }

    @Test
    void refusesWhatInflatesPastTheLimit() throws IOException {
        byte[] flood = bytes(REAL + "%\n".repeat(1 << 20));
        ReadOptions limited = DEFAULTS.withMaxInflatedBytes(1 << 20);
        assertRefused("inflates past the limit of 1 MiB", () -> read(gzip(flood), limited));
        assertRefused("inflates past the limit of 1 MiB", () -> read(zip(Map.of("a.mtx", flood)), limited));
        assertRefused("inflates past the limit of 1 MiB", () -> read(zip(Map.of("xl/workbook.xml", flood)), limited));
        assertRefused("packed more than", () -> read(gzip(gzip(gzip(gzip(gzip(bytes("1")))))), DEFAULTS));
    }

    @Test
    void refusesATableThatOutgrowsTheHeapWhileItIsRead() {
        assertRefused("reading this file needs at least", () -> read("1,2,3\n".repeat(1 << 20), SMALL_HEAP));
    }
}
