package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** The block that {@code --range} gives, with the names that stand beside and above it. */
final class GivenBlocks {
    private static final int SEARCHED = 8;

    private GivenBlocks() {}

    /** Gives null unless the range is a square without names of its own, which is then read cell for cell. */
    static @Nullable Block find(Grid grid, Range range, ReadContext context) {
        int size = range.height();
        if (size != range.width()) {
            return null;
        }
        int[] stored = IntStream.range(0, grid.rows())
                .filter(row -> grid.number(row) >= range.firstRow() && grid.number(row) <= range.lastRow())
                .toArray();
        if (!grid.isSheet()
                && (grid.rows() == 0
                        || range.lastRow() > grid.number(grid.rows() - 1)
                        || Arrays.stream(stored).allMatch(row -> grid.length(row) <= range.lastColumn()))) {
            throw new BadInputException("--range " + range + " reaches past the end of the table");
        }
        context.limits().checkSize(size, (long) size * size);
        int[] rows = new int[size];
        Arrays.fill(rows, -1);
        for (int row : stored) {
            rows[grid.number(row) - range.firstRow()] = row;
        }
        int[] columns =
                IntStream.rangeClosed(range.firstColumn(), range.lastColumn()).toArray();
        long textsOnTop = Arrays.stream(columns)
                .filter(column -> grid.kind(rows[0], column) == CellKind.TEXT)
                .count();
        if (stored.length == 0
                || hasNumberedEdges(grid, rows, columns)
                || (size > 1 && 2 * textsOnTop >= size)
                || 2
                                * Arrays.stream(rows)
                                        .filter(row -> grid.kind(row, columns[0]) == CellKind.TEXT)
                                        .count()
                        > size) {
            return null;
        }
        int labels = nearest(columns[0], column -> Arrays.stream(rows).allMatch(row -> isName(grid, row, column)));
        int header = nearest(stored[0], row -> Arrays.stream(columns).allMatch(column -> isName(grid, row, column)));
        Block block = new Block(
                grid,
                rows,
                labels >= 0 && header >= 0 ? inOrderOfRows(grid, rows, columns, header, labels) : columns,
                header,
                labels);
        block.given = range;
        return block;
    }

    /** Whether the first row and column both count up from an empty corner, as pandas writes them. */
    private static boolean hasNumberedEdges(Grid grid, int[] rows, int[] columns) {
        List<String> top = Arrays.stream(columns)
                .skip(1)
                .mapToObj(column -> grid.name(rows[0], column))
                .toList();
        return !grid.kind(rows[0], columns[0]).isValue()
                && Labels.countUp(top)
                && grid.kind(rows[1], columns[1]) != CellKind.EMPTY
                && top.equals(Arrays.stream(rows)
                        .skip(1)
                        .mapToObj(row -> grid.name(row, columns[0]))
                        .toList());
    }

    private static boolean isName(Grid grid, int row, int column) {
        return grid.kind(row, column) == CellKind.TEXT || grid.kind(row, column) == CellKind.MISSING;
    }

    private static int nearest(int start, IntPredicate holdsNames) {
        return IntStream.range(Math.max(0, start - SEARCHED), start)
                .filter(holdsNames)
                .max()
                .orElse(-1);
    }

    /** The columns in the order of the rows if both bear the same names, and otherwise as they stand. */
    private static int[] inOrderOfRows(Grid grid, int[] rows, int[] columns, int header, int labels) {
        for (UnaryOperator<String> key : List.<UnaryOperator<String>>of(name -> name, Labels::loose)) {
            Map<String, Integer> byName = new HashMap<>();
            Arrays.stream(columns).forEach(column -> byName.put(key.apply(grid.name(header, column)), column));
            int[] ordered = Arrays.stream(rows)
                    .map(row -> byName.getOrDefault(key.apply(grid.name(row, labels)), -1))
                    .toArray();
            if (Arrays.stream(ordered).filter(column -> column >= 0).distinct().count() == columns.length) {
                return ordered;
            }
        }
        return columns;
    }
}
