package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.maxbalance.internal.problem.Phrases;

/** Finds the matrix of a table by the place of its numbers, where names are absent or do not agree. */
final class PlainBlocks {
    /** How many short rows with a number in them, such as "Year, 2020" or the size, may stand above and below. */
    private static final int STRAY_ROWS = 6;

    /** A rule and a row of units may stand between the headings and the numbers. */
    private static final int ROWS_UNDER_HEADER = 2;

    /**
     * From this many rising whole numbers, a row or column is taken for codes, as of industries or zones, since values
     * would not rise so by chance.
     */
    private static final int RISING_CODES = 8;

    /** A row of headings has different names for more than this share of the columns, and a row of units has not. */
    private static final double NAMED_SHARE = 0.75;

    private final Grid grid;
    private final String headerOption;

    /** The filled rows, of which those from {@code first} to {@code last} are taken for the body. */
    private final int[] filled;

    private final int first;
    private final int last;
    private final Axis rows;
    private final Axis columns;

    /** Lays the table out, square or not. */
    private PlainBlocks(Grid grid, int[] filled, int first, int last, String headerOption) {
        this.grid = grid;
        this.filled = filled;
        this.first = first;
        this.last = last;
        this.headerOption = headerOption;
        int[] body = Arrays.stream(filled, first, last + 1)
                .filter(row -> grid.hasValue(row) || grid.count(row, kind -> kind == CellKind.TEXT) > 1)
                .toArray();
        int[] values = new int[grid.width(body)];
        int[] texts = new int[values.length];
        for (int row : body) {
            for (int column = 0; column < grid.width(row); column++) {
                CellKind kind = grid.kind(row, column);
                texts[column] += kind == CellKind.TEXT ? 1 : 0;
                values[column] += kind.isValue() || kind == CellKind.DASH ? 1 : 0;
            }
        }
        int[] numeric = IntStream.range(0, values.length)
                .filter(column -> values[column] > 0 && values[column] >= texts[column])
                .toArray();
        int left = numeric.length == 0 ? 0 : numeric[0];
        int[] span = IntStream.range(left, numeric.length == 0 ? 0 : numeric[numeric.length - 1] + 1)
                .filter(column -> values[column] + texts[column] > 0)
                .toArray();
        int header = header(body, span);
        boolean byOption = header < 0 && headerOption.equals("yes");
        int[] labels =
                IntStream.range(0, left).filter(column -> texts[column] > 0).toArray();
        Axis named = Axis.of(
                grid,
                true,
                Arrays.copyOfRange(body, byOption ? 1 : 0, body.length),
                Arrays.stream(labels)
                        .filter(column -> 2 * texts[column] > body.length)
                        .max()
                        .orElse(-1));
        rows = labels.length > 1 && named.hasRepeatedNames() ? named.withLevels(labels) : named;
        columns = Axis.of(grid, false, span, byOption ? body[0] : header);
    }

    /** The layout of all rows that have values; null if none has. */
    static @Nullable PlainBlocks of(Grid grid, int[] filled, String headerOption) {
        int first = nextWithValue(grid, filled, 0, 1);
        return first == filled.length
                ? null
                : new PlainBlocks(
                        grid, filled, first, nextWithValue(grid, filled, filled.length - 1, -1), headerOption);
    }

    private static int nextWithValue(Grid grid, int[] filled, int from, int step) {
        int at = from;
        while (at >= 0 && at < filled.length && !grid.hasValue(filled[at])) {
            at += step;
        }
        return at;
    }

    /** The nearest row above that names most columns, or -1. NA may be a name. */
    private int header(int[] body, int[] span) {
        for (int at = first - 1; at >= Math.max(0, first - 1 - ROWS_UNDER_HEADER) && !headerOption.equals("no"); at--) {
            int row = filled[at];
            long names = Arrays.stream(span)
                    .filter(column -> !grid.kind(row, column).isBlank())
                    .mapToObj(column -> grid.name(row, column))
                    .distinct()
                    .count();
            boolean prose = grid.delimiter() == ' ' && grid.width(row) != grid.width(body);
            if (names > NAMED_SHARE * span.length && !prose && grid.find(row, CellKind::isNumeral) < 0) {
                return row;
            }
        }
        return -1;
    }

    /** The square that the table holds, if need be without stray rows at its ends; null if there is none. */
    @Nullable
    Block find(boolean onlyEntries) {
        for (int top = first, above = 0; above <= STRAY_ROWS && top <= last; above++) {
            for (int bottom = last, below = 0; below <= STRAY_ROWS && bottom >= top; below++) {
                Block block = (above + below == 0 ? this : new PlainBlocks(grid, filled, top, bottom, headerOption))
                        .square(onlyEntries);
                if (onlyEntries || (block != null && (above + below == 0 || block.size() > above + below))) {
                    return block;
                }
                bottom = isStray(bottom) ? nextWithValue(grid, filled, bottom - 1, -1) : -1;
            }
            top = isStray(top) ? nextWithValue(grid, filled, top + 1, 1) : last + 1;
        }
        return null;
    }

