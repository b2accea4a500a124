package org.maxbalance.internal.problem;

import java.util.Arrays;

/** Lays a problem's entries out as a square array. */
public final class DenseArrays {
    private DenseArrays() {}

    /**
     * The real or the imaginary parts, row by row. A position without an entry holds 0 in a matrix and NaN in a graph.
     *
     * @throws IllegalStateException if the array does not fit in the heap, or no array can stand for the problem
     */
    public static double[][] of(ProblemData problem, boolean imaginary) {
        if (imaginary && problem.isGraph()) {
            throw new IllegalStateException("a graph's weights have no imaginary parts");
        }
        double[][] rows = allocate(problem.size());
        for (int row = 0; problem.isGraph() && row < rows.length; row++) {
            Arrays.fill(rows[row], Double.NaN);
        }
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            int row = problem.row(entry);
            int column = problem.column(entry);
            if (problem.isGraph() && !Double.isNaN(rows[row][column])) {
                throw new IllegalStateException("the graph has parallel arcs from " + Phrases.name(problem, row)
                        + " to " + Phrases.name(problem, column)
                        + ", and an array holds only one; read the entries one by one");
            }
            if (!problem.isRepeat(entry)) {
                rows[row][column] = imaginary ? problem.imaginary(entry) : problem.value(entry);
            }
        }
        return rows;
    }

    /** An array that is larger than the whole heap is refused without trying, so that other threads do not run short. */
    private static double[][] allocate(int size) {
        long bytes = (long) Double.BYTES * size * size;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(size, bytes);
        }
        try {
            return new double[size][size];
        } catch (OutOfMemoryError exhausted) {
            throw tooLarge(size, bytes);
        }
    }

    private static IllegalStateException tooLarge(int size, long bytes) {
        return new IllegalStateException("a dense " + size + " x " + size + " array needs " + (bytes >> 20)
                + " MiB, more than is free in a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB; read the entries one by one with row, column and value");
    }
}
