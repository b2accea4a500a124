package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.grid.CellKind;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;

/**
 * Finds the matrix of a table whose rows and columns bear the same names.
 *
 * <p>Each early row is tried as the header and each outer column as the labels, and the pair that shares most names
 * wins. Titles, notes and the extra rows and columns of an input-output table share none, so they fall away.
 */
final class NamedBlocks {
    /**
     * The rows' names are looked for in this many columns from the left, since statistical offices put a code, a name
     * and some classes before the numbers.
     */
    private static final int LABEL_COLUMNS = 8;

    /**
     * A few numbers in a row and a column may agree by chance. From this many different ones they are taken for codes,
     * even beside numbers that have no partner.
     */
    private static final int CONVINCING_CODES = 8;

    /** The corner of a block in which text is counted. */
    private static final int SAMPLED_VERTICES = 30;

    /** A script may put the names last, or last but for a total. */
    private static final int LAST_LABEL_COLUMNS = 2;

    /**
     * A matrix may have this many rows for each column, since a table of accounts may have rows of rates or errors
     * under each row of values.
     */
    private static final int ROWS_FOR_A_COLUMN = 4;

    private static final int ROWS_OF_NOTES = 200;

    /**
     * A block with text in more than one in this many cells is no matrix, but a list or a survey whose names happen to
     * agree.
     */
    private static final int CELLS_FOR_A_TEXT = 3;

    /** A misspelt or shortened name of a country or sector still starts with the same letters. */
    private static final int SHARED_LETTERS = 3;

    private NamedBlocks() {}

    /** How many rows a matrix of this width may have, with its titles, notes and the rows of an input-output table. */
    static int mostRows(int width) {
        return (int) Math.min(Integer.MAX_VALUE, (long) ROWS_FOR_A_COLUMN * width + ROWS_OF_NOTES);
    }

    static @Nullable Block find(Grid grid, int[] filled, String headerOption) {
        int width = grid.width(filled);
        int[] early = Arrays.copyOf(filled, Math.min(filled.length, mostRows(width)));
        Block best = null;
        for (int at = 0; at < Math.min(early.length, LayoutDetector.HEADER_ROWS); at++) {
            if (best != null && 2 * best.size() > width && early[at] > best.rows.lines()[0]) {
                break;
            }
            for (int labels = 0; labels < width; labels++) {
                // A row of numbers is a header only if no number stands in its corner.
                boolean mayBeHeader = (labels < LABEL_COLUMNS || labels >= width - LAST_LABEL_COLUMNS)
                        && (!grid.kind(early[at], labels).isNumeral()
                                || (at == 0
                                        && labels == 0
                                        && (headerOption.equals("yes")
                                                || Labels.isTotal(grid.name(early[0], width - 1)))))
                        && (grid.kind(early[at], labels) != CellKind.DASH
                                || grid.find(early[at], CellKind::isNumeral) < 0);
                Block block = mayBeHeader
                        ? match(grid, Arrays.copyOfRange(early, at + 1, early.length), early[at], labels, headerOption)
                        : null;
                best = block != null && (best == null || block.size() > best.size()) ? block : best;
            }
        }
        return best == null ? null : completed(best);
    }

    private static @Nullable Block match(Grid grid, int[] below, int header, int labels, String headerOption) {
        Axis rows = Axis.of(grid, true, below, labels).keep(row -> grid.kind(row, labels) != CellKind.EMPTY);
        Axis columns = Axis.of(
                        grid, false, IntStream.range(0, grid.width(header)).toArray(), header)
                .keep(column -> column != labels && grid.kind(header, column) != CellKind.EMPTY);
        Block block = NamePairs.of(rows, columns);
        // A level of names is headed by its own name, which pandas repeats in a row under the headings.
        int[] first = Arrays.stream(block.rows.lines()).limit(SAMPLED_VERTICES).toArray();
        Axis levels = block.columns.keep(column -> column < labels
                && Arrays.stream(first)
                                .filter(row -> grid.kind(row, column) == CellKind.TEXT)
                                .count()
                        > 1
                && Arrays.stream(first).noneMatch(row -> grid.kind(row, column).isValue()));
        if (levels.size() > 0) {
            columns = columns.with(Block.without(columns.lines(), levels.lines()));
            block = NamePairs.of(rows, columns);
        }
        if (block.size() < 2 || !isMostlyValues(block)) {
            return null;
        }
        boolean strayNumbers = Arrays.stream(Block.without(rows.lines(), block.rows.lines()))
                        .anyMatch(row -> grid.kind(row, labels).isNumeral() && grid.count(row, CellKind::isValue) > 1)
                || Arrays.stream(Block.without(columns.lines(), block.columns.lines()))
                        .anyMatch(column -> grid.kind(header, column).isNumeral());
        boolean byChance = strayNumbers && (block.rows.hasRepeatedNames() || block.size() < CONVINCING_CODES);
        return byChance || (isSymmetricWithoutDiagonal(block) && !headerOption.equals("yes"))
                ? null
                : NamePairs.withLevels(block, rows, columns);
    }

