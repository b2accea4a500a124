package org.maxbalance.internal.format.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellNumbers;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;

/**
 * Finds the matrix of a table whose rows and columns bear the same names.
 *
 * <p>Each early row is tried as the header and each outer column as the labels, and the pair that shares most names
 * wins. Titles, notes, totals and the extra rows and columns of an input-output table share none, so they fall away.
 */
final class NamedBlocks {
    private static final int HEADER_ROWS = 40;
    private static final int LABEL_COLUMNS = 8;

    /** Ways to compare names, the strictest first. */
    private static final List<UnaryOperator<String>> KEYS = List.of(name -> name, Labels::loose, Labels::code);

    private final Grid grid;

    /** The first filled rows. A matrix ends within a few times its width, and a long edge list is not looked through. */
    private final int[] rows;

    private final int width;

    private NamedBlocks(Grid grid, int[] filledRows) {
        this.grid = grid;
        this.width = grid.width(filledRows);
        this.rows = Arrays.copyOf(filledRows, (int) Math.min(filledRows.length, 4L * width + 200));
    }

    static @Nullable Block find(Grid grid, int[] filledRows) {
        return new NamedBlocks(grid, filledRows).best();
    }

    private @Nullable Block best() {
        Block best = null;
        for (int at = 0; at < Math.min(rows.length, HEADER_ROWS); at++) {
            if (best != null && 2 * best.rows.length > width && rows[at] > best.rows[0]) {
                break;
            }
            for (int labels = 0; labels < width; labels++) {
                boolean outer = labels < LABEL_COLUMNS || labels >= width - 2;
                if (!outer || !mayBeHeader(at, labels)) {
                    continue;
                }
                for (UnaryOperator<String> key : KEYS) {
                    Block block = match(at, labels, key);
                    if (block != null && (best == null || block.rows.length > best.rows.length)) {
                        best = block;
                    }
                }
            }
        }
        return best == null ? null : completed(best);
    }

    /** A row of numbers is a header only if no value stands in its corner. */
    private boolean mayBeHeader(int at, int labels) {
        CellKind corner = grid.kind(rows[at], labels);
        return corner == CellKind.EMPTY || corner == CellKind.TEXT || grid.find(rows[at], CellKind::isNumeral) < 0;
    }

    /** Pairs the k-th row of a name with the k-th column of that name. */
    private @Nullable Block match(int at, int labels, UnaryOperator<String> key) {
        int header = rows[at];
        Map<String, Deque<Integer>> columnsByKey = new HashMap<>();
        for (int column = 0; column < grid.width(header); column++) {
            if (column != labels && grid.kind(header, column) != CellKind.EMPTY) {
                columnsByKey
                        .computeIfAbsent(key.apply(grid.name(header, column)), name -> new ArrayDeque<>())
                        .add(column);
            }
        }
        IntStream.Builder matchedRows = IntStream.builder();
        IntStream.Builder matchedColumns = IntStream.builder();
        for (int k = at + 1; k < rows.length && columnsByKey.size() > 1; k++) {
            Deque<Integer> columns = columnsByKey.get(key.apply(grid.name(rows[k], labels)));
            if (columns != null && !columns.isEmpty()) {
                matchedRows.add(rows[k]);
                matchedColumns.add(columns.remove());
            } else if (grid.kind(rows[k], labels).isNumeral() && grid.count(rows[k], CellKind::isValue) > 1) {
                return null;
            }
        }
        // Numbers agree by chance, so they are names only if every one of them is matched.
        if (columnsByKey.values().stream()
                .flatMap(Deque::stream)
                .anyMatch(column -> grid.kind(header, column).isNumeral())) {
            return null;
        }
        Block block = new Block(
                grid, matchedRows.build().toArray(), matchedColumns.build().toArray(), header, labels);
        return block.rows.length > 1 && isMostlyValues(block) && !isSymmetricWithBlankDiagonal(block) ? block : null;
    }

    private boolean isMostlyValues(Block block) {
        int size = Math.min(block.rows.length, 30);
        long texts = IntStream.range(0, size * size)
                .filter(k -> grid.kind(block.rows[k / size], block.columns[k % size]) == CellKind.TEXT)
                .count();
        return 3 * texts <= (long) size * size;
    }

    /** Such a matrix has an empty corner and a first row like its first column, yet no names. */
    private boolean isSymmetricWithBlankDiagonal(Block block) {
        List<String> names = Arrays.stream(block.columns)
                .mapToObj(column -> grid.name(block.header, column))
                .toList();
        return grid.kind(block.header, block.labels) == CellKind.EMPTY
                && Arrays.stream(block.columns)
                        .allMatch(column -> grid.kind(block.header, column).isNumeral())
                && IntStream.range(0, names.size())
                        .allMatch(k -> grid.kind(block.rows[k], block.columns[k]) == CellKind.EMPTY)
                && !(names.size() > 2 && Labels.countUp(names));
    }

