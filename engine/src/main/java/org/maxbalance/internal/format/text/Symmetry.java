package org.maxbalance.internal.format.text;

import java.util.List;
import java.util.stream.IntStream;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.ArrayEntries;
import org.maxbalance.internal.format.core.ReadContext;

/** How the triangle that a file leaves out follows from the one that it gives. */
public enum Symmetry {
    GENERAL(0, 0),
    SYMMETRIC(1, 1),
    SKEW_SYMMETRIC(-1, -1),
    HERMITIAN(1, -1);

    private final int realSign;
    private final int imaginarySign;

    Symmetry(int realSign, int imaginarySign) {
        this.realSign = realSign;
        this.imaginarySign = imaginarySign;
    }

    /** The most entries that this many stored ones stand for. */
    public long expanded(long stored) {
        return this == GENERAL ? stored : 2 * stored;
    }

    /** Adds stored entries, and their mirror images. */
    public final class Mirror implements EntryLines.Sink {
        private final ArrayEntries entries;
        private boolean above;
        private boolean below;
        private boolean onDiagonal;

        public Mirror(ArrayEntries entries) {
            this.entries = entries;
        }

        @Override
        public void add(int row, int column, double real, double imaginary) {
            entries.add(row, column, real, imaginary);
            if (Symmetry.this != GENERAL) {
                if (row != column) {
                    entries.add(column, row, realSign * real, imaginarySign * imaginary);
                }
                above |= row < column;
                below |= row > column;
                onDiagonal |= row == column && (real != 0 || imaginary != 0);
            }
        }

        /** Refuses a file that gives both triangles in spite of its header: mirroring would double them. */
        public Problem build(List<String> names, ReadContext context, String remedy) {
            Problem problem = entries.build(names);
            if (above
                    && below
                    && (problem.kind() == Problem.Kind.GRAPH
                            || IntStream.range(0, problem.entryCount()).anyMatch(problem::isRepeat))) {
                throw new BadInputException("the header declares a symmetric kind of matrix, which stores one triangle,"
                        + " but the file has entries in both; if it lists every entry, " + remedy);
            }
            if (onDiagonal && Symmetry.this == SKEW_SYMMETRIC) {
                context.warn("the matrix is declared skew-symmetric, but its diagonal is not zero; it was kept");
            }
            return problem;
        }
    }
}
