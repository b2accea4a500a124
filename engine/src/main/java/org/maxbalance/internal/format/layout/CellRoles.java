package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadReport;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.problem.Phrases;

/**
 * Gives every cell that is not empty one role, and derives from the roles what was left out and what to warn of.
 *
 * <p>A row outside the data has one role for all its cells. In the rows of data, each column has one. So the report
 * of a long list takes no more room than that of a short one.
 */
final class CellRoles {
    /** A title such as "Year, 2020" or "Table, 3, 2020" has at most so many numbers. */
    static final int NUMBERS_IN_A_TITLE = 2;

    /** A preview has so many rows of data under the titles and headings, and so many columns. */
    private static final int SHOWN_DATA_ROWS = 12;

    private static final int SHOWN_COLUMNS = 16;

    private final Grid grid;
    private final Axis data;
    private final Map<Integer, ReadReport.Role> rowRoles = new TreeMap<>();
    private final Map<Integer, ReadReport.Role> columnRoles = new TreeMap<>();

    /** For each column, its cells in the rows of data: how many, whether any is a number, and the row of the first. */
    private final long[] counts;

    private final boolean[] numeric;
    private final int[] firstRows;

    /**
     * Counts the cells in the rows of data. The grid must not be restricted to a range. Rows that were read past the
     * grid are counted through {@link #addCells}.
     */
    CellRoles(Axis dataRows) {
        grid = dataRows.grid();
        data = dataRows.keep(row -> row >= 0);
        counts = new long[grid.width(data.lines())];
        numeric = new boolean[counts.length];
        firstRows = new int[counts.length];
        for (int row : data.lines()) {
            for (int column = grid.width(row) - 1; column >= 0; column--) {
                CellKind kind = grid.kind(row, column);
                numeric[column] |= kind.isValue();
                if (kind != CellKind.EMPTY && counts[column]++ == 0) {
                    firstRows[column] = row;
                }
            }
        }
    }

    void addCells(long[] more) {
        Arrays.setAll(counts, column -> counts[column] + (column < more.length ? more[column] : 0));
    }

    /** Gives rows their role. A row of -1 is none. */
    void rows(ReadReport.Role role, int... rows) {
        Arrays.stream(rows).filter(row -> row >= 0).forEach(row -> rowRoles.putIfAbsent(row, role));
    }

    void columns(ReadReport.Role role, int... columns) {
        Arrays.stream(columns)
                .filter(column -> column >= 0 && column < counts.length && counts[column] > 0)
                .forEach(column -> columnRoles.putIfAbsent(column, role));
    }

    /** Whether a row gives nothing but a matrix's size, once or twice. */
    static boolean isSizeLine(Grid grid, int row, int size) {
        return grid.width(row) <= 2
                && IntStream.range(0, grid.width(row))
                        .allMatch(column -> grid.name(row, column).equals(Integer.toString(size)));
    }

