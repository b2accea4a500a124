package org.maxbalance.internal.format.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;

/** A problem's entries by row or by column, for formats that write them so. Takes linear time and memory. */
public final class Slices {
    /** The most cells that a sparse problem is spread out to. */
    private static final long MOST_CELLS = 400_000_000;

    private final Problem problem;
    private final boolean byColumns;

    /** Slice k is {@code order[starts[k]..starts[k + 1])}, sorted by position. Both are empty for a dense problem. */
    private final int[] starts;

    private final int[] order;

    public Slices(Problem problem, boolean byColumns) {
        this.problem = problem;
        this.byColumns = byColumns;
        if (problem.isDense()) {
            starts = new int[0];
            order = starts;
        } else {
            starts = new int[problem.size() + 1];
            int[] kept = IntStream.range(0, problem.entryCount())
                    .filter(entry -> !problem.isRepeat(entry))
                    .toArray();
            order = sorted(sorted(kept, !byColumns), byColumns);
        }
    }

    /** Refuses a problem that is too large to write with a cell for every position. */
    public static void requireFitsFull(Problem problem, String extension) {
        if (!problem.isDense() && (long) problem.size() * problem.size() > MOST_CELLS) {
            throw new BadInputException("as ." + extension + ", all " + problem.size() + " x " + problem.size()
                    + " cells would be written; use a sparse format such as .mtx, .npz or .edges");
        }
        requireOneArcAPosition(problem, extension);
    }

    /** Refuses a graph with parallel arcs, which no array holds. */
    public static void requireOneArcAPosition(Problem problem, String extension) {
        if (problem.kind() == Problem.Kind.MATRIX || problem.isDense()) {
            return;
        }
        int[] order = new Slices(problem, false).order;
        for (int k = 1; k < order.length; k++) {
            int row = problem.row(order[k]);
            int column = problem.column(order[k]);
            if (row == problem.row(order[k - 1]) && column == problem.column(order[k - 1])) {
                throw new BadInputException(
                        "." + extension + " cannot hold the parallel arcs from " + Messages.quoted(problem.label(row))
                                + " to " + Messages.quoted(problem.label(column)) + "; write .csv, .d or .mtx");
            }
        }
    }

    /** A stable counting sort, which leaves its boundaries in {@link #starts}. */
    private int[] sorted(int[] entries, boolean byColumn) {
        Arrays.fill(starts, 0);
        for (int entry : entries) {
            starts[byColumn ? problem.column(entry) : problem.row(entry)]++;
        }
        for (int slice = 1; slice < starts.length; slice++) {
            starts[slice] += starts[slice - 1];
        }
        int[] result = new int[entries.length];
        for (int k = entries.length - 1; k >= 0; k--) {
            result[--starts[byColumn ? problem.column(entries[k]) : problem.row(entries[k])]] = entries[k];
        }
        return result;
    }

    /** How many entries the slices before this one hold. */
    public int start(int slice) {
        return problem.isDense() ? slice * problem.size() : starts[slice];
    }

    /** The entry of a rank, counted through all slices. */
    public int entry(int rank) {
        if (!problem.isDense()) {
            return order[rank];
        }
        int size = problem.size();
        boolean storedByColumns = size > 1 && problem.row(1) == 1;
        return storedByColumns == byColumns ? rank : rank % size * size + rank / size;
    }

    /** Spreads a slice out. A position without an entry is zero in a matrix and minus infinity in a graph. */
    public void fill(int slice, double[] real, double[] imaginary) {
        Arrays.fill(real, problem.kind() == Problem.Kind.GRAPH ? Double.NEGATIVE_INFINITY : 0);
        Arrays.fill(imaginary, 0);
        for (int rank = start(slice); rank < start(slice + 1); rank++) {
            int entry = entry(rank);
            int place = byColumns ? problem.row(entry) : problem.column(entry);
            real[place] = problem.value(entry);
            imaginary[place] = problem.imaginary(entry);
        }
    }
}
