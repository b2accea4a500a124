package org.maxbalance;

import java.util.List;
import java.util.Objects;
import org.maxbalance.internal.problem.DenseArrays;
import org.maxbalance.internal.problem.EntryCollector;
import org.maxbalance.internal.problem.Indices;
import org.maxbalance.internal.problem.InputFailure;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.problem.ProblemData;

/**
 * A weighted digraph or a square matrix, as a list of entries in the order in which they were given.
 *
 * <p>In a graph an entry is an arc from its row to its column, with an additive weight; loops and parallel arcs are
 * kept. In a matrix an entry weighs {@code ln|a|}, zeros are not arcs, and repeated entries are summed. A graph's arcs
 * may also have {@linkplain #withTransitTimes transit times}.
 *
 * <p>A problem has at most 10<sup>8</sup> vertices and 10<sup>9</sup> entries, and all its values are finite. Each
 * factory copies its arrays, in O(n + m) time.
 */
public final class Problem {
    /** How the values of a problem are meant. */
    public enum Kind {
        /** Additive weights, rebalanced as {@code p[u] + w - p[v]}. */
        GRAPH,
        /** Real or complex entries, rescaled as {@code D A D^-1} with {@code D = diag(exp(p))}. */
        MATRIX
    }

    private final ProblemData data;

    Problem(ProblemData data) {
        this.data = data;
    }

    /**
     * {@return a graph with the given arcs}
     *
     * @param size the number of vertices
     * @param tails the vertex that each arc leaves
     * @param heads the vertex that each arc enters
     * @param weights each arc's weight
     * @throws BadInputException if the arrays differ in length, or a size, vertex or weight is out of range
     */
    public static Problem graph(int size, int[] tails, int[] heads, double[] weights) {
        return listed(Kind.GRAPH, size, tails, heads, weights);
    }

    /**
     * {@return a sparse real matrix from its entries' coordinates (COO)}
     *
     * @param size the number of rows, and of columns
     * @param rows each entry's row
     * @param columns each entry's column
     * @param values each entry's value
     * @throws BadInputException if the arrays differ in length, or a size, index or value is out of range
     */
    public static Problem matrix(int size, int[] rows, int[] columns, double[] values) {
        return listed(Kind.MATRIX, size, rows, columns, values);
    }

