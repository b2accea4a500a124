package org.maxbalance.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.maxbalance.internal.advice.Accounts;
import org.maxbalance.internal.advice.AdviceRules;
import org.maxbalance.internal.advice.Finding;
import org.maxbalance.internal.balance.MildPotential;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.check.Certificate;
import org.maxbalance.internal.check.WorstCut;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.RigidGroups;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.karp.KarpBalancer;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.problem.FixedVertices;
import org.maxbalance.internal.problem.HardArcs;
import org.maxbalance.internal.problem.InputFailure;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.result.ContractedCycle;
import org.maxbalance.internal.result.PowersOfTwo;
import org.maxbalance.internal.result.RangeCheck;
import org.maxbalance.internal.result.Reweighting;
import org.maxbalance.internal.result.Scaling;
import org.maxbalance.internal.result.SettledClusters;
import org.maxbalance.internal.sweep.Sweep;

/**
 * One run of balancing: weigh the arcs, max-balance, place the components, certify. The other balances add a stage:
 * {@link HungarianStage} before all, a {@link NormStage} or a {@link MildStage} after max-balancing, or {@link PowersOfTwo}
 * after placing.
 *
 * <p>Every run passes through here, so it prefers plain conditions to lambdas, each of which slows a first call.
 */
public final class BalanceRun {
    /** Rounding in the potential, a logarithm and an exponential together stays below this share of their size. */
    private static final double ROUNDING = 0x1p-48;

    private final Settings settings;
    private final RunObserver observer;
    private final Cancellation cancellation;
    private final Optional<HungarianStage> hungarian;
    private final ProblemData input;
    /** The input with its rows permuted, for Hungarian scaling, or its negative entries transposed, for signed scaling. */
    private final ProblemData problem;

    private final FixedVertices fixed;
    private final Weights weights;
    private final Arcs arcs;
    private final List<String> warnings = new ArrayList<>();
    private final List<Finding> advice = new ArrayList<>();

    private BalanceRun(ProblemData input, Settings settings, RunObserver observer) {
        if (settings.karp() && input.size() > KarpBalancer.MAX_VERTICES) {
            throw new InputFailure("the karp method needs quadratic memory and takes at most "
                    + KarpBalancer.MAX_VERTICES + " vertices, not " + input.size() + "; use the fast method");
        }
        if (settings.signed()) {
            requireReal(input);
        }
        this.input = input;
        this.settings = settings;
        this.observer = observer;
        cancellation = observer.cancellation();
        hungarian = settings.hungarian() ? Optional.of(new HungarianStage(input, cancellation)) : Optional.empty();
        problem = settings.signed()
                ? input.withNegativeEntriesTransposed(cancellation)
                : hungarian.isPresent() ? hungarian.get().permuted() : input;
        fixed = new FixedVertices(input, settings.fixed());
        weights = weigh().constrained(problem, settings, fixed, cancellation);
        arcs = weights.arcs();
    }

    private Weights weigh() {
        if (hungarian.isPresent()) {
            return hungarian.get().weights();
        }
        // A P-norm moves potentials by about 1, however small the weights are.
        return settings.balancesNorm() || settings.mild() || settings.karp()
                ? Weights.of(problem, settings.objective(), settings.balancesNorm() ? 1 : 0, cancellation)
                : Weights.sparingMemory(problem, settings.objective(), cancellation);
    }

    /**
     * Balances a problem under settings that suit it.
     *
     * @throws InputFailure if the problem cannot be balanced as asked
     * @throws SolverFailure if no certified answer was reached
     */
    public static BalanceResult run(ProblemData input, Settings settings, RunObserver observer) {
        return new BalanceRun(input, settings, observer).balance();
    }