    /** A lone number, a number or two among words, or the number of rows twice. */
    private boolean isStray(int at) {
        int values = grid.count(filled[at], CellKind::isValue);
        boolean likeTheMiddle = values == grid.count(filled[(first + last) / 2], CellKind::isValue) && last - first > 1;
        return !likeTheMiddle
                && (values == 1
                        || (values == 2
                                && (grid.find(filled[at], kind -> kind == CellKind.TEXT) >= 0
                                        || CellRoles.isSizeLine(grid, filled[at], last - at))));
    }

    /** Tries the extents from the widest on, each as it is and then without its totals. */
    private @Nullable Block square(boolean onlyEntries) {
        if (rows.size() == 0
                || columns.size() == 0
                || rows.size() > 2L * grid.length(rows.lines()[0]) + 2L * grid.width(rows.lines())) {
            return null;
        }
        if (onlyEntries && rows.size() == columns.size()) {
            return new Block(rows, columns);
        }
        List<Block> extents = new ArrayList<>(hasBlanks() ? withBlankLines() : List.of());
        extents.add(new Block(rows, columns));
        extents.addAll(withNumbersAsNames());
        for (boolean onlyIfCalled : List.of(true, false)) {
            for (Block block : extents) {
                Axis allRows = block.rows;
                block.rows = Totals.remove(allRows, block.columns, onlyIfCalled, block.totalRows);
                block.columns = Totals.remove(block.columns, allRows, onlyIfCalled, block.totalColumns);
                if (block.size() == block.columns.size() && block.size() > 0) {
                    Totals.remove(block, block.rows, block.columns);
                    addDoubts(block);
                    return block;
                }
            }
        }
        return null;
    }

    private boolean hasBlanks() {
        return Arrays.stream(filled)
                        .anyMatch(row -> !grid.hasValue(row) && grid.count(row, kind -> kind == CellKind.DASH) > 1)
                || grid.find(filled[first], kind -> kind == CellKind.DASH) >= 0
                || Arrays.stream(rows.lines())
                        .anyMatch(row -> Arrays.stream(columns.lines())
                                .anyMatch(column -> grid.kind(row, column).isBlank()));
    }

    /**
     * The blocks that include blank rows and columns, as a table has whose zeros are left blank. Those may lie around
     * the numbers, or only between them.
     */
    private List<Block> withBlankLines() {
        int top = rows.lines()[0];
        int bottom = rows.lines()[rows.size() - 1];
        int outerTop = top;
        while (outerTop > 0 && isBlankLine(outerTop - 1)) {
            outerTop--;
        }
        int outerBottom = bottom;
        while (outerBottom + 1 < grid.rows() && isBlankLine(outerBottom + 1)) {
            outerBottom++;
        }
        int left = columns.lines()[0];
        int right = columns.lines()[columns.size() - 1];
        int outerLeft = rows.isNamed() ? labels() + 1 : grid.isSheet() ? left : 0;
        int outerRight =
                (columns.isNamed() ? grid.width(columns.levels()[0]) : grid.isSheet() ? 0 : grid.length(top)) - 1;
        return List.of(
                extent(outerTop, outerBottom, outerLeft, Math.max(right, outerRight)),
                extent(top, bottom, left, right));
    }

    private int labels() {
        return Arrays.stream(rows.levels()).max().orElse(-1);
    }

    private Block extent(int top, int bottom, int left, int right) {
        return new Block(
                rows.with(IntStream.rangeClosed(top, bottom)
                        .filter(row -> grid.length(row) > 1 || grid.width(row) > 0)
                        .toArray()),
                columns.with(IntStream.rangeClosed(left, right).toArray()));
    }

    /** A row of blank cells that reaches across the table, with its name if rows have names. */
    private boolean isBlankLine(int row) {
        boolean named = rows.isNamed() && grid.kind(row, labels()) == CellKind.TEXT;
        return named == rows.isNamed()
                && grid.count(row, kind -> !kind.isBlank()) == (named ? 1 : 0)
                && (grid.length(row) >= grid.length(rows.lines()[0]) || (grid.isSheet() && named));
    }

    /**
     * The blocks in which a first row or a first column of numeric codes is taken as names. A short row such as 1 2 3
     * above 4 5 6 is not taken so.
     */
    private List<Block> withNumbersAsNames() {
        List<Block> blocks = new ArrayList<>();
        List<String> top = columns.texts(rows.lines()[0]);
        if (!columns.isNamed()
                && headerOption.isEmpty()
                && areCodes(top)
                && (rows.isNamed() || top.size() >= RISING_CODES || top.get(0).startsWith("0"))) {
            blocks.add(new Block(withoutFirst(rows), columns.withLevels(rows.lines()[0])));
        }
        if (!rows.isNamed() && areCodes(rows.texts(columns.lines()[0]))) {
            blocks.add(new Block(rows.withLevels(columns.lines()[0]), withoutFirst(columns)));
        }
        blocks.forEach(
                block -> block.warnings.add(
                        "the first " + (block.size() < rows.size() ? "row" : "column")
                                + " counts up, and was read as names, since the table is not square with it; --range picks another block"));
        return blocks;
    }

