package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.function.Executable;
import org.maxbalance.Problem;

/** Reads text and bytes, and compares what comes out. In text a slash between spaces ends a line. */
final class Fixtures {
    static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private Fixtures() {}

    static byte[] bytes(String text) {
        return (text.replace(" / ", "\n") + "\n").getBytes(UTF_8);
    }

    static ProblemFile read(String text) {
        return read(text, DEFAULTS);
    }

    static ProblemFile read(String text, ReadOptions options) {
        return read(bytes(text), options);
    }

    static ProblemFile read(byte[] content, ReadOptions options) {
        try {
            return ProblemFile.read(new ByteArrayInputStream(content), options);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] written(ProblemFile file, String target) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            file.write(file.problem(), target, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out.toByteArray();
    }

    /** A matrix as "1 2; 3 4", with an imaginary part after a bar. */
    static String cells(Problem problem) {
        String[][] cells = new String[problem.size()][problem.size()];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, "0"));
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            if (problem.value(entry) != 0 || problem.imaginary(entry) != 0) {
                cells[problem.row(entry)][problem.column(entry)] = TextFields.number(problem.value(entry) + 0.0)
                        + (problem.imaginary(entry) == 0 ? "" : "|" + TextFields.number(problem.imaginary(entry)));
            }
        }
        return Arrays.stream(cells).map(row -> String.join(" ", row)).collect(Collectors.joining("; "));
    }

    /** The entries in order, as "a>b 1, b>a 2". */
    static String arcs(Problem problem) {
        return IntStream.range(0, problem.entryCount())
                .mapToObj(entry -> problem.label(problem.row(entry)) + ">" + problem.label(problem.column(entry)) + " "
                        + TextFields.number(problem.value(entry)))
                .collect(Collectors.joining(", "));
    }

    static void assertMatrix(String expected, ProblemFile file) {
        assertEquals(Problem.Kind.MATRIX, file.problem().kind(), file.notes().toString());
        assertEquals(expected, cells(file.problem()), file.notes().toString());
    }

    /** Some line holds the words. */
    static void assertSays(String words, List<String> lines) {
        assertTrue(lines.stream().anyMatch(line -> line.contains(words)), "'" + words + "' is not in " + lines);
    }

    static void assertAsks(String option, List<String> candidates, Executable action) {
        AmbiguousInputException question = assertThrows(AmbiguousInputException.class, action);
        assertEquals(option, question.option());
        assertEquals(candidates, question.candidates());
        assertSays("--" + option, List.of(question.getMessage()));
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                out.putNextEntry(new ZipEntry(member.getKey()));
                out.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
