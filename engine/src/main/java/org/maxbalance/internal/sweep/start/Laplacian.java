package org.maxbalance.internal.sweep.start;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxbalance.internal.graph.Cancellation;

/**
 * The Laplacian of an undirected graph, with a rough solver that takes linear time: conjugate gradients, preconditioned
 * by Gauss-Seidel sweeps around the same solver on a coarser graph (the K-cycle of Notay and Vassilevski, 2008).
 */
final class Laplacian {
    private static final int NONE = -1;

    /** Every vertex's conductance to the ground. Without it, rounding could add any constant to a solution. */
    private static final double LEAK = 0x1p-40;

    /** A correction that is constant on each group falls short on smooth errors, by about this factor. */
    private static final double OVERCORRECTION = 2.2;

    /** Told of an edge from the vertex whose row is being written. Parallel edges are added up. */
    interface Row {
        void add(int other, float conductance);
    }

    /** Lists a vertex's edges. Each edge must be listed from both of its ends. */
    interface Edges {
        void list(int vertex, Row row);
    }

    private final int size;
    private final Cancellation cancellation;
    private final int[] begins;
    private int[] others;
    private float[] conductances;
    /** One over each vertex's total conductance; zero without edges. */
    private final double[] resistance;

    /** Each vertex's group, which is its vertex in the coarser graph; {@link #NONE} without edges. */
    private final int[] groups;

    private final @Nullable Laplacian coarser;

    Laplacian(int size, int expectedEntries, Edges edges, Cancellation cancellation) {
        this.size = size;
        this.cancellation = cancellation;
        begins = new int[size + 1];
        others = new int[expectedEntries + 1];
        conductances = new float[expectedEntries + 1];
        resistance = new double[size];
        groups = new int[size];
        writeRows(edges);
        int count = chooseGroups();
        coarser = count > 1 ? coarsen(count) : null;
    }

    /** Takes the given number of steps toward a solution, from zero. The right-hand side becomes the residual. */
    double[] solve(double[] residual, int steps) {
        double[] solution = new double[size];
        double[] direction = {};
        double[] image = new double[size];
        double curvature = 0;
        for (int step = 0; step < steps; step++) {
            double[] next = precondition(residual);
            double overlap = step == 0 ? 0 : dot(next, image) / curvature;
            for (int vertex = 0; step > 0 && vertex < size; vertex++) {
                next[vertex] -= overlap * direction[vertex];
            }
            direction = next;
            for (int vertex = 0; vertex < size; vertex++) {
                image[vertex] = outflow(vertex, direction);
            }
            curvature = dot(direction, image);
            double length = dot(direction, residual) / curvature;
            if (!(curvature > 0 && Double.isFinite(length))) {
                break;
            }
            for (int vertex = 0; vertex < size; vertex++) {
                solution[vertex] += length * direction[vertex];
                residual[vertex] -= length * image[vertex];
            }
        }
        return solution;
    }

    private double[] precondition(double[] right) {
        cancellation.check();
        double[] values = new double[size];
        for (int vertex = 0; vertex < size; vertex++) {
            values[vertex] += (right[vertex] - outflow(vertex, values)) * resistance[vertex];
        }
        if (coarser != null) {
            double[] left = new double[coarser.size];
            for (int vertex = 0; vertex < size; vertex++) {
                if (groups[vertex] != NONE) {
                    left[groups[vertex]] += right[vertex] - outflow(vertex, values);
                }
            }
            // Two steps on each level cost linear time in all only while the levels shrink faster than by half.
            double[] correction = coarser.solve(left, 5L * coarser.begins[coarser.size] < 2L * begins[size] ? 2 : 1);
            for (int vertex = 0; vertex < size; vertex++) {
                values[vertex] += groups[vertex] == NONE ? 0 : OVERCORRECTION * correction[groups[vertex]];
            }
        }
        for (int vertex = size - 1; vertex >= 0; vertex--) {
            values[vertex] += (right[vertex] - outflow(vertex, values)) * resistance[vertex];
        }
        return values;
    }

    private double outflow(int vertex, double[] values) {
        double own = values[vertex];
        double flow = LEAK * own;
        for (int place = begins[vertex]; place < begins[vertex + 1]; place++) {
            flow += conductances[place] * (own - values[others[place]]);
        }
        return flow;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }

    private void writeRows(Edges edges) {
        // Where each neighbour stands, plus one. A place before the current row is left from an earlier one.
        int[] places = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            cancellation.checkAt(vertex);
            int own = vertex;
            begins[own + 1] = begins[own];
            edges.list(own, (other, conductance) -> {
                if (other != own) {
                    if (places[other] <= begins[own]) {
                        places[other] = append(own, other);
                    }
                    conductances[places[other] - 1] += conductance;
                    resistance[own] += conductance;
                }
            });
            resistance[own] = resistance[own] == 0 ? 0 : 1 / resistance[own];
        }
    }

    private int append(int vertex, int other) {
        if (begins[vertex + 1] == others.length) {
            others = Arrays.copyOf(others, others.length + others.length / 2 + 1);
            conductances = Arrays.copyOf(conductances, others.length);
        }
        others[begins[vertex + 1]] = other;
        return ++begins[vertex + 1];
    }

    /** A vertex with no grouped neighbour forms a group with them all. The rest join their strongest such neighbour's. */
    private int chooseGroups() {
        Arrays.fill(groups, NONE);
        int count = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            if (groups[vertex] == NONE && resistance[vertex] > 0 && strongestGroup(vertex, groups) == NONE) {
                groups[vertex] = count;
                for (int place = begins[vertex]; place < begins[vertex + 1]; place++) {
                    groups[others[place]] = count;
                }
                count++;
            }
        }
        int[] cores = groups.clone();
        Arrays.setAll(groups, vertex -> cores[vertex] == NONE ? strongestGroup(vertex, cores) : cores[vertex]);
        return count;
    }

    private int strongestGroup(int vertex, int[] groupOfVertex) {
        int group = NONE;
        float strongest = 0;
        for (int place = begins[vertex]; place < begins[vertex + 1]; place++) {
            if (groupOfVertex[others[place]] != NONE && conductances[place] > strongest) {
                strongest = conductances[place];
                group = groupOfVertex[others[place]];
            }
        }
        return group;
    }

    private Laplacian coarsen(int count) {
        int[] first = new int[count];
        int[] next = new int[size];
        Arrays.fill(first, NONE);
        for (int vertex = size - 1; vertex >= 0; vertex--) {
            if (groups[vertex] != NONE) {
                next[vertex] = first[groups[vertex]];
                first[groups[vertex]] = vertex;
            }
        }
        Edges between = (group, row) -> {
            for (int vertex = first[group]; vertex != NONE; vertex = next[vertex]) {
                for (int place = begins[vertex]; place < begins[vertex + 1]; place++) {
                    row.add(groups[others[place]], conductances[place]);
                }
            }
        };
        return new Laplacian(count, begins[size] / 4, between, cancellation);
    }
}
