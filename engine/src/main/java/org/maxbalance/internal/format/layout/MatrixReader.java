package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.core.ReadReport;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellValues;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;
import org.maxbalance.internal.problem.Phrases;

/** Reads the cells of a block as a matrix, and accounts for the rest of the grid. */
final class MatrixReader {
    private final Block block;
    private final Grid grid;
    private final int[] rows;
    private final int[] columns;
    private final ReadContext context;

    MatrixReader(Block block, ReadContext context) {
        this.block = block;
        this.grid = block.rows.grid();
        this.rows = block.rows.lines();
        this.columns = block.columns.lines();
        this.context = context;
    }

    /** Whether one word, such as N/A, x or Inf, stands all along the diagonal, to say that it does not apply. */
    static boolean lacksDiagonal(Block block) {
        Grid grid = block.rows.grid();
        int[] rows = block.rows.lines();
        int[] columns = block.columns.lines();
        String word = grid.text(rows[0], columns[0]);
        CellKind kind = grid.kind(rows[0], columns[0]);
        return rows.length > 1
                && !kind.isNumeral()
                && !kind.isBlank()
                && !word.startsWith("=")
                && IntStream.range(1, rows.length)
                        .allMatch(k -> grid.text(rows[k], columns[k]).equals(word));
    }