    /**
     * Whether few enough of a block's cells are text. One word that stands all along the diagonal is always allowed.
     */
    private static boolean isMostlyValues(Block block) {
        int size = Math.min(block.size(), SAMPLED_VERTICES);
        long texts = IntStream.range(0, size * size)
                .filter(k -> block.rows.kind(
                                block.rows.lines()[k / size], block.columns.lines()[k % size])
                        == CellKind.TEXT)
                .count();
        return CELLS_FOR_A_TEXT * texts <= (long) size * size || (texts == size && MatrixReader.lacksDiagonal(block));
    }

    /**
     * Whether the supposed names are really the first row and column of a symmetric matrix whose diagonal holds no
     * numbers.
     */
    private static boolean isSymmetricWithoutDiagonal(Block block) {
        Grid grid = block.rows.grid();
        String corner = grid.text(block.header(), block.rows.levels()[0]);
        return IntStream.range(0, block.size())
                        .allMatch(k -> grid.kind(block.header(), block.columns.lines()[k])
                                        .isNumeral()
                                && grid.text(
                                                block.rows.lines()[k],
                                                block.columns.lines()[k])
                                        .equals(corner))
                && !(block.size() > 2 && Labels.countUp(block.columns.names()));
    }

    /**
     * Takes totals out and misspelt names in. Gives null if too few names agree, unless the other rows and columns are
     * laid out as those of an input-output table, which may well outnumber its sectors.
     */
    private static @Nullable Block completed(Block block) {
        Grid grid = block.rows.grid();
        Axis rows = withValues(block.rows, Block.without(grid.filledRows(), block.columns.levels()), block.columns)
                .keep(row -> row > block.header());
        Axis columns = withValues(
                block.columns,
                Block.without(IntStream.range(0, grid.width(rows.lines())).toArray(), block.rows.levels()),
                block.rows);
        Totals.remove(block, rows, columns);
        Axis loneRows = rows.with(Block.without(
                rows.lines(), block.rows.lines(), block.totalRows.stream().toArray()));
        Axis loneColumns = columns.with(Block.without(
                columns.lines(),
                block.columns.lines(),
                block.totalColumns.stream().toArray()));
        if (block.size() < 2
                || (block.size() < Math.min(loneRows.size(), loneColumns.size())
                        && !endsAtEmptyCorner(block, loneRows, loneColumns))) {
            return null;
        }
        Block second = NamePairs.of(loneRows, block.columns);
        // A column to the left of the names holds codes or classes, unless the matrix itself stands there.
        int names = block.rows.levels()[0];
        Axis rivalColumns =
                names > block.range().firstColumn() ? loneColumns : loneColumns.keep(column -> column > names);
        if (second.size() == block.size()) {
            block.ask("a second table with the same names follows the first", block, second);
        } else if (loneRows.size() > 0 && rivalColumns.size() > 0) {
            pairByPlace(block, rivals(loneRows), rivals(rivalColumns));
        }
        if (block.rows.hasRepeatedNames() && !Arrays.equals(block.columns.lines(), sorted(block.columns.lines()))) {
            block.warnings.add("some names repeat, and the first row of each was paired with its first column");
        }
        return block;
    }

    /**
     * Whether most of the other rows have numbers up to the block's last column and none after it, as value added has
     * none under final demand. The last column is not looked at, since it may hold totals.
     */
    private static boolean endsAtEmptyCorner(Block block, Axis loneRows, Axis loneColumns) {
        int last = block.range().lastColumn();
        int[] after = loneColumns.keep(column -> column > last).lines();
        Axis ending = loneRows.keep(row -> loneRows.value(row, last) != 0
                && Arrays.stream(after, 0, Math.max(0, after.length - 1))
                        .allMatch(column -> loneRows.value(row, column) == 0));
        return after.length > 1 && 2 * ending.size() > loneRows.size();
    }

    /** The paired lines, and those candidates that have a value in a paired cross line and do not just count them. */
    private static Axis withValues(Axis paired, int[] candidates, Axis cross) {
        Axis others = paired.with(Block.without(candidates, paired.lines()))
                .keep(line -> Arrays.stream(cross.lines())
                                .anyMatch(other -> paired.kind(line, other).isValue())
                        && !numbersItsLines(cross, line));
        return paired.with(sorted(paired.lines(), others.lines()));
    }

