package org.maxbalance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.TransitTimes;

/**
 * A weighted digraph or a square matrix, as a list of entries in the order in which they were given.
 *
 * <p>In a graph an entry is an arc from its row to its column, with an additive weight; loops and parallel arcs are
 * kept. In a matrix an entry weighs {@code ln|a|}, zeros are not arcs, and repeated entries are summed.
 *
 * <p>A graph's arcs may also have {@linkplain #withTransitTimes transit times}.
 */
public final class Problem {
    /** How the values of a problem are meant. */
    public enum Kind {
        /** Additive weights, rebalanced as {@code p[u] + w - p[v]}. */
        GRAPH,
        /** Real or complex entries, rescaled as {@code D A D^-1} with {@code D = diag(exp(p))}. */
        MATRIX
    }

    /** Within this range no ratio of a weight to a transit time overflows, nor its product with another time. */
    private static final double LONGEST_TRANSIT = 1e100;

    private static final double SHORTEST_TRANSIT = 1e-100;

    private final Kind kind;
    private final Positions positions;
    private final double[] values;
    private final double @Nullable [] imaginary;
    private final BitSet repeats;
    private final List<String> names;
    private final Timing timing;

    /** What is known of the transit times: nothing, the times, or why those of the source cannot be used. */
    private record Timing(Optional<TransitTimes> times, Optional<String> fault) {
        static final Timing NONE = new Timing(Optional.empty(), Optional.empty());
    }

    private Problem(
            Kind kind,
            Positions positions,
            double[] values,
            double @Nullable [] imaginary,
            BitSet repeats,
            List<String> names,
            Timing timing) {
        this.timing = timing;
        this.kind = kind;
        this.positions = positions;
        this.values = values;
        this.imaginary = imaginary;
        this.repeats = repeats;
        this.names = names;
    }

    /** A graph whose arc {@code k} leads from {@code tails[k]} to {@code heads[k]}. */
    public static Problem graph(int size, int[] tails, int[] heads, double[] weights) {
        return listed(Kind.GRAPH, size, tails, heads, weights);
    }

    /** A sparse real matrix in coordinate form. */
    public static Problem matrix(int size, int[] rows, int[] columns, double[] values) {
        return listed(Kind.MATRIX, size, rows, columns, values);
    }

    /** A dense real matrix, given row by row. */
    public static Problem matrix(double[][] rows) {
        int size = rows.length;
        Builder builder = builder(Kind.MATRIX, size).reserve((long) size * size);
        for (int row = 0; row < size; row++) {
            if (rows[row].length != size) {
                throw new BadInputException("the matrix is not square: row " + row + " of " + size + " has "
                        + rows[row].length + " entries");
            }
            for (int column = 0; column < size; column++) {
                builder.add(row, column, rows[row][column]);
            }
        }
        return builder.build();
    }

    /** Starts a problem on {@code size} vertices, to be given entry by entry. */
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

    /** Whether this is a graph or a matrix. */
    public Kind kind() {
        return kind;
    }

    /** The number of vertices: a matrix's rows, and its columns. */
    public int size() {
        return positions.size();
    }

    /** The number of entries given, with loops, zeros and repeats. */
    public int entryCount() {
        return values.length;
    }

    /** An entry's row, which is its arc's tail. */
    public int row(int entry) {
        return positions.row(Objects.checkIndex(entry, values.length));
    }

    /** An entry's column, which is its arc's head. */
    public int column(int entry) {
        return positions.column(Objects.checkIndex(entry, values.length));
    }

    /** An arc's weight, or the real part of a matrix entry. Always finite. */
    public double value(int entry) {
        return values[entry];
    }

    /** The imaginary part of an entry; zero unless the problem {@link #isComplex()}. */
    public double imaginary(int entry) {
        return imaginary == null ? 0 : imaginary[entry];
    }

    /** Whether any entry was given with an imaginary part. */
    public boolean isComplex() {
        return imaginary != null;
    }

    /** Whether every position was given once, row by row or column by column. No indices are stored then. */
    public boolean isDense() {
        return positions.isDense();
    }

    /** Whether a matrix entry repeats an earlier position. The first entry there holds the sum, and this one zero. */
    public boolean isRepeat(int entry) {
        return repeats.get(entry);
    }

    /** The vertices' names, or an empty list if they have none. */
    public List<String> names() {
        return names;
    }

