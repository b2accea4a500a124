package org.maxbalance.internal.karp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.ComponentSearch;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;

/**
 * The algorithm of section 7 of Schneider and Schneider (1991): find a maximum-mean cycle, reweight by an optimal
 * potential, contract the cycle, and repeat. The sum of the potentials max-balances each strong component. It takes
 * O(n^2 m) time, and is the reference that the fast method is tested against.
 */
public final class KarpBalancer {
    /** The recurrence's table then takes 128 MiB. */
    public static final int MAX_VERTICES = 4096;

    private final Arcs input;
    private final double[] potential;
    /** Each input vertex's vertex in the contracted graph. */
    private final int[] cluster;
    /** The input arc behind each arc of the contracted graph. */
    private int[] live;

    private int clusters;

    private KarpBalancer(Arcs input, Components components) {
        this.input = input;
        clusters = input.size();
        potential = new double[clusters];
        cluster = IntStream.range(0, clusters).toArray();
        live = IntStream.range(0, input.count())
                .filter(arc -> components.encloses(input, arc))
                .toArray();
    }

    public static Solution solve(Arcs input, Contractions log, Cancellation cancellation) {
        Components components = Components.of(input, cancellation);
        KarpBalancer run = new KarpBalancer(input, components);
        long scans = 0;
        while (run.live.length > 0) {
            Arcs graph = run.contractedGraph();
            KarpCycleMean karp = new KarpCycleMean(graph, cancellation);
            double mean = karp.mean();
            double[] step = karp.potential(mean);
            int[] cycle = tightCycle(graph, step, mean, cancellation);
            for (int arc : cycle) {
                log.addArc(run.live[arc]);
            }
            log.closeCycle(mean);
            run.reweight(step);
            run.contract(Arrays.stream(cycle).map(graph::tail).sorted().toArray());
            scans += (long) graph.size() * graph.count();
        }
        return new Solution(run.potential, components, log, scans);
    }

    private Arcs contractedGraph() {
        return Arcs.listed(
                clusters,
                Arrays.stream(live).map(arc -> cluster[input.tail(arc)]).toArray(),
                Arrays.stream(live).map(arc -> cluster[input.head(arc)]).toArray(),
                Arrays.stream(live)
                        .mapToDouble(arc -> input.weight(arc, potential))
                        .toArray());
    }

    /** Any cycle of arcs that weigh the mean under an optimal potential attains it. The slack is for rounding. */
    private static int[] tightCycle(Arcs graph, double[] step, double mean, Cancellation cancellation) {
        List<int[]> cycles = new ArrayList<>();
        double scale = Math.max(Math.abs(mean), Arrays.stream(step).max().orElseThrow());
        for (double slack = Math.ulp(scale); cycles.isEmpty(); slack *= 2) {
            double floor = mean - slack;
            ComponentSearch.run(
                    new Adjacency(graph, arc -> graph.weight(arc, step) >= floor, cancellation),
                    (arcs, from, to) -> cycles.add(Arrays.copyOfRange(arcs, from, to)),
                    cancellation);
        }
        return cycles.get(0);
    }

    /** The sum is kept near zero, where doubles are finest. */
    private void reweight(double[] step) {
        double shift = Arrays.stream(cluster).mapToDouble(at -> step[at]).reduce(0, Double::sum) / cluster.length;
        Arrays.setAll(potential, vertex -> potential[vertex] + (step[cluster[vertex]] - shift));
    }

    private void contract(int[] sortedMembers) {
        int[] renamed = new int[clusters];
        clusters = 1;
        for (int old = 0; old < renamed.length; old++) {
            renamed[old] = Arrays.binarySearch(sortedMembers, old) >= 0 ? 0 : clusters++;
        }
        Arrays.setAll(cluster, vertex -> renamed[cluster[vertex]]);
        live = Arrays.stream(live)
                .filter(arc -> cluster[input.tail(arc)] != cluster[input.head(arc)])
                .toArray();
    }
}
