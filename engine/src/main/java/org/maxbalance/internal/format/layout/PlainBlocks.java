package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Ambiguity;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** Finds the matrix of a table by the place of its numbers, where names are absent or do not agree. */
final class PlainBlocks {
    /** How many short rows with a number in them, such as "Year, 2020", may stand above and below. */
    private static final int STRAY_ROWS = 6;

    private final Grid grid;

    /** The filled rows, of which those from {@code first} to {@code last} are taken for the body. */
    private final int[] filled;

    private final int first;
    private final int last;
    private int header = -1;
    private int labels = -1;
    private int[] rows;
    private int[] columns;

    /** Lays the table out, square or not. */
    private PlainBlocks(Grid grid, int[] filled, int first, int last) {
        this.grid = grid;
        this.filled = filled;
        this.first = first;
        this.last = last;
        rows = Arrays.stream(filled, first, last + 1)
                .filter(row -> grid.hasValue(row) || grid.count(row, kind -> kind == CellKind.TEXT) > 1)
                .toArray();
        columns = valueColumns();
        findHeader();
        rows = Arrays.stream(rows).filter(this::isNoTotal).toArray();
        columns = Arrays.stream(columns)
                .filter(column -> !Labels.isTotal(grid.name(header, column)))
                .toArray();
    }

    /** The layout of all rows that have values; null if none has. */
    static @Nullable PlainBlocks of(Grid grid, int[] filled) {
        int first = nextWithValue(grid, filled, 0, 1);
        return first == filled.length
                ? null
                : new PlainBlocks(grid, filled, first, nextWithValue(grid, filled, filled.length - 1, -1));
    }

    private static int nextWithValue(Grid grid, int[] filled, int from, int step) {
        int at = from;
        while (at >= 0 && at < filled.length && !grid.hasValue(filled[at])) {
            at += step;
        }
        return at;
    }

    /** The span of the columns that have no more text than values, less those that are empty. Sets the labels. */
    private int[] valueColumns() {
        int[] values = new int[grid.width(rows)];
        int[] texts = new int[values.length];
        for (int row : rows) {
            for (int column = 0; column < grid.width(row); column++) {
                CellKind kind = grid.kind(row, column);
                texts[column] += kind == CellKind.TEXT ? 1 : 0;
                values[column] += kind.isValue() || kind == CellKind.DASH ? 1 : 0;
            }
        }
        int[] numeric = IntStream.range(0, values.length)
                .filter(column -> values[column] > 0 && values[column] >= texts[column])
                .toArray();
        if (numeric.length == 0) {
            return numeric;
        }
        labels = IntStream.range(0, numeric[0])
                .filter(column -> 2 * texts[column] > rows.length)
                .max()
                .orElse(-1);
        return IntStream.rangeClosed(numeric[0], numeric[numeric.length - 1])
                .filter(column -> values[column] + texts[column] > 0)
                .toArray();
    }

    /** The header is the nearest row above, past rules and units, that names nearly every column. NA may be a name. */
    private void findHeader() {
        for (int at = first - 1; at >= Math.max(0, first - 3) && header < 0 && columns.length > 0; at--) {
            int row = filled[at];
            List<String> names = Arrays.stream(columns)
                    .filter(column ->
                            grid.kind(row, column) == CellKind.TEXT || grid.kind(row, column) == CellKind.MISSING)
                    .mapToObj(column -> grid.name(row, column))
                    .distinct()
                    .toList();
            boolean prose = grid.delimiter() == ' ' && grid.width(row) != grid.width(rows);
            header = 4 * names.size() > 3 * columns.length && !prose ? row : -1;
        }
    }

    private boolean isNoTotal(int row) {
        return labels < 0 || !Labels.isTotal(grid.name(row, labels));
    }

