package org.maxbalance.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;

/** Where a problem's entries stand. Full tables, in row or column order, store no indices. */
public final class Positions {
    /** Told of each entry that repeats the position of an earlier one, the first there. */
    interface RepeatHandler {
        void repeated(int first, int repeat, int row, int column);
    }

    private enum Layout {
        BY_ROWS,
        BY_COLUMNS,
        LISTED
    }

    private final int size;
    private final Layout layout;
    private final int[] rows;
    private final int[] columns;

    private Positions(int size, Layout layout, int[] rows, int[] columns) {
        this.size = size;
        this.layout = layout;
        this.rows = rows;
        this.columns = columns;
    }

    public int size() {
        return size;
    }

    public boolean isDense() {
        return layout != Layout.LISTED;
    }

    public int row(int entry) {
        if (layout == Layout.LISTED) {
            return rows[entry];
        }
        return layout == Layout.BY_ROWS ? entry / size : entry % size;
    }

    public int column(int entry) {
        if (layout == Layout.LISTED) {
            return columns[entry];
        }
        return layout == Layout.BY_ROWS ? entry % size : entry / size;
    }

    /** Arcs at these positions. Nothing is copied. */
    public Arcs withWeights(double[] weights) {
        return isDense()
                ? Arcs.table(size, weights, layout == Layout.BY_COLUMNS)
                : Arcs.listed(size, rows, columns, weights);
    }

    /** Each of the first {@code count} entries at the row and the column that the functions give it. */
    Positions moved(IntUnaryOperator newRow, IntUnaryOperator newColumn, int count, Cancellation cancellation) {
        Positions moved = new Positions(size, Layout.LISTED, new int[count], new int[count]);
        Parallel.blocks(count, cancellation, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                moved.rows[entry] = newRow.applyAsInt(entry);
                moved.columns[entry] = newColumn.applyAsInt(entry);
            }
        });
        return moved;
    }

    /** The entries whose row is their column, ascending. A full table's are found without a search. */
    IntStream diagonal() {
        return isDense()
                ? IntStream.range(0, size).map(vertex -> vertex * (size + 1))
                : IntStream.range(0, rows.length).filter(entry -> rows[entry] == columns[entry]);
    }

    /** Reports and returns the entries that repeat a position. Sorted entries cost one pass and no memory. */
    BitSet findRepeats(RepeatHandler handler) {
        BitSet repeats = new BitSet();
        if (isStrictlySorted(rows, columns) || isStrictlySorted(columns, rows)) {
            return repeats;
        }
        // A counting sort by row, with each column beside its entry, so that no cache miss waits for another.
        int[] rowEnds = new int[size + 1];
        for (int row : rows) {
            rowEnds[row + 1]++;
        }
        for (int row = 1; row < size; row++) {
            rowEnds[row] += rowEnds[row - 1];
        }
        long[] byRow = new long[rows.length];
        for (int entry = 0; entry < rows.length; entry++) {
            byRow[rowEnds[rows[entry]]++] = (long) columns[entry] << 32 | entry;
        }
        int[] rankOfColumn = new int[size];
        Arrays.fill(rankOfColumn, -1);
        for (int row = 0, rank = 0; row < size; row++) {
            for (int rowStart = rank; rank < rowEnds[row]; rank++) {
                int column = (int) (byRow[rank] >> 32);
                if (rankOfColumn[column] < rowStart) {
                    rankOfColumn[column] = rank;
                } else {
                    repeats.set((int) byRow[rank]);
                    handler.repeated((int) byRow[rankOfColumn[column]], (int) byRow[rank], row, column);
                }
            }
        }
        return repeats;
    }

    private static boolean isStrictlySorted(int[] major, int[] minor) {
        for (int k = 1; k < major.length; k++) {
            if (major[k] < major[k - 1] || (major[k] == major[k - 1] && minor[k] <= minor[k - 1])) {
                return false;
            }
        }
        return true;
    }

    /** Stores nothing while the entries follow a full table's order. */
    static final class Builder {
        private final int size;
        private Layout layout = Layout.BY_ROWS;
        private int[] rows = {};
        private int[] columns = {};

        Builder(int size) {
            this.size = size;
        }

        void add(int entry, int row, int column, int capacity) {
            if (entry == 1 && layout == Layout.BY_ROWS && row == 1) {
                layout = Layout.BY_COLUMNS;
            }
            if (layout != Layout.LISTED) {
                long inOrder = layout == Layout.BY_ROWS ? (long) row * size + column : (long) column * size + row;
                if (inOrder == entry) {
                    return;
                }
                list(entry, capacity);
            } else if (entry == rows.length) {
                resize(capacity);
            }
            rows[entry] = row;
            columns[entry] = column;
        }

        Positions build(int count) {
            if (layout != Layout.LISTED && count != (long) size * size) {
                list(count, count);
            } else if (rows.length > count) {
                resize(count);
            }
            return new Positions(size, layout, rows, columns);
        }

        private void list(int count, int capacity) {
            Positions implied = new Positions(size, layout, rows, columns);
            resize(capacity);
            for (int entry = 0; entry < count; entry++) {
                rows[entry] = implied.row(entry);
                columns[entry] = implied.column(entry);
            }
            layout = Layout.LISTED;
        }

        private void resize(int capacity) {
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
        }
    }
}
