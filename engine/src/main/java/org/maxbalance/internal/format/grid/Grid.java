package org.maxbalance.internal.format.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.maxbalance.BadInputException;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadLimits;
import org.maxbalance.internal.format.core.ReadOption;
import org.maxbalance.internal.format.text.CsvNames;
import org.maxbalance.internal.problem.Phrases;

/**
 * The cells of a text file or a sheet: their text in UTF-8 and five bytes each.
 *
 * <p>Rows are indexed in the order of their storing; a row's number is the one that a spreadsheet shows. A row of -1
 * and any cell past a row's end are empty.
 */
public final class Grid {
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final CellKind[] KINDS = CellKind.values();

    /** This many consecutive cells. Pages keep growth free of copies and the text free of a 2 GiB bound. */
    private static final class Page {
        byte[] text = new byte[256];
        byte[] kinds = new byte[64];

        /** Cell k is {@code text[ends[k]..ends[k + 1])}. */
        int[] ends = new int[65];
    }

    private final ReadLimits limits;
    private final char delimiter;
    private final String decimal;
    private final boolean[] holdsKind = new boolean[KINDS.length];
    private final List<Page> pages = new ArrayList<>();
    private int cells;
    private int rows;

    /** Four ints a row: its first cell, its number, its line, and how many cells it has up to the last that is not empty. */
    private int[] rowFacts = new int[64];

    private int shiftedRow = -1;
    private Range window = Range.ALL;

    /** The delimiter of a sheet is 0. */
    Grid(ReadContext context, char delimiter) {
        this.limits = context.limits();
        this.delimiter = delimiter;
        this.decimal = context.option(ReadOption.DECIMAL);
    }

    /** Starts a row, in place of the last one if that is a blank line. */
    void startRow(int number, int line) {
        if (rows > 0 && rowFacts[4 * rows - 1] == 0 && length(rows - 1) < 2) {
            cells = rowFacts[4 * --rows];
        }
        if (4 * rows == rowFacts.length) {
            rowFacts = Arrays.copyOf(rowFacts, grown(rowFacts.length, 2L * rowFacts.length, Integer.BYTES));
        }
        rowFacts[4 * rows] = cells;
        rowFacts[4 * rows + 1] = number;
        rowFacts[4 * rows + 2] = line;
        rowFacts[4 * rows + 3] = 0;
        rows++;
    }

    /** Adds text, whatever it spells. */
    void add(String text) {
        String trimmed = Labels.trimmed(text);
        add(trimmed, CellNumbers.classify(trimmed));
    }

    void add(String text, CellKind kind) {
        if (cells == Integer.MAX_VALUE) {
            throw new BadInputException("the table has more than " + cells + " cells; save it as .mtx or .npz");
        }
        if (cells >> PAGE_BITS == pages.size()) {
            pages.add(new Page());
        }
        Page page = pages.get(cells >> PAGE_BITS);
        int slot = cells++ & (PAGE - 1);
        if (slot == page.kinds.length) {
            page.kinds = Arrays.copyOf(page.kinds, grown(slot, 4L * slot, 1 + Integer.BYTES));
            page.ends = Arrays.copyOf(page.ends, page.kinds.length + 1);
        }
        byte[] bytes = text.getBytes(UTF_8);
        long end = (long) page.ends[slot] + bytes.length;
        if (end > page.text.length || slot == PAGE - 1) {
            page.text = Arrays.copyOf(page.text, grown(page.text.length, slot == PAGE - 1 ? end : 2 * end, 1));
        }
        System.arraycopy(bytes, 0, page.text, page.ends[slot], bytes.length);
        page.ends[slot + 1] = (int) end;
        page.kinds[slot] = kind.code();
        holdsKind[kind.code()] = true;
        if (kind != CellKind.EMPTY) {
            rowFacts[4 * rows - 1] = length(rows - 1);
        }
    }

    private int grown(int length, long newLength, int bytesEach) {
        if (newLength > Integer.MAX_VALUE - 8) {
            throw new BadInputException("the table has too many rows, or too much text in them; save it as .mtx or .d");
        }
        limits.hold((newLength - length) * bytesEach);
        return (int) newLength;
    }

    /** Moves a row one column to the right. */
    void shift(int row) {
        shiftedRow = row;
    }

    /** Hides every cell outside a range. */
    public void restrict(Range range) {
        window = range;
    }

    public char delimiter() {
        return delimiter;
    }

    public boolean isSheet() {
        return delimiter == 0;
    }

    public int rows() {
        return rows;
    }

    public int number(int row) {
        return rowFacts[4 * row + 1];
    }

    /** The line of the text on which a row starts. */
    public int line(int row) {
        return rowFacts[4 * row + 2];
    }

