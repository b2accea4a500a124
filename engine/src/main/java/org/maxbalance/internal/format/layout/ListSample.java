package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;

/** The early rows of what may be an edge list, and what they show of each column. */
final class ListSample {
    /**
     * The size of the sample. It is large enough that some of a million random arcs share a vertex in it, and small
     * enough to cost little.
     */
    static final int ROWS = 2000;

    /** The ends, a weight, a time and a rating, as in the lists of KONECT and SNAP. */
    static final int USUAL_COLUMNS = 5;

    /**
     * If fewer than one in this many rows hold a number, the list is taken to have no weights, and its few numbers to
     * be titles or names.
     */
    private static final int ROWS_FOR_A_VALUE = 3;

    /** A column of codes and one of names are copies if they differ in less than one of so many rows. */
    private static final int ROWS_FOR_A_DIFFERENCE = 10;

    /** Merged cells leave at least one in this many rows of their column empty, even if most groups are small. */
    private static final int ROWS_FOR_AN_EMPTY_CELL = 3;

    final Grid grid;

    /** The rows of the usual width, which is no title's. */
    final int[] rows;

    final int width;
    private final Map<Integer, List<String>> names = new HashMap<>();
    private final Map<Integer, Set<String>> distinctNames = new HashMap<>();

    ListSample(Grid grid, int[] filled, int header) {
        this.grid = grid;
        int[] early =
                Arrays.stream(filled).filter(row -> row > header).limit(ROWS).toArray();
        int[] withValues = Arrays.stream(early).filter(grid::hasValue).toArray();
        int[] pool = ROWS_FOR_A_VALUE * withValues.length >= early.length ? withValues : early;
        Map<Integer, Integer> rowsOfWidth = new TreeMap<>(Comparator.reverseOrder());
        Arrays.stream(pool).forEach(row -> rowsOfWidth.merge(grid.width(row), 1, Integer::sum));
        int usual = rowsOfWidth.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        rows = Arrays.stream(pool).filter(row -> grid.width(row) >= usual).toArray();
        width = grid.width(rows);
    }

    int count(int column, Predicate<CellKind> kinds) {
        int count = 0;
        for (int row : rows) {
            count += kinds.test(grid.kind(row, column)) ? 1 : 0;
        }
        return count;
    }

    boolean mostly(int column, Predicate<CellKind> kinds) {
        return 2 * count(column, kinds) > rows.length;
    }

    boolean isText(int column) {
        return mostly(column, kind -> kind == CellKind.TEXT);
    }

    List<String> names(int column) {
        return names.computeIfAbsent(column, Axis.of(grid, true, rows, -1)::texts);
    }

    Set<String> distinct(int column) {
        return distinctNames.computeIfAbsent(column, key -> new HashSet<>(names(column)));
    }

    /** How many different combinations of names some columns hold. */
    int combinations(int... columns) {
        return IntStream.range(0, rows.length)
                .mapToObj(k -> Arrays.stream(columns)
                        .mapToObj(column -> names(column).get(k))
                        .toList())
                .collect(Collectors.toSet())
                .size();
    }

    /** Whether a column has no fraction or negative number, as the entries of a matrix would have, or is text. */
    boolean holdsVertices(int column) {
        List<String> texts = names(column);
        return isText(column)
                || IntStream.range(0, rows.length)
                        .allMatch(k -> Labels.isDigits(texts.get(k))
                                || !grid.kind(rows[k], column).isNumber());
    }

    /** Whether a column is empty under each of its names: in most rows, or in many if no name comes twice. */
    boolean isWrittenOncePerGroup(int column) {
        int empty = count(column, kind -> kind == CellKind.EMPTY);
        boolean often = 2 * empty > rows.length
                || (empty > 1
                        && ROWS_FOR_AN_EMPTY_CELL * empty >= rows.length
                        && distinct(column).size() == rows.length - empty + 1);
        return often && grid.kind(rows[0], column) != CellKind.EMPTY;
    }

    /** Whether no two rows have the same name in a column, as where it numbers them. */
    boolean isKey(int column) {
        return distinct(column).size() == rows.length;
    }

    /**
     * How well two columns link up: the number of names that they share, times the share of all their names that this
     * is. Columns that are copies of each other, such as a code and a name that are the same, do not link.
     */
    double linkage(int one, int other) {
        List<String> ones = names(one);
        List<String> others = names(other);
        double shared = distinct(one).stream().filter(distinct(other)::contains).count();
        long loops = IntStream.range(0, rows.length)
                .filter(k -> ones.get(k).equals(others.get(k)))
                .count();
        return ROWS_FOR_A_DIFFERENCE * (rows.length - loops) < rows.length
                ? 0
                : shared * shared / (distinct(one).size() + distinct(other).size() - shared);
    }
}
