package org.maxbalance.internal.format.matrixmarket;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.text.Lines;
import org.maxbalance.internal.format.text.Symmetry;

/** The banner of a Matrix Market file. */
record MatrixMarketHeader(boolean array, int valuesInAnEntry, Symmetry symmetry) {
    /** What a file without a banner is taken for. */
    static final MatrixMarketHeader ASSUMED = new MatrixMarketHeader(false, 1, Symmetry.GENERAL);

    private static final String TAG = "matrixmarket";

    /** The words after the banner's tag, in lower case, or null if the line is no banner. */
    static @Nullable String bannerWords(String line) {
        int start = 0;
        while (start < line.length() && "% \t\"\u00a0".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        if (!line.regionMatches(true, start, TAG, 0, TAG.length())) {
            return null;
        }
        String words = line.substring(start + TAG.length())
                .replace('\t', ' ')
                .replace('\u00a0', ' ')
                .toLowerCase(Locale.ROOT);
        boolean remark = !line.contains("%%") && !words.contains("matrix") && !words.contains("vector");
        return remark ? null : words;
    }

    static MatrixMarketHeader parse(String bannerWords, Lines lines) {
        List<String> words = new ArrayList<>(Arrays.asList(bannerWords.split(" ", -1)));
        words.removeAll(List.of(""));
        if (words.size() < 4) {
            throw lines.refusal(
                    "the banner is cut short; a whole one is %%MatrixMarket matrix coordinate real general");
        }
        if (!words.get(0).equals("matrix")) {
            throw unknown(lines, "object", words.get(0), "a square matrix");
        }
        boolean array = switch (words.get(1)) {
            case "array" -> true;
            case "coordinate" -> false;
            default -> throw unknown(lines, "format", words.get(1), "coordinate or array");
        };
        int values = switch (words.get(2)) {
            case "pattern" -> 0;
            case "real", "double", "integer", "unsigned-integer" -> 1;
            case "complex" -> 2;
            default -> throw unknown(lines, "field", words.get(2), "real, integer, complex or pattern");
        };
        Symmetry symmetry = switch (words.get(3)) {
            case "general", "unsymmetric", "asymmetric" -> Symmetry.GENERAL;
            case "symmetric" -> Symmetry.SYMMETRIC;
            case "skew-symmetric" -> Symmetry.SKEW_SYMMETRIC;
            case "hermitian" -> Symmetry.HERMITIAN;
            default ->
                throw unknown(lines, "symmetry", words.get(3), "general, symmetric, skew-symmetric or hermitian");
        };
        if (array && values == 0) {
            throw unknown(lines, "field", "pattern", "real, integer or complex in an array");
        }
        return new MatrixMarketHeader(array, values, symmetry);
    }

    private static BadInputException unknown(Lines lines, String part, String word, String known) {
        return lines.refusal("the banner's " + part + " is " + Messages.quoted(word) + "; it must be " + known);
    }

    /** The first row that an array stores of a column. */
    int firstRow(int column) {
        return switch (symmetry) {
            case GENERAL -> 0;
            case SKEW_SYMMETRIC -> column + 1;
            case SYMMETRIC, HERMITIAN -> column;
        };
    }

    /** How many entries an array stores. */
    long arrayEntries(long size) {
        return symmetry == Symmetry.GENERAL ? size * size : size * (size + 1) / 2 - size * firstRow(0);
    }

    /** What each line of entries holds, for a message. */
    String rule() {
        String values =
                List.of("no value", "one value", "a real and an imaginary part").get(valuesInAnEntry);
        return "by the banner a line holds " + (array ? values + ", column after column" : "two indices and " + values);
    }
}
