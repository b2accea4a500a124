package org.maxbalance.internal.sweep;

import java.util.Arrays;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.sweep.state.SweepState;

/** Takes each component out of the sweep once its best cycle is known. All of them together cost linear time. */
final class ComponentRemoval {
    private static final int END = -1;

    private final SweepState state;
    private final Arcs arcs;
    private final Components components;
    private final Contractions log;

    // A list of vertices for each component. Most sweeps need none, so they are made on first use.
    private int[] first = {};
    private int[] next = {};

    ComponentRemoval(SweepState state, Arcs arcs, Components components, Contractions log) {
        this.state = state;
        this.arcs = arcs;
        this.components = components;
        this.log = log;
    }

    /** Removes the components of the iterations from the given cycle on, with their potentials at the level. */
    void after(int firstCycle, double level) {
        for (int cycle = firstCycle; cycle < log.count(); cycle++) {
            if (log.isIteration(cycle)) {
                remove(components.label(arcs.tail(log.arcAt(log.begin(cycle)))), level);
            }
        }
    }

    private void remove(int component, double level) {
        if (first.length == 0) {
            listVertices();
        }
        for (int vertex = first[component]; vertex != END; vertex = next[vertex]) {
            if (state.clusters().isRoot(vertex)) {
                state.remove(vertex, state.clusters().potential(vertex, level));
            }
        }
        first[component] = END;
    }

    private void listVertices() {
        first = new int[components.count()];
        next = new int[state.size()];
        Arrays.fill(first, END);
        for (int vertex = 0; vertex < next.length; vertex++) {
            next[vertex] = first[components.label(vertex)];
            first[components.label(vertex)] = vertex;
        }
    }
}
