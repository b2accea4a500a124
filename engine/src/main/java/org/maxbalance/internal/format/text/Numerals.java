package org.maxbalance.internal.format.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;

/** Numbers as programs write them. */
public final class Numerals {
    /** The warning for a number that {@link #underflows}. */
    public static final String UNDERFLOW = "numbers too small for a double (below 5e-324) were read as zero";

    private Numerals() {}

    /** The shortest decimal that reads back as this double; a whole number has no point. */
    public static String shortest(double value) {
        return isWhole(value) ? Long.toString((long) value) : NumberOutput.toString(value, /* useFastWriter= */ true);
    }

    private static boolean isWhole(double value) {
        return Math.abs(value) < 1e15 && Double.compare((double) (long) value, value) == 0;
    }

    /** Reads a number of C or Fortran (1.5D+02, 1.5+102) or an infinity. Gives NaN for anything else. */
    public static double parse(String text) {
        StringBuilder plain = new StringBuilder(text.length() + 1);
        char last = 'e';
        for (int k = 0; k < text.length(); k++) {
            char letter = switch (text.charAt(k)) {
                case 'E', 'D', 'd', 'Q', 'q' -> 'e';
                case '\u2212', '\u2013' -> '-';
                default -> text.charAt(k);
            };
            if (letter == '+' || letter == '-') {
                plain.append(last != 'e' && plain.indexOf(".") >= 0 ? "e" : "");
            } else if (letter != 'e' && letter != '.' && (letter < '0' || letter > '9')) {
                return infinity(text);
            }
            plain.append(letter);
            last = letter;
        }
        try {
            return JavaDoubleParser.parseDouble(plain);
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** The infinity that the text spells, or else NaN. */
    public static double infinity(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replace('\u2212', '-')) {
            case "inf", "+inf", "infinity", "+infinity", "\u221e", "+\u221e" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity", "-\u221e" -> Double.NEGATIVE_INFINITY;
            default -> Double.NaN;
        };
    }

    /** Whether text that was read as zero has another digit before its exponent. */
    public static boolean underflows(String zero) {
        for (int k = 0; k < zero.length() && !Character.isLetter(zero.charAt(k)); k++) {
            if (zero.charAt(k) >= '1' && zero.charAt(k) <= '9') {
                return true;
            }
        }
        return false;
    }
}
