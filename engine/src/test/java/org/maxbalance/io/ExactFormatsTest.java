package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.cells;
import static org.maxbalance.io.Fixtures.gzip;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

/** The fine print of the formats' specifications, and the kinds that written files declare. */
class ExactFormatsTest {
    private static String harwellBoeing(String format, String values) {
        return "title / 3 1 1 1 / RUA 2 2 2 0 / (3I2) (2I2) " + format + " /  1 2 3 /  2 1 / " + values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (2E10.3)    | '      1500     -2500' | 0 -2.5; 1.5 0
            (2D10.3)    | '  1500D+02  2.5D+002' | 0 250; 150 0
            (1P,2G10.2) | '      1500   25.0E00' | 0 25; 1.5 0
            (2E10.3)    | '  1500+102 0.250-101' | 0 2.5E-102; 1.5E102 0
            (2E10.3)    | ' 0.150E 01 0.250E 02' | 0 25; 1.5 0
            (2F6.1)     | '    15  2.25'         | 0 2.25; 1.5 0
            (2E10.3)    | 15 25                  | 0 25; 15 0
            (2I10)      | '      1500      2500' | 0 2500; 1500 0
            """)
    void readsHarwellBoeingAsFortranDoes(String format, String values, String expected) {
        assertMatrix(expected, read(harwellBoeing(format, values)));
    }

    @Test
    void warnsOfImpliedDecimalsUnderAnExponentFormat() {
        assertSays(
                "3 decimals",
                read(harwellBoeing("(2E10.3)", "      1500      2500")).warnings());
        assertEquals(
                List.of(),
                read(harwellBoeing("(2E10.3)", "         0   2.5E+00")).warnings());
    }

    @Test
    void readsAnExponentWithoutItsLetterInMatrixMarket() {
        assertMatrix("6.4E102", read("%%MatrixMarket matrix array real general / 1 1 / 0.64+103"));
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    @Test
    void readsEveryGzipMemberAndRefusesACutAnywhereInOne() throws IOException {
        byte[] first = gzip(bytes("from,to,weight / a,b,1"));
        byte[] plain = gzip(bytes("b,a,2"));
        // An extra field, a name, a comment and the header's sum.
        byte[] header = joined(Arrays.copyOf(plain, 10), "\2\0xyname\0comment\0ss".getBytes(ISO_8859_1));
        header[3] = 0x1E;
        byte[] whole = joined(first, joined(header, Arrays.copyOfRange(plain, 10, plain.length)));
        ProblemFile padded = read(joined(joined(gzip(new byte[0]), whole), new byte[100]), DEFAULTS);
        assertEquals("a>b 1, b>a 2", arcs(padded.problem()));
        assertEquals(List.of(), padded.warnings());
        for (int length = first.length + 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertRefused("cut off", () -> read(cut, DEFAULTS));
        }
        assertSays(
                "other bytes follow",
                read(joined(whole, bytes("signature")), DEFAULTS).warnings());
        whole[whole.length - 8]++;
        assertRefused("checksum", () -> read(whole, DEFAULTS));
    }

    @Test
    void recordsDimacsLinesAboutVerticesAfterTheArcs() {
        assertEquals(
                List.of("lines about vertices"),
                read("p sp 2 1 / a 1 2 3 / n 1 5").leftOut());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtx", "npz", "mat", "d", "graphml"})
    void aWrittenFileReturnsAsItsKindUnlessAnotherIsAskedFor(String target) {
        for (int seed = 0; seed < 8; seed++) {
            Problem.Kind kind = seed % 2 == 0 ? Problem.Kind.GRAPH : Problem.Kind.MATRIX;
            Problem problem = RoundTripTest.random(seed, kind, seed % 4 < 2, false, seed < 4);
            byte[] content = written(ProblemFile.of(problem), target);
            ProblemFile back = read(content, DEFAULTS);
            assertEquals(kind, back.problem().kind());
            assertEquals(cells(problem), cells(back.problem()));
            assertEquals(problem.names(), back.problem().names());
            assertEquals(List.of(), back.leftOut());
            assertEquals(List.of(), back.warnings());
            Problem.Kind other = seed % 2 == 0 ? Problem.Kind.MATRIX : Problem.Kind.GRAPH;
            assertEquals(
                    other, read(content, DEFAULTS.withKind(other)).problem().kind());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mtx", "npz", "mat", "graphml"})
    void aGraphKeepsItsArcsOfWeightZeroAndItsMissingOnes(String target) {
        ProblemFile table = read("0,-inf / 2,-inf", DEFAULTS.withKind(Problem.Kind.GRAPH));
        for (ProblemFile file : List.of(table, read("p sp 2 2 / a 1 1 0 / a 2 1 2"))) {
            assertEquals(
                    "1>1 0, 2>1 2", arcs(read(written(file, target), DEFAULTS).problem()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"npz", "mat"})
    void aStyleThatWasStoredWithoutTheFlagWritesNoKind(String target) {
        Problem graph = read("p sp 2 1 / a 1 2 3").problem();
        byte[] content = written(ProblemFile.of(graph, "dimacs&d&EDGES&&sp&%2C"), target);
        assertFalse(new String(content, ISO_8859_1).contains("maxbalance_kind"));
        assertTrue(new String(written(ProblemFile.of(graph), target), ISO_8859_1).contains("maxbalance_kind"));
    }
}