    /** Whether a cross line counts the lines of an axis, except perhaps the last, which may be a total. */
    private static boolean numbersItsLines(Axis axis, int cross) {
        List<String> texts = axis.texts(cross);
        return Labels.countUp(texts.get(texts.size() - 1).isEmpty() ? texts.subList(0, texts.size() - 1) : texts);
    }

    /**
     * The unpaired lines that may be vertices. If some of them have names, those without are left out, since they hold
     * an index or standard errors.
     */
    private static Axis rivals(Axis lone) {
        Axis named = lone.keep(line -> !lone.name(line).isEmpty());
        return named.size() > 0 ? named : lone;
    }

    /** Pairs a lone row with the lone column in the same place, if paired ones follow or their names are alike. */
    private static void pairByPlace(Block block, Axis loneRows, Axis loneColumns) {
        Map<Integer, Integer> pairs = new TreeMap<>();
        IntStream.range(0, block.size())
                .forEach(k -> pairs.put(block.rows.lines()[k], block.columns.lines()[k]));
        Block all = new Block(
                block.rows.with(sorted(block.rows.lines(), loneRows.lines())),
                block.columns.with(sorted(block.columns.lines(), loneColumns.lines())));
        boolean square = all.size() == all.columns.size();
        List<String> paired = new ArrayList<>();
        for (int k = 0; k < Math.min(all.size(), all.columns.size()); k++) {
            int row = all.rows.lines()[k];
            int column = all.columns.lines()[k];
            boolean lone = Arrays.binarySearch(loneColumns.lines(), column) >= 0;
            if (pairs.containsKey(row)
                    ? pairs.get(row) != column
                    : !lone
                            || (row > block.rows.lines()[block.size() - 1]
                                    && !areAlike(all.rows.name(row), all.columns.name(column), square))) {
                break;
            }
            if (pairs.put(row, column) == null) {
                paired.add("row " + Messages.quoted(all.rows.name(row)) + " with column "
                        + Messages.quoted(all.columns.name(column)));
            }
        }
        block.rows =
                block.rows.with(pairs.keySet().stream().mapToInt(row -> row).toArray());
        block.columns = block.columns.with(
                pairs.values().stream().mapToInt(column -> column).toArray());
        if (!paired.isEmpty()) {
            block.warnings.add("names that differ were paired by their place: " + paired.get(0)
                    + (paired.size() > 1 ? " and " + (paired.size() - 1) + " more" : "")
                    + "; --range picks another block");
        }
        // An input-output table has no numbers where its extra rows meet its extra columns.
        int lastRow = loneRows.lines()[loneRows.size() - 1];
        int lastColumn = loneColumns.lines()[loneColumns.size() - 1];
        if (square
                && block.size() < all.size()
                && loneRows.kind(lastRow, lastColumn).isNumeral()) {
            String both = "the row " + Messages.quoted(loneRows.name(lastRow)) + " and the column "
                    + Messages.quoted(loneColumns.name(lastColumn));
            // The whole square is offered only if pairing it by place keeps the pairs that the names make.
            boolean inPlace = IntStream.range(0, all.size())
                    .allMatch(k ->
                            pairs.getOrDefault(all.rows.lines()[k], all.columns.lines()[k])
                                    == all.columns.lines()[k]);
            if (inPlace) {
                block.ask(both + " may lie outside the matrix, or be one vertex with two names", block, all);
            } else {
                block.ask(both + " have no partner; add an empty column and row for them, or leave them out", block);
            }
        }
    }

    /**
     * Whether two names probably mean one vertex. In a square table their first letters must agree. Otherwise more is
     * needed: "CCC/C" is like "CCC" and "Manuf." like "Manufacturing", but "Consumption" is not like "Consumption of
     * capital".
     */
    private static boolean areAlike(String one, String other, boolean square) {
        int shared = Math.min(SHARED_LETTERS, Math.min(one.length(), other.length()));
        return shared > 0
                && one.regionMatches(true, 0, other, 0, shared)
                && (square
                        || Math.abs(one.length() - other.length()) <= 1
                        || shortens(one, other)
                        || shortens(other, one));
    }

    private static boolean shortens(String name, String longer) {
        return longer.startsWith(name.endsWith(".") ? name.substring(0, name.length() - 1) : name + "/");
    }

    private static int[] sorted(int[]... lines) {
        return Arrays.stream(lines).flatMapToInt(Arrays::stream).sorted().toArray();
    }
}
