package org.maxbalance.server.view;

import java.util.stream.IntStream;
import org.maxbalance.Problem;

/**
 * All that the views show of one job.
 *
 * @param input what was given
 * @param result the same entries in the same order, balanced; the input itself if the task has no result
 * @param potential empty if the task has none
 * @param permutation the vertex at each position in the order of contraction; empty if the task has none
 * @param matchedRows the input row of each row of the result; empty if rows stay where they are
 * @param minimising whether the lightest entries matter, not the heaviest
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries the arrays to the writer, and is never compared.
record Subject(
        Problem input, Problem result, double[] potential, int[] permutation, int[] matchedRows, boolean minimising) {
    Subject {
        permutation = orIdentity(permutation, input.size());
        matchedRows = orIdentity(matchedRows, input.size());
    }

    private static int[] orIdentity(int[] order, int size) {
        return order.length > 0 ? order : IntStream.range(0, size).toArray();
    }

    boolean isMatrix() {
        return input.kind() == Problem.Kind.MATRIX;
    }

    /** A matrix's zeros are not shown. */
    boolean shows(int entry) {
        return !isMatrix() || input.value(entry) != 0 || input.imaginary(entry) != 0;
    }

    double before(int entry) {
        return shown(input, entry);
    }

    double after(int entry) {
        return shown(result, entry);
    }

    private static double shown(Problem problem, int entry) {
        return problem.isComplex()
                ? Math.min(Double.MAX_VALUE, StrictMath.hypot(problem.value(entry), problem.imaginary(entry)))
                : problem.value(entry);
    }
}
