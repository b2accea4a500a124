package org.maxbalance.internal.result;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.problem.Positions;
import org.maxbalance.internal.problem.ProblemData;

/**
 * Shifts each entry's weight by its row's potential less its column's. Where the two are the same, loops and the
 * diagonal keep their bits. The arrays are shared, and never written to.
 */
public final class Reweighting {
    private final ProblemData problem;
    private final Arcs entries;
    private final double[] rows;
    private final double[] columns;
    private final boolean powerOfTwo;

    private Reweighting(ProblemData problem, Positions ends, double[] rows, double[] columns, boolean powerOfTwo) {
        this.problem = problem;
        this.rows = rows;
        this.columns = columns;
        this.powerOfTwo = powerOfTwo;
        entries = ends.withWeights(problem.values());
    }

    /**
     * One potential for both sides. With {@code powerOfTwo}, it holds multiples of ln 2, and only exponents change.
     *
     * @param ends the tail and head of each entry's arc: its own position, unless signed balancing has reversed it
     */
    public static Reweighting oneSided(ProblemData problem, Positions ends, double[] potential, boolean powerOfTwo) {
        return new Reweighting(problem, ends, potential, potential, powerOfTwo);
    }

    public static Reweighting twoSided(ProblemData matrix, double[] rows, double[] columns) {
        return new Reweighting(matrix, matrix.positions(), rows, columns, false);
    }

    public ProblemData problem() {
        return problem;
    }

    /** The entries' arcs, with the problem's values for weights. */
    public Arcs entries() {
        return entries;
    }

    public double[] rowPotential() {
        return rows;
    }

    public double[] potential() {
        return columns;
    }

    /** The larger of the rows' and the columns' spread. */
    public double spread() {
        return Math.max(spread(rows), spread(columns));
    }

    /** The largest value less the smallest; zero without values. */
    public static double spread(double[] values) {
        return Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
    }

    public boolean isPowerOfTwo() {
        return powerOfTwo;
    }

    /** The result's values: of the real parts, or of the imaginary ones. */
    public double[] values(boolean imaginary) {
        double[] values = new double[entries.count()];
        Parallel.blocks(values.length, Cancellation.NEVER, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                values[entry] = shifted(imaginary ? problem.imaginary(entry) : problem.value(entry), shift(entry));
            }
        });
        return values;
    }

    public double shift(int entry) {
        return rows[entries.tail(entry)] - columns[entries.head(entry)];
    }

    public double shifted(double value, double shift) {
        if (shift == 0) {
            return value;
        }
        if (powerOfTwo) {
            return Math.scalb(value, (int) Math.rint(shift / Elementary.LN_2));
        }
        return problem.isGraph() ? value + shift : Elementary.timesExp(value, shift);
    }
}