    /** The square that the table holds, if need be without stray rows at its ends; null if there is none. */
    @Nullable
    Block find() {
        for (int top = first, above = 0; above <= STRAY_ROWS && top <= last; above++) {
            for (int bottom = last, below = 0; below <= STRAY_ROWS && bottom >= top; below++) {
                Block block = (above + below == 0 ? this : new PlainBlocks(grid, filled, top, bottom)).square();
                if (block != null && (above + below == 0 || block.rows.length > above + below)) {
                    if (above + below > 0 && Arrays.stream(block.otherRows()).anyMatch(grid::hasValue)) {
                        block.warnings.add("short rows with numbers in them stand beside the block " + block.range()
                                + " and were left out as titles or notes; --range picks another block");
                    }
                    return block;
                }
                bottom = isStray(bottom) ? nextWithValue(grid, filled, bottom - 1, -1) : -1;
            }
            top = isStray(top) ? nextWithValue(grid, filled, top + 1, 1) : last + 1;
        }
        return null;
    }

    /** A lone number, or a number or two among words. */
    private boolean isStray(int at) {
        int values = grid.count(filled[at], CellKind::isValue);
        int texts = grid.count(filled[at], kind -> kind == CellKind.TEXT);
        boolean likeTheMiddle = values == grid.count(filled[(first + last) / 2], CellKind::isValue) && last - first > 1;
        return !likeTheMiddle && (values == 1 || (values == 2 && texts > 0));
    }

    private @Nullable Block square() {
        if (rows.length == 0
                || columns.length == 0
                || rows.length > 2L * grid.length(rows[0]) + 2L * grid.width(rows)) {
            return null;
        }
        Block block = hasBlanks() ? withBlankLines() : null;
        if (block == null && rows.length == columns.length) {
            block = new Block(grid, rows, columns, header, labels);
        }
        if (block == null) {
            block = withNumberedHeaderOrLabels();
        }
        if (block != null) {
            addDoubts(block);
        }
        return block;
    }

    private boolean hasBlanks() {
        return grid.count(filled[first], kind -> kind == CellKind.DASH) > 0
                || Arrays.stream(filled)
                        .anyMatch(row -> !grid.hasValue(row) && grid.count(row, kind -> kind == CellKind.DASH) > 1)
                || Arrays.stream(rows)
                        .anyMatch(row -> Arrays.stream(columns)
                                .anyMatch(column -> grid.kind(row, column).isBlank()));
    }

    /** Where zeros are left blank, whole rows and columns may be. Tries the widest extent first. */
    private @Nullable Block withBlankLines() {
        int top = rows[0];
        int bottom = rows[rows.length - 1];
        int outerTop = top;
        while (outerTop > 0 && isBlankLine(outerTop - 1)) {
            outerTop--;
        }
        int outerBottom = bottom;
        while (outerBottom + 1 < grid.rows() && isBlankLine(outerBottom + 1)) {
            outerBottom++;
        }
        int left = columns[0];
        int right = columns[columns.length - 1];
        int outerLeft = labels >= 0 ? labels + 1 : grid.isSheet() ? left : 0;
        int outerRight =
                Math.max(right, (header >= 0 ? grid.width(header) : grid.isSheet() ? 0 : grid.length(top)) - 1);
        for (int[] extent : List.of(
                new int[] {outerTop, outerBottom, outerLeft, outerRight}, new int[] {top, bottom, left, right})) {
            int[] allRows = IntStream.rangeClosed(extent[0], extent[1])
                    .filter(row -> isNoTotal(row) && (grid.length(row) > 1 || grid.width(row) > 0))
                    .toArray();
            int[] allColumns = IntStream.rangeClosed(extent[2], extent[3])
                    .filter(column -> !Labels.isTotal(grid.name(header, column)))
                    .toArray();
            if (allRows.length == allColumns.length) {
                return new Block(grid, allRows, allColumns, header, labels);
            }
        }
        return null;
    }

