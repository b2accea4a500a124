package org.maxbalance.internal.format.grid;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.internal.format.text.Numerals;

/** Numbers as people and spreadsheets spell them: grouped, bracketed, with a currency, a percentage or a fraction. */
public final class CellNumbers {
    private static final int LONGEST = 1100;
    private static final String DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212.\u2026\u00b7\u22c5";
    private static final Set<String> MISSING =
            Set.of("nan", "-nan", "+nan", "na", "n/a", "n.a.", "n.a", "null", "none", "<na>");

    private CellNumbers() {}

    /** Compiled only when a cell needs them, which no cell of a plain table does. */
    private static final class Patterns {
        static final Pattern WITH_POINT = number("\\.", ",");
        static final Pattern WITH_COMMA = number(",", "\\.");
        static final Pattern FRACTION = Pattern.compile("(\\d{1,15})/([1-9]\\d{0,14})");
        /** Fortran drops the E before an exponent of three digits. */
        static final Pattern FORTRAN = Pattern.compile("\\d?\\.\\d++[-+][1-3]\\d\\d");

        static final Pattern ERROR = Pattern.compile("#[A-Z/0]{2,12}[!?]|#N/[AVD]|#NV|#{3,}|Err:\\d+");
        static final String REAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";
        static final Pattern COMPLEX =
                Pattern.compile("\\(?(?:([-+]?" + REAL + ") ?(?=[-+]))?(\\+-|[-+])? ?(" + REAL + ")[ij]\\)?");

        /**
         * The pattern of a number with this decimal mark and grouping mark. Digits are grouped in threes, or as in
         * India in twos before the last three.
         */
        private static Pattern number(String mark, String grouping) {
            String grouped = "[1-9]\\d{0,2}(?:[" + grouping + " ']\\d{3}){1,8}|[1-9]\\d?(?:" + grouping + "\\d\\d){1,8}"
                    + grouping + "\\d{3}";
            return Pattern.compile("(?=" + mark + "?\\d)(" + grouped + "|\\d*+)(?:" + mark
                    + "(\\d*+))?(?:(?:[eE]|[dD](?=[-+]))([-+]?\\d{1,6}))?");
        }
    }

