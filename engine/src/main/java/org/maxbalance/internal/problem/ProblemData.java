package org.maxbalance.internal.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.TransitTimes;

/**
 * The arrays behind a {@code Problem}, which documents the accessors and checks their arguments. The arrays are shared
 * between a problem and those derived from it, and are never written to once a caller can see them.
 */
public final class ProblemData {
    private final boolean matrix;
    private final Positions positions;
    private final double[] values;
    private final double @Nullable [] imaginary;
    private final BitSet repeats;
    private final List<String> names;
    private final Timing timing;

    /** What is known of the transit times: nothing, the times, or why those of the source cannot be used. */
    record Timing(Optional<TransitTimes> times, Optional<String> fault) {
        static final Timing NONE = new Timing(Optional.empty(), Optional.empty());
    }

    ProblemData(
            boolean matrix,
            Positions positions,
            double[] values,
            double @Nullable [] imaginary,
            BitSet repeats,
            List<String> names,
            Timing timing) {
        this.matrix = matrix;
        this.positions = positions;
        this.values = values;
        this.imaginary = imaginary;
        this.repeats = repeats;
        this.names = names;
        this.timing = timing;
    }

    public boolean isMatrix() {
        return matrix;
    }

    public boolean isGraph() {
        return !matrix;
    }

    public int size() {
        return positions.size();
    }

    public int entryCount() {
        return values.length;
    }

    /** Returns an entry's number that a caller gave, if there is such an entry. */
    public int checkEntry(int entry) {
        return Indices.check("entry", entry, values.length);
    }

    public Positions positions() {
        return positions;
    }

    public int row(int entry) {
        return positions.row(entry);
    }

    public int column(int entry) {
        return positions.column(entry);
    }

    /** The stored values themselves, for loops that cannot afford a copy. */
    public double[] values() {
        return values;
    }

    public double value(int entry) {
        return values[entry];
    }

    public double imaginary(int entry) {
        return imaginary == null ? 0 : imaginary[entry];
    }

    /** The absolute value of a matrix's entry. */
    public double modulus(int entry) {
        return imaginary == null ? Math.abs(values[entry]) : StrictMath.hypot(values[entry], imaginary[entry]);
    }

    public boolean isComplex() {
        return imaginary != null;
    }

    public boolean isRepeat(int entry) {
        return repeats.get(entry);
    }

    public List<String> names() {
        return names;
    }

    public String label(int vertex) {
        return names.isEmpty() ? Integer.toString(vertex + 1) : names.get(vertex);
    }

    public boolean hasTransitTimes() {
        return timing.times.isPresent();
    }

    public TransitTimes transitsOrOnes() {
        return timing.times.orElse(TransitTimes.ONES);
    }

    /**
     * The transit times for a task that needs them.
     *
     * @throws InputFailure if the source had transit times that cannot be used
     */
    TransitTimes requireTransits() {
        if (timing.fault.isPresent()) {
            throw new InputFailure(timing.fault.get());
        }
        return transitsOrOnes();
    }

    /**
     * The same graph with a copy of these transit times.
     *
     * @throws InputFailure if this is a matrix, or a time is missing or out of range
     */
    public ProblemData withTransitTimes(double[] times) {
        if (matrix) {
            throw new InputFailure("transit times belong to a graph's arcs, but this is a matrix");
        }
        if (times.length != values.length) {
            throw new InputFailure("there are " + times.length + " transit times for " + values.length + " arcs");
        }
        double[] copy = new double[times.length];
        for (int entry = 0; entry < times.length; entry++) {
            copy[entry] = times[entry] + 0.0;
            if (!TransitTimes.isValid(copy[entry])) {
                throw new InputFailure("the arc from " + label(row(entry)) + " to " + label(column(entry))
                        + " has the transit time " + copy[entry] + "; it must be 0, or from 1e-100 to 1e100");
            }
        }
        Timing given = new Timing(Optional.of(TransitTimes.of(copy)), Optional.empty());
        return new ProblemData(matrix, positions, values, imaginary, repeats, names, given);
    }

    public ProblemData withTransitFault(String message) {
        Timing faulty = new Timing(Optional.empty(), Optional.of(message));
        return new ProblemData(matrix, positions, values, imaginary, repeats, names, faulty);
    }

    /** The same positions and names with other values, which the result takes over. */
    public ProblemData withValues(double[] newValues, double @Nullable [] newImaginary) {
        return new ProblemData(matrix, positions, newValues, newImaginary, repeats, names, timing);
    }

    /** The same entries in the same order, with each row under its new number. */
    public ProblemData withRowsRenumbered(int[] newRows, Cancellation cancellation) {
        Positions moved = positions.moved(entry -> newRows[row(entry)], this::column, values.length, cancellation);
        return new ProblemData(matrix, moved, values, imaginary, repeats, names, timing);
    }

    /** The same entries in the same order, with row and column exchanged in the negative ones. Positions may repeat. */
    public ProblemData withNegativeEntriesTransposed(Cancellation cancellation) {
        Positions moved = positions.moved(
                entry -> values[entry] < 0 ? column(entry) : row(entry),
                entry -> values[entry] < 0 ? row(entry) : column(entry),
                values.length,
                cancellation);
        return new ProblemData(matrix, moved, values, imaginary, repeats, names, timing);
    }

    /** A graph's loops, or a matrix's stored diagonal entries without their repeats. */
    public int[] diagonalEntries() {
        return positions.diagonal().filter(entry -> !repeats.get(entry)).toArray();
    }

    /** The first entry with an imaginary part other than zero. */
    public OptionalInt firstComplexEntry() {
        return IntStream.range(0, isComplex() ? values.length : 0)
                .filter(entry -> imaginary(entry) != 0)
                .findFirst();
    }
}