    /** A row of blank cells that reaches across the table, with its name if rows have names. */
    private boolean isBlankLine(int row) {
        boolean named = labels >= 0 && grid.kind(row, labels) == CellKind.TEXT;
        return row != header
                && named == (labels >= 0)
                && grid.count(row, kind -> !kind.isBlank()) == (named ? 1 : 0)
                && (grid.length(row) >= grid.length(rows[0]) || (grid.isSheet() && named));
    }

    /** A first row or column too many that counts up from 0 or 1 is a header or labels. */
    private @Nullable Block withNumberedHeaderOrLabels() {
        if (header < 0
                && rows.length == columns.length + 1
                && Labels.countUp(Arrays.stream(columns)
                        .mapToObj(column -> grid.name(rows[0], column))
                        .toList())
                && (labels >= 0 || grid.name(rows[0], columns[0]).equals("0"))) {
            return new Block(grid, Arrays.copyOfRange(rows, 1, rows.length), columns, rows[0], labels);
        }
        if (labels < 0
                && columns.length == rows.length + 1
                && Labels.countUp(Arrays.stream(rows)
                        .mapToObj(row -> grid.name(row, columns[0]))
                        .toList())) {
            return new Block(grid, rows, Arrays.copyOfRange(columns, 1, columns.length), header, columns[0]);
        }
        return null;
    }

    private void addDoubts(Block block) {
        if (block.header != header || block.labels != labels) {
            block.warnings.add(
                    "the first " + (block.header != header ? "row" : "column") + " counts up, and was read as names,"
                            + " since the table is not square with it; --range picks another block");
        } else if (header >= 0 && labels >= 0) {
            block.warnings.add("the rows and columns have different names, and were paired by their place");
        } else if (header < 0
                && labels < 0
                && rows.length > 1
                && grid.kind(rows[0], columns[0]) == CellKind.EMPTY
                && grid.kind(rows[1], columns[Math.min(1, columns.length - 1)]).isValue()
                && grid.count(rows[0], CellKind::isValue) == columns.length - 1) {
            block.warnings.add(
                    "the corner is empty, but the first row and column were read as values; if they are names,"
                            + " pick the values with --range");
        }
    }

    /** Why the table holds no square, with a block that might be meant if it has names. */
    BadInputException refusal() {
        if (columns.length == 0 || rows.length == 0) {
            return new BadInputException("no column holds mostly numbers, and " + grid.place(filled[first])
                    + " starts with " + Messages.quoted(grid.text(filled[first], 0))
                    + "; this is neither a table nor an edge list; check --format");
        }
        int model = header >= 0 ? header : rows[0];
        for (int row : rows) {
            if (!grid.isSheet() && grid.length(row) != grid.length(model) && grid.width(row) != grid.width(model)) {
                return grid.ragged(row, model);
            }
        }
        String cause = "the table is not square: " + new Block(grid, rows, columns, header, labels).range() + " has "
                + Messages.count(rows.length, "row", "rows") + " and "
                + Messages.count(columns.length, "column", "columns")
                + " of numbers";
        Range guess = header >= 0 ? guess() : null;
        if (guess != null) {
            return new Ambiguity(
                    cause + ", and its names do not show which part is the matrix",
                    ReadOption.RANGE,
                    List.of(guess.toString()));
        }
        return new BadInputException(cause + "; pick a square with --range"
                + (columns.length <= 5 ? ", or use --format edges if each row is an arc" : ""));
    }

    /** The square in the top left corner that reaches from the last column of text to the first total. */
    private @Nullable Range guess() {
        int left = Arrays.stream(columns)
                        .filter(column -> grid.kind(rows[0], column) == CellKind.TEXT)
                        .max()
                        .orElse(columns[0] - 1)
                + 1;
        int size = 0;
        while (size < rows.length
                && Arrays.binarySearch(columns, left + size) >= 0
                && grid.number(rows[size]) == grid.number(rows[0]) + size) {
            size++;
        }
        return size < 2
                ? null
                : new Range(grid.number(rows[0]), left, grid.number(rows[0]) + size - 1, left + size - 1);
    }
}
