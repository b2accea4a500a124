package org.maxbalance.internal.norm;

import java.util.Arrays;
import java.util.function.Consumer;
import org.maxbalance.internal.graph.Cancellation;

/**
 * Finds Newton's step roughly, by van der Vorst's BiCGSTAB (1992). Each equation is divided by all that passes its
 * vertex, so light vertices count as much as heavy ones. That costs the symmetry which conjugate gradients would need.
 */
final class NewtonSystem {
    /** The part of the surplus, in the 2-norm, that a step may leave. */
    private static final double ACCURACY = 1e-2;

    /**
     * How many rounds are tried without a preconditioner. Well-connected graphs converge within them, and their factors
     * would cost the most.
     */
    private static final int PLAIN_ROUNDS = 15;

    private static final int FACTORED_ROUNDS = 40;

    private final Flows flows;
    private final Cancellation cancellation;
    private final double[] iterate;
    private final double[] best;
    private final double[] residual;
    private final double[] direction;
    private final double[] image;
    private final double[] trial;
    private final double[] trialImage;
    private boolean needsFactors;
    private double leastSquares;

    NewtonSystem(Flows flows, Cancellation cancellation) {
        this.flows = flows;
        this.cancellation = cancellation;
        iterate = new double[flows.size()];
        best = new double[flows.size()];
        residual = new double[flows.size()];
        direction = new double[flows.size()];
        image = new double[flows.size()];
        trial = new double[flows.size()];
        trialImage = new double[flows.size()];
    }

    /** The step in units of 1 / P, for the flows as last measured. The next call overwrites it. */
    double[] solve(double damping) {
        needsFactors = needsFactors || !iterate(damping, vector -> {}, PLAIN_ROUNDS);
        if (needsFactors) {
            iterate(damping, Elimination.factor(flows, damping, cancellation)::solve, FACTORED_ROUNDS);
        }
        return best;
    }

    /** Returns whether the accuracy was reached. A breakdown ends it early, with the best iterate so far. */
    private boolean iterate(double damping, Consumer<double[]> preconditioner, int rounds) {
        double[] surplus = flows.surplus();
        Arrays.fill(iterate, 0);
        Arrays.fill(best, 0);
        System.arraycopy(surplus, 0, residual, 0, surplus.length);
        System.arraycopy(surplus, 0, direction, 0, surplus.length);
        double rho = dot(surplus, surplus);
        double goal = ACCURACY * ACCURACY * rho;
        leastSquares = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds && Double.isFinite(rho); round++) {
            apply(direction, damping, preconditioner, image);
            double alpha = rho / dot(surplus, image);
            if (move(alpha, image) <= goal) {
                return true;
            }
            apply(residual, damping, preconditioner, trialImage);
            double omega = dot(trialImage, residual) / dot(trialImage, trialImage);
            if (move(omega, trialImage) <= goal) {
                return true;
            }
            double next = dot(surplus, residual);
            double beta = next / rho * (alpha / omega);
            rho = next;
            for (int vertex = 0; vertex < direction.length; vertex++) {
                direction[vertex] = residual[vertex] + beta * (direction[vertex] - omega * image[vertex]);
            }
        }
        return false;
    }

    private void apply(double[] vector, double damping, Consumer<double[]> preconditioner, double[] product) {
        System.arraycopy(vector, 0, trial, 0, vector.length);
        preconditioner.accept(trial);
        flows.multiply(trial, damping, product);
    }

    /** Adds a multiple of the trial, whose image is given, and returns the residual's sum of squares. */
    private double move(double multiple, double[] product) {
        for (int vertex = 0; vertex < iterate.length; vertex++) {
            iterate[vertex] += multiple * trial[vertex];
            residual[vertex] -= multiple * product[vertex];
        }
        double squares = dot(residual, residual);
        if (squares < leastSquares) {
            leastSquares = squares;
            System.arraycopy(iterate, 0, best, 0, iterate.length);
        }
        return squares;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }
}