    /**
     * Gives the remaining cells their roles and records all in the read's report.
     *
     * @param header the last row of headings, above which a few numbers are part of a title
     * @param headings the names of the columns, which serve in messages
     * @param remedy how to read numbers that have no role; empty if the user chose the cells
     * @return the words for what was left out, to end the note with
     */
    String close(int header, Axis headings, boolean unusedColumnsAreUsual, String remedy, ReadContext context) {
        for (int row : Block.without(grid.filledRows(), data.lines())) {
            int numbers = grid.count(row, CellKind::isValue);
            boolean title = row < header && numbers <= NUMBERS_IN_A_TITLE;
            rows(numbers == 0 || title ? ReadReport.Role.NOTES : ReadReport.Role.UNUSED, row);
        }
        columns(ReadReport.Role.UNUSED, IntStream.range(0, counts.length).toArray());
        for (ReadReport.Role role : ReadReport.Role.values()) {
            record(role, lines(data, rowRoles, role), context);
            record(role, lines(headings, columnRoles, role), context);
        }
        showFirstCells(context);
        String unexplained = places(
                true,
                lines(data, rowRoles, ReadReport.Role.UNUSED),
                lines(headings, columnRoles, ReadReport.Role.UNUSED)
                        .keep(column -> numeric[column] && !unusedColumnsAreUsual));
        if (!unexplained.isEmpty() && !remedy.isEmpty()) {
            context.warn("the numbers in " + unexplained + " were left out; " + remedy);
        }
        String unnamedTotals = places(
                true,
                unnamed(lines(data, rowRoles, ReadReport.Role.TOTALS)),
                unnamed(lines(headings, columnRoles, ReadReport.Role.TOTALS)));
        if (!unnamedTotals.isEmpty()) {
            context.warn(
                    "the numbers in " + unnamedTotals + " are sums of others, and were left out as totals; " + remedy);
        }
        ReadReport.Role[] unread = {ReadReport.Role.TOTALS, ReadReport.Role.NOTES, ReadReport.Role.UNUSED};
        String leftOut = places(false, lines(data, rowRoles, unread), lines(headings, columnRoles, unread));
        if (!leftOut.isEmpty()) {
            context.leaveOut("other cells");
        }
        return leftOut.isEmpty() ? "" : "; left out " + leftOut;
    }

    /**
     * Reports the first cells for a preview. Every row outside the data has a role by now, so a row without one is
     * data.
     */
    private void showFirstCells(ReadContext context) {
        int[] filled = grid.filledRows();
        int dataRows = 0;
        for (int at = 0; at < Math.min(filled.length, LayoutDetector.HEADER_ROWS + SHOWN_DATA_ROWS); at++) {
            int row = filled[at];
            ReadReport.Role ofRow = rowRoles.get(row);
            if (ofRow == null && ++dataRows > SHOWN_DATA_ROWS) {
                return;
            }
            for (int column = 0; column < Math.min(grid.width(row), SHOWN_COLUMNS); column++) {
                if (grid.kind(row, column) != CellKind.EMPTY) {
                    ReadReport.Role role = ofRow != null ? ofRow : Objects.requireNonNull(columnRoles.get(column));
                    context.show(new ReadReport.Cell(
                            grid.number(row), column + 1, role, Phrases.shortened(grid.text(row, column))));
                }
            }
        }
    }

    private static Axis unnamed(Axis totals) {
        return totals.keep(
                line -> Arrays.stream(totals.levels()).noneMatch(level -> Labels.isTotal(totals.text(line, level))));
    }

    private static Axis lines(Axis axis, Map<Integer, ReadReport.Role> roles, ReadReport.Role... wanted) {
        List<ReadReport.Role> kept = List.of(wanted);
        return axis.with(roles.keySet().stream()
                .filter(line -> kept.contains(roles.get(line)))
                .mapToInt(line -> line)
                .toArray());
    }

    private static String places(boolean withName, Axis... axes) {
        return Arrays.stream(axes)
                .filter(axis -> axis.size() > 0)
                .map(axis -> axis.place()
                        + (!withName || axis.name(axis.lines()[0]).isEmpty()
                                ? ""
                                : " (first " + Messages.quoted(axis.name(axis.lines()[0])) + ")"))
                .collect(Collectors.joining(" and "));
    }

    private void record(ReadReport.Role role, Axis axis, ReadContext context) {
        if (axis.size() == 0) {
            return;
        }
        int line = axis.lines()[0];
        long cells = Arrays.stream(axis.lines())
                .mapToLong(each -> axis.ofRows() ? grid.count(each, kind -> kind != CellKind.EMPTY) : counts[each])
                .sum();
        String first = axis.ofRows()
                ? grid.text(line, grid.find(line, kind -> kind != CellKind.EMPTY))
                : grid.text(firstRows[line], line);
        context.assign(new ReadReport.Part(role, axis.place(), cells, Phrases.shortened(first)));
    }
}
