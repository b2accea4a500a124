package org.maxbalance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Reducible;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.balance.MildPotential;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.check.Certificate;
import org.maxbalance.internal.check.WorstCut;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.karp.KarpBalancer;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.sweep.Sweep;

/**
 * One run of balancing: weigh the arcs, max-balance, place the components, certify. The other balances add a stage:
 * {@link Pivoting} before all, a {@link NormStage} or a {@link MildStage} after max-balancing, or {@link PowersOfTwo}
 * after placing.
 */
final class MaxBalancer {
    /** Rounding in the potential, a logarithm and an exponential together stays below this share of their size. */
    private static final double ROUNDING = 0x1p-48;

    private final Options options;
    private final Listener listener;
    private final Cancellation cancellation;
    private final Optional<Pivoting> pivoting;
    private final Problem input;
    /** The input with its rows permuted, for Hungarian scaling, or its negative entries transposed, for signed scaling. */
    private final Problem problem;

    private final FixedVertices fixed;
    private final Weights weights;
    private final Arcs arcs;
    private final List<String> warnings = new ArrayList<>();
    private final List<Advice> advice = new ArrayList<>();

    MaxBalancer(Problem input, Options options, Listener listener) {
        if (options.method() == Method.KARP && input.size() > KarpBalancer.MAX_VERTICES) {
            throw new BadInputException("the karp method needs quadratic memory and takes at most "
                    + KarpBalancer.MAX_VERTICES + " vertices, not " + input.size() + "; use the fast method");
        }
        if (options.signed()) {
            requireReal(input);
        }
        this.input = input;
        this.options = options;
        this.listener = listener;
        cancellation = listener::isCancelled;
        pivoting = options.hungarian() ? Optional.of(new Pivoting(input, cancellation)) : Optional.empty();
        problem = options.signed()
                ? input.withNegativeEntriesTransposed(cancellation)
                : pivoting.map(Pivoting::permuted).orElse(input);
        fixed = new FixedVertices(input, options.fixed());
        // A P-norm moves potentials by about 1, however small the weights are.
        weights = pivoting.map(Pivoting::weights)
                .orElseGet(() -> Weights.of(problem, options.objective(), options.balancesNorm() ? 1 : 0, cancellation))
                .constrained(problem, options, fixed, cancellation);
        arcs = weights.arcs();
    }

    Balancing run() {
        if (options.reducible() == Reducible.REJECT) {
            rejectArcsBetweenComponents();
        }
        Solution solution = HardArcs.solve(problem, weights, this::solve);
        Contractions log = solution.contractions();
        int iterations = log.iterations();
        // The stages below move the solution's potential in place, and mild scaling starts from it as it is now.
        Solution guide = new Solution(solution.potential().clone(), solution.components(), log, solution.scans());
        Supplier<MildStage> mild = () -> new MildStage(problem, weights, guide, pivoting, cancellation);
        double imbalance;
        if (options.balancesNorm()) {
            certifiedImbalance(solution);
            NormStage stage = new NormStage(weights, solution, options.norm(), listener);
            iterations = stage.balance();
            listener.onChecking();
            placeComponents(solution);
            imbalance = stage.certifiedResidual(problem.kind(), warnings);
            examineAccounts(solution);
            imbalance = roundToPowersOfTwo(solution) ? stage.residual() : imbalance;
        } else if (options.mild()) {
            certifiedImbalance(solution);
            MildStage stage = mild.get();
            MildPotential answer = stage.find();
            listener.onChecking();
            imbalance = stage.certifiedExcess(answer);
            System.arraycopy(answer.potential(), 0, solution.potential(), 0, arcs.size());
            imbalance = roundToPowersOfTwo(solution) ? stage.excess(solution.potential()) : imbalance;
        } else {
            listener.onChecking();
            placeComponents(solution);
            imbalance = certifiedImbalance(solution);
            imbalance = roundToPowersOfTwo(solution) ? worstGap(solution) : imbalance;
        }
        long arcCount = fixed.arcCount(problem, arcs, cancellation);
        warnOfWhatStayed(log, arcCount);
        Scaling scaling = scaling(solution);
        warnings.addAll(RangeCheck.warnings(scaling.reweighting(), weights, cancellation));
        advise(solution, scaling.reweighting().spread(), mild);
        Optional<Iteration> first =
                log.iterations() == 0 ? Optional.empty() : Optional.of(iteration(log, log.firstIteration(), 1));
        return new Balancing(
                scaling, fixed.expand(solution.components()), arcCount, iterations, first, imbalance, warnings, advice);
    }

    private static void requireReal(Problem table) {
        table.firstComplexEntry().ifPresent(entry -> {
            throw new BadInputException(
                    "--signed needs real entries, but the one in row " + table.label(table.row(entry)) + ", column "
                            + table.label(table.column(entry)) + " is complex and has no sign; leave it out");
        });
    }

    private void advise(Solution solution, double spread, Supplier<MildStage> mild) {
        Optional<Advice> onSpread = AdviceRules.wideSpread(problem, options, spread, mild);
        onSpread.ifPresent(advice::add);
        if (onSpread.isEmpty() && options.hungarian() && spread >= AdviceRules.RISKY_FOR_A_SOLVE) {
            warnings.add(AdviceRules.danger(options, spread) + "; check its residual on the input");
        }
        AdviceRules.loopBeyondBound(problem, options, weights, solution, cancellation)
                .ifPresent(advice::add);
        advice.addAll(AdviceRules.onInput(problem, options, Map.of("ratio", "true")));
    }

