package org.maxbalance.server.task;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.maxbalance.Balancing;
import org.maxbalance.CycleMean;
import org.maxbalance.Listener;
import org.maxbalance.Matching;
import org.maxbalance.Problem;
import org.maxbalance.Verification;
import org.maxbalance.io.TextFields;

/** A CSV table with a line for each vertex. It is text for people, so vertices and components count from 1. */
final class VertexTable {
    private final int size;
    private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();

    private VertexTable(Problem problem) {
        size = problem.size();
        columns.put("vertex", vertex -> TextFields.csv(problem.label(vertex)));
    }

    static VertexTable of(Problem problem, Balancing balancing) {
        VertexTable table = new VertexTable(problem);
        table.addIndices("component", balancing.components());
        Matching matching = balancing.matching().orElse(null);
        if (matching != null) {
            table.addIndices("matched_row", matching.rows());
            table.addNumbers("row_potential", matching.rowPotential());
            table.addNumbers("column_potential", matching.columnPotential());
            return table;
        }
        table.addNumbers("potential", balancing.potential());
        if (problem.kind() == Problem.Kind.MATRIX) {
            table.addFactors(balancing.factors());
        }
        return table;
    }

    static VertexTable of(Problem problem, CycleMean best, double[] cycleTimes, Listener listener) {
        VertexTable table = new VertexTable(problem);
        table.addIndices("component", best.components());
        table.addNumbers("potential", best.potential());
        best.eigenvector(listener).ifPresent(vector -> table.addNumbers("eigenvector", vector));
        // The engine gives an infinity for a vertex that reaches no cycle.
        table.columns.put(
                "cycle_time",
                vertex -> Double.isFinite(cycleTimes[vertex]) ? TextFields.number(cycleTimes[vertex]) : "");
        return table;
    }

    static VertexTable of(Problem problem, Verification verification) {
        VertexTable table = new VertexTable(problem);
        BitSet inside = new BitSet();
        for (int vertex : verification.worstCut().map(cut -> cut.vertices()).orElse(new int[0])) {
            inside.set(vertex);
        }
        table.columns.put("inside", vertex -> inside.get(vertex) ? "1" : "0");
        return table;
    }

    void write(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        text.write(String.join(",", columns.keySet()) + "\n");
        List<IntFunction<String>> cells = List.copyOf(columns.values());
        for (int vertex = 0; vertex < size; vertex++) {
            for (int column = 0; column < cells.size(); column++) {
                text.write(cells.get(column).apply(vertex));
                text.write(column + 1 < cells.size() ? ',' : '\n');
            }
        }
        text.flush();
    }

    private void addIndices(String heading, int[] indices) {
        columns.put(heading, vertex -> Integer.toString(indices[vertex] + 1));
    }

    private void addNumbers(String heading, double[] numbers) {
        columns.put(heading, vertex -> TextFields.number(numbers[vertex]));
    }

    /** The engine gives zero for a factor that a double cannot hold. */
    private void addFactors(double[] factors) {
        columns.put("factor", vertex -> factors[vertex] == 0 ? "" : TextFields.number(factors[vertex]));
    }
}