    /** How many cells a row has, empty ones included. */
    public int length(int row) {
        return (row + 1 == rows ? cells : rowFacts[4 * row + 4]) - rowFacts[4 * row] + (row == shiftedRow ? 1 : 0);
    }

    /** The first column from which a row is empty. */
    public int width(int row) {
        if (row < 0 || number(row) < window.firstRow() || number(row) > window.lastRow()) {
            return 0;
        }
        return Math.min(rowFacts[4 * row + 3] - (row == shiftedRow ? 0 : 1), window.lastColumn()) + 1;
    }

    private int cell(int row, int column) {
        int stored = row == shiftedRow ? column - 1 : column;
        return stored < 0 || column < window.firstColumn() || column >= width(row) ? -1 : rowFacts[4 * row] + stored;
    }

    public CellKind kind(int row, int column) {
        int cell = cell(row, column);
        return cell < 0 ? CellKind.EMPTY : KINDS[pages.get(cell >> PAGE_BITS).kinds[cell & (PAGE - 1)]];
    }

    public String text(int row, int column) {
        int cell = cell(row, column);
        if (cell < 0) {
            return "";
        }
        Page page = pages.get(cell >> PAGE_BITS);
        int slot = cell & (PAGE - 1);
        return new String(page.text, page.ends[slot], page.ends[slot + 1] - page.ends[slot], UTF_8);
    }

    /** A cell's real number under a decimal mark, or NaN if it has none. Most cells are parsed where they lie. */
    public double value(int row, int column, boolean decimalComma) {
        CellKind kind = kind(row, column);
        if (!kind.isNumber()) {
            return Double.NaN;
        }
        boolean comma = decimalComma && kind != CellKind.STORED;
        int cell = cell(row, column);
        Page page = pages.get(cell >> PAGE_BITS);
        int slot = cell & (PAGE - 1);
        double plain = comma && kind != CellKind.UNMARKED
                ? Double.NaN
                : CellNumbers.plain(page.text, page.ends[slot], page.ends[slot + 1]);
        return Double.isNaN(plain) ? CellNumbers.parse(text(row, column), comma) : plain;
    }

    /** A cell's real number under the decimal mark that the whole grid suggests, or else 0. */
    public double likelyValue(int row, int column) {
        boolean comma = decimal.isEmpty()
                ? holdsKind[CellKind.COMMA.code()] && !holdsKind[CellKind.POINT.code()]
                : decimal.equals("comma");
        double value = value(row, column, comma);
        return Double.isFinite(value) ? value : 0;
    }

    /** A cell as the name of a vertex. */
    public String name(int row, int column) {
        return Labels.name(isSheet() ? text(row, column) : CsvNames.name(text(row, column)), kind(row, column));
    }

    /** How many cells of a row are of some kinds. Empty ones past its width do not count. */
    public int count(int row, Predicate<CellKind> kinds) {
        int count = 0;
        for (int column = width(row) - 1; column >= 0; column--) {
            count += kinds.test(kind(row, column)) ? 1 : 0;
        }
        return count;
    }

    /** The first column of a row whose cell is of some kinds, or -1. */
    public int find(int row, Predicate<CellKind> kinds) {
        for (int column = 0; column < width(row); column++) {
            if (kinds.test(kind(row, column))) {
                return column;
            }
        }
        return -1;
    }

    public boolean hasValue(int row) {
        return find(row, CellKind::isValue) >= 0;
    }

    /** The rows that are not empty. */
    public int[] filledRows() {
        return IntStream.range(0, rows)
                .filter(row -> find(row, kind -> kind != CellKind.EMPTY) >= 0)
                .toArray();
    }

    /** The greatest width of some rows. */
    public int width(int[] someRows) {
        return Arrays.stream(someRows).map(this::width).max().orElse(0);
    }

    /** A row, for a message. */
    public String place(int row) {
        return isSheet() ? "row " + number(row) : "line " + line(row);
    }

    /** A cell, for a message. */
    public String place(int row, int column) {
        return (isSheet() ? "" : place(row) + ", ") + "cell " + Range.letters(column) + number(row);
    }

    /** The refusal of a row that has other cells than its model. */
    public BadInputException ragged(int row, int model) {
        int[] counts = IntStream.range(Math.max(0, Math.max(row, model) - 2), rows)
                .filter(other -> count(other, CellKind::isValue) > 0)
                .limit(4)
                .map(other -> count(other, CellKind::isValue))
                .toArray();
        boolean triangle = counts.length > 2
                && IntStream.range(1, counts.length).allMatch(k -> Math.abs(counts[k] - counts[0]) == k);
        return new BadInputException(place(row) + " has " + Phrases.count(length(row), "cell", "cells") + ", but "
                + place(model) + " has " + length(model)
                + (triangle
                        ? "; the rows form a triangle, so fill in the other half of the matrix"
                        : "; every row needs the same number, and a cell that holds the delimiter needs quotes"));
    }
}
