package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellValues;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Range;

/** A square of cells that was found to be the matrix: vertex k has {@code rows[k]} and {@code columns[k]}. */
final class Block {
    final Grid grid;
    final int[] rows;
    final int[] columns;

    /** The row of column names and the column of row names, or -1. */
    final int header;

    final int labels;

    /** What may be wrong about it. */
    final List<String> warnings = new ArrayList<>();

    /** The block's place, where rows of it are not stored. */
    @Nullable
    Range given;

    Block(Grid grid, int[] rows, int[] columns, int header, int labels) {
        this.grid = grid;
        this.rows = rows;
        this.columns = columns;
        this.header = header;
        this.labels = labels;
    }

    Table read(ReadContext context) {
        requireEvenRows();
        int size = rows.length;
        context.limits().checkSize(size, (long) size * size);
        CellValues values = new CellValues(grid, rows, columns, context);
        boolean graph = context.kind(Problem.Kind.MATRIX) == Problem.Kind.GRAPH;
        ArrayEntries entries =
                new ArrayEntries(context, size, size, (long) size * size, true, values.count(CellKind.COMPLEX) > 0);
        for (int row = 0; row < size; row++) {
            context.checkCancelled();
            for (int column = 0; column < size; column++) {
                if (!grid.kind(rows[row], columns[column]).isBlank()) {
                    entries.add(
                            row,
                            column,
                            values.real(rows[row], columns[column], graph),
                            values.imaginary(rows[row], columns[column]));
                } else if (!graph) {
                    entries.add(row, column, 0, 0);
                }
            }
        }
        describe(context, values, graph);
        List<String> columnNames = header < 0
                ? List.of()
                : Arrays.stream(columns)
                        .mapToObj(column -> grid.name(header, column))
                        .toList();
        List<String> headings =
                new ArrayList<>(header >= 0 && labels >= 0 ? List.of(grid.name(header, labels)) : List.of());
        headings.addAll(columnNames);
        return new Table(entries.build(names(columnNames)), FileStyle.Layout.FULL, headings, values.decimalComma());
    }

    /** The row names; a row without one goes by its column's name, or else by its number. */
    private List<String> names(List<String> columnNames) {
        List<String> names = new ArrayList<>();
        for (int k = 0; k < rows.length && (labels >= 0 || header >= 0); k++) {
            String name = labels < 0 ? "" : grid.name(rows[k], labels);
            name = name.isEmpty() && header >= 0 ? columnNames.get(k) : name;
            names.add(name.isEmpty() ? Integer.toString(k + 1) : name);
        }
        return names;
    }

    /** A line that stops short has lost cells, and one with values past the header's end has a cell split in two. */
    private void requireEvenRows() {
        int needed = Arrays.stream(columns).max().orElse(-1) + 1;
        int[] stored = Arrays.stream(rows).filter(row -> row >= 0).toArray();
        if (grid.isSheet() || stored.length == 0) {
            return;
        }
        int longest = Arrays.stream(stored)
                .reduce((one, other) -> grid.length(other) > grid.length(one) ? other : one)
                .orElseThrow();
        int shortest = Arrays.stream(stored)
                .reduce((one, other) -> grid.length(other) < grid.length(one) ? other : one)
                .orElseThrow();
        if (grid.length(shortest) < needed && given == null) {
            throw grid.ragged(shortest, grid.length(longest) >= needed || header < 0 ? longest : header);
        }
        for (int row : stored) {
            if (given == null
                    && grid.width(row) > grid.length(shortest)
                    && grid.kind(row, grid.width(row) - 1).isValue()
                    && (header < 0 || grid.width(row) > grid.length(header))) {
                throw grid.ragged(row, shortest);
            }
        }
    }

    private void describe(ReadContext context, CellValues values, boolean graph) {
        int blanks = values.count(CellKind.EMPTY) + values.count(CellKind.DASH);
        boolean reordered = IntStream.range(1, columns.length).anyMatch(k -> columns[k] < columns[k - 1]);
        String named = labels >= 0
                ? ", with names from column " + Range.letters(labels)
                : header >= 0 ? ", with names from " + grid.place(header) + " and its rows taken in that order" : "";
        List<String> outside = outside();
        if (!outside.isEmpty()) {
            context.leaveOut("other cells");
        }
        context.note("read the " + rows.length + " x " + rows.length + " block " + range() + named
                + (reordered ? ", its columns matched to its rows by name" : "") + values.spelling()
                + (blanks == 0 || graph
                        ? ""
                        : "; " + Messages.count(blanks, "empty cell or dash", "empty cells or dashes")
                                + " read as zero")
                + (outside.isEmpty() || given != null ? "" : "; left out " + String.join(" and ", outside)));
        warnings.forEach(context::warn);
    }

    Range range() {
        if (given != null) {
            return given;
        }
        int[] stored = Arrays.stream(rows)
                .filter(row -> row >= 0)
                .map(grid::number)
                .sorted()
                .toArray();
        int[] sorted = Arrays.stream(columns).sorted().toArray();
        return new Range(stored[0], sorted[0], stored[stored.length - 1], sorted[sorted.length - 1]);
    }

    /** The filled rows that are neither in the block nor its header. */
    int[] otherRows() {
        BitSet used = new BitSet();
        Arrays.stream(rows).filter(row -> row >= 0).forEach(used::set);
        return Arrays.stream(grid.filledRows())
                .filter(row -> row != header && !used.get(row))
                .toArray();
    }

    /** The columns with something in the block's rows that are neither in the block nor its labels. */
    int[] otherColumns() {
        BitSet filled = new BitSet();
        for (int row : rows) {
            for (int column = 0; column < grid.width(row); column++) {
                if (grid.kind(row, column) != CellKind.EMPTY && column != labels) {
                    filled.set(column);
                }
            }
        }
        Arrays.stream(columns).forEach(filled::clear);
        return filled.stream().toArray();
    }

    private List<String> outside() {
        List<String> parts = new ArrayList<>();
        int[] otherRows = otherRows();
        if (otherRows.length > 0) {
            parts.add(rowList(grid, otherRows));
        }
        int[] otherColumns = otherColumns();
        if (otherColumns.length > 0) {
            parts.add(columnList(otherColumns));
        }
        return parts;
    }

    static String rowList(Grid grid, int[] rows) {
        return runs("row", Arrays.stream(rows).map(grid::number).toArray(), Integer::toString);
    }

    static String columnList(int[] columns) {
        return runs("column", columns, Range::letters);
    }

    /** Rising numbers as "rows 1-3, 9". */
    private static String runs(String noun, int[] numbers, IntFunction<String> spelling) {
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 0; start < numbers.length; start = ++end) {
            while (end + 1 < numbers.length && numbers[end + 1] == numbers[end] + 1) {
                end++;
            }
            runs.add(spelling.apply(numbers[start]) + (end > start ? "-" + spelling.apply(numbers[end]) : ""));
        }
        return noun + (numbers.length > 1 ? "s " : " ") + Messages.list(runs, 6);
    }
}
