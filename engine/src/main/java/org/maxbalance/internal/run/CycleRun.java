package org.maxbalance.internal.run;

import java.util.Map;
import java.util.Optional;
import org.maxbalance.internal.advice.AdviceRules;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.RigidGroups;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.numeric.CompensatedSum;
import org.maxbalance.internal.problem.FixedVertices;
import org.maxbalance.internal.problem.HardArcs;
import org.maxbalance.internal.problem.Loops;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Settings;
import org.maxbalance.internal.problem.SolverFailure;
import org.maxbalance.internal.problem.Weights;
import org.maxbalance.internal.result.ContractedCycle;
import org.maxbalance.internal.result.RangeCheck;
import org.maxbalance.internal.sweep.Sweep;

/** One search for the best cycle mean or ratio: the sweep's first cycle or the best loop, then placing and the certificate. */
public final class CycleRun {
    private static final int NO_LOOP = -1;

    private final ProblemData problem;
    private final Settings settings;
    private final RunObserver observer;
    private final Cancellation cancellation;
    private final FixedVertices fixed;
    private Weights weights;

    private CycleRun(ProblemData problem, Settings settings, RunObserver observer) {
        this.problem = problem;
        this.settings = settings;
        this.observer = observer;
        cancellation = observer.cancellation();
        fixed = new FixedVertices(problem, settings.fixed());
        weights = weigh(0);
    }

    /**
     * Finds and certifies the best cycle. The observer is not told of that cycle, which is in the result.
     *
     * @throws InputFailure for a deadlock, an unknown fixed vertex, or an answer that does not fit in doubles
     * @throws SolverFailure if no certified answer was reached
     */
    public static CycleResult run(ProblemData problem, Settings settings, RunObserver observer) {
        return new CycleRun(problem, settings, observer).find();
    }

    private CycleResult find() {
        Weights swept = weights;
        Solution solution =
                HardArcs.solve(problem, swept, () -> Sweep.reach(Sweep.Goal.BEST_CYCLE, swept.arcs(), cancellation));
        Contractions log = solution.contractions();
        double[] potential = solution.potential();
        Components components = solution.components();
        RigidGroups rigid = new RigidGroups(swept.arcs(), solution);
        int[] cycle = log.iterations() > 0 ? rigid.close(log.arcs(log.firstIteration()), cancellation) : new int[0];
        int loop = bestLoop(rigid, potential);
        if (loop != NO_LOOP && (cycle.length == 0 || swept.arcs().excess(loop, potential, mean(cycle)) >= 0)) {
            cycle = rigid.close(new int[] {loop}, cancellation);
            makeRoomFor(loop, potential);
        }
        observer.onChecking().run();
        double mean = cycle.length == 0 ? Double.POSITIVE_INFINITY : mean(cycle);
        Placement.place(weights.arcs(), components, potential, mean, cancellation);
        fixed.anchor(potential);
        double error = certifiedError(cycle, mean, potential);
        if (cycle.length == 0) {
            certifyAcyclic(components);
        }
        RangeCheck.requireFit(weights.restore(potential));
        Optional<ContractedCycle> best =
                cycle.length == 0 ? Optional.empty() : Optional.of(iteration(cycle, mean, potential));
        int critical = cycle.length == 0 ? CycleTimes.NONE : swept.arcs().tail(cycle[0]);
        return new CycleResult(
                weights,
                fixed,
                best,
                potential,
                new CycleTimes(problem, swept, components, critical),
                fixed.arcCount(problem, swept.arcs(), cancellation),
                error,
                AdviceRules.onInput(problem, settings, Map.of("task", "cycle-ratio")));
    }

    private Weights weigh(double otherSize) {
        return Weights.of(problem, settings.objective(), otherSize, cancellation)
                .constrained(problem, settings, fixed, cancellation);
    }

    private int bestLoop(RigidGroups rigid, double[] potential) {
        double sign = Math.signum(weights.unit());
        int best = NO_LOOP;
        double highest = Arcs.ABSENT;
        for (int entry = 0; entry < weights.arcs().count(); entry++) {
            cancellation.checkAt(entry);
            if (rigid.pins(entry) && (problem.isGraph() || weights.arcs().weight(entry) != Arcs.ABSENT)) {
                double ratio = sign * Loops.ratio(problem, weights, entry, potential);
                best = ratio > highest || best == NO_LOOP ? entry : best;
                highest = Math.max(highest, ratio);
            }
        }
        return best;
    }

    /** Changes to a unit that suits the loop's weight too. */
    private void makeRoomFor(int loop, double[] potential) {
        Weights before = weights;
        double size =
                Math.abs(problem.isGraph() ? problem.value(loop) : before.arcs().weight(loop));
        if (size > Math.abs(before.restore(before.largest()))) {
            weights = weigh(size);
            for (int vertex = 0; vertex < potential.length; vertex++) {
                potential[vertex] *= before.unit() / weights.unit();
            }
        }
    }

    private double mean(int[] cycle) {
        CompensatedSum weight = new CompensatedSum();
        CompensatedSum transit = new CompensatedSum();
        for (int arc : cycle) {
            weight.add(weights.arcs().weight(arc));
            transit.add(weights.arcs().transit(arc));
        }
        return weight.value() / transit.value();
    }

    /** No cycle's mean exceeds the highest arc under a potential that meets the hard arcs, and the best is at least this closed walk's. */
    private double certifiedError(int[] cycle, double mean, double[] potential) {
        Arcs arcs = weights.arcs();
        for (int index = 0; index < cycle.length; index++) {
            if (arcs.head(cycle[index]) != arcs.tail(cycle[(index + 1) % cycle.length])) {
                throw SolverFailure.uncertified("the best cycle is not closed");
            }
        }
        return weights.certifiedExcess(potential, arc -> mean, cancellation);
    }

    /** The numbers of the components must never fall along an arc, and must rise along every arc with transit time. */
    private void certifyAcyclic(Components components) {
        Arcs arcs = weights.arcs();
        long backward = arcs.count(
                arc -> arcs.crosses(arc)
                        && components.label(arcs.head(arc)) - components.label(arcs.tail(arc))
                                < (arcs.isHard(arc) ? 0 : 1),
                cancellation);
        if (backward > 0) {
            throw SolverFailure.uncertified("no cycle was found, but there may be one");
        }
    }

    private ContractedCycle iteration(int[] cycle, double mean, double[] potential) {
        Contractions log = Contractions.unobserved(weights.arcs().size());
        for (int arc : cycle) {
            log.addArc(arc);
        }
        log.closeCycle(mean);
        // A graph's loop is its own mean, even if it vanishes in the unit of much heavier arcs.
        double restored =
                cycle.length == 1 ? Loops.ratio(problem, weights, cycle[0], potential) : weights.restore(mean);
        return new ContractedCycle(problem.positions(), log, 0, 1, RangeCheck.requireFitRatio(restored));
    }
}
