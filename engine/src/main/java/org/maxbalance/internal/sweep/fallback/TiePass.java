package org.maxbalance.internal.sweep.fallback;

import java.util.Arrays;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.ComponentSearch;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.sweep.state.BasisForest;
import org.maxbalance.internal.sweep.state.Clusters;
import org.maxbalance.internal.sweep.state.Cycle;
import org.maxbalance.internal.sweep.state.Events;
import org.maxbalance.internal.sweep.state.SweepState;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * Settles all events of a {@link TightRegion} at once, in linear time, where one by one they could take quadratic time.
 *
 * <p>Every cycle of tight arcs has the level for its mean, or is rigid, so each strong component becomes one cluster, cycle by
 * cycle. What remains is acyclic. Its rates are set along longest paths, away from the pivot in both directions, so
 * that no tight arc rises above the level. The pivot keeps its line.
 */
public final class TiePass {
    private static final int NONE = -1;

    private final TightRegion region;
    private final SweepState state;
    private final Clusters clusters;
    private final BasisForest forest;
    private final Events events;
    private final double level;
    private final Arcs tight;
    private final Adjacency adjacency;
    private final Components components;

    // These arrays are indexed by component.
    private final int[] roots;
    private final double[] rates;
    /** The tight arc that decided the rate, and so becomes basic. */
    private final int[] basic;

    /** Contracts the region's cycles. The state is consistent again only after {@link #finish}. */
    private TiePass(TightRegion region, SweepState state, Cycle cycle, double level, Cancellation cancellation) {
        this.region = region;
        this.state = state;
        this.clusters = state.clusters();
        this.forest = state.forest();
        this.events = state.events();
        this.level = level;
        tight = region.graph();
        adjacency = new Adjacency(tight, cancellation);
        int pivot = region.cluster(region.pivotIndex());
        components = ComponentSearch.run(
                adjacency,
                (arcs, from, to) -> {
                    for (int index = from; index < to; index++) {
                        cycle.add(root(tight.tail(arcs[index])), region.number(arcs[index]), weight(arcs[index]));
                    }
                    cycle.close(pivot);
                },
                cancellation);
        roots = new int[components.count()];
        rates = new double[components.count()];
        basic = new int[components.count()];
    }

    public static void run(TightRegion region, SweepState state, Cycle cycle, double level, Cancellation cancellation) {
        new TiePass(region, state, cycle, level, cancellation).finish(cancellation);
    }

    private void finish(Cancellation cancellation) {
        for (int index = 0; index < tight.size(); index++) {
            roots[components.label(index)] = root(index);
            if (index != region.pivotIndex() || !clusters.isRoot(region.cluster(index))) {
                forest.isolate(region.cluster(index));
            }
        }
        chooseRates();
        double[] changes = new double[roots.length];
        for (int component = 0; component < roots.length; component++) {
            changes[component] = rates[component] - clusters.rate(roots[component]);
            clusters.turn(roots[component], rates[component], changes[component] * level);
            if (basic[component] != NONE) {
                makeBasic(component, basic[component]);
            }
        }
        for (int component = 0; component < roots.length; component++) {
            cancellation.checkAt(component);
            if (changes[component] != 0) {
                events.rescan(roots[component], changes[component] > 0 ? Side.OUT : Side.IN);
            }
        }
        for (int index = 0; index < tight.size(); index++) {
            cancellation.checkAt(index);
            if (!clusters.isRoot(region.cluster(index))) {
                events.transfer(region.cluster(index), roots[components.label(index)]);
            }
        }
    }

    /**
     * Chooses each component's new rate. The pivot's ancestors are lowered in reverse topological order, and then the
     * others are raised in topological order. No arc leads from the others to the ancestors.
     */
    private void chooseRates() {
        Arrays.setAll(rates, component -> clusters.rate(roots[component]));
        Arrays.fill(basic, NONE);
        boolean[] upstream = new boolean[roots.length];
        upstream[components.label(region.pivotIndex())] = true;
        int[] order = components.vertices();
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int tail = components.label(order[rank]);
            for (int place = adjacency.begin(order[rank]); place < adjacency.end(order[rank]); place++) {
                int head = components.label(adjacency.headAt(place));
                if (head != tail && upstream[head]) {
                    upstream[tail] = true;
                    double rate = rates[head] - transit(adjacency.arcAt(place));
                    if (rates[tail] >= rate) {
                        rates[tail] = rate;
                        basic[tail] = adjacency.arcAt(place);
                    }
                }
            }
        }
        for (int index : order) {
            int tail = components.label(index);
            for (int place = adjacency.begin(index); place < adjacency.end(index); place++) {
                int head = components.label(adjacency.headAt(place));
                double rate = rates[tail] + transit(adjacency.arcAt(place));
                if (head != tail && !upstream[head] && rates[head] <= rate) {
                    rates[head] = rate;
                    basic[head] = adjacency.arcAt(place);
                }
            }
        }
    }

    private void makeBasic(int component, int arc) {
        boolean atHead = components.label(tight.head(arc)) == component;
        int parent = root(atHead ? tight.tail(arc) : tight.head(arc));
        forest.attach(roots[component], parent, atHead ? Side.OUT : Side.IN, region.number(arc), weight(arc));
    }

    private double transit(int arc) {
        return state.transit(region.number(arc));
    }

    private int root(int index) {
        return clusters.find(region.cluster(index));
    }

    /** A tight arc's weight between the roots that its ends have now. */
    private double weight(int arc) {
        int tail = region.cluster(tight.tail(arc));
        int head = region.cluster(tight.head(arc));
        return tight.weight(arc) + (clusters.offset(tail) - clusters.offset(head));
    }
}
