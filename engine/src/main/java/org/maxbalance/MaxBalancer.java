package org.maxbalance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Reducible;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.check.Certificate;
import org.maxbalance.internal.check.WorstCut;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.karp.KarpBalancer;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.sweep.Sweep;

/**
 * One run of balancing: weigh the arcs, max-balance, place the components, certify. The other balances add a stage:
 * {@link Pivoting} before all, a {@link NormStage} after max-balancing, or {@link PowersOfTwo} after placing.
 */
final class MaxBalancer {
    /** Rounding in the potential, a logarithm and an exponential together stays below this share of their size. */
    private static final double ROUNDING = 0x1p-48;

    private final Options options;
    private final Listener listener;
    private final Cancellation cancellation;
    private final Optional<Pivoting> pivoting;
    /** With its rows permuted, for Hungarian scaling. */
    private final Problem problem;

    private final Weights weights;
    private final Arcs arcs;
    private final List<String> warnings = new ArrayList<>();

    MaxBalancer(Problem input, Options options, Listener listener) {
        if (options.method() == Method.KARP && input.size() > KarpBalancer.MAX_VERTICES) {
            throw new BadInputException("the karp method needs quadratic memory and takes at most "
                    + KarpBalancer.MAX_VERTICES + " vertices, not " + input.size() + "; use the fast method");
        }
        this.options = options;
        this.listener = listener;
        cancellation = listener::isCancelled;
        pivoting = options.hungarian() ? Optional.of(new Pivoting(input, cancellation)) : Optional.empty();
        problem = pivoting.map(Pivoting::permuted).orElse(input);
        // A P-norm moves potentials by about 1, however small the weights are.
        weights = pivoting.map(Pivoting::weights)
                .orElseGet(() -> Weights.of(input, options.objective(), options.balancesNorm() ? 1 : 0, cancellation));
        arcs = weights.arcs();
    }

    Balancing run() {
        if (options.reducible() == Reducible.REJECT) {
            rejectArcsBetweenComponents();
        }
        Solution solution = solve();
        Contractions log = solution.contractions();
        int iterations = log.count();
        double imbalance;
        if (options.balancesNorm()) {
            certifiedImbalance(solution);
            NormStage stage = new NormStage(weights, solution, options.norm(), listener);
            iterations = stage.balance();
            listener.onChecking();
            placeComponents(solution);
            imbalance = stage.certifiedResidual(problem.kind(), warnings);
            imbalance = roundToPowersOfTwo(solution) ? stage.residual() : imbalance;
        } else {
            listener.onChecking();
            placeComponents(solution);
            imbalance = certifiedImbalance(solution);
            imbalance = roundToPowersOfTwo(solution) ? worstGap(solution) : imbalance;
        }
        long arcCount = arcs.crossingCount(cancellation);
        warnOfWhatStayed(log, arcCount);
        Scaling scaling = scaling(solution);
        warnings.addAll(RangeCheck.warnings(scaling.reweighting(), weights, cancellation));
        Optional<Iteration> first = log.count() == 0 ? Optional.empty() : Optional.of(iteration(log, 0));
        return new Balancing(scaling, solution.components(), arcCount, iterations, first, imbalance, warnings);
    }

    private Solution solve() {
        Contractions log = new Contractions(arcs.size(), (cycles, cycle) -> {
            cancellation.check();
            if (!options.balancesNorm()) {
                listener.onIteration(iteration(cycles, cycle));
            }
        });
        return options.method() == Method.KARP
                ? KarpBalancer.solve(arcs, log, cancellation)
                : Sweep.solve(arcs, log, cancellation);
    }

    private Iteration iteration(Contractions log, int cycle) {
        return new Iteration(problem.positions(), log, cycle, weights.restore(log.mean(cycle)));
    }

    private double certifiedImbalance(Solution solution) {
        Contractions log = solution.contractions();
        double imbalance = Certificate.imbalance(arcs, solution, cancellation);
        double tolerance = weights.tolerance(solution.potential());
        if (!(imbalance <= tolerance)) {
            throw SolverException.uncertified("after " + log.count() + " iterations a cut may be out of balance by "
                    + Math.abs(weights.restore(imbalance)));
        }
        if (options.hungarian() && log.count() > 0 && log.mean(0) > tolerance) {
            throw SolverException.uncertified("an exchange of rows would gain " + log.mean(0) + " for each");
        }
        return Math.abs(weights.restore(imbalance));
    }

    /** Returns whether it was asked for. */
    private boolean roundToPowersOfTwo(Solution solution) {
        if (options.powerOfTwo()) {
            PowersOfTwo.round(solution.potential());
        }
        return options.powerOfTwo();
    }

    private double worstGap(Solution solution) {
        double[] balanced = new double[arcs.count()];
        Parallel.blocks(balanced.length, cancellation, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                balanced[arc] = arcs.weight(arc, solution.potential());
            }
        });
        return WorstCut.find(problem.positions().withWeights(balanced), solution.components(), cancellation)
                .map(cut -> Math.abs(cut.heaviestIn() - cut.heaviestOut()))
                .orElse(0.0);
    }

    private Scaling scaling(Solution solution) {
        double[] potential = weights.restore(solution.potential());
        Reweighting reweighting = pivoting.map(pivots -> pivots.reweighting(potential))
                .orElseGet(() -> Reweighting.similarity(problem, potential, options.powerOfTwo()));
        Optional<Matching> matching = pivoting.map(pivots -> pivots.matching(reweighting));
        return new Scaling(reweighting, options, solution.contractions(), weights.unit(), matching);
    }

    private void warnOfWhatStayed(Contractions log, long arcCount) {
        if (pivoting.isPresent()) {
            if (!problem.names().isEmpty() && pivoting.get().movesRows()) {
                warnings.add("rows were permuted, but the result names each after its column;"
                        + " matched_row in the potential file says which row of the input it is");
            }
        } else if (log.count() == 0 && options.epsilon().isEmpty()) {
            warnings.add(
                    arcCount == 0
                            ? "there are no arcs between different vertices, so there is nothing to balance"
                            : "the input has no cycle, so no cut can be balanced and nothing was moved; give an epsilon to push all arcs to it");
        }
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
        double bound = options.hungarian() ? 0 : Double.POSITIVE_INFINITY;
        if (log.count() > 0) {
            bound = Math.min(bound, log.mean(options.reducible() == Reducible.BOUND ? 0 : log.count() - 1));
        }
        double epsilon = epsilonAsWeight();
        Components components = solution.components();
        double[] potential = solution.potential();
        Placement.place(arcs, components, potential, Math.min(bound, epsilon), cancellation);
        if (options.epsilon().isEmpty()) {
            return;
        }
        // Epsilon is a promise about the written result, so where rounding could break it the arcs go a little further.
        double margin =
                ROUNDING * (weights.scale(potential) + Math.abs(epsilon) + (problem.kind() == Kind.MATRIX ? 1 : 0));
        double heaviest = arcs.heaviest(arc -> components.separates(arcs, arc), potential, cancellation);
        if (heaviest > (problem.kind() == Kind.MATRIX ? epsilon - margin : epsilon)) {
            Placement.place(arcs, components, potential, Math.min(bound, epsilon - margin), cancellation);
        }
    }

    /** With room for what rounding to powers of two may add. */
    private double epsilonAsWeight() {
        if (options.epsilon().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double given = options.epsilon().getAsDouble();
        double weight = (problem.kind() == Kind.MATRIX ? Elementary.logAbs(given) : given) / weights.unit();
        return options.powerOfTwo() ? weight - Elementary.LN_2 : weight;
    }
}
