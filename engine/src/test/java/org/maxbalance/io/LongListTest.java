package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.read;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.BadInputException;

/** The bulk of a long list is read from its bytes. A range makes the same text go through the grid, for comparison. */
class LongListTest {
    private static final ReadOptions BY_CELLS = DEFAULTS.withRange("A1:Z999999");
    private static final List<String> NAMES = List.of("v", "", "a long name ", "\u00e9", "e\u0301", "00", "12345678");
    private static final List<String> ODD_CELLS = List.of(
            "",
            "-",
            "NA",
            "1e999",
            "1e-999",
            "\"7\"",
            "\"a\"\"b\"",
            "\"x\ny\"",
            "3.0",
            "1,5",
            "1.234",
            "'=x",
            "# c",
            " 8 ",
            "0x1p3",
            "5d",
            "1.5f",
            "(4)",
            "Undirected",
            "\u00a09",
            "from");

    private static String list(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String delimiter = List.of(",", ";", "\t", " ", " , ").get(random.nextInt(5));
        String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        int style = random.nextBoolean() ? NAMES.indexOf("") : random.nextInt(NAMES.size());
        boolean numbered = NAMES.get(style).isEmpty();
        String quote = (delimiter.equals(" ") && !numbered) || random.nextInt(4) == 0 ? "\"" : "";
        String decimals =
                List.of("", ".5", delimiter.contains(",") ? "e-2" : ",5").get(random.nextInt(3));
        int width = random.nextInt(2, 5);
        StringBuilder text = new StringBuilder(
                String.join(delimiter, List.of("from", "to", "weight", "Type").subList(0, width)) + end);
        int arcs = random.nextInt(2100, 9000);
        for (int arc = 0; arc < arcs; arc++) {
            String[] cells = {
                quote + NAMES.get(style) + random.nextInt(300) + quote,
                quote + NAMES.get(style == 3 ? 4 : style) + random.nextInt(300) + quote,
                random.nextInt(-9, 99) + decimals,
                "Directed"
            };
            if (arc > 2050 && random.nextInt(3000) == 0) {
                cells[random.nextInt(width)] = ODD_CELLS.get(random.nextInt(ODD_CELLS.size()));
            }
            text.append(String.join(delimiter, Arrays.copyOf(cells, width)))
                    .append(random.nextInt(900) == 0 ? end + end : end);
        }
        return text + (random.nextBoolean() ? "Source: us" : "");
    }

    private static String outcome(String text, ReadOptions options) {
        try {
            ProblemFile file = read(text.getBytes(UTF_8), options);
            return file.parts().stream().map(part -> part.role() + part.cells()).toList() + " " + file.notes()
                    + file.warnings() + file.problem().names() + arcs(file.problem());
        } catch (BadInputException refusal) {
            return refusal.getMessage();
        }
    }

    private static String excerpt(String text, int from) {
        return text.substring(from, Math.min(from + 300, text.length()));
    }

    @Test
    void givesWhatTheGridGives() {
        int read = 0;
        int seeds = Integer.getInteger("seeds", 60);
        for (int seed = 0; seed < seeds; seed++) {
            String expected = outcome(list(seed), BY_CELLS);
            String found = outcome(list(seed), DEFAULTS);
            int from = Math.max(0, Arrays.mismatch(expected.toCharArray(), found.toCharArray()) - 100);
            assertTrue(
                    expected.equals(found),
                    "seed " + seed + ": " + excerpt(expected, from) + " but " + excerpt(found, from));
            read += expected.startsWith("[") ? 1 : 0;
        }
        assertTrue(read > seeds / 2 && read < seeds, read + " were read");
    }

    @Test
    void keepsAFirstArcWhoseEndsRecurOnlyLate() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(k -> "v" + k + ",v" + (k + 1) + "\n")
                .collect(Collectors.joining());
        assertEquals(
                5002, read("first,second\n" + chain + "second,v0").problem().entryCount());
        assertEquals(5000, read("first,second\n" + chain).problem().entryCount());
    }

    @Test
    void readsAFirstQuotedNameAfterManyPaddedLines() {
        String text = "from, to, weight\n" + "Japan, Chile, 2\n".repeat(200) + "Chile, \"Korea, Rep.\", 3\n";
        assertEquals(
                List.of("Japan", "Chile", "Korea, Rep."), read(text).problem().names());
    }

    @Test
    void isHeldToTheLimits() {
        String text = "1,2,3.5\n2,1,4.5\n".repeat(500_000);
        assertRefused("past the limit of 9000", () -> read(text, DEFAULTS.withMaxEntries(9000)));
        assertRefused("-Xmx", () -> read(text, DEFAULTS.withMaxHeapBytes(16 << 20)));
    }
}
