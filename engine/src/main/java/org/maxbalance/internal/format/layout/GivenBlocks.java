package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.CellNumbers;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;
import org.maxbalance.internal.format.grid.Range;

/** The block that {@code --range} gives, with the names that stand beside and above it. */
final class GivenBlocks {
    /** How far from the block its names may be, past codes, classes and units. */
    private static final int SEARCHED = 8;

    private GivenBlocks() {}

    /**
     * The block of a square range, which is read cell for cell. It is null if the range is not square, or holds its own
     * names.
     */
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
        int[] lines = new int[size];
        Arrays.fill(lines, -1);
        for (int row : stored) {
            lines[grid.number(row) - range.firstRow()] = row;
        }
        Axis rows = Axis.of(grid, true, lines, -1);
        Axis columns = Axis.of(
                grid,
                false,
                IntStream.rangeClosed(range.firstColumn(), range.lastColumn()).toArray(),
                -1);
        // With one word all along the diagonal, the corner is no name.
        int least = MatrixReader.lacksDiagonal(new Block(rows, columns)) ? 2 : 1;
        if (stored.length == 0
                || hasNumberedEdges(rows, columns)
                || (size > 1 && 2 * texts(columns, lines[0]) >= Math.max(size, 2 * least))
                || 2 * texts(rows, range.firstColumn()) > size) {
            return null;
        }
        Block block = named(rows, columns, stored[0]);
        block.given = range;
        return block;
    }

    private static long texts(Axis axis, int cross) {
        return Arrays.stream(axis.lines())
                .filter(line -> axis.kind(line, cross) == CellKind.TEXT)
                .count();
    }

    /** Whether the first row and column both count up from an empty corner, as pandas writes them. */
    private static boolean hasNumberedEdges(Axis rows, Axis columns) {
        List<String> top = columns.texts(rows.lines()[0]).subList(1, rows.size());
        return !rows.kind(rows.lines()[0], columns.lines()[0]).isValue()
                && Labels.countUp(top)
                && rows.kind(rows.lines()[1], columns.lines()[1]) != CellKind.EMPTY
                && top.equals(rows.texts(columns.lines()[0]).subList(1, rows.size()));
    }

    /**
     * Names a block by the nearest text to its left and above it. If some column and some row there hold the same
     * names, the block's columns are put in the order of its rows.
     */
    private static Block named(Axis rows, Axis columns, int firstRow) {
        int[] labels = nearest(rows, columns.lines()[0]);
        int[] headers = nearest(columns, firstRow);
        Axis namedRows = rows.withLevels(Arrays.stream(labels)
                .filter(column -> isText(rows, column))
                .limit(1)
                .toArray());
        Axis namedColumns = columns.withLevels(Arrays.stream(headers)
                .filter(row -> isText(columns, row))
                .limit(1)
                .toArray());
        for (int column : labels) {
            for (int row : headers) {
                Block block = NamePairs.of(rows.withLevels(column), columns.withLevels(row));
                boolean mayBeValues = !isText(rows, column)
                        && !isText(columns, row)
                        && (block.rows.hasRepeatedNames()
                                || (rows.kind(row, column).isNumeral() && row + column > 0)
                                || !block.rows.names().stream()
                                        .allMatch(name -> Labels.isDigits(name)
                                                || !CellNumbers.classify(name).isNumeral()));
                if (block.size() == rows.size() && !mayBeValues) {
                    Block deeper = NamePairs.withLevels(block, rows, columns);
                    block = deeper.size() == rows.size() ? deeper : block;
                    boolean byText = namedRows.isNamed() && namedColumns.isNamed() && !namedRows.hasRepeatedNames();
                    boolean counting = Labels.countUp(block.rows.names())
                            && block.rows.name(rows.lines()[0]).equals("1");
                    return Arrays.equals(block.columns.lines(), columns.lines()) && (byText || counting)
                            ? new Block(namedRows, namedColumns)
                            : block;
                }
            }
        }
        return pairedByPlace(namedRows, namedColumns);
    }

    /** Pairs each row with the column in its place, and warns if a column of its own name stands elsewhere. */
    private static Block pairedByPlace(Axis rows, Axis columns) {
        Block block = new Block(rows, columns);
        List<String> down = rows.names();
        List<String> across = columns.names();
        Set<String> headings = new HashSet<>(across);
        IntStream.range(0, rows.isNamed() ? down.size() : 0)
                .filter(k -> headings.contains(down.get(k)) && !down.get(k).equals(across.get(k)))
                .findFirst()
                .ifPresent(k -> block.warnings.add("the row " + Messages.quoted(down.get(k))
                        + " was paired by its place with the column " + Messages.quoted(across.get(k))
                        + ", although another column bears its name; check --range"));
        return block;
    }

    /** The cross lines before the block that are filled all along it, those of text first and then the nearest. */
    private static int[] nearest(Axis axis, int start) {
        return IntStream.iterate(start - 1, cross -> cross >= Math.max(0, start - SEARCHED), cross -> cross - 1)
                .filter(cross -> Arrays.stream(axis.lines())
                        .noneMatch(line -> axis.kind(line, cross).isBlank()))
                .boxed()
                .sorted(Comparator.comparing(cross -> !isText(axis, cross)))
                .mapToInt(cross -> cross)
                .toArray();
    }

    private static boolean isText(Axis axis, int cross) {
        return Arrays.stream(axis.lines())
                .noneMatch(line -> axis.kind(line, cross).isNumeral());
    }
}
