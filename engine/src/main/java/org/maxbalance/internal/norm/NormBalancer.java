package org.maxbalance.internal.norm;

import java.util.function.DoubleConsumer;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;

/**
 * Minimises the convex sum of {@code exp(P (p[u] + w - p[v]))} over the arcs inside components. At the minimum each
 * row has the P-norm of its column.
 *
 * <p>A step of Newton's method moves whole regions at once, where Osborne's sweeps would crawl. A few sweeps after each
 * mend what its linear model got wrong at single vertices. Start from the max-balanced potential, the limit for large
 * P: there every cut's flows out and in are within a factor of its number of arcs.
 */
public final class NormBalancer {
    /** The residual at which rows and columns count as balanced. */
    public static final double TOLERANCE = 1e-8;

    /** Rounding alone can change a weight by this part of the numbers that it is made from. */
    private static final double ROUNDING = 0x1p-50;

    private static final int MAX_STEPS = 500;
    private static final int SWEEPS_PER_STEP = 4;

    /** How far, as a logarithm, a step may trust the linear model of a growing flow. */
    private static final double REACH = 2;

    /**
     * Long graphs need almost no damping. But then a cluster that hangs on very light arcs keeps drifting, and upsets
     * the light vertices beside it. So whenever a step gains little, the next damping has its turn.
     */
    private static final double[] DAMPINGS = {1e-12, 1e-9, 1e-6, 1e-3};

    private static final double GOOD_GAIN = 2;

    /** A residual, and the largest that counts as balanced: more than usual only where rounding forces it. */
    public record Residual(double value, double tolerance) {
        public boolean isBalanced() {
            return value <= tolerance;
        }
    }

    private NormBalancer() {}

    /** Moves the potential in place, and tells the observer of each step's residual. It may give up short of the goal. */
    public static void balance(
            Arcs arcs,
            Components components,
            double[] potential,
            double norm,
            DoubleConsumer observer,
            Cancellation cancellation) {
        Flows flows = new Flows(arcs, components, potential, norm, cancellation);
        NewtonSystem system = new NewtonSystem(flows, cancellation);
        double residual = flows.measure();
        int turn = 0;
        // Half the tolerance is left for the rounding of the final potential.
        for (int step = 0;
                step < MAX_STEPS && 2 * residual > Math.max(TOLERANCE, ROUNDING * norm * flows.scale());
                step++) {
            double before = residual;
            flows.advance(system.solve(DAMPINGS[turn]), REACH);
            for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
                flows.sweep();
            }
            residual = flows.measure();
            turn = residual * GOOD_GAIN > before ? (turn + 1) % DAMPINGS.length : turn;
            observer.accept(residual);
        }
        for (int vertex = 0; vertex < potential.length; vertex++) {
            potential[vertex] += flows.moved()[vertex];
        }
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
