package org.maxbalance.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks entries and collects them in growing arrays, which it hands to a {@link ProblemData} without a copy. */
public final class EntryCollector {
    /** The solvers' arrays hold a few slots for each vertex and each entry, and are indexed by ints. */
    public static final int MAX_SIZE = 100_000_000;

    public static final int MAX_ENTRIES = 1_000_000_000;

    private final boolean matrix;
    private final int size;
    private final Function<String, ? extends RuntimeException> refusal;
    private final Positions.Builder positions;
    private double[] values = {};
    private double @Nullable [] imaginary;
    private List<String> names = List.of();
    private int count;
    private boolean built;

    /**
     * Starts without entries.
     *
     * @param refusal makes the exception for a bad argument from its message
     */
    public EntryCollector(boolean matrix, int size, Function<String, ? extends RuntimeException> refusal) {
        if (size < 0 || size > MAX_SIZE) {
            throw refusal.apply("the size is " + size + "; it must be from 0 to " + MAX_SIZE);
        }
        this.matrix = matrix;
        this.size = size;
        this.refusal = refusal;
        positions = new Positions.Builder(size);
    }

    public void reserve(long entries) {
        requireUnbuilt();
        if (entries > MAX_ENTRIES) {
            throw refusal.apply(entries + " entries are past the limit of " + MAX_ENTRIES);
        }
        if (entries > values.length) {
            resize((int) entries);
        }
    }

    public void add(int row, int column, double value) {
        requireUnbuilt();
        if (row < 0 || row >= size || column < 0 || column >= size) {
            throw badEntry(row, column, "is out of range: there are " + size + " vertices, counted from 0");
        }
        if (!Double.isFinite(value)) {
            throw badEntry(row, column, "is " + value + "; values must be finite");
        }
        if (count == values.length) {
            reserve(Math.max(count + 1L, Math.min(MAX_ENTRIES, count + count / 2L + 16)));
        }
        positions.add(count, row, column, values.length);
        values[count++] = value;
    }

    public void add(int row, int column, double real, double imaginaryPart) {
        if (!matrix) {
            throw badEntry(row, column, "is complex, but a graph's weights are real");
        }
        if (!Double.isFinite(imaginaryPart)) {
            throw badEntry(row, column, "has the imaginary part " + imaginaryPart + "; values must be finite");
        }
        add(row, column, real);
        if (imaginary == null) {
            imaginary = new double[values.length];
        }
        imaginary[count - 1] = imaginaryPart;
    }

    /** Adds the entries of a matrix that is stored as compressed rows or columns, in their stored order. */
    public void addCompressed(boolean byRows, int[] starts, int[] indices, double[] given) {
        checkOffsets(byRows ? "rowStarts" : "columnStarts", starts, Math.min(indices.length, given.length));
        reserve((long) count + starts[size]);
        for (int line = 0; line < size; line++) {
            for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
                add(byRows ? line : indices[entry], byRows ? indices[entry] : line, given[entry]);
            }
        }
    }

    public void names(List<String> vertexNames) {
        if (!vertexNames.isEmpty() && vertexNames.size() != size) {
            throw refusal.apply("there are " + vertexNames.size() + " names for " + size + " vertices");
        }
        names = List.copyOf(vertexNames);
    }

    /** Finishes the problem, in time linear in its entries and vertices. */
    public ProblemData build() {
        requireUnbuilt();
        built = true;
        if (count < values.length) {
            resize(count);
        }
        Positions placed = positions.build(count);
        BitSet repeats = matrix ? placed.findRepeats(this::addToFirst) : new BitSet();
        return new ProblemData(matrix, placed, values, imaginary, repeats, names, ProblemData.Timing.NONE);
    }

    private void checkOffsets(String name, int[] starts, int stored) {
        if (starts.length != size + 1) {
            throw refusal.apply(
                    name + " has " + starts.length + " elements; it must have " + (size + 1) + ", the size plus 1");
        }
        if (starts[0] != 0) {
            throw refusal.apply(name + "[0] is " + starts[0] + "; it must be 0, since offsets count from 0");
        }
        for (int line = 1; line <= size; line++) {
            if (starts[line] < starts[line - 1] || starts[line] > stored) {
                throw refusal.apply(name + "[" + line + "] is " + starts[line] + "; it must be from " + starts[line - 1]
                        + ", the offset before it, to " + stored + ", the number of entries in the other two arrays");
            }
        }
    }

    private void addToFirst(int first, int repeat, int row, int column) {
        values[first] += values[repeat];
        values[repeat] = 0;
        if (imaginary != null) {
            imaginary[first] += imaginary[repeat];
            imaginary[repeat] = 0;
        }
        if (Double.isInfinite(values[first]) || (imaginary != null && Double.isInfinite(imaginary[first]))) {
            throw refusal.apply("the repeated entries in row " + (row + 1) + ", column " + (column + 1)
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

    private RuntimeException badEntry(int row, int column, String cause) {
        return refusal.apply("entry " + count + " at (" + row + ", " + column + ") " + cause);
    }
}