    /** What people call a vertex: its name, or else its number counted from 1. */
    public String label(int vertex) {
        return names.isEmpty() ? Integer.toString(vertex + 1) : names.get(vertex);
    }

    /**
     * The same graph with a transit time for each arc: the tokens in an event graph, or the clock cycles on a path. Only
     * {@link MaxBalance#cycleRatio} and {@link Options#withRatio} use them. An arc with the time 0 is <em>hard</em>: a
     * potential must keep its weight at or below zero (at or above, for MIN).
     *
     * @param times one for each entry, each 0 or from 1e-100 to 1e100; the array is copied
     * @throws BadInputException if this is a matrix, or a time is missing or out of range
     */
    public Problem withTransitTimes(double[] times) {
        if (kind != Kind.GRAPH) {
            throw new BadInputException("transit times belong to a graph's arcs, but this is a matrix");
        }
        if (times.length != values.length) {
            throw new BadInputException("there are " + times.length + " transit times for " + values.length + " arcs");
        }
        double[] copy = new double[times.length];
        for (int entry = 0; entry < times.length; entry++) {
            copy[entry] = times[entry] + 0.0;
            if (!(copy[entry] == 0 || (copy[entry] >= SHORTEST_TRANSIT && copy[entry] <= LONGEST_TRANSIT))) {
                throw new BadInputException("the arc from " + label(row(entry)) + " to " + label(column(entry))
                        + " has the transit time " + copy[entry] + "; it must be 0, or from 1e-100 to 1e100");
            }
        }
        Timing given = new Timing(Optional.of(TransitTimes.of(copy)), Optional.empty());
        return new Problem(kind, positions, values, imaginary, repeats, names, given);
    }

    /**
     * The same problem from a source whose transit times cannot be used. It has none, and serves every task that needs
     * none. The others refuse it, where they would otherwise take all times to be 1.
     *
     * @param message the refusal, with the place and the cause
     */
    public Problem withTransitFault(String message) {
        Timing faulty = new Timing(Optional.empty(), Optional.of(message));
        return new Problem(kind, positions, values, imaginary, repeats, names, faulty);
    }

    /** Whether transit times were given, even if all are 1. */
    public boolean hasTransitTimes() {
        return timing.times.isPresent();
    }

    /** An arc's transit time; 1 if none were given. */
    public double transitTime(int entry) {
        return transitsOrOnes().of(Objects.checkIndex(entry, values.length));
    }

    TransitTimes transitsOrOnes() {
        return timing.times.orElse(TransitTimes.ONES);
    }

    /** The transit times for a task that needs them. */
    TransitTimes requireTransits() {
        if (timing.fault.isPresent()) {
            throw new BadInputException(timing.fault.get());
        }
        return transitsOrOnes();
    }

    Positions positions() {
        return positions;
    }

    /** The stored values themselves, for loops that cannot afford a copy. Never written to. */
    double[] sharedValues() {
        return values;
    }

    /** The same positions and names with other values, which the result takes over. */
    Problem withValues(double[] newValues, double @Nullable [] newImaginary) {
        return new Problem(kind, positions, newValues, newImaginary, repeats, names, timing);
    }

    /** The same entries in the same order, with each row under its new number. */
    Problem withRowsRenumbered(int[] newRows, Cancellation cancellation) {
        Positions moved = positions.moved(entry -> newRows[row(entry)], this::column, values.length, cancellation);
        return new Problem(kind, moved, values, imaginary, repeats, names, timing);
    }

    /** The same entries in the same order, with row and column exchanged in the negative ones. Positions may repeat. */
    Problem withNegativeEntriesTransposed(Cancellation cancellation) {
        Positions moved = positions.moved(
                entry -> values[entry] < 0 ? column(entry) : row(entry),
                entry -> values[entry] < 0 ? row(entry) : column(entry),
                values.length,
                cancellation);
        return new Problem(kind, moved, values, imaginary, repeats, names, timing);
    }

    /** A graph's loops, or a matrix's stored diagonal entries without their repeats. */
    int[] diagonalEntries() {
        return positions.diagonal().filter(entry -> !repeats.get(entry)).toArray();
    }

    /** The first entry with an imaginary part other than zero. */
    OptionalInt firstComplexEntry() {
        return IntStream.range(0, isComplex() ? values.length : 0)
                .filter(entry -> imaginary(entry) != 0)
                .findFirst();
    }

