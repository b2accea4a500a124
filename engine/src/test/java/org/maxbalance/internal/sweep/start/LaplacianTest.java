package org.maxbalance.internal.sweep.start;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.internal.graph.Cancellation;

class LaplacianTest {
    /** Two grids and a lone vertex, so that the system is singular three times over. */
    @Test
    void aFewStepsFindASmoothSolutionToAHundredthOfItsSpread() {
        int side = 120;
        int half = side * side;
        Laplacian.Edges edges = (vertex, row) -> {
            for (int step : new int[] {-side, -1, 1, side}) {
                int other = vertex + step;
                if (other >= 0
                        && other / half == vertex / half
                        && vertex < 2 * half
                        && Math.abs(other % side - vertex % side) < 2) {
                    row.add(other, 1);
                }
            }
        };
        double[] exact = IntStream.rangeClosed(0, 2 * half)
                .mapToDouble(vertex -> vertex % side + vertex % half * 0.02)
                .toArray();
        double[] right = new double[exact.length];
        for (int vertex = 0; vertex < exact.length; vertex++) {
            int own = vertex;
            edges.list(own, (other, conductance) -> right[own] += conductance * (exact[own] - exact[other]));
        }
        double[] found = new Laplacian(exact.length, 0, edges, Cancellation.NEVER).solve(right, 8);
        for (int vertex = 0; vertex < 2 * half; vertex++) {
            int first = vertex / half * half;
            assertEquals(exact[vertex] - exact[first], found[vertex] - found[first], exact[half - 1] / 100);
        }
        assertEquals(0, found[2 * half]);
    }
}
