package org.maxbalance.internal.sweep.fallback;

import java.util.Arrays;
import java.util.Optional;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.numeric.CompensatedSum;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.IntList;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Finds a potential that is optimal for the next cycle mean, by Howard's policy iteration on the clusters.
 *
 * <p>Where the next cycle is very long, each small change of its route moves half the graph, and the sweep takes
 * quadratic time to get there. Policy iteration makes all such changes at once. It is only a short cut: the sweep goes
 * on from the potential, and finds the cycle itself.
 */
public final class PolicyIteration {
    /** A smaller gain, relative to the numbers involved, is rounding. */
    private static final double TOLERANCE = 0x1p-40;

    private static final int NONE = -1;

    private final SweepState state;
    private final Components components;
    private final Cancellation cancellation;
    private final int[] roots;

    // By cluster. The policy is one arc out of each, and the potential makes those arcs meet their component's mean.
    private final int[] successor;
    private final double[] weight;
    private final double[] transit;
    private final double[] potential;
    private final int[] visit;

    // By component: its policy's best cycle.
    private final double[] mean;
    private final int[] onCycle;

    private boolean improved;

    private PolicyIteration(SweepState state, Components components, Cancellation cancellation) {
        this.state = state;
        this.components = components;
        this.cancellation = cancellation;
        roots = state.roots();
        successor = new int[state.size()];
        weight = new double[state.size()];
        transit = new double[state.size()];
        potential = new double[state.size()];
        visit = new int[state.size()];
        mean = new double[components.count()];
        onCycle = new int[components.count()];
    }

    /** The clusters' potentials, by root; empty if the policy has not settled within the budget of scans. */
    public static Optional<double[]> potential(
            SweepState state, Components components, double level, long budget, Cancellation cancellation) {
        long end = state.scans() + budget;
        PolicyIteration run = new PolicyIteration(state, components, cancellation);
        Arrays.fill(run.mean, level);
        for (int root : run.roots) {
            run.successor[root] = NONE;
            run.potential[root] = state.clusters().potential(root, level);
        }
        Arrays.stream(run.roots).forEach(run::chooseArc);
        while (run.improved) {
            if (state.scans() > end) {
                return Optional.empty();
            }
            if (!run.findBestCycles()) {
                return Optional.empty();
            }
            run.evaluate();
            run.improve();
        }
        return Optional.of(run.potential);
    }

    /** A gain is passed on at once, in one pass each way, so that it crosses a band in one round. */
    private void improve() {
        improved = false;
        for (int index = 0; index < 2 * roots.length && (improved || index < roots.length); index++) {
            int root = roots[index < roots.length ? index : 2 * roots.length - 1 - index];
            chooseArc(root);
            if (improved && successor[root] != NONE) {
                follow(root);
            }
        }
    }

    private void follow(int root) {
        potential[root] = potential[successor[root]] + (mean[components.label(root)] * transit[root] - weight[root]);
    }

    /** Gives a cluster its heaviest arc under the potential. */
    private void chooseArc(int root) {
        cancellation.check();
        state.lists()[Side.OUT].scan(root, (other, arcWeight, arcTransit, arc) -> {
            double delay = mean[components.label(root)] * (arcTransit - transit[root]);
            double margin = TOLERANCE * (Math.abs(arcWeight) + Math.abs(potential[other]) + Math.abs(delay));
            if (successor[root] == NONE
                    || arcWeight - potential[other] - delay > weight[root] - potential[successor[root]] + margin) {
                successor[root] = other;
                weight[root] = arcWeight;
                transit[root] = arcTransit;
                improved = true;
            }
        });
    }

    /** False if some component's policy has only hard cycles, which give no mean to go on from. */
    private boolean findBestCycles() {
        Arrays.fill(onCycle, NONE);
        Arrays.fill(visit, NONE);
        for (int root : roots) {
            int at = root;
            while (visit[at] == NONE && successor[at] != NONE) {
                visit[at] = root;
                at = successor[at];
            }
            if (visit[at] != root) {
                continue;
            }
            CompensatedSum total = new CompensatedSum();
            CompensatedSum time = new CompensatedSum();
            int member = at;
            do {
                total.add(weight[member]);
                time.add(transit[member]);
                member = successor[member];
            } while (member != at);
            int component = components.label(root);
            if (time.value() > 0 && (onCycle[component] == NONE || total.value() / time.value() > mean[component])) {
                onCycle[component] = at;
                mean[component] = total.value() / time.value();
            }
        }
        return Arrays.stream(roots)
                .allMatch(root -> successor[root] == NONE || onCycle[components.label(root)] != NONE);
    }

    /** Walks backwards from the best cycles: along the policy first, and then along any arc, which joins the policy. */
    private void evaluate() {
        Arrays.fill(visit, NONE);
        IntList reached = new IntList();
        for (int start : onCycle) {
            if (start != NONE) {
                visit[start] = start;
                reached.add(start);
            }
        }
        for (boolean anyArc : new boolean[] {false, true}) {
            for (int index = 0; index < reached.size() && reached.size() < roots.length; index++) {
                cancellation.checkAt(index);
                int head = reached.get(index);
                state.lists()[Side.IN].scan(head, (tail, arcWeight, arcTransit, arc) -> {
                    if (visit[tail] == NONE && (anyArc || successor[tail] == head)) {
                        if (successor[tail] != head) {
                            successor[tail] = head;
                            weight[tail] = arcWeight;
                            transit[tail] = arcTransit;
                        }
                        follow(tail);
                        visit[tail] = head;
                        reached.add(tail);
                    }
                });
            }
        }
    }
}
