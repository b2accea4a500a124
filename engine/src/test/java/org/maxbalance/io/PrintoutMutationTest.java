package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.io.Fixtures.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.maxbalance.BadInputException;

/** Whatever is done to a printout or a dressed table, reading gives a problem or a refusal of one line. */
class PrintoutMutationTest {
    private static final List<String> SPLICES = List.of(
            "\n", " ", "  ", ",", ";", "\t", "\"", "[", "]", "{", "}", "(", ")", "|", "...", "-", "=", "\\", "0", "1",
            "x", "N/A", "Total", "1e999", "*", "#", "'", ":", "2020");
    private static final List<String> SAMPLES = List.of(
            "A = np.array([[1., 2+3j],\n  [3, 4]], dtype=complex)\nB = [1 2; ...\n 3 4];",
            "A =\n\n 1.0e+03 *\n\n Columns 1 through 2\n 1.5 2\n 3 4\n 5 6\n Column 3\n 7\n 8\n 9",
            "S =\n (1,1) 2\n (2,1) 3\n (1,2) -> 4",
            "to       Raw Ore  b  \\\nfrom\nRaw Ore        1  2\nb              3  4\nc              5  6\n\nto       c\nRaw Ore  7\nb        8\nc        9",
            "     [,1] [,2]\n[1,]    1    2\n[2,]    3    4",
            "       from        to  w\n0  Old Town         b  1\n1         b  Old Town  2",
            "| u | v | w |\n|---|---|---|\n| a | b | 1 |\n| b | a | 2 |",
            "1 2 {'weight': np.float64(4), 'x': 1}\n2 1 {'weight': 5}\n# a b c\n2 2 {}",
            "r,,n,n,s\nk,,x,y,x\nr,k,,,\nn,x,1,2,3\n,y,4,5,6\ns,x,7,8,9",
            "3 3 4\n0 1 5\n1 2 6\n2 0 7\n2 1 8");
    private static final List<String> OPTIONS = List.of(
            "",
            "",
            "",
            "",
            "--header yes",
            "--header no",
            "--from 2",
            "--to 1 --weight 3",
            "--undirected",
            "--format edges",
            "--format table",
            "--range B2:D4",
            "--range A1:C9",
            "--as graph",
            "--as matrix --from 3 --to 9");

    @Test
    void givesAProblemOrAClearRefusal() {
        int refused = 0;
        int seeds = Integer.getInteger("seeds", 4000);
        Map<String, String> crashes = new TreeMap<>();
        for (int seed = 0; seed < seeds; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder text = new StringBuilder(
                    seed % 3 == 0 ? DressedProblem.of(seed).text() : SAMPLES.get(random.nextInt(SAMPLES.size())));
            for (int changes = random.nextInt(4); changes > 0 && !text.isEmpty(); changes--) {
                int at = random.nextInt(text.length());
                int lost = List.of(0, 0, 1, 1, 5, 30, text.length()).get(random.nextInt(7));
                text.replace(at, at + lost, random.nextBoolean() ? "" : SPLICES.get(random.nextInt(SPLICES.size())));
            }
            String flags = OPTIONS.get(random.nextInt(OPTIONS.size()));
            try {
                read(text.toString().getBytes(UTF_8), Answers.options(flags).withMaxHeapBytes(64 << 20));
            } catch (BadInputException refusal) {
                String message = refusal.getMessage();
                assertFalse(message.contains("\n") || message.length() > 900, message);
                refused++;
            } catch (RuntimeException crash) {
                String place = Arrays.stream(crash.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.maxbalance"))
                        .limit(3)
                        .toList()
                        .toString();
                crashes.putIfAbsent(place, crash + " at seed " + seed + " " + flags + "\n" + text + "\n");
            }
        }
        assertEquals(Map.of(), crashes);
        assertTrue(refused > seeds / 10 && refused < seeds * 9L / 10, refused + " were refused");
    }
}