    /** Takes totals out and misspelt names in, and warns of values that stay outside. Gives null if too few names agree. */
    private @Nullable Block completed(Block matched) {
        int header = matched.header;
        int labels = matched.labels;
        Map<Integer, Integer> pairs = new TreeMap<>();
        for (int k = 0; k < matched.rows.length; k++) {
            if (!isTotal(matched, k)) {
                pairs.put(matched.rows[k], matched.columns[k]);
            }
        }
        List<Integer> loneRows = new ArrayList<>(Arrays.stream(matched.otherRows())
                .filter(row -> grid.hasValue(row) && row > header && !Labels.isTotal(grid.name(row, labels)))
                .boxed()
                .toList());
        List<Integer> loneColumns = new ArrayList<>(Arrays.stream(matched.otherColumns())
                .filter(column -> Arrays.stream(matched.rows)
                                .anyMatch(row -> grid.kind(row, column).isValue())
                        && !Labels.isTotal(grid.name(header, column)))
                .boxed()
                .toList());
        if (pairs.size() < Math.max(2, Math.min(loneRows.size(), loneColumns.size()))) {
            return null;
        }
        List<String> warnings = pairMisspelt(matched, pairs, loneRows, loneColumns);
        Block block = new Block(grid, ints(pairs.keySet()), ints(pairs.values()), header, labels);
        block.warnings.addAll(warnings);
        List<String> lone = new ArrayList<>();
        if (!loneRows.isEmpty()) {
            lone.add(Block.rowList(grid, ints(loneRows)) + example(loneRows.get(0), labels));
        }
        if (!loneColumns.isEmpty()) {
            lone.add(Block.columnList(ints(loneColumns)) + example(header, loneColumns.get(0)));
        }
        if (!lone.isEmpty()) {
            block.warnings.add("the matrix is the square of the names that both a row and a column bear; the values in "
                    + String.join(" and ", lone) + " were left out; --range picks another block");
        }
        return block;
    }

    private String example(int row, int column) {
        return grid.kind(row, column) == CellKind.EMPTY
                ? ""
                : " (first " + Messages.quoted(grid.name(row, column)) + ")";
    }

    /** A total by its name, or by the name that pandas gives its margins. One with a name like Total SE must add up, too. */
    private boolean isTotal(Block block, int vertex) {
        String name = grid.name(block.rows[vertex], block.labels);
        boolean last = vertex == block.rows.length - 1;
        if (Labels.isTotal(name) && last && Labels.words(name).size() == 1) {
            return true;
        }
        if (!Labels.isTotal(name) && !(last && name.equals("All"))) {
            return false;
        }
        // A sum is at least as large as the terms just before it, in most columns.
        long smaller = vertex == 0
                ? block.columns.length
                : Arrays.stream(block.columns)
                        .filter(column -> size(block.rows[vertex], column) > 0)
                        .filter(column -> size(block.rows[vertex], column) < size(block.rows[vertex - 1], column))
                        .count();
        return 4 * smaller <= block.columns.length;
    }

    private double size(int row, int column) {
        CellKind kind = grid.kind(row, column);
        return kind.isNumber() ? Math.abs(CellNumbers.parse(grid.text(row, column), kind == CellKind.COMMA)) : 0;
    }

    /** Pairs a lone row with the lone column in the same place, if matched ones follow or their names begin alike. */
    private List<String> pairMisspelt(
            Block matched, Map<Integer, Integer> pairs, List<Integer> loneRows, List<Integer> loneColumns) {
        List<Integer> allRows = Stream.concat(pairs.keySet().stream(), loneRows.stream())
                .sorted()
                .toList();
        List<Integer> allColumns = Stream.concat(pairs.values().stream(), loneColumns.stream())
                .sorted()
                .toList();
        int lastMatched = Collections.max(pairs.keySet());
        List<String> paired = new ArrayList<>();
        for (int k = 0; k < Math.min(allRows.size(), allColumns.size()); k++) {
            Integer row = allRows.get(k);
            Integer column = allColumns.get(k);
            if (pairs.containsKey(row)) {
                if (!column.equals(pairs.get(row))) {
                    break;
                }
                continue;
            }
            String rowName = grid.name(row, matched.labels);
            String columnName = grid.name(matched.header, column);
            if (!loneColumns.contains(column) || (row > lastMatched && !beginAlike(rowName, columnName))) {
                break;
            }
            pairs.put(row, column);
            loneRows.remove(row);
            loneColumns.remove(column);
            paired.add("row " + Messages.quoted(rowName) + " with column " + Messages.quoted(columnName));
        }
        return paired.isEmpty()
                ? List.of()
                : List.of("names that differ were paired by their place: " + paired.get(0)
                        + (paired.size() > 1 ? " and " + (paired.size() - 1) + " more" : "")
                        + "; --range picks another block");
    }

    private static boolean beginAlike(String one, String other) {
        int shared = Math.min(3, Math.min(one.length(), other.length()));
        return shared > 0 && one.regionMatches(true, 0, other, 0, shared);
    }

    private static int[] ints(Collection<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
