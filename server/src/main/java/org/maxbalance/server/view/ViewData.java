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
record ViewData(
        Problem input, Problem result, double[] potential, int[] permutation, int[] matchedRows, boolean minimising) {
    private static final int LONGEST_LABEL = 200;

    ViewData {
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
    static boolean shows(Problem problem, int entry) {
        return problem.kind() != Problem.Kind.MATRIX || problem.value(entry) != 0 || problem.imaginary(entry) != 0;
    }

    /** A graph's weight, a real entry with its sign, or a complex entry's modulus. */
    static double shown(Problem problem, int entry) {
        return problem.isComplex()
                ? Math.min(Double.MAX_VALUE, StrictMath.hypot(problem.value(entry), problem.imaginary(entry)))
                : problem.value(entry);
    }

    /** A graph's weight, or a matrix entry's modulus. Sizes are in the order of their weights, and cost no logarithm. */
    static double size(Problem problem, int entry) {
        return problem.kind() == Problem.Kind.MATRIX ? Math.abs(shown(problem, entry)) : problem.value(entry);
    }

    static double weight(Problem problem, double size) {
        return problem.kind() == Problem.Kind.MATRIX ? StrictMath.log(size) : size;
    }

    static String label(Problem problem, int vertex) {
        String label = problem.label(vertex);
        boolean tooLong = label.codePointCount(0, label.length()) > LONGEST_LABEL;
        return tooLong ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL)) : label;
    }
}