    /** Classifies text that has no space at its ends. */
    public static CellKind classify(String text) {
        if (text.isEmpty()) {
            return CellKind.EMPTY;
        }
        CellKind plain = plainKind(text);
        if (plain != CellKind.TEXT || text.length() > LONGEST) {
            return plain;
        }
        if (Character.isLetter(text.charAt(0)) || text.chars().noneMatch(Character::isDigit) || text.startsWith("#")) {
            return wordKind(text);
        }
        double withPoint = parse(text, false);
        double withComma = parse(text, true);
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            return Double.isNaN(withComma) ? CellKind.POINT : CellKind.COMMA;
        }
        if (Double.isNaN(withPoint)) {
            return Patterns.COMPLEX.matcher(text).matches() ? CellKind.COMPLEX : CellKind.TEXT;
        }
        if (withPoint == withComma) {
            return CellKind.UNMARKED;
        }
        return Math.abs(withPoint) < Math.abs(withComma) ? CellKind.POINT_OR_THOUSANDS : CellKind.COMMA_OR_THOUSANDS;
    }

    /** The kind of a number as programs write it, and TEXT for all else. */
    private static CellKind plainKind(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int point = digitsEnd(text, start);
        boolean marked = point < text.length() && text.charAt(point) == '.';
        int end = marked ? digitsEnd(text, point + 1) : point;
        if (point == start) {
            return CellKind.TEXT;
        }
        if (end == text.length()) {
            boolean likeThousands = end - point == 4 && point - start <= 3 && text.charAt(start) != '0';
            return likeThousands ? CellKind.POINT_OR_THOUSANDS : marked ? CellKind.POINT : CellKind.UNMARKED;
        }
        int exponent = text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
        if ((text.charAt(end) | 0x20) != 'e'
                || exponent >= text.length()
                || digitsEnd(text, exponent) < text.length()) {
            return CellKind.TEXT;
        }
        return marked ? CellKind.POINT : CellKind.UNMARKED;
    }

    /** The value of bytes that spell a number as programs do, with a decimal point, or else NaN. */
    public static double plain(byte[] bytes, int start, int end) {
        boolean likely = end > start
                && bytes[end - 1] >= '0'
                && bytes[end - 1] <= '9'
                && bytes[start] > '*'
                && bytes[start] <= '9';
        for (int at = start + 1; at < Math.min(end, start + 5) && likely; at++) {
            likely = (bytes[at] > ',' && bytes[at] <= '9' && bytes[at] != '/')
                    || bytes[at] == '+'
                    || (bytes[at] | 0x20) == 'e';
        }
        try {
            return likely ? JavaDoubleParser.parseDouble(bytes, start, end - start) : Double.NaN;
        } catch (NumberFormatException spelledOtherwise) {
            return Double.NaN;
        }
    }

    /** Text with {@code 1.5} for each {@code np.float64(1.5)}. */
    static String withoutNumPyTypes(String text) {
        return text.contains("np.") ? text.replaceAll("np\\.\\w++\\(([^()]*+)\\)", "$1") : text;
    }

    /** Where the run of digits from {@code start} ends. */
    public static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static CellKind wordKind(String text) {
        if (text.length() <= 9) {
            String lower = text.toLowerCase(Locale.ROOT);
            if (lower.equals("true") || lower.equals("false")) {
                return CellKind.UNMARKED;
            }
            if (MISSING.contains(lower)) {
                return CellKind.MISSING;
            }
            if (Double.isInfinite(Numerals.infinity(text))) {
                return CellKind.INFINITE;
            }
        }
        if (Character.isLetter(text.charAt(0)) && !text.startsWith("Err:")) {
            return CellKind.TEXT;
        }
        String bare = undecorated(text).replace(":", "");
        if (!bare.isEmpty() && bare.chars().allMatch(letter -> DASHES.indexOf(letter) >= 0)) {
            return CellKind.DASH;
        }
        return Patterns.ERROR.matcher(text).matches() ? CellKind.MISSING : CellKind.TEXT;
    }

    /** The value of a cell that holds a real number, or NaN if it is none with this decimal mark. */
    public static double parse(String text, boolean decimalComma) {
        CellKind plain = plainKind(text);
        if (plain == CellKind.UNMARKED || (plain != CellKind.TEXT && !decimalComma)) {
            return JavaDoubleParser.parseDouble(text);
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.length() == 4 ? 1 : 0;
        }
        String bare = undecorated(text);
        boolean negative = true;
        if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = bare.substring(1, bare.length() - 1);
        } else if (bare.startsWith("-")) {
            bare = bare.substring(1);
        } else if (bare.endsWith("-")) {
            bare = bare.substring(0, bare.length() - 1);
        } else {
            bare = bare.startsWith("+") ? bare.substring(1) : bare;
            negative = false;
        }
        double size = unsigned(bare.strip(), decimalComma);
        return negative ? -size : size;
    }

    private static double unsigned(String text, boolean decimalComma) {
        boolean percent = text.endsWith("%");
        Matcher number = (decimalComma ? Patterns.WITH_COMMA : Patterns.WITH_POINT)
                .matcher(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (!number.matches() || text.endsWith(",")) {
            Matcher fraction = Patterns.FRACTION.matcher(text);
            if (fraction.matches()) {
                return Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2));
            }
            return !decimalComma && Patterns.FORTRAN.matcher(text).matches() ? Numerals.parse(text) : Double.NaN;
        }
        StringBuilder plain = new StringBuilder("0");
        number.group(1).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
        int exponent = Integer.parseInt(Objects.requireNonNullElse(number.group(3), "0")) - (percent ? 2 : 0);
        plain.append('.')
                .append(Objects.requireNonNullElse(number.group(2), ""))
                .append('e')
                .append(exponent);
        return JavaDoubleParser.parseDouble(plain);
    }

    /** Drops currency signs, and gives typographic and full-width characters their ASCII forms. */
    private static String undecorated(String text) {
        StringBuilder bare = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (Character.getType(letter) != Character.CURRENCY_SYMBOL) {
                bare.append(
                        switch (letter) {
                            case '\u2212', '\u2013' -> '-';
                            case '\u00a0', '\u202f', '\u2009', '\u2007' -> ' ';
                            case '\u2019' -> '\'';
                            default -> letter > '\uff00' && letter < '\uff5f' ? (char) (letter - 0xFEE0) : letter;
                        });
            }
        }
        return bare.toString().strip();
    }

    /** The real and the imaginary part of a cell like {@code 1+2i} or {@code (1-2j)}. */
    public static double[] complex(String text) {
        Matcher parts = Patterns.COMPLEX.matcher(text);
        if (!parts.matches()) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double real = parts.group(1) == null ? 0 : JavaDoubleParser.parseDouble(parts.group(1));
        double imaginary = JavaDoubleParser.parseDouble(parts.group(3));
        return new double[] {real, parts.group(2) != null && parts.group(2).endsWith("-") ? -imaginary : imaginary};
    }
}
