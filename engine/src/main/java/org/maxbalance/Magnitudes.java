package org.maxbalance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.problem.ProblemData;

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

    /**
     * {@return the sizes of the values in a problem} It takes O(m) time.
     *
     * @param problem the graph or matrix
     */
    public static Magnitudes of(Problem problem) {
        ProblemData data = problem.data();
        boolean matrix = data.isMatrix();
        Arcs entries = data.positions().withWeights(data.values());
        double largest = Double.NEGATIVE_INFINITY;
        double smallest = Double.POSITIVE_INFINITY;
        for (int entry = 0; entry < data.entryCount(); entry++) {
            double size = matrix ? data.modulus(entry) : data.value(entry);
            if ((size > largest || size < smallest) && entries.crosses(entry) && !(matrix && size == 0)) {
                largest = Math.max(largest, size);
                smallest = Math.min(smallest, size);
            }
        }
        DoubleSummaryStatistics diagonal = Arrays.stream(data.diagonalEntries())
                .mapToDouble(entry -> matrix ? data.modulus(entry) : data.value(entry))
                .summaryStatistics();
        if (matrix && diagonal.getCount() < problem.size()) {
            diagonal.accept(0);
        }
        return new Magnitudes(largest, smallest, matrix ? frobeniusNorm(data) : Double.NaN, diagonal);
    }

    /**
     * {@return a matrix's largest modulus off the diagonal, or a graph's largest weight; empty without arcs} Loops do
     * not count.
     */
    public OptionalDouble largest() {
        return largest;
    }

    /** {@return the smallest of the values that {@link #largest()} looks at} A matrix's zeros do not count. */
    public OptionalDouble smallest() {
        return smallest;
    }

    /** {@return a matrix's largest modulus on the diagonal, or a graph's heaviest loop; empty if there is none} */
    public OptionalDouble largestDiagonal() {
        return ifFinite(diagonal.getMax());
    }

    /**
     * {@return the smallest of the values that {@link #largestDiagonal()} looks at} A matrix's zeros count, stored or
     * not.
     */
    public OptionalDouble smallestDiagonal() {
        return ifFinite(diagonal.getMin());
    }

    /** {@return a matrix's Frobenius norm, diagonal included; empty for a graph, or if it is too large for a double} */
    public OptionalDouble frobeniusNorm() {
        return frobeniusNorm;
    }

    /** {@return the largest and the smallest value, and the norm} */
    @Override
    public String toString() {
        return "Magnitudes[largest=" + Phrases.number(largest) + ", smallest=" + Phrases.number(smallest)
                + ", frobeniusNorm=" + Phrases.number(frobeniusNorm) + "]";
    }

    /** The entries are scaled by a power of two, so that their squares neither overflow nor vanish. */
    private static double frobeniusNorm(ProblemData matrix) {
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
