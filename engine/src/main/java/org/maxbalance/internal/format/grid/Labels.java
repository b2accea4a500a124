package org.maxbalance.internal.format.grid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Names of rows, columns and vertices: when two are the same, and which ones name a total. */
public final class Labels {
    private static final Set<String> TOTALS =
            Set.of(("total totals totaal totale totales totaux subtotal tot summa totalt yhteens\u00e4 celkem"
                            + " \u00f6sszesen toplam ensemble \ud569\uacc4 sum sums summe gesamt insgesamt somme suma soma"
                            + " razem \u0438\u0442\u043e\u0433\u043e \u0432\u0441\u0435\u0433\u043e \u5408\u8a08 \u5408\u8ba1 \u603b\u8ba1 \u03c3 \u2211")
                    .split(" "));

    private Labels() {}

    /** Text without the spaces, control characters and invisible marks at its ends. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char letter) {
        return letter <= ' '
                || (letter >= '\u00a0' && (Character.isSpaceChar(letter) || letter == '\ufeff' || letter == '\u200b'));
    }

    /** A cell's text with its accents composed, and a whole number such as 3.0 or 3.0e+00 as its digits. */
    public static String name(String text, CellKind kind) {
        if (kind.isNumber() && text.indexOf('.') >= 0) {
            double value = CellNumbers.parse(text, false);
            return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value) : text;
        }
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Whether a name is a vertex's number. */
    public static boolean isDigits(String name) {
        return !name.isEmpty() && name.length() <= 18 && CellNumbers.digitsEnd(name, 0) == name.length();
    }

    /** A name in one case and width, and with one kind of dash. */
    public static String folded(String name) {
        boolean ascii = true;
        for (int k = 0; k < name.length(); k++) {
            ascii &= name.charAt(k) < 0x80;
        }
        String narrow =
                ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("[\\p{Pd}\u2212]", "-");
        return narrow.toLowerCase(Locale.ROOT);
    }

    /** Only a name's letters and digits, folded, since programs rewrite the rest in headings. */
    public static String loose(String name) {
        StringBuilder key = new StringBuilder();
        folded(name).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.isEmpty() ? name : key.toString();
    }

    /** A loose name without the mark of a footnote at its end, such as (a), [2] or 1/. */
    public static String unmarked(String name) {
        boolean mayBeMarked = name.endsWith(")") || name.endsWith("]") || name.endsWith("/");
        return loose(mayBeMarked ? name.replaceFirst("(?<=\\S)(?: ?[(\\[]\\w[)\\]]| \\w[/)])$", "") : name);
    }

    /**
     * A name from its first digit on, without leading zeros. That is what V1 and 1, D01 and TTL_01, or 01001 and a
     * spreadsheet's 1001 have in common.
     */
    public static String code(String name) {
        String key = loose(name);
        for (int k = 0; k < key.length(); k++) {
            boolean leadingZero = key.charAt(k) == '0' && k + 1 < key.length() && Character.isDigit(key.charAt(k + 1));
            if (Character.isDigit(key.charAt(k)) && !leadingZero) {
                return key.substring(k);
            }
        }
        return key;
    }

    /** The folded words of a name, which may be in camel case. */
    public static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        StringBuilder spaced = new StringBuilder(name);
        for (int k = name.length() - 1; k > 0; k--) {
            if (Character.isUpperCase(name.charAt(k)) && Character.isLowerCase(name.charAt(k - 1))) {
                spaced.insert(k, ' ');
            }
        }
        for (char letter : folded(spaced + " ").toCharArray()) {
            if (Character.isLetterOrDigit(letter) || letter == '\u2211') {
                word.append(letter);
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    /** Whether a name starts or ends like that of a sum, or is the All of pandas. */
    public static boolean isTotal(String name) {
        List<String> words = words(name);
        return !words.isEmpty()
                && (TOTALS.contains(words.get(0))
                        || TOTALS.contains(words.get(words.size() - 1))
                        || words.equals(List.of("all")));
    }

    /** Whether a name is that of a line which repeats a part of the line before it. */
    public static boolean isPart(String name) {
        return loose(name).startsWith("ofwhich");
    }

    /** Whether a name is that of a line of means. */
    public static boolean isAverage(String name) {
        return List.of("average", "mean").contains(loose(name));
    }

    /** Whether names count up by one from 0 or 1, as the ones that pandas and R make up. */
    public static boolean countUp(List<String> names) {
        int first = !names.isEmpty() && names.get(0).equals("0") ? 0 : 1;
        return names.size() > 1
                && IntStream.range(0, names.size()).allMatch(k -> names.get(k).equals(Integer.toString(first + k)));
    }
}
