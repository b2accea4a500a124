package org.maxbalance;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.result.Reweighting;

/**
 * Takes eigenvectors of {@code D A D^-1} back to eigenvectors of {@code A}, as LAPACK's {@code gebak} does.
 *
 * <p>A right eigenvector y becomes {@code D^-1 y}, and a left one {@code D y}. Only where the largest element of that
 * would be beyond about 1e150 or below 1e-150, the vector is also divided by a positive number that brings it to about
 * 1. So the result is finite and not zero even if D itself overflows. No argument is changed.
 */
public final class EigenvectorMap {
    /** The square of the exponential of anything smaller in size is a normal double. */
    private static final double SAFE_LOGARITHM = 345;

    private static final int LEFT = 1;
    private static final int RIGHT = -1;

    private final Reweighting reweighting;
    private final Supplier<int[]> permutation;
    /** The vertex that each element of a given vector belongs to. */
    private final int[] order;

    EigenvectorMap(Reweighting reweighting, Supplier<int[]> permutation) {
        this(
                reweighting,
                permutation,
                IntStream.range(0, reweighting.problem().size()).toArray());
    }

    private EigenvectorMap(Reweighting reweighting, Supplier<int[]> permutation, int[] order) {
        this.reweighting = reweighting;
        this.permutation = permutation;
        this.order = order;
    }

    /**
     * {@return the map for eigenvectors of the block triangular form} That form's row and column k are the balanced
     * matrix's row and column {@link Balancing#permutation() permutation()[k]}. The map's results are in the input's
     * order too. It costs as much as that permutation.
     */
    public EigenvectorMap permuted() {
        return new EigenvectorMap(reweighting, permutation, permutation.get());
    }

    /**
     * {@return the input's real right eigenvector} It takes O(n) time.
     *
     * @param vector the balanced matrix's eigenvector
     * @throws BadInputException if it does not have n finite elements
     */
    public double[] right(double[] vector) {
        return map(RIGHT, vector)[0];
    }

    /**
     * {@return the input's complex right eigenvector, as its real and its imaginary parts} It takes O(n) time.
     *
     * @param real the real parts of the balanced matrix's eigenvector
     * @param imaginary its imaginary parts
     * @throws BadInputException if a part does not have n finite elements
     */
    public double[][] right(double[] real, double[] imaginary) {
        return map(RIGHT, real, imaginary);
    }

    /**
     * {@return the input's real left eigenvector} It takes O(n) time.
     *
     * @param vector the balanced matrix's eigenvector
     * @throws BadInputException if it does not have n finite elements
     */
    public double[] left(double[] vector) {
        return map(LEFT, vector)[0];
    }

    /**
     * {@return the input's complex left eigenvector, as its real and its imaginary parts} It takes O(n) time.
     *
     * @param real the real parts of the balanced matrix's eigenvector, conjugated or not
     * @param imaginary its imaginary parts
     * @throws BadInputException if a part does not have n finite elements
     */
    public double[][] left(double[] real, double[] imaginary) {
        return map(LEFT, real, imaginary);
    }

    private double[][] map(int side, double[]... parts) {
        double[] potential = reweighting.potential();
        double top = Double.NEGATIVE_INFINITY;
        for (double[] part : parts) {
            requireVector(part);
            for (int index = 0; index < order.length; index++) {
                top = Math.max(top, Elementary.logAbs(part[index]) + side * potential[order[index]]);
            }
        }
        double excess = Double.isFinite(top) && Math.abs(top) > SAFE_LOGARITHM
                ? Math.rint(top / Elementary.LN_2) * Elementary.LN_2
                : 0;
        double[][] mapped = new double[parts.length][order.length];
        for (int part = 0; part < parts.length; part++) {
            for (int index = 0; index < order.length; index++) {
                int vertex = order[index];
                mapped[part][vertex] = reweighting.shifted(parts[part][index], side * potential[vertex] - excess);
            }
        }
        return mapped;
    }

    private void requireVector(double[] vector) {
        if (vector.length != order.length) {
            throw new BadInputException(
                    "the vector has " + vector.length + " elements, but the matrix has " + order.length + " rows");
        }
        for (int index = 0; index < vector.length; index++) {
            if (!Double.isFinite(vector[index])) {
                throw new BadInputException(
                        "the vector has an element that is not finite: element " + index + " is " + vector[index]);
            }
        }
    }
}
