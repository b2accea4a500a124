package org.maxbalance;

import java.util.Optional;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem.Kind;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.numeric.CompensatedSum;
import org.maxbalance.internal.sweep.FirstCycle;

/** One search for the best cycle mean: the sweep's first cycle or the best loop, then placing and the certificate. */
final class CycleMeanFinder {
    private static final int NO_LOOP = -1;

    private final Problem problem;
    private final Objective objective;
    private final Listener listener;
    private final Cancellation cancellation;
    private Weights weights;

    CycleMeanFinder(Problem problem, Objective objective, Listener listener) {
        this.problem = problem;
        this.objective = objective;
        this.listener = listener;
        cancellation = listener::isCancelled;
        weights = Weights.of(problem, objective, cancellation);
    }

    CycleMean run() {
        Optional<FirstCycle> first = FirstCycle.find(weights.arcs(), cancellation);
        int[] cycle = first.map(FirstCycle::arcs).orElse(new int[0]);
        double[] potential = first.map(FirstCycle::potential).orElseGet(() -> new double[problem.size()]);
        Components components =
                first.map(FirstCycle::components).orElseGet(() -> Components.of(weights.arcs(), cancellation));
        int loop = bestLoop();
        if (loop != NO_LOOP && (cycle.length == 0 || weights.arcs().weight(loop) >= mean(cycle))) {
            cycle = new int[] {loop};
            makeRoomFor(loop, potential);
        }
        listener.onChecking();
        long arcCount = weights.arcs().crossingCount(cancellation);
        if (cycle.length == 0) {
            certifyAcyclic(components);
            return new CycleMean(weights, Optional.empty(), potential, components, arcCount, 0);
        }
        double mean = mean(cycle);
        Placement.place(weights.arcs(), components, potential, mean, cancellation);
        double error = certifiedError(cycle, mean, potential);
        RangeCheck.requireFit(weights.restore(potential));
        Iteration iteration = iteration(cycle, mean);
        listener.onIteration(iteration);
        return new CycleMean(weights, Optional.of(iteration), potential, components, arcCount, error);
    }

    /** A graph's loops are compared as given, since the unit does not allow for them. */
    private int bestLoop() {
        Arcs arcs = weights.arcs();
        double sign = Math.signum(weights.unit());
        int best = NO_LOOP;
        double heaviest = Arcs.ABSENT;
        for (int entry = 0; entry < arcs.count(); entry++) {
            cancellation.checkAt(entry);
            if (arcs.tail(entry) == arcs.head(entry)) {
                double weight = problem.kind() == Kind.GRAPH ? sign * problem.value(entry) : arcs.weight(entry);
                best = weight > heaviest ? entry : best;
                heaviest = Math.max(heaviest, weight);
            }
        }
        return best;
    }

    /** Changes to a unit that suits the loop's weight too. */
    private void makeRoomFor(int loop, double[] potential) {
        Weights before = weights;
        double size = Math.abs(
                problem.kind() == Kind.GRAPH
                        ? problem.value(loop)
                        : before.arcs().weight(loop));
        if (size > Math.abs(before.restore(before.largest()))) {
            weights = Weights.of(problem, objective, size, cancellation);
            for (int vertex = 0; vertex < potential.length; vertex++) {
                potential[vertex] *= before.unit() / weights.unit();
            }
        }
    }

    private double mean(int[] cycle) {
        CompensatedSum sum = new CompensatedSum();
        for (int arc : cycle) {
            sum.add(weights.arcs().weight(arc));
        }
        return sum.value() / cycle.length;
    }

    /** No cycle's mean exceeds the heaviest arc under any potential, and the best is at least this closed walk's. */
    private double certifiedError(int[] cycle, double mean, double[] potential) {
        Arcs arcs = weights.arcs();
        for (int index = 0; index < cycle.length; index++) {
            if (arcs.head(cycle[index]) != arcs.tail(cycle[(index + 1) % cycle.length])) {
                throw SolverException.uncertified("the best cycle is not closed");
            }
        }
        double excess = Math.max(0, arcs.heaviest(arc -> true, potential, cancellation) - mean);
        if (!(excess <= weights.tolerance(potential))) {
            throw SolverException.uncertified("an arc is beyond the mean by " + Math.abs(weights.restore(excess)));
        }
        return Math.abs(weights.restore(excess));
    }

    /** The numbers of the components must rise along every arc. */
    private void certifyAcyclic(Components components) {
        Arcs arcs = weights.arcs();
        long backward = arcs.count(
                arc -> arcs.crosses(arc) && components.label(arcs.tail(arc)) >= components.label(arcs.head(arc)),
                cancellation);
        if (backward > 0) {
            throw SolverException.uncertified("no cycle was found, but there may be one");
        }
    }

    private Iteration iteration(int[] cycle, double mean) {
        Contractions log = Contractions.unobserved(problem.size());
        for (int arc : cycle) {
            log.addArc(arc);
        }
        log.closeCycle(mean);
        // A graph's loop is its own mean, even if it vanishes in the unit of much heavier arcs.
        boolean given = cycle.length == 1 && problem.kind() == Kind.GRAPH;
        return new Iteration(
                problem.positions(), log, 0, given ? problem.value(cycle[0]) + 0.0 : weights.restore(mean));
    }
}
