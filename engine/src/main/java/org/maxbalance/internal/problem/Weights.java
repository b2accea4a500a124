package org.maxbalance.internal.problem;

import java.util.function.IntToDoubleFunction;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.problem.Settings.Objective;

/**
 * A problem as the algorithms see it: additive weights, of which the heaviest are balanced.
 *
 * @param unit what the weight 1 stands for, a signed power of two. It is negative for {@link Objective#MIN}, and
 *     brings a graph's extreme weights to where their squares and sums neither overflow nor vanish.
 * @param largest the largest size of an arc's weight, loops left out
 */
public record Weights(Arcs arcs, double unit, double largest) {
    private static final int SAFE_EXPONENT = 256;

    /** The error that a certificate allows, relative to the largest weight or potential. */
    private static final double TOLERANCE = 1e-11;

    public static Weights of(ProblemData problem, Objective objective, Cancellation cancellation) {
        return of(problem, objective, 0, cancellation);
    }

    /**
     * For work that looks at few of a full table's entries. A real matrix's logarithms are then {@linkplain
     * Arcs#withLogarithms not stored}.
     */
    public static Weights sparingMemory(ProblemData problem, Objective objective, Cancellation cancellation) {
        if (problem.isGraph() || problem.isComplex() || !problem.positions().isDense() || objective != Objective.MAX) {
            return of(problem, objective, cancellation);
        }
        Arcs arcs = problem.positions().withWeights(problem.values()).withLogarithms();
        return new Weights(arcs, 1, arcs.census(cancellation).largest());
    }

    /** In a unit that also suits numbers of the given size, which then counts as a weight's. */
    public static Weights of(ProblemData problem, Objective objective, double otherSize, Cancellation cancellation) {
        double sign = objective == Objective.MAX ? 1 : -1;
        double[] weights = problem.isMatrix() ? logarithms(problem, sign, cancellation) : problem.values();
        Arcs arcs = problem.positions().withWeights(weights);
        double largest = Math.max(otherSize, arcs.census(cancellation).largest());
        int exponent = largest == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(largest));
        double unit = Math.abs(exponent) > SAFE_EXPONENT ? Math.scalb(sign, exponent) : sign;
        if (problem.isMatrix() || unit == 1) {
            return new Weights(arcs, unit, largest);
        }
        double[] scaled = new double[weights.length];
        Parallel.blocks(weights.length, cancellation, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                scaled[entry] = weights[entry] / unit;
            }
        });
        return new Weights(problem.positions().withWeights(scaled), unit, largest / Math.abs(unit));
    }

    /**
     * The same weights, with the transit times if the settings ask for ratios, and with the fixed vertices merged into
     * one.
     */
    public Weights constrained(ProblemData problem, Settings settings, FixedVertices fixed, Cancellation cancellation) {
        Arcs timed = settings.ratio() ? arcs.withTransits(problem.requireTransits()) : arcs;
        return new Weights(fixed.merge(timed, cancellation), unit, largest);
    }

    /** A weight, mean or potential in the input's own terms. Never a negative zero. */
    public double restore(double weight) {
        return weight * unit + 0.0;
    }

    public double[] restore(double[] potential) {
        double[] restored = new double[potential.length];
        for (int vertex = 0; vertex < potential.length; vertex++) {
            restored[vertex] = restore(potential[vertex]);
        }
        return restored;
    }

    /** The size of the numbers that a weight under this potential is made from. */
    public double scale(double[] potential) {
        return Math.max(largest, largest(potential));
    }

    /** The largest error in a weight or ratio that is certified under this potential. */
    public double tolerance(double[] potential) {
        return TOLERANCE * scale(potential) / arcs.transits().least();
    }

    /**
     * The most by which any entry is above the level that is claimed for it, in the input's own terms.
     *
     * @throws SolverFailure if that is more than rounding
     */
    public double certifiedExcess(double[] potential, IntToDoubleFunction levelOfArc, Cancellation cancellation) {
        double excess = Parallel.max(arcs.count(), cancellation, (from, to) -> {
            double worst = 0;
            for (int arc = from; arc < to; arc++) {
                // Neither an absent arc nor an infinite level claims anything, and their difference is no number.
                double level =
                        arcs.weight(arc) == Arcs.ABSENT ? Double.POSITIVE_INFINITY : levelOfArc.applyAsDouble(arc);
                if (level != Double.POSITIVE_INFINITY || arcs.isHard(arc)) {
                    worst = Math.max(worst, arcs.excess(arc, potential, level));
                }
            }
            return worst;
        });
        if (!(excess <= tolerance(potential))) {
            throw SolverFailure.uncertified("an arc is beyond the mean by " + Math.abs(restore(excess)));
        }
        return Math.abs(restore(Math.max(0, excess)));
    }

    /** The largest size among some values. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private static double[] logarithms(ProblemData matrix, double sign, Cancellation cancellation) {
        double[] weights = new double[matrix.entryCount()];
        Parallel.blocks(weights.length, cancellation, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                double log = matrix.isComplex()
                        ? Elementary.logAbs(matrix.value(entry), matrix.imaginary(entry))
                        : Elementary.logAbs(matrix.value(entry));
                weights[entry] = log == Arcs.ABSENT ? log : sign * log;
            }
        });
        return weights;
    }
}