    /** Tells why a table's totals do not agree under a 1-norm balance, if they do not. */
    private void examineAccounts(Solution solution) {
        if (options.norm() != 1
                || input.kind() != Kind.MATRIX
                || input.firstComplexEntry().isPresent()) {
            return;
        }
        Accounts accounts = new Accounts(input, arcs, solution.components(), cancellation);
        if (!options.signed() && Arrays.stream(input.sharedValues()).anyMatch(value -> value < 0)) {
            Arcs payments = Weights.of(
                            input.withNegativeEntriesTransposed(cancellation), options.objective(), cancellation)
                    .arcs();
            accounts = new Accounts(input, payments, Components.of(payments, cancellation), cancellation);
            AdviceRules.negativeCells(accounts, solution.potential()).ifPresent(advice::add);
        }
        accounts.oneWayWarning().ifPresent(warnings::add);
    }

    private Solution solve() {
        AtomicInteger published = new AtomicInteger();
        Contractions log = new Contractions(arcs.size(), (cycles, cycle) -> {
            cancellation.check();
            published.setRelease(cycle + 1);
            if (!options.balancesNorm()) {
                listener.onIteration(iteration(cycles, cycle, cycles.iterations()));
            }
        });
        if (!options.balancesNorm()) {
            listener.onStart(new PartialBalancing(problem, weights, fixed, log, published));
        }
        return options.method() == Method.KARP
                ? KarpBalancer.solve(arcs, log, cancellation)
                : Sweep.solve(arcs, log, cancellation);
    }

    private Iteration iteration(Contractions log, int cycle, int sequence) {
        return new Iteration(
                problem.positions(),
                log,
                cycle,
                sequence,
                RangeCheck.requireFitRatio(weights.restore(log.mean(cycle))));
    }

    private double certifiedImbalance(Solution solution) {
        Contractions log = solution.contractions();
        double imbalance = Certificate.imbalance(arcs, solution, cancellation);
        double tolerance = weights.tolerance(solution.potential());
        if (!(imbalance <= tolerance)) {
            throw SolverException.uncertified("after " + log.iterations()
                    + " iterations a cut may be out of balance by " + Math.abs(weights.restore(imbalance)));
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
            fixed.anchor(solution.potential());
        }
        return options.powerOfTwo();
    }

    private double worstGap(Solution solution) {
        Arcs balanced = arcs.withWeights(arc -> arcs.weight(arc, solution.potential()), cancellation);
        return WorstCut.find(balanced, solution.components(), cancellation)
                .map(cut -> Math.abs(cut.heaviestIn() - cut.heaviestOut()))
                .orElse(0.0);
    }

    private Scaling scaling(Solution solution) {
        double[] potential = fixed.expand(weights.restore(solution.potential()));
        Reweighting reweighting = pivoting.map(pivots -> pivots.reweighting(potential))
                .orElseGet(() -> Reweighting.oneSided(input, problem.positions(), potential, options.powerOfTwo()));
        Optional<Matching> matching = pivoting.map(pivots -> pivots.matching(reweighting));
        return new Scaling(reweighting, options, solution.contractions(), weights.unit(), fixed, matching);
    }

    private void warnOfWhatStayed(Contractions log, long arcCount) {
        if (pivoting.isPresent()) {
            if (!problem.names().isEmpty() && pivoting.get().movesRows()) {
                warnings.add("rows were permuted, but the result names each after its column;"
                        + " matched_row in the potential file says which row of the input it is");
            }
        } else if (log.iterations() == 0 && arcs.transits().hasZero()) {
            warnings.add(
                    "no cycle has transit time, so no ratio can be balanced; the potential only meets the hard arcs");
        } else if (log.count() == 0 && options.epsilon().isEmpty()) {
            warnings.add(
                    arcCount == 0
                            ? "there are no arcs between different vertices, so there is nothing to balance"
                            : "the input has no cycle, so no cut can be balanced and nothing was moved"
                                    + (options.mild() ? "" : "; give an epsilon to push all arcs to it"));
        }
    }

    private void rejectArcsBetweenComponents() {
        Components components = Components.of(arcs, cancellation);
        IntStream.range(0, arcs.count())
                .filter(arc -> components.separates(arcs, arc))
                .findFirst()
                .ifPresent(arc -> {
                    throw new BadInputException(
                            "the input is reducible: the arc from " + problem.label(problem.row(arc))
                                    + " to " + problem.label(problem.column(arc)) + " joins two of its "
                                    + components.count()
                                    + " strong components and lies on no cycle; set reducible to suppress or bound to accept such arcs");
                });
    }

    private void placeComponents(Solution solution) {
        Contractions log = solution.contractions();
        double bound = options.hungarian() ? 0 : Double.POSITIVE_INFINITY;
        if (log.iterations() > 0) {
            bound = Math.min(
                    bound,
                    log.mean(options.reducible() == Reducible.BOUND ? log.firstIteration() : log.lastIteration()));
        }
        double epsilon = epsilonAsWeight();
        Components components = solution.components();
        double[] potential = solution.potential();
        Placement.place(arcs, components, potential, Math.min(bound, epsilon), cancellation);
        fixed.anchor(potential);
        if (options.epsilon().isEmpty()) {
            return;
        }
        // Epsilon is a promise about the written result, so where rounding could break it the arcs go a little further.
        double margin = ROUNDING
                * (weights.scale(potential) / arcs.transits().least()
                        + Math.abs(epsilon)
                        + (problem.kind() == Kind.MATRIX ? 1 : 0));
        double heaviest = arcs.heaviest(arc -> components.separates(arcs, arc), potential, cancellation);
        if (heaviest > (problem.kind() == Kind.MATRIX ? epsilon - margin : epsilon)) {
            Placement.place(arcs, components, potential, Math.min(bound, epsilon - margin), cancellation);
            fixed.anchor(potential);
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
