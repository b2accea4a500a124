package org.maxbalance;

import java.util.Arrays;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.numeric.Elementary;

/**
 * Shifts each entry's weight by its row's potential less its column's. Where the two are the same, loops and the
 * diagonal keep their bits. The arrays are shared, and never written to.
 */
final class Reweighting {
    private final Problem problem;
    private final Arcs entries;
    private final double[] rows;
    private final double[] columns;
    private final boolean powerOfTwo;

    private Reweighting(Problem problem, Positions ends, double[] rows, double[] columns, boolean powerOfTwo) {
        this.problem = problem;
        this.rows = rows;
        this.columns = columns;
        this.powerOfTwo = powerOfTwo;
        entries = ends.withWeights(problem.sharedValues());
    }

    /**
     * One potential for both sides. With {@code powerOfTwo}, it holds multiples of ln 2, and only exponents change.
     *
     * @param ends the tail and head of each entry's arc: its own position, unless signed balancing has reversed it
     */
    static Reweighting oneSided(Problem problem, Positions ends, double[] potential, boolean powerOfTwo) {
        return new Reweighting(problem, ends, potential, potential, powerOfTwo);
    }

    static Reweighting twoSided(Problem matrix, double[] rows, double[] columns) {
        return new Reweighting(matrix, matrix.positions(), rows, columns, false);
    }

    Problem problem() {
        return problem;
    }

    /** The entries' arcs, with the problem's values for weights. */
    Arcs entries() {
        return entries;
    }

    double[] rowPotential() {
        return rows;
    }

    double[] potential() {
        return columns;
    }

    /** The larger of the rows' and the columns' spread. */
    double spread() {
        return Math.max(spread(rows), spread(columns));
    }

    /** The largest value less the smallest; zero without values. */
    static double spread(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }

    boolean isPowerOfTwo() {
        return powerOfTwo;
    }

    /** The result's values: of the real parts, or of the imaginary ones. */
    double[] values(boolean imaginary) {
        double[] values = new double[entries.count()];
        Parallel.blocks(values.length, Cancellation.NEVER, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                values[entry] = shifted(imaginary ? problem.imaginary(entry) : problem.value(entry), shift(entry));
            }
        });
        return values;
    }

    double shift(int entry) {
        return rows[entries.tail(entry)] - columns[entries.head(entry)];
    }

    double shifted(double value, double shift) {
        if (shift == 0) {
            return value;
        }
        if (powerOfTwo) {
            return Math.scalb(value, (int) Math.rint(shift / Elementary.LN_2));
        }
        return problem.kind() == Kind.GRAPH ? value + shift : Elementary.timesExp(value, shift);
    }
}