    private static Axis withoutFirst(Axis axis) {
        return axis.keep(line -> line != axis.lines()[0]);
    }

    private static boolean areCodes(List<String> names) {
        return Labels.countUp(names)
                || (names.size() >= RISING_CODES
                        && names.stream().allMatch(Labels::isDigits)
                        && IntStream.range(1, names.size())
                                .allMatch(k -> Long.parseLong(names.get(k - 1)) < Long.parseLong(names.get(k))));
    }

    private void addDoubts(Block block) {
        if (rows.isNamed() && columns.isNamed()) {
            block.warnings.add("the rows and columns have different names, and were paired by their place");
        }
        if (block.rows.isNamed() || block.columns.isNamed() || block.size() < 2 || !headerOption.isEmpty()) {
            return;
        }
        Block inner = new Block(withoutFirst(block.rows), withoutFirst(block.columns));
        Set<String> top = new HashSet<>(inner.columns.texts(block.rows.lines()[0]));
        int[] down = inner.rows.lines();
        int[] across = inner.columns.lines();
        // The first row of a symmetric matrix is like its first column anyway. Fewer than three codes agree by chance.
        if (inner.size() > 2
                && top.size() == inner.size()
                && top.stream().allMatch(Labels::isDigits)
                && top.equals(new HashSet<>(inner.rows.texts(block.columns.lines()[0])))
                && (!top.contains(grid.name(block.rows.lines()[0], block.columns.lines()[0]))
                        || inner.rows
                                .texts(block.columns.lines()[0])
                                .equals(inner.columns.texts(block.rows.lines()[0])))
                && IntStream.range(0, down.length)
                        .anyMatch(k -> !inner.columns.texts(down[k]).equals(inner.rows.texts(across[k])))) {
            block.ask("the first row and the first column hold the same numbers, which may be names", inner, block);
        } else if (grid.kind(block.rows.lines()[0], block.columns.lines()[0]) == CellKind.EMPTY
                && grid.kind(down[0], across[0]).isValue()
                && !top.contains("")) {
            block.warnings.add(
                    "the corner is empty, but the first row and column were read as values; if they are names, pick the values with --range");
        }
    }

    /** Why the table holds no square, with the option that makes it one if there is any. */
    BadInputException refusal(boolean linked, boolean onlyEntries) {
        if (columns.size() == 0 || rows.size() == 0) {
            return new BadInputException("no column holds mostly numbers, and " + grid.place(filled[first])
                    + " starts with " + Messages.quoted(grid.text(filled[first], 0))
                    + "; this is neither a table nor an edge list; check --format");
        }
        int[] body = rows.lines();
        String cause = "the table is not square: " + Block.range(rows, columns) + " has "
                + Phrases.count(rows.size(), "row", "rows") + " and "
                + Phrases.count(columns.size(), "column", "columns") + " of numbers";
        if (linked && body.length > columns.size()) {
            return new Ambiguity(
                    cause + "; pick a square with --range, unless each row is an arc",
                    ReadOption.FORMAT,
                    List.of(LayoutDetector.EDGES));
        }
        int model = columns.isNamed() ? columns.levels()[0] : body[0];
        for (int row : body) {
            if (!grid.isSheet() && grid.length(row) != grid.length(model) && grid.width(row) != grid.width(model)) {
                return grid.ragged(row, model);
            }
        }
        List<String> top = columns.texts(body[0]);
        if (!columns.isNamed()
                && !onlyEntries
                && headerOption.isEmpty()
                && body.length == top.size() + 1
                && top.stream().distinct().filter(Labels::isDigits).count() == top.size()) {
            return new Ambiguity(
                    cause + ", unless " + grid.place(body[0]) + " is headings", ReadOption.HEADER, List.of("yes"));
        }
        // The flows of an input-output table reach from the last column of text to the first total.
        Axis numbers = columns.keep(column -> Arrays.stream(columns.lines())
                .noneMatch(other -> other >= column && grid.kind(body[0], other) == CellKind.TEXT));
        int size = linesBeforeTotal(numbers);
        if (size > 1 && size < numbers.size() && size <= linesBeforeTotal(rows)) {
            Range flows = Block.range(
                    rows.with(Arrays.copyOf(body, size)), numbers.with(Arrays.copyOf(numbers.lines(), size)));
            return new Ambiguity(
                    cause + ", and its names do not show which part is the matrix",
                    ReadOption.RANGE,
                    List.of(flows.toString()));
        }
        return new BadInputException(cause + "; pick a square with --range"
                + (body.length > columns.size() || columns.size() <= ListSample.USUAL_COLUMNS
                        ? ", or use --format edges if each row is an arc"
                        : ""));
    }

    private static int linesBeforeTotal(Axis axis) {
        return (int)
                axis.names().stream().takeWhile(name -> !Labels.isTotal(name)).count();
    }
}
