package org.maxbalance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Reducible;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.check.Certificate;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.karp.KarpBalancer;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.sweep.Sweep;

/** One run of max-balancing: weigh the arcs, solve, place the components, certify. */
final class MaxBalancer {
    /** The largest imbalance that is certified, relative to the largest weight or potential. */
    private static final double TOLERANCE = 1e-11;

    /** Rounding in the potential, a logarithm and an exponential together stays below this share of their size. */
    private static final double ROUNDING = 0x1p-48;

    private final Problem problem;
    private final Options options;
    private final Listener listener;
    private final Cancellation cancellation;
    private final Weights weights;
    private final Arcs arcs;

    MaxBalancer(Problem problem, Options options, Listener listener) {
        if (options.method() == Method.KARP && problem.size() > KarpBalancer.MAX_VERTICES) {
            throw new BadInputException("the karp method needs quadratic memory and takes at most "
                    + KarpBalancer.MAX_VERTICES + " vertices, not " + problem.size() + "; use the fast method");
        }
        if (problem.kind() == Kind.MATRIX && options.epsilon().orElse(1) <= 0) {
            throw new BadInputException("epsilon is " + options.epsilon().getAsDouble()
                    + ", but for a matrix it is an entry's size; give a number above 0");
        }
        this.problem = problem;
        this.options = options;
        this.listener = listener;
        cancellation = listener::isCancelled;
        weights = Weights.of(problem, options.objective(), cancellation);
        arcs = weights.arcs();
    }

    Balancing run() {
        if (options.reducible() == Reducible.REJECT) {
            rejectArcsBetweenComponents();
        }
        Contractions log = new Contractions(arcs.size(), (cycles, cycle) -> {
            cancellation.check();
            listener.onIteration(iteration(cycles, cycle));
        });
        Solution solution = options.method() == Method.KARP
                ? KarpBalancer.solve(arcs, log, cancellation)
                : Sweep.solve(arcs, log, cancellation);
        listener.onChecking();
        placeComponents(solution);
        double imbalance = Certificate.imbalance(arcs, solution, cancellation);
        double tolerance = TOLERANCE * scale(solution.potential());
        if (!(imbalance <= tolerance)) {
            throw new SolverException("the answer failed its certificate: after " + log.count()
                    + " iterations a cut may be out of balance by " + Math.abs(weights.restore(imbalance))
                    + "; please report this input");
        }
        double[] potential = new double[arcs.size()];
        for (int vertex = 0; vertex < potential.length; vertex++) {
            potential[vertex] = weights.restore(solution.potential()[vertex]);
        }
        long arcCount = arcs.count(arcs::crosses, cancellation);
        List<String> warnings = new ArrayList<>();
        if (log.count() == 0 && options.epsilon().isEmpty()) {
            warnings.add(
                    arcCount == 0
                            ? "there are no arcs between different vertices, so there is nothing to balance"
                            : "the input has no cycle, so no cut can be balanced and nothing was moved; give an epsilon to push all arcs to it");
        }
        Scaling scaling = new MaxScaling(problem, weights.unit(), potential, log);
        warnings.addAll(RangeCheck.warnings(problem, potential, weights, cancellation));
        Optional<Iteration> first = log.count() == 0 ? Optional.empty() : Optional.of(iteration(log, 0));
        return new Balancing(
                scaling,
                solution.components(),
                arcCount,
                log.count(),
                first,
                Math.abs(weights.restore(imbalance)),
                warnings);
    }

    private Iteration iteration(Contractions log, int cycle) {
        return new Iteration(problem.positions(), log, cycle, weights.restore(log.mean(cycle)));
    }

    private void rejectArcsBetweenComponents() {
        Components components = Components.of(arcs, cancellation);
        IntStream.range(0, arcs.count())
                .filter(arc -> components.separates(arcs, arc))
                .findFirst()
                .ifPresent(arc -> {
                    throw new BadInputException(
                            "the input is reducible: the arc from " + problem.label(arcs.tail(arc))
                                    + " to " + problem.label(arcs.head(arc)) + " joins two of its " + components.count()
                                    + " strong components and lies on no cycle; set reducible to suppress or bound to accept such arcs");
                });
    }

    private void placeComponents(Solution solution) {
        Contractions log = solution.contractions();
        double bound = log.count() == 0
                ? Double.POSITIVE_INFINITY
                : log.mean(options.reducible() == Reducible.BOUND ? 0 : log.count() - 1);
        double epsilon = epsilonAsWeight();
        Components components = solution.components();
        double[] potential = solution.potential();
        Placement.place(arcs, components, potential, Math.min(bound, epsilon), cancellation);
        if (options.epsilon().isEmpty()) {
            return;
        }
        // Epsilon is a promise about the written result, so where rounding could break it the arcs go a little further.
        double margin = ROUNDING * (scale(potential) + Math.abs(epsilon) + (problem.kind() == Kind.MATRIX ? 1 : 0));
        double heaviest = arcs.heaviest(arc -> components.separates(arcs, arc), potential, cancellation);
        if (heaviest > (problem.kind() == Kind.MATRIX ? epsilon - margin : epsilon)) {
            Placement.place(arcs, components, potential, Math.min(bound, epsilon - margin), cancellation);
        }
    }

    private double epsilonAsWeight() {
        OptionalDouble epsilon = options.epsilon();
        if (epsilon.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double given = epsilon.getAsDouble();
        return (problem.kind() == Kind.MATRIX ? Elementary.logAbs(given) : given) / weights.unit();
    }

    private double scale(double[] potential) {
        double scale = weights.largest();
        for (double value : potential) {
            scale = Math.max(scale, Math.abs(value));
        }
        return scale;
    }
}
