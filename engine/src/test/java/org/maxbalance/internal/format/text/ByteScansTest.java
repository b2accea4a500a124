package org.maxbalance.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ByteScansTest {
    private static final Pattern BREAK = Pattern.compile("\r\n|\r|\n");
    private static final Pattern NUMERAL = Pattern.compile("[+-9eE]*");

    @Test
    void countsTheBreaksThatAPatternFinds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            String text = text(random, "\r\n1");
            int start = random.nextInt(text.length());
            int end = random.nextInt(start, text.length());
            long expected = BREAK.matcher(text)
                    .region(start, end + 1)
                    .results()
                    .filter(found -> found.end() <= end)
                    .count();
            assertEquals(expected, ByteScans.breaks(text.getBytes(ISO_8859_1), start, end), text);
        }
    }

    @Test
    void endsANumeralWhereAPatternDoes() {
        Random random = new Random(2);
        for (int trial = 0; trial < 20_000; trial++) {
            String text = text(random, "+-.0123456789e");
            int start = random.nextInt(text.length());
            Matcher numeral = NUMERAL.matcher(text).region(start, text.length());
            assertTrue(numeral.lookingAt());
            assertEquals(numeral.end(), ByteScans.endOfNumeral(text.getBytes(ISO_8859_1), start), text);
        }
    }

    /** Mostly the usual letters, sometimes any byte, and last a line break. */
    private static String text(Random random, String usual) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(40); left > 0; left--) {
            text.append(
                    random.nextInt(8) == 0 ? (char) random.nextInt(256) : usual.charAt(random.nextInt(usual.length())));
        }
        return text.append('\n').toString();
    }
}
