package org.maxbalance.server.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.util.JsonFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Phase;
import org.maxbalance.v1.VertexList;

class TaskRunTest {
    private static final Problem MATRIX = Problem.matrix(new double[][] {{0, 64, 0}, {1, 0, 2}, {0, 2, 0}});

    private final List<Iteration> iterations = new ArrayList<>();
    private final List<Phase> phases = new ArrayList<>();

    @Test
    void tellsPhasesAndIterations() {
        TaskResult result = run(MATRIX, Map.of());
        assertEquals(List.of(Phase.PHASE_SOLVING, Phase.PHASE_CHECKING), phases);
        assertEquals(
                List.of(1, 2), iterations.stream().map(Iteration::getSequence).toList());
        assertEquals(iterations.get(0).getMean(), result.summary().getMaxCycleMean());
        assertEquals(8, result.result().orElseThrow().value(1), 1e-14);
    }

    @Test
    void aListenerCanCancel() {
        TaskListener cancelling = new TaskListener() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        ProblemFile input = ProblemFile.of(MATRIX);
        assertThrows(CancellationException.class, () -> TaskRun.run(input, Options.getDefaultInstance(), cancelling));
    }

    @Test
    void theCriticalCycleIsSimpleEvenAmongTies() {
        Problem figureEight = Problem.graph(3, new int[] {0, 1, 1, 2}, new int[] {1, 0, 2, 1}, new double[4]);
        VertexList cycle = run(figureEight, Map.of()).summary().getCriticalCycle();
        assertEquals(2, cycle.getCount());
        assertTrue(Set.of(Set.of(0, 1), Set.of(1, 2)).contains(Set.copyOf(cycle.getVerticesList())));
    }

    @Test
    void longListsAndNamesAreCutShort() {
        List<String> names =
                IntStream.range(0, 20_000).mapToObj(k -> "😀".repeat(300) + k).toList();
        Problem named =
                Problem.builder(Problem.Kind.GRAPH, names.size()).names(names).build();
        VertexList list =
                SummaryParts.vertices(named, IntStream.range(0, names.size()).toArray());
        assertEquals(
                List.of(20_000, 10_000, 100), List.of(list.getCount(), list.getVerticesCount(), list.getLabelsCount()));
        assertEquals("😀".repeat(200), list.getLabels(0));
    }

    @Test
    void thePotentialQuotesNamesAndLeavesOutFactorsPastADouble() throws IOException {
        Problem.Builder chain = Problem.builder(Problem.Kind.MATRIX, 5).names(List.of("a,b", "=1+1", "c", "d", "e"));
        for (int vertex = 0; vertex < 4; vertex++) {
            chain.add(vertex, vertex + 1, 1e300).add(vertex + 1, vertex, 1e-300);
        }
        List<String> lines = potentialLines(run(chain.build(), Map.of()));
        assertEquals("vertex,component,potential,factor", lines.get(0));
        assertTrue(lines.get(1).matches("\"a,b\",1,-1381\\.55\\d+,"), lines.get(1));
        assertTrue(lines.get(2).startsWith("'=1+1,1,-690.77"), lines.get(2));
        assertEquals(1, Double.parseDouble(lines.get(3).substring(lines.get(3).lastIndexOf(',') + 1)), 1e-9);
        assertTrue(lines.get(5).endsWith(","), lines.get(5));
    }

    @Test
    void anEventLineIsTheProtobufMappingOfItsIteration() throws IOException {
        run(MATRIX, Map.of());
        iterations.add(Iteration.newBuilder().setSequence(3).setResidual(1e-300).build());
        iterations.add(Iteration.newBuilder().setMean(0).build());
        for (Iteration iteration : iterations) {
            StringBuilder line = new StringBuilder();
            Json.append(line, iteration);
            Iteration.Builder parsed = Iteration.newBuilder();
            JsonFormat.parser().merge(line.toString(), parsed);
            assertEquals(iteration, parsed.build());
            // Every field but one of the two levels is printed, so a new field cannot be forgotten.
            assertEquals(
                    Iteration.getDescriptor().getFields().size() - 1,
                    line.chars().filter(c -> c == ':').count());
        }
    }

    private static List<String> potentialLines(TaskResult result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        result.writePotential(out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private TaskResult run(Problem problem, Map<String, String> options) {
        return TaskRun.run(ProblemFile.of(problem), TaskOptions.parse(options.entrySet()), new TaskListener() {
            @Override
            public void onPhase(Phase phase) {
                phases.add(phase);
            }

            @Override
            public void onIteration(Iteration iteration) {
                iterations.add(iteration);
            }
        });
    }
}
