package org.maxbalance.internal.result;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.problem.FixedVertices;
import org.maxbalance.internal.problem.ProblemData;
import org.maxbalance.internal.problem.Weights;

/**
 * Replays the solver's log of contractions on another thread, to tell which entries are final already. The solver only
 * appends to the log and publishes its length, so neither thread waits for the other.
 */
public final class SettledClusters {
    private final ProblemData problem;
    private final Weights weights;
    private final Arcs arcs;
    private final FixedVertices fixed;
    private final Contractions log;

    /** How many of the log's cycles other threads may read. */
    private final AtomicInteger published;

    /** A union-find by size, in which a root has its size, negated. After an update each other vertex is a root's child. */
    private int[] parents = {};

    /** Each vertex's potential less its parent's. */
    private double[] offsets = {};

    private int cycles;
    private int iterations;

    public SettledClusters(
            ProblemData problem, Weights weights, FixedVertices fixed, Contractions log, AtomicInteger published) {
        this.problem = problem;
        this.weights = weights;
        this.arcs = weights.arcs();
        this.fixed = fixed;
        this.log = log;
        this.published = published;
    }

    /** Catches up with the solver in about linear time, and returns the number of iterations so far. */
    public int update() {
        if (parents.length < arcs.size()) {
            parents = new int[arcs.size()];
            offsets = new double[arcs.size()];
            Arrays.fill(parents, -1);
        }
        for (int end = published.get(); cycles < end; cycles++) {
            iterations += isIteration(cycles) ? 1 : 0;
            for (int place = log.begin(cycles); place < log.end(cycles); place++) {
                join(log.arcAt(place), log.mean(cycles));
            }
        }
        for (int vertex = 0; vertex < parents.length; vertex++) {
            find(vertex);
        }
        return iterations;
    }

    /** The problem that is being solved. Hungarian scaling has renumbered its rows. */
    public ProblemData problem() {
        return problem;
    }

    /** Whether {@link #update} has been called, which must come before any question about clusters. */
    public boolean isUpdated() {
        return parents.length == arcs.size();
    }

    /** The cluster of a vertex, as a number from 0 that is less than the problem's size. */
    public int cluster(int vertex) {
        return root(fixed.merged(vertex));
    }

    /** An entry's final weight up to rounding, in additive units, or NaN if its ends lie in different clusters. */
    public double weight(int entry) {
        int tail = arcs.tail(entry);
        int head = arcs.head(entry);
        return root(tail) == root(head)
                ? weights.restore(arcs.weight(entry) + (offsets[tail] - offsets[head]))
                : Double.NaN;
    }

    /** Works this out from the arcs, because the solver's thread may be resizing the log's own record of it. */
    private boolean isIteration(int cycle) {
        for (int place = log.begin(cycle); place < log.end(cycle); place++) {
            if (!arcs.isHard(log.arcAt(place))) {
                return true;
            }
        }
        return false;
    }

    /** Joins the clusters at an arc's ends, so that the arc lies at the level. */
    private void join(int arc, double level) {
        int tail = find(arcs.tail(arc));
        int head = find(arcs.head(arc));
        if (tail == head) {
            return;
        }
        double headAboveTail = arcs.weight(arc, offsets) - arcs.allowance(arc, level);
        if (parents[tail] <= parents[head]) {
            attach(head, tail, headAboveTail);
        } else {
            attach(tail, head, -headAboveTail);
        }
    }

    private void attach(int child, int root, double offset) {
        parents[root] += parents[child];
        parents[child] = root;
        offsets[child] = offset;
    }

    /** Union by size keeps the recursion within 31 levels. */
    private int find(int vertex) {
        int parent = parents[vertex];
        if (parent < 0) {
            return vertex;
        }
        int root = find(parent);
        offsets[vertex] += offsets[parent];
        parents[vertex] = root;
        return root;
    }

    private int root(int vertex) {
        return parents[vertex] < 0 ? vertex : parents[vertex];
    }
}
