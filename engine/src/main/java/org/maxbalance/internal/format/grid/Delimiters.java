package org.maxbalance.internal.format.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells from its first lines what separates the cells of a text. A space stands for any run of spaces and tabs. */
final class Delimiters {
    /** The earlier ones are less likely to stand inside a cell. */
    private static final String CANDIDATES = "\t;|, ";

    private Delimiters() {}

    static char detect(List<String> lines) {
        int[] clean = new int[CANDIDATES.length()];
        int[] split = new int[CANDIDATES.length()];
        for (String line : lines) {
            String unquoted = withoutQuotedText(line.substring(0, Math.min(line.length(), 2000)));
            for (int k = 0; k < clean.length; k++) {
                List<String> cells = cells(unquoted, CANDIDATES.charAt(k));
                if (cells.size() > 1) {
                    split[k]++;
                    clean[k] += isClean(
                                    line.length() > 2000 ? cells.subList(0, cells.size() - 1) : cells,
                                    CANDIDATES.charAt(k))
                            ? 1
                            : 0;
                }
            }
        }
        int[] votes = Arrays.stream(clean).anyMatch(count -> count > 0) ? clean : split;
        int most = Arrays.stream(votes).max().orElse(0);
        for (int k = 0; k < votes.length; k++) {
            if (votes[k] > 0 && 2 * votes[k] >= most) {
                return k == 0 && isAlignedByTabs(lines) ? ' ' : CANDIDATES.charAt(k);
            }
        }
        return ',';
    }

    /** Whether lines of equally many numbers are padded with unequally many tabs, which then are no empty cells. */
    private static boolean isAlignedByTabs(List<String> lines) {
        Set<Integer> lengths = new HashSet<>();
        Set<Integer> words = new HashSet<>();
        for (String line : lines) {
            List<String> cells = cells(line.stripTrailing(), '\t');
            if (cells.size() > 1
                    && CellNumbers.classify(cells.get(cells.size() - 1)).isValue()) {
                lengths.add(cells(line, '\t').size());
                words.add(line.contains(" ") ? 0 : cells(line, ' ').size());
            }
        }
        return lengths.size() > 1 && words.size() == 1 && Collections.min(words) >= 3;
    }

    /** Leaves a 0 for a quoted number and a letter for any other quoted text. */
    private static String withoutQuotedText(String line) {
        StringBuilder rest = new StringBuilder();
        int at = 0;
        for (int open = line.indexOf('"'); open >= 0; open = line.indexOf('"', at)) {
            int close = line.indexOf('"', open + 1);
            if (close < 0) {
                break;
            }
            rest.append(line, at, open)
                    .append(
                            CellNumbers.classify(Labels.trimmed(line.substring(open + 1, close)))
                                            .isValue()
                                    ? '0'
                                    : 'q');
            at = close + 1;
        }
        return rest.append(line, at, line.length()).toString();
    }

    private static List<String> cells(String line, char delimiter) {
        String text = delimiter == ' ' ? line.replace('\t', ' ') : line;
        List<String> cells = new ArrayList<>();
        for (int start = 0, end; start <= text.length(); start = end + 1) {
            end = text.indexOf(delimiter, start);
            end = end < 0 ? text.length() : end;
            if (end > start || delimiter != ' ') {
                cells.add(Labels.trimmed(text.substring(start, end)));
            }
        }
        return cells;
    }

    /** Whether a line falls into cells with a value among them, and without the debris that a wrong delimiter leaves. */
    private static boolean isClean(List<String> cells, char delimiter) {
        boolean anyValue = false;
        for (String cell : cells) {
            CellKind kind = CellNumbers.classify(cell);
            anyValue |= kind.isValue();
            if (kind == CellKind.TEXT && isDebris(cell, delimiter)) {
                return false;
            }
        }
        boolean splitsANumber = delimiter == ','
                && cells.size() == 2
                && cells(cells.get(0), ' ').size() > 2;
        return anyValue && !splitsANumber;
    }

    private static boolean isDebris(String cell, char delimiter) {
        boolean holdsAnother = cell.chars().anyMatch(letter -> CANDIDATES.indexOf(letter) >= 0);
        return holdsAnother
                && (delimiter == ' '
                        || cell.indexOf('\t') >= 0
                        || cell.chars().allMatch(letter -> (CANDIDATES + "0123456789.+-eE").indexOf(letter) >= 0));
    }
}
