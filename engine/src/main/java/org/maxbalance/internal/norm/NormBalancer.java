package org.maxbalance.internal.norm;

import java.util.function.DoubleConsumer;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * Minimises the convex sum of {@code exp(P (p[u] + w - p[v]))} over the arcs inside components. At the minimum each
 * row has the P-norm of its column.
 */
public final class NormBalancer {
    /** The residual at which rows and columns count as balanced. */
    public static final double TOLERANCE = 1e-8;

    /** Rounding alone can change a weight by this part of the numbers that it is made from. */
    private static final double ROUNDING = 0x1p-50;

    private static final int MAX_STEPS = 500;
    private static final int SWEEPS_PER_STEP = 4;
    private static final double REACH = 2;
    private static final double[] DAMPINGS = {1e-12, 1e-9, 1e-6, 1e-3};

    /** A residual, and the largest that counts as balanced. */
    public record Residual(double value, double tolerance) {
        public boolean isBalanced() {
            return value <= tolerance;
        }
    }

    private NormBalancer() {}

    public static int balance(
            Arcs arcs,
            Components components,
            double[] potential,
            double norm,
            DoubleConsumer observer,
            Cancellation cancellation) {
        Flows flows = new Flows(arcs, components, potential, norm, cancellation);
        NewtonSystem system = new NewtonSystem(flows, cancellation);
        double residual = flows.measure();
        int steps = 0;
        int level = 0;
        while (steps < MAX_STEPS && residual > Math.max(TOLERANCE, ROUNDING * norm * flows.scale()) / 2) {
            double before = residual;
            flows.advance(system.solve(DAMPINGS[level]), REACH);
            for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
                flows.sweep();
            }
            residual = flows.measure();
            if (residual > before / 2) {
                level = (level + 1) % DAMPINGS.length;
            }
            steps++;
            observer.accept(residual);
        }
        for (int vertex = 0; vertex < potential.length; vertex++) {
            potential[vertex] += flows.moved()[vertex];
        }
        return steps;
    }

    /** Measures afresh, from the input and the potential alone. */
    public static Residual residual(
            Arcs arcs, Components components, double[] potential, double norm, Cancellation cancellation) {
        Flows flows = new Flows(arcs, components, potential, norm, cancellation);
        double residual = flows.measure();
        double scale = flows.scale();
        for (double value : potential) {
            scale = Math.max(scale, 2 * Math.abs(value));
        }
        return new Residual(residual, Math.max(TOLERANCE, 4 * ROUNDING * norm * scale));
    }
}