    private BalanceResult balance() {
        if (settings.reducible() == Settings.Reducible.REJECT) {
            rejectArcsBetweenComponents();
        }
        Solution solution = HardArcs.solve(problem, weights, this::solve);
        Contractions log = solution.contractions();
        int iterations = log.iterations();
        // The stages below move the solution's potential in place, and mild scaling starts from it as it is now.
        Solution guide = new Solution(solution.potential().clone(), solution.components(), log, solution.scans());
        double imbalance;
        if (settings.balancesNorm()) {
            certifiedImbalance(solution);
            NormStage stage = new NormStage(weights, solution, settings.norm(), observer);
            iterations = stage.balance();
            observer.onChecking().run();
            placeComponents(solution);
            imbalance = stage.certifiedResidual(problem.isGraph(), warnings);
            examineAccounts(solution);
            imbalance = roundToPowersOfTwo(solution) ? stage.residual() : imbalance;
        } else if (settings.mild()) {
            certifiedImbalance(solution);
            MildStage stage = mildStage(guide);
            MildPotential answer = stage.find();
            observer.onChecking().run();
            imbalance = stage.certifiedExcess(answer);
            System.arraycopy(answer.potential(), 0, solution.potential(), 0, arcs.size());
            imbalance = roundToPowersOfTwo(solution) ? stage.excess(solution.potential()) : imbalance;
            AdviceRules.wideMildSpread(settings, Reweighting.spread(solution.potential()), stage::shrinkage)
                    .ifPresent(warnings::add);
        } else {
            observer.onChecking().run();
            placeComponents(solution);
            imbalance = certifiedImbalance(solution);
            imbalance = roundToPowersOfTwo(solution) ? worstGap(solution) : imbalance;
        }
        long arcCount = fixed.arcCount(problem, arcs, cancellation);
        warnOfWhatStayed(solution, arcCount);
        Scaling scaling = scaling(solution);
        warnings.addAll(RangeCheck.warnings(scaling.reweighting(), weights, cancellation));
        advise(solution, scaling.reweighting().spread(), guide);
        Optional<ContractedCycle> first =
                log.iterations() == 0 ? Optional.empty() : Optional.of(iteration(log, log.firstIteration(), 1));
        return new BalanceResult(
                scaling,
                hungarian.isPresent() ? Optional.of(hungarian.get().rows()) : Optional.empty(),
                fixed.expand(solution.components()),
                arcCount,
                iterations,
                first,
                imbalance,
                warnings,
                advice);
    }

    private static void requireReal(ProblemData table) {
        table.firstComplexEntry().ifPresent(entry -> {
            throw new InputFailure("--signed needs real entries, but the one in row " + table.label(table.row(entry))
                    + ", column " + table.label(table.column(entry)) + " is complex and has no sign; leave it out");
        });
    }

    private MildStage mildStage(Solution guide) {
        return new MildStage(problem, weights, guide, hungarian, cancellation);
    }

    private void advise(Solution solution, double spread, Solution guide) {
        Optional<Finding> onSpread = AdviceRules.wideSpread(
                problem, settings, spread, bound -> mildStage(guide).spreadsAtMost(bound));
        if (onSpread.isPresent()) {
            advice.add(onSpread.get());
        } else if (settings.hungarian() && spread >= AdviceRules.RISKY_FOR_A_SOLVE) {
            warnings.add(AdviceRules.danger(settings, spread) + "; check its residual on the input");
        }
        Optional<Finding> onLoop = AdviceRules.loopBeyondBound(problem, settings, weights, solution, cancellation);
        if (onLoop.isPresent()) {
            advice.add(onLoop.get());
        }
        advice.addAll(AdviceRules.onInput(problem, settings, Map.of("ratio", "true")));
    }