    Table read(Problem.Kind declared) {
        if (block.question != null) {
            throw block.question;
        }
        requireEvenRows();
        int size = rows.length;
        context.limits().checkSize(size, (long) size * size);
        CellValues values = new CellValues(grid, rows, columns, context);
        boolean graph = context.kind(declared) == Problem.Kind.GRAPH;
        boolean noDiagonal = lacksDiagonal(block);
        ArrayEntries entries = new ArrayEntries(
                context, declared, size, size, (long) size * size, true, values.count(CellKind.COMPLEX) > 0);
        for (int row = 0; row < size; row++) {
            context.checkCancelled();
            for (int column = 0; column < size; column++) {
                if (!grid.kind(rows[row], columns[column]).isBlank() && !(noDiagonal && row == column)) {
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
        describe(values, graph, noDiagonal);
        List<String> columnNames = block.columns.isNamed() ? block.columns.names() : List.of();
        List<String> headings = new ArrayList<>(columnNames);
        if (block.rows.isNamed() && block.columns.isNamed()) {
            headings.add(
                    0,
                    block.rows.levels().length > 1
                            ? ""
                            : grid.name(block.header(), block.rows.levels()[0]));
        }
        return new Table(entries.build(names(columnNames)), FileStyle.Layout.FULL, headings, values.decimalComma());
    }

    /** The row names; a row without one goes by its column's name, or else by its number. */
    private List<String> names(List<String> columnNames) {
        List<String> names = new ArrayList<>();
        for (int k = 0; k < rows.length && (block.rows.isNamed() || block.columns.isNamed()); k++) {
            String name = block.rows.name(rows[k]);
            name = name.isEmpty() && block.columns.isNamed() ? columnNames.get(k) : name;
            names.add(name.isEmpty() ? Integer.toString(k + 1) : name);
        }
        return names;
    }

    /**
     * Refuses text whose rows differ in length. A row that stops short has lost cells, and one with values past the
     * header's end has a cell split in two.
     */
    private void requireEvenRows() {
        if (grid.isSheet() || block.given != null) {
            return;
        }
        int header = block.header();
        int needed = Arrays.stream(columns).max().orElse(-1) + 1;
        int longest = Arrays.stream(rows)
                .reduce((one, other) -> grid.length(other) > grid.length(one) ? other : one)
                .orElseThrow();
        int shortest = Arrays.stream(rows)
                .reduce((one, other) -> grid.length(other) < grid.length(one) ? other : one)
                .orElseThrow();
        if (grid.length(shortest) < needed) {
            throw grid.ragged(shortest, grid.length(longest) >= needed || header < 0 ? longest : header);
        }
        for (int row : rows) {
            if (grid.width(row) > grid.length(shortest)
                    && grid.kind(row, grid.width(row) - 1).isValue()
                    && (header < 0 || grid.width(row) > grid.length(header))) {
                throw grid.ragged(row, shortest);
            }
        }
    }

    private void describe(CellValues values, boolean graph, boolean noDiagonal) {
        int blanks = values.count(CellKind.EMPTY) + values.count(CellKind.DASH);
        boolean reordered = IntStream.range(1, columns.length).anyMatch(k -> columns[k] < columns[k - 1]);
        String named = block.rows.isNamed()
                ? ", with names from " + block.columns.with(block.rows.levels()).place()
                : block.columns.isNamed()
                        ? ", with names from " + grid.place(block.header()) + " and its rows taken in that order"
                        : "";
        block.warnings.forEach(context::warn);
        warnOfSummary();
        String leftOut = assignRoles();
        context.note("read the " + rows.length + " x " + rows.length + " block " + block.range() + named
                + (reordered ? ", its columns matched to its rows by name" : "") + values.spelling()
                + (blanks == 0 || graph
                        ? ""
                        : "; " + Phrases.count(blanks, "empty cell or dash", "empty cells or dashes") + " read as zero")
                + (noDiagonal
                        ? "; " + Messages.quoted(grid.text(rows[0], columns[0])) + " on the diagonal read as "
                                + (graph ? "no arc" : "zero")
                        : "")
                + (block.given != null ? "" : leftOut));
    }

    /** "Average" may also be a class of a rating scale, so its first cell must be the mean of those above it. */
    private void warnOfSummary() {
        int last = rows.length - 1;
        double mean = IntStream.range(0, last)
                .mapToDouble(k -> block.rows.value(rows[k], columns[0]))
                .average()
                .orElse(0);
        boolean averaged = new SumEvidence(true).agrees(block.rows.value(rows[last], columns[0]), mean, 1);
        IntStream.range(0, block.given == null ? rows.length : 0)
                .filter(k -> Labels.isPart(block.rows.name(rows[k]))
                        || (k == last && averaged && Labels.isAverage(block.rows.name(rows[k]))))
                .mapToObj(k -> block.rows.name(rows[k]))
                .findFirst()
                .ifPresent(
                        name -> context.warn(
                                Messages.quoted(name)
                                        + " may only repeat other rows and columns, but was read as a vertex; if it is none, remove it"));
    }

    /**
     * Gives every cell its role, and returns words for what was left out. A row or column that only numbers the
     * vertices, and a line that gives the size, count as notes.
     */
    private String assignRoles() {
        grid.restrict(Range.ALL);
        CellRoles roles = new CellRoles(block.rows);
        roles.columns(ReadReport.Role.DATA, columns);
        roles.columns(ReadReport.Role.NAMES, block.rows.levels());
        roles.columns(ReadReport.Role.TOTALS, block.totalColumns.stream().toArray());
        roles.columns(
                ReadReport.Role.NOTES,
                IntStream.range(0, grid.width(rows))
                        .filter(column ->
                                grid.name(rows[0], column).length() == 1 && Labels.countUp(block.rows.texts(column)))
                        .toArray());
        roles.rows(ReadReport.Role.HEADINGS, block.columns.levels());
        roles.rows(
                ReadReport.Role.TOTALS,
                block.totalRows.stream().filter(row -> grid.width(row) > 0).toArray());
        roles.rows(
                ReadReport.Role.NOTES,
                Arrays.stream(block.otherRows())
                        .filter(row -> row < rows[0]
                                && (CellRoles.isSizeLine(grid, row, rows.length)
                                        || Labels.countUp(block.columns.texts(row))))
                        .toArray());
        boolean chosen = !context.option(ReadOption.RANGE).isEmpty();
        return roles.close(block.header(), block.columns, false, chosen ? "" : "--range picks another block", context);
    }
}
