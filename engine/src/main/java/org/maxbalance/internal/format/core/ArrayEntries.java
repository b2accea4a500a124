package org.maxbalance.internal.format.core;

import java.util.List;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.problem.Phrases;

/** Collects the entries of an array, in which a graph marks a missing arc by an infinity. */
public final class ArrayEntries {
    private final Problem.Builder builder;
    private final int size;
    private final boolean complex;
    private final boolean graph;
    private final FileStyle.Layout layout;

    /** Admits a square array with this many stored entries; {@code full} promises every position, in order. */
    public ArrayEntries(ReadContext context, long rows, long columns, long entries, boolean full, boolean complex) {
        this(context, Problem.Kind.MATRIX, rows, columns, entries, full, complex);
    }

    /** The same for a file that declares its kind, which only {@code --as} outranks. */
    public ArrayEntries(
            ReadContext context,
            Problem.Kind declared,
            long rows,
            long columns,
            long entries,
            boolean full,
            boolean complex) {
        requireSquare(rows, columns, "");
        this.graph = context.kind(declared) == Problem.Kind.GRAPH;
        this.builder = context.start(declared, rows, entries, full && !graph, complex);
        this.size = (int) rows;
        this.complex = complex;
        this.layout = full ? FileStyle.Layout.FULL : FileStyle.Layout.SPARSE;
        if (full && graph) {
            context.note("as a graph, a zero is an arc of weight 0, and only an infinity or an empty cell is no arc");
        }
    }

    /** Refuses another shape, after the given words for its place. */
    public static void requireSquare(long rows, long columns, String place) {
        if (rows != columns) {
            throw new BadInputException(place + "the matrix is not square: it has " + Phrases.count(rows, "row", "rows")
                    + " and " + Phrases.count(columns, "column", "columns") + ", and row k must belong to column k");
        }
    }

    /** Adds an entry. The imaginary part counts only in a complex array. */
    public void add(int row, int column, double real, double imaginary) {
        if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
            if (graph && Double.isInfinite(real)) {
                return;
            }
            throw new BadInputException("row " + (row + 1) + ", column " + (column + 1) + " (counted from 1) holds "
                    + (Double.isFinite(real) ? imaginary : real) + "; every value must be a finite number");
        }
        if (complex) {
            builder.add(row, column, real, imaginary);
        } else {
            builder.add(row, column, real);
        }
    }

    public FileStyle.Layout layout() {
        return layout;
    }

    public int size() {
        return size;
    }

    public Problem build(List<String> names) {
        return builder.names(names).build();
    }
}