    /** Collects entries. {@link #build()} hands its arrays over without a copy, so a builder serves once. */
    public static final class Builder {
        /** Internal arrays hold a few slots for each vertex and each entry, and are indexed by ints. */
        private static final int MAX_SIZE = 100_000_000;

        private static final int MAX_ENTRIES = 1_000_000_000;

        private final Kind kind;
        private final int size;
        private final Positions.Builder positions;
        private double[] values = {};
        private double @Nullable [] imaginary;
        private List<String> names = List.of();
        private int count;
        private boolean built;

        private Builder(Kind kind, int size) {
            if (size < 0 || size > MAX_SIZE) {
                throw new BadInputException("the size is " + size + "; it must be from 0 to " + MAX_SIZE);
            }
            this.kind = Objects.requireNonNull(kind);
            this.size = size;
            this.positions = new Positions.Builder(size);
        }

        /** Makes room for this many entries in all. When the figure is exact, nothing is ever copied. */
        public Builder reserve(long entries) {
            requireUnbuilt();
            if (entries > MAX_ENTRIES) {
                throw new BadInputException(entries + " entries are past the limit of " + MAX_ENTRIES);
            }
            if (entries > values.length) {
                resize((int) entries);
            }
            return this;
        }

        /** Adds an arc or a real entry. */
        public Builder add(int row, int column, double value) {
            requireUnbuilt();
            if (row < 0 || row >= size || column < 0 || column >= size) {
                throw refusal(row, column, "is out of range: there are " + size + " vertices, counted from 0");
            }
            if (!Double.isFinite(value)) {
                throw refusal(row, column, "is " + value + "; values must be finite");
            }
            if (count == values.length) {
                reserve(Math.max(count + 1L, Math.min(MAX_ENTRIES, count + count / 2L + 16)));
            }
            positions.add(count, row, column, values.length);
            values[count++] = value;
            return this;
        }

        /** Adds a complex entry to a matrix. */
        public Builder add(int row, int column, double real, double imaginaryPart) {
            if (kind == Kind.GRAPH) {
                throw refusal(row, column, "is complex, but a graph's weights are real");
            }
            if (!Double.isFinite(imaginaryPart)) {
                throw refusal(row, column, "has the imaginary part " + imaginaryPart + "; values must be finite");
            }
            add(row, column, real);
            if (imaginary == null) {
                imaginary = new double[values.length];
            }
            imaginary[count - 1] = imaginaryPart;
            return this;
        }

        /** Names the vertices, in order. An empty list leaves them unnamed. */
        public Builder names(List<String> vertexNames) {
            if (!vertexNames.isEmpty() && vertexNames.size() != size) {
                throw new BadInputException("there are " + vertexNames.size() + " names for " + size + " vertices");
            }
            names = List.copyOf(vertexNames);
            return this;
        }

        /** Returns the problem, in time linear in its entries and vertices. */
        public Problem build() {
            requireUnbuilt();
            built = true;
            if (count < values.length) {
                resize(count);
            }
            Positions placed = positions.build(count);
            BitSet repeats = kind == Kind.MATRIX ? placed.findRepeats(this::fold) : new BitSet();
            return new Problem(kind, placed, values, imaginary, repeats, names, Timing.NONE);
        }

        private void fold(int first, int repeat, int row, int column) {
            values[first] += values[repeat];
            values[repeat] = 0;
            if (imaginary != null) {
                imaginary[first] += imaginary[repeat];
                imaginary[repeat] = 0;
            }
            if (Double.isInfinite(values[first]) || (imaginary != null && Double.isInfinite(imaginary[first]))) {
                throw new BadInputException("the repeated entries in row " + (row + 1) + ", column " + (column + 1)
                        + " (counted from 1) add up to more than a double holds");
            }
        }

        private void resize(int capacity) {
            values = Arrays.copyOf(values, capacity);
            imaginary = imaginary == null ? null : Arrays.copyOf(imaginary, capacity);
        }

        private void requireUnbuilt() {
            if (built) {
                throw new IllegalStateException("this builder has built its problem already");
            }
        }

        private BadInputException refusal(int row, int column, String cause) {
            return new BadInputException("entry " + count + " at (" + row + ", " + column + ") " + cause);
        }
    }
}