    /**
     * {@return a dense real matrix}
     *
     * @param rows the values, row by row
     * @throws BadInputException if the matrix is not square or too large, or a value is not finite
     */
    public static Problem matrix(double[][] rows) {
        int size = rows.length;
        for (int row = 0; row < size; row++) {
            if (rows[row].length != size) {
                throw new BadInputException("the matrix is not square: row " + row + " of " + size + " has "
                        + rows[row].length + " entries");
            }
        }
        Builder builder = builder(Kind.MATRIX, size).reserve((long) size * size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                builder.add(row, column, rows[row][column]);
            }
        }
        return builder.build();
    }

    /**
     * {@return a sparse real matrix from compressed rows (CSR)} Entry k is {@code values[k]}, and rows need not be sorted.
     *
     * @param size the number of rows, and of columns
     * @param rowStarts {@code size + 1} offsets from 0: row i has the entries from offset i to before offset i + 1
     * @param columns each entry's column; elements past the last offset are ignored
     * @param values each entry's value; elements past the last offset are ignored
     * @throws BadInputException if the offsets fall or do not fit the arrays, or a size, index or value is out of range
     */
    public static Problem compressedRows(int size, int[] rowStarts, int[] columns, double[] values) {
        return compressed(true, size, rowStarts, columns, values);
    }

    /**
     * {@return a sparse real matrix from compressed columns (CSC)} It is the twin of {@link #compressedRows}.
     *
     * @param size the number of rows, and of columns
     * @param columnStarts {@code size + 1} offsets from 0: column j has the entries from offset j to before offset j + 1
     * @param rows each entry's row; elements past the last offset are ignored
     * @param values each entry's value; elements past the last offset are ignored
     * @throws BadInputException if the offsets fall or do not fit the arrays, or a size, index or value is out of range
     */
    public static Problem compressedColumns(int size, int[] columnStarts, int[] rows, double[] values) {
        return compressed(false, size, columnStarts, rows, values);
    }

    /**
     * {@return a builder, which takes a problem entry by entry}
     *
     * @param kind whether the values are a graph's weights or a matrix's entries
     * @param size the number of vertices
     * @throws BadInputException if the size is out of range
     */
    public static Builder builder(Kind kind, int size) {
        return new Builder(kind, size);
    }

    private static Problem listed(Kind kind, int size, int[] rows, int[] columns, double[] values) {
        if (rows.length != values.length || columns.length != values.length) {
            throw new BadInputException("the three arrays must be equally long, but have " + rows.length + ", "
                    + columns.length + " and " + values.length + " elements");
        }
        Builder builder = builder(kind, size).reserve(values.length);
        for (int entry = 0; entry < values.length; entry++) {
            builder.add(rows[entry], columns[entry], values[entry]);
        }
        return builder.build();
    }

    private static Problem compressed(boolean byRows, int size, int[] starts, int[] indices, double[] values) {
        Builder builder = builder(Kind.MATRIX, size);
        builder.entries.addCompressed(byRows, starts, indices, values);
        return builder.build();
    }

    /** {@return whether this is a graph or a matrix} */
    public Kind kind() {
        return data.isMatrix() ? Kind.MATRIX : Kind.GRAPH;
    }

    /** {@return the number of vertices: a matrix's rows, and its columns} */
    public int size() {
        return data.size();
    }

    /** {@return the number of entries given, with loops, zeros and repeats} */
    public int entryCount() {
        return data.entryCount();
    }

    /**
     * {@return an entry's row, which is its arc's tail}
     *
     * @param entry the entry's number
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public int row(int entry) {
        return data.row(data.checkEntry(entry));
    }

    /**
     * {@return an entry's column, which is its arc's head}
     *
     * @param entry the entry's number
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public int column(int entry) {
        return data.column(data.checkEntry(entry));
    }

    /**
     * {@return an arc's weight, or the real part of a matrix's entry}
     *
     * @param entry the entry's number
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public double value(int entry) {
        return data.value(data.checkEntry(entry));
    }

    /**
     * {@return the imaginary part of an entry, which is zero unless the problem {@linkplain #isComplex() is complex}}
     *
     * @param entry the entry's number
     * @throws IndexOutOfBoundsException if the problem is complex and has no such entry
     */
    public double imaginary(int entry) {
        return data.isComplex() ? data.imaginary(data.checkEntry(entry)) : 0;
    }

    /** {@return whether any entry was given with an imaginary part} */
    public boolean isComplex() {
        return data.isComplex();
    }

    /** {@return whether every position was given once, row by row or column by column} No indices are stored then. */
    public boolean isDense() {
        return data.positions().isDense();
    }

    /**
     * {@return whether a matrix's entry repeats an earlier position} The first there holds the sum, and this one zero.
     *
     * @param entry the entry's number
     * @throws IndexOutOfBoundsException if the number is negative
     */
    public boolean isRepeat(int entry) {
        return data.isRepeat(entry < 0 ? data.checkEntry(entry) : entry);
    }

    /** {@return the vertices' names, or an empty list if they have none} */
    public List<String> names() {
        return data.names();
    }

    /**
     * {@return what people call a vertex: its name, or else its number counted from 1}
     *
     * @param vertex the vertex's number, counted from 0
     * @throws IndexOutOfBoundsException if the vertices have names, and there is no such vertex
     */
    public String label(int vertex) {
        return data.label(names().isEmpty() ? vertex : Indices.check("vertex", vertex, size()));
    }

    /**
     * {@return the values as a new square array, row by row} It takes O(n&sup2; + m) time and 8n&sup2; bytes. A position
     * without an entry holds 0 in a matrix, and NaN in a graph. A complex matrix gives its real parts, as {@link #value}
     * does, and {@link #toDenseImaginary()} gives the rest.
     *
     * @throws IllegalStateException if the array does not fit in the heap, or a graph has parallel arcs
     */
    public double[][] toDense() {
        return DenseArrays.of(data, false);
    }

    /**
     * {@return the imaginary parts as a new square array, row by row} It costs as much as {@link #toDense()}.
     *
     * @throws IllegalStateException if the array does not fit in the heap, or this is a graph
     */
    public double[][] toDenseImaginary() {
        return DenseArrays.of(data, true);
    }

    /**
     * {@return the same graph with a transit time for each arc} It takes O(m) time. A transit time counts the tokens in an
     * event graph, or the clock cycles on a path. Only {@link MaxBalance#cycleRatio} and {@link Options#withRatio} use
     * them. An arc with the time 0 is <em>hard</em>: a potential must keep its weight at or below zero (above, for MIN).
     *
     * @param times one for each entry, each 0 or from 1e-100 to 1e100
     * @throws BadInputException if this is a matrix, or a time is missing or out of range
     */
    public Problem withTransitTimes(double[] times) {
        try {
            return new Problem(data.withTransitTimes(times));
        } catch (InputFailure failure) {
            throw BadInputException.from(failure);
        }
    }

    /**
     * {@return the same problem, marked as coming from a source whose transit times cannot be used} It serves every task
     * that needs no transit times. The others refuse it, where they would otherwise take all times to be 1.
     *
     * @param message the refusal, with the place and the cause
     */
    public Problem withTransitFault(String message) {
        return new Problem(data.withTransitFault(Objects.requireNonNull(message, "message is null")));
    }

    /** {@return whether transit times were given, even if all are 1} */
    public boolean hasTransitTimes() {
        return data.hasTransitTimes();
    }

    /**
     * {@return an arc's transit time, which is 1 if none were given}
     *
     * @param entry the entry's number
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public double transitTime(int entry) {
        return data.transitsOrOnes().of(data.checkEntry(entry));
    }

    /** {@return the kind and the size, as in {@code Problem[3 x 3 matrix, 5 entries]}} */
    @Override
    public String toString() {
        return "Problem[" + Phrases.summary(data) + "]";
    }

    ProblemData data() {
        return data;
    }

    /**
     * Collects entries, on one thread. {@link #build()} hands the arrays over without a copy, so a builder serves once:
     * after that, {@code reserve}, {@code add} and {@code build} throw an {@link IllegalStateException}.
     */
    public static final class Builder {
        private final EntryCollector entries;

        private Builder(Kind kind, int size) {
            boolean matrix = Objects.requireNonNull(kind, "kind is null") == Kind.MATRIX;
            entries = new EntryCollector(matrix, size, BadInputException::new);
        }

        /**
         * Makes room for entries, in time linear in their number. When the figure is exact, nothing is ever copied.
         *
         * @param entries how many there will be in all; a figure below the present room changes nothing
         * @return this builder
         * @throws BadInputException if that is more than 10<sup>9</sup>
         */
        public Builder reserve(long entries) {
            this.entries.reserve(entries);
            return this;
        }

        /**
         * Adds an arc or a real entry, in constant time on average.
         *
         * @param row the row, or the arc's tail
         * @param column the column, or the arc's head
         * @param value the value, or the arc's weight
         * @return this builder
         * @throws BadInputException if the row or column is out of range, or the value is not finite
         */
        public Builder add(int row, int column, double value) {
            entries.add(row, column, value);
            return this;
        }

        /**
         * Adds a complex entry to a matrix, in constant time on average.
         *
         * @param row the row
         * @param column the column
         * @param real the real part
         * @param imaginaryPart the imaginary part
         * @return this builder
         * @throws BadInputException if this is a graph, the row or column is out of range, or a part is not finite
         */
        public Builder add(int row, int column, double real, double imaginaryPart) {
            entries.add(row, column, real, imaginaryPart);
            return this;
        }

        /**
         * Names the vertices, in O(n) time.
         *
         * @param vertexNames one name for each vertex, in order; an empty list leaves them unnamed
         * @return this builder
         * @throws BadInputException if there are too few or too many names
         */
        public Builder names(List<String> vertexNames) {
            entries.names(vertexNames);
            return this;
        }

        /**
         * {@return the problem} It takes O(n + m) time.
         *
         * @throws BadInputException if a matrix's repeated entries add up to more than a double holds
         */
        public Problem build() {
            return new Problem(entries.build());
        }
    }
}
