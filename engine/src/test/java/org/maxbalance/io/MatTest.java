package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MAT files of both versions, and the same variables as Octave's text. */
class MatTest {
    private static ProblemFile variable(String file, String name) {
        return read(Tools.sample(file), DEFAULTS.withVariable(name));
    }

    @ParameterizedTest
    @CsvSource({
        "A,1 2 0; 0 3 4; 5 0 6",
        "whole,-1 -2 0; 0 -3 -4; -5 0 -6",
        "unsigned,1.8446744073709552E19 2 0; 0 3 4; 5 0 6",
        "truth,0 0 0; 0 1 1; 1 0 1",
        "thin,0 0 0; 0 1 1; 1 0 1",
        "short,0.5 1 0; 0 1.5 2; 2.5 0 3",
        "turned,0|1 0|2 0; 0 0|3 0|4; 0|5 0 0|6",
        "spare,0 7 0; 0 0 0; 0 0 0",
        "by_rows,0 1 0; 0 0 1; 1 0 0",
        "by_columns,0 0 1; 1 0 0; 0 1 0"
    })
    void readsEveryTypeThatOctaveSaves(String name, String expected) {
        assertMatrix(expected, variable("octave.mat", name));
        assertMatrix(expected, variable("octave.txt", name));
    }

    @Test
    void findsFieldsAndNames() {
        assertMatrix("1 0 5; 2 3 0; 0 4 6", variable("octave.mat", "nested.inner.B"));
        assertEquals(
                List.of("ash", "elm", "oak"),
                variable("octave.mat", "A").problem().names());
        assertEquals(
                List.of("ash", "caf\u00e9", "oak"),
                variable("v73.mat", "plain").problem().names());
        assertEquals(List.of("other variables"), variable("v73.mat", "plain").leftOut());
        assertSays("read as zeros", variable("v73.mat", "partial").warnings());
        assertRefused("3 axes", () -> variable("octave.mat", "cube"));
        assertRefused("3 axes", () -> variable("octave.txt", "cube"));
    }

    @ParameterizedTest
    @CsvSource({
        "plain,1 2 0; 0 3 4; 5 0 6",
        "packed,1|-1 2|-2 0; 0 3|-3 4|-4; 5|-5 0 6|-6",
        "unsigned,40 80 0; 0 120 160; 200 0 240",
        "partial,0 7 0; 0 8 0; 0 9 0",
        "zero,0 0 0; 0 0 0; 0 0 0",
        "model.S,0|1 0|2 0; 0 0|3 0|4; 0|5 0 0|6"
    })
    void readsVersion73(String name, String expected) {
        assertMatrix(expected, variable("v73.mat", name));
    }

    @Test
    void holdsVersion73ToItsOwnFileAndToTheLimits() {
        assertAsks(
                "variable",
                List.of("model.S", "packed", "partial", "plain", "unsigned", "zero"),
                () -> variable("v73.mat", "outside"));
        assertRefused("damaged", () -> variable("v73-external.mat", ""));
        assertRefused("another size", () -> variable("v73-limits.mat", "bomb"));
        assertRefused(
                "-Xmx",
                () -> read(
                        Tools.sample("v73-limits.mat"),
                        DEFAULTS.withVariable("huge").withMaxHeapBytes(64 << 20)));
        assertRefused("damaged", () -> variable("v73-circle.mat", ""));
        assertRefused("cut off", () -> read(Arrays.copyOf(Tools.sample("v73.mat"), 3000), DEFAULTS));
    }

    @Test
    void spendsNoMemoryOnALengthThatTheFileCannotHold() {
        byte[] file = Tools.sample("v73.mat");
        Pattern.compile("HEAP")
                .matcher(new String(file, ISO_8859_1))
                .results()
                .forEach(heap ->
                        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putLong(heap.start() + 8, 2_000_000_000));
        assertRefused("an address lies past its end", () -> read(file, DEFAULTS));
    }

    /** A 2 x 2 sparse logical variable with three entries and room for five, as MATLAB lays it out. */
    private static byte[] sparseLogical(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(248).order(order).position(124);
        file.putShort((short) 0x100).putShort((short) ('M' << 8 | 'I'));
        IntStream.of(14, 112, 6, 8, 0x205, 5, 5, 8, 2, 2, 1 << 16 | 1).forEach(file::putInt);
        file.put(new byte[] {'L', 0, 0, 0});
        IntStream.of(5, 20, 0, 1, 0, 0, 0, 0, 5, 12, 0, 2, 3, 0, 9, 3).forEach(file::putInt);
        return file.put(new byte[] {1, 1, 1}).array();
    }

    @Test
    void readsMatlabsSparseLogicalsInEitherByteOrder() {
        assertMatrix("1 1; 1 0", read(sparseLogical(ByteOrder.LITTLE_ENDIAN), DEFAULTS));
        assertMatrix("1 1; 1 0", read(sparseLogical(ByteOrder.BIG_ENDIAN), DEFAULTS));
    }

    @Test
    void refusesAWrongChecksumAndAFileThatIsCutOff() throws IOException {
        byte[] plain = written(read("1,2 / 3,4"), "mat");
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(plain, 128, plain.length - 128);
        }
        byte[] file = ByteBuffer.allocate(136 + deflated.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(plain, 0, 128)
                .putInt(15)
                .putInt(deflated.size())
                .put(deflated.toByteArray())
                .array();
        assertMatrix("1 2; 3 4", read(file, DEFAULTS));
        assertRefused("inflates past", () -> read(file, DEFAULTS.withMaxInflatedBytes(50)));
        for (int length = 129; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertRefused("cut off", () -> read(cut, DEFAULTS));
        }
        file[file.length - 1]++;
        assertRefused("damaged", () -> read(file, DEFAULTS));
    }
}
