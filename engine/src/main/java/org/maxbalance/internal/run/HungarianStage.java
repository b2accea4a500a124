package org.maxbalance.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.matching.HeaviestMatching;
import org.maxbalance.internal.matching.LargestMatching;
import org.maxbalance.internal.problem.InputFailure;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings.Objective;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.result.Reweighting;

/**
 * The first half of Hungarian scaling: puts the matching of largest product on the diagonal, and divides each row by
 * its entry there. No cycle then has a mean above zero, so max-balancing leaves no entry above 1.
 */
final class HungarianStage {
    private final int[] rows;
    /** The logarithms of the matched entries, by column. */
    private final double[] pivots;

    private final ProblemData permuted;
    private final Weights weights;

    HungarianStage(ProblemData matrix, Cancellation cancellation) {
        Arcs entries = Weights.of(matrix, Objective.MAX, cancellation).arcs();
        int[] largest = LargestMatching.find(entries, cancellation);
        requirePerfect(matrix, largest);
        rows = HeaviestMatching.improve(entries, largest, cancellation);
        pivots = HeaviestMatching.weights(entries, rows, cancellation);
        int[] newRows = HeaviestMatching.invert(rows);
        permuted = movesRows() ? matrix.withRowsRenumbered(newRows, cancellation) : matrix;
        double[] divided = new double[entries.count()];
        Parallel.blocks(divided.length, cancellation, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                divided[entry] = entries.weight(entry) - pivots[newRows[entries.tail(entry)]];
            }
        });
        weights = new Weights(
                permuted.positions().withWeights(divided),
                1,
                Math.max(
                                1,
                                Math.max(
                                        Weights.largest(pivots),
                                        entries.census(cancellation).largest()))
                        * 2);
    }

    ProblemData permuted() {
        return permuted;
    }

    /** The weights of the permuted matrix, after each row has been divided by its pivot. */
    Weights weights() {
        return weights;
    }

    boolean movesRows() {
        return IntStream.range(0, rows.length).anyMatch(column -> rows[column] != column);
    }

    /** The division of the rows, followed by a similarity. */
    Reweighting reweighting(double[] potential) {
        double[] rowPotential = new double[rows.length];
        Arrays.setAll(rowPotential, row -> potential[row] - pivots[row]);
        return Reweighting.twoSided(permuted, rowPotential, potential);
    }

    /** The potential under which each pivot's row and column have the same factor. */
    double[] evenPotential() {
        return Arrays.stream(pivots).map(pivot -> pivot / 2).toArray();
    }

    /** For each row of the result, the input's row that it is. The array is shared, and never written to. */
    int[] rows() {
        return rows;
    }

    private static void requirePerfect(ProblemData matrix, int[] rowOfColumn) {
        int[] unmatched = IntStream.range(0, rowOfColumn.length)
                .filter(column -> rowOfColumn[column] == LargestMatching.FREE)
                .toArray();
        if (unmatched.length > 0) {
            throw new InputFailure("the matrix is structurally singular: its structural rank is "
                    + (matrix.size() - unmatched.length) + " of " + matrix.size()
                    + ", so no order of its rows fills the diagonal (column " + matrix.label(unmatched[0])
                    + " is one that is left over); balance it without --hungarian");
        }
    }
}
