package org.maxbalance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.graph.Arcs;

/** The sizes of a problem's values, for comparing it before and after balancing. */
public final class Magnitudes {
    private final OptionalDouble largest;
    private final OptionalDouble smallest;
    private final OptionalDouble frobeniusNorm;
    private final DoubleSummaryStatistics diagonal;

    private Magnitudes(double largest, double smallest, double frobeniusNorm, DoubleSummaryStatistics diagonal) {
        this.diagonal = diagonal;
        this.largest = ifFinite(largest);
        this.smallest = ifFinite(smallest);
        this.frobeniusNorm = ifFinite(frobeniusNorm);
    }

    /** Measures a problem, in time linear in its entries. */
    public static Magnitudes of(Problem problem) {
        boolean matrix = problem.kind() == Kind.MATRIX;
        Arcs entries = problem.positions().withWeights(problem.sharedValues());
        double largest = Double.NEGATIVE_INFINITY;
        double smallest = Double.POSITIVE_INFINITY;
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            double size = matrix ? modulus(problem, entry) : problem.value(entry);
            if ((size > largest || size < smallest) && entries.crosses(entry) && !(matrix && size == 0)) {
                largest = Math.max(largest, size);
                smallest = Math.min(smallest, size);
            }
        }
        DoubleSummaryStatistics diagonal = Arrays.stream(problem.diagonalEntries())
                .mapToDouble(entry -> matrix ? modulus(problem, entry) : problem.value(entry))
                .summaryStatistics();
        if (matrix && diagonal.getCount() < problem.size()) {
            diagonal.accept(0);
        }
        return new Magnitudes(largest, smallest, matrix ? frobeniusNorm(problem) : Double.NaN, diagonal);
    }

    /** A matrix's largest modulus off the diagonal, or a graph's largest weight but for loops; empty without arcs. */
    public OptionalDouble largest() {
        return largest;
    }

    /** The smallest of the same values. A matrix's zeros do not count. */
    public OptionalDouble smallest() {
        return smallest;
    }

    /** A matrix's largest modulus on the diagonal, or a graph's heaviest loop; empty if there is none. */
    public OptionalDouble largestDiagonal() {
        return ifFinite(diagonal.getMax());
    }

    /** The smallest of the same values. Here a matrix's zeros count, stored or not. */
    public OptionalDouble smallestDiagonal() {
        return ifFinite(diagonal.getMin());
    }

    /** A matrix's Frobenius norm, diagonal included. Empty for a graph, and if it is too large for a double. */
    public OptionalDouble frobeniusNorm() {
        return frobeniusNorm;
    }

    static double modulus(Problem matrix, int entry) {
        double real = matrix.value(entry);
        return matrix.isComplex() ? StrictMath.hypot(real, matrix.imaginary(entry)) : Math.abs(real);
    }

    /** Scaled by a power of two, so that the squares neither overflow nor vanish. */
    private static double frobeniusNorm(Problem matrix) {
        int exponent = Double.MIN_EXPONENT;
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            exponent = Math.max(exponent, Math.getExponent(matrix.value(entry)));
            exponent = Math.max(exponent, Math.getExponent(matrix.imaginary(entry)));
        }
        double scale = Math.scalb(1.0, -exponent);
        double squares = 0;
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            double real = matrix.value(entry) * scale;
            double imaginary = matrix.imaginary(entry) * scale;
            squares += real * real + imaginary * imaginary;
        }
        return Math.scalb(Math.sqrt(squares), exponent);
    }

    private static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