    /** Tells why a table's totals do not agree under a 1-norm balance, if they do not. */
    private void examineAccounts(Solution solution) {
        if (settings.norm() != 1 || input.isGraph() || input.firstComplexEntry().isPresent()) {
            return;
        }
        Accounts accounts = new Accounts(input, arcs, solution.components(), cancellation);
        if (!settings.signed() && Arrays.stream(input.values()).anyMatch(value -> value < 0)) {
            Arcs payments = Weights.of(
                            input.withNegativeEntriesTransposed(cancellation), settings.objective(), cancellation)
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
            if (!settings.balancesNorm()) {
                observer.onIteration().accept(iteration(cycles, cycle, cycles.iterations()));
            }
        });
        if (!settings.balancesNorm()) {
            observer.onStart().accept(new SettledClusters(problem, weights, fixed, log, published));
        }
        return settings.karp() ? KarpBalancer.solve(arcs, log, cancellation) : Sweep.solve(arcs, log, cancellation);
    }

    private ContractedCycle iteration(Contractions log, int cycle, int sequence) {
        return new ContractedCycle(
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
            throw SolverFailure.uncertified("after " + log.iterations() + " iterations a cut may be out of balance by "
                    + Math.abs(weights.restore(imbalance)));
        }
        if (settings.hungarian() && log.count() > 0 && log.mean(0) > tolerance) {
            throw SolverFailure.uncertified("an exchange of rows would gain " + log.mean(0) + " for each");
        }
        return Math.abs(weights.restore(imbalance));
    }

    /** Rounds the potential if the settings ask for powers of two, and returns whether they do. */
    private boolean roundToPowersOfTwo(Solution solution) {
        if (settings.powerOfTwo()) {
            PowersOfTwo.round(solution.potential());
            fixed.anchor(solution.potential());
        }
        return settings.powerOfTwo();
    }

    private double worstGap(Solution solution) {
        Arcs balanced = arcs.withWeights(arc -> arcs.weight(arc, solution.potential()), cancellation);
        return WorstCut.find(balanced, solution.components(), cancellation)
                .map(cut -> Math.abs(cut.heaviestIn() - cut.heaviestOut()))
                .orElse(0.0);
    }

    private Scaling scaling(Solution solution) {
        double[] potential = fixed.expand(weights.restore(solution.potential()));
        Reweighting reweighting = hungarian.isPresent()
                ? hungarian.get().reweighting(potential)
                : Reweighting.oneSided(input, problem.positions(), potential, settings.powerOfTwo());
        return new Scaling(reweighting, settings, solution.contractions(), weights.unit(), fixed);
    }

    private void warnOfWhatStayed(Solution solution, long arcCount) {
        Contractions log = solution.contractions();
        if (hungarian.isPresent()) {
            if (!problem.names().isEmpty() && hungarian.get().movesRows()) {
                warnings.add("rows were permuted, but the result names each after its column;"
                        + " matched_row in the potential file says which row of the input it is");
            }
        } else if (log.iterations() == 0 && highestLoopRatio(solution) != Double.POSITIVE_INFINITY) {
            warnings.add("the only cycles with transit time are loops, whose ratios no potential changes;"
                    + " the other arcs were brought within the worst of them");
        } else if (log.iterations() == 0 && arcs.transits().hasZero()) {
            warnings.add(
                    "no cycle has transit time, so no ratio can be balanced; the potential only meets the hard arcs");
        } else if (log.count() == 0 && settings.epsilon().isEmpty()) {
            warnings.add(
                    arcCount == 0
                            ? "there are no arcs between different vertices, so there is nothing to balance"
                            : "the input has no cycle, so no cut can be balanced and nothing was moved"
                                    + (settings.mild() ? "" : "; set --epsilon to push all arcs to that value"));
        }
    }

    private void rejectArcsBetweenComponents() {
        Components components = Components.of(arcs, cancellation);
        IntStream.range(0, arcs.count())
                .filter(arc -> components.separates(arcs, arc))
                .findFirst()
                .ifPresent(arc -> {
                    throw new InputFailure(
                            "the input is reducible: the arc from " + problem.label(problem.row(arc))
                                    + " to " + problem.label(problem.column(arc)) + " joins two of its "
                                    + components.count()
                                    + " strong components and lies on no cycle; set --reducible to suppress or bound to accept such arcs");
                });
    }

    private void placeComponents(Solution solution) {
        Contractions log = solution.contractions();
        double bound = settings.hungarian() ? 0 : Double.POSITIVE_INFINITY;
        if (log.iterations() > 0) {
            bound = Math.min(
                    bound,
                    log.mean(
                            settings.reducible() == Settings.Reducible.BOUND
                                    ? log.firstIteration()
                                    : log.lastIteration()));
        } else {
            bound = Math.min(bound, highestLoopRatio(solution));
        }
        double epsilon = epsilonAsWeight();
        Components components = solution.components();
        double[] potential = solution.potential();
        Placement.place(arcs, components, potential, Math.min(bound, epsilon), cancellation);
        fixed.anchor(potential);
        if (settings.epsilon().isEmpty()) {
            return;
        }
        // Epsilon is a promise about the written result, so where rounding could break it the arcs go a little further.
        double margin = ROUNDING
                * (weights.scale(potential) / arcs.transits().least()
                        + Math.abs(epsilon)
                        + (problem.isMatrix() ? 1 : 0));
        double heaviest = arcs.heaviest(arc -> components.separates(arcs, arc), potential, cancellation);
        if (heaviest > (problem.isMatrix() ? epsilon - margin : epsilon)) {
            Placement.place(arcs, components, potential, Math.min(bound, epsilon - margin), cancellation);
            fixed.anchor(potential);
        }
    }

    /**
     * Where loops are the only cycles with transit time, as in a pipeline with an accumulator, the worst of them sets the
     * period that a schedule must meet. This is infinite without such a loop, and if every transit time is 1, which is plain balancing.
     */
    private double highestLoopRatio(Solution solution) {
        return IntStream.range(0, arcs.isTimed() ? arcs.count() : 0)
                .filter(new RigidGroups(arcs, solution)::pins)
                .mapToDouble(loop -> arcs.excess(loop, solution.potential(), 0))
                .filter(ratio -> ratio != Arcs.ABSENT)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Epsilon as a weight, lowered by what rounding to powers of two may add. It is infinite if none was given. */
    private double epsilonAsWeight() {
        if (settings.epsilon().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double given = settings.epsilon().getAsDouble();
        double weight = (problem.isMatrix() ? Elementary.logAbs(given) : given) / weights.unit();
        return settings.powerOfTwo() ? weight - Elementary.LN_2 : weight;
    }
}
