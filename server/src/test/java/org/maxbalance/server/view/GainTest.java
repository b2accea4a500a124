package org.maxbalance.server.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Balancing;
import org.maxbalance.Matching;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;
import org.maxbalance.server.task.Json;
import org.maxbalance.server.task.TaskListener;
import org.maxbalance.server.task.TaskResult;
import org.maxbalance.server.task.TaskRun;
import org.maxbalance.v1.AccountChange;
import org.maxbalance.v1.ArcSlack;
import org.maxbalance.v1.DiagonalChange;
import org.maxbalance.v1.GainView;
import org.maxbalance.v1.Histogram;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;
import org.maxbalance.v1.Objective;
import org.maxbalance.v1.Options;
import org.maxbalance.v1.Slacks;
import org.maxbalance.v1.Task;
import org.maxbalance.v1.VertexScatter;

class GainTest {
    private static final int[] NONE = {};

    @Test
    void sizesAreCountedOffTheDiagonalOnOneAxis() {
        GainView gain = gain(Problem.matrix(new double[][] {{1000, 64}, {-1, 0}}), Options.newBuilder());

        Histogram sizes = gain.getSizes();
        assertEquals(List.of(0.0, Math.log(64)), List.of(sizes.getLow(), sizes.getHigh()));
        assertEquals(List.of(0, Histograms.BINS - 1), filled(sizes.getBefore().getBinsList()));
        assertEquals(2, sizes.getAfter().getBins(29) + sizes.getAfter().getBins(30));
        assertEquals(Math.log(8), sizes.getAfter().getLargest(), 1e-14);
        assertEquals(
                List.of(Scatter.LINES - 1, Scatter.LINES * (Scatter.LINES - 1)),
                gain.getVertices().getBefore().getPointsList());
        assertEquals(Math.log(64), gain.getVertices().getBefore().getWorstOut());
        assertFalse(gain.hasSlacks() || gain.hasDiagonal() || gain.getAccountsCount() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max", "min", "norm", "signed", "hungarian", "graph", "ratio", "fixed"})
    void everyVertexEndsOnTheDiagonal(String variant) {
        Random random = new Random(3);
        boolean graph = List.of("graph", "ratio", "fixed").contains(variant);
        Problem.Builder builder = Problem.builder(graph ? Problem.Kind.GRAPH : Problem.Kind.MATRIX, 300);
        // Two rings with chords, and arcs from the first to the second only.
        for (int vertex = 0; vertex < 300; vertex++) {
            int ring = vertex / 150 * 150;
            builder.add(vertex, ring + (vertex + 1) % 150, Math.exp(3 * random.nextGaussian()));
            builder.add(vertex, ring + random.nextInt(300 - ring), random.nextGaussian());
        }
        Problem problem = builder.build();
        Options.Builder options = Options.newBuilder();
        switch (variant) {
            case "min" -> options.setObjective(Objective.OBJECTIVE_MIN);
            case "norm" -> options.setNorm(3);
            case "signed" -> options.setNorm(1).setSigned(true);
            case "hungarian" -> options.setHungarian(true);
            case "ratio" -> options.setRatio(true);
            case "fixed" -> options.addFix("1").addFix("70");
            default -> {}
        }

        VertexScatter scatter = gain(
                        graph
                                ? problem.withTransitTimes(
                                        random.doubles(600, 1, 4).toArray())
                                : problem,
                        options)
                .getVertices();

        assertTrue(
                Math.abs(scatter.getBefore().getWorstOut() - scatter.getBefore().getWorstIn()) > 1);
        assertEquals(scatter.getAfter().getWorstOut(), scatter.getAfter().getWorstIn(), 1e-7);
        assertTrue(scatter.getAfter().getPointsList().stream().allMatch(point -> point % (Scatter.LINES + 1) == 0));
    }

    @Test
    void accountsComeWidestGapFirst() {
        Problem table = Problem.builder(Problem.Kind.MATRIX, 3)
                .names(List.of("homes", "farms", "state"))
                .add(1, 0, 90)
                .add(1, 2, 12)
                .add(0, 1, 105)
                .add(0, 2, 20)
                .add(2, 1, -8)
                .add(2, 0, 38)
                .build();

        List<AccountChange> accounts =
                gain(table, Options.newBuilder().setNorm(1).setSigned(true)).getAccountsList();

        assertEquals(
                List.of("farms 102.0 97.0", "homes 125.0 128.0", "state 30.0 32.0"),
                accounts.stream()
                        .map(one -> one.getLabel() + " " + one.getRowBefore() + " " + one.getColumnBefore())
                        .toList());
        accounts.forEach(one -> assertEquals(one.getRowAfter(), one.getColumnAfter(), 1e-5));
    }

    @Test
    void theDiagonalIsTheInputsOwn() {
        Problem matrix = Problem.matrix(new double[][] {{0, 8, 0}, {4, 0.5, 0}, {1, 0, -3}});

        DiagonalChange diagonal =
                gain(matrix, Options.newBuilder().setHungarian(true)).getDiagonal();

        assertEquals(
                List.of(1, 1, 2), List.of(diagonal.getZeros(), diagonal.getLeadingRows(), diagonal.getMovedRows()));
        assertEquals(Math.log(0.5), diagonal.getSizes().getBefore().getSmallest());
        assertEquals(Math.log(3), diagonal.getSizes().getBefore().getLargest(), 1e-15);
        assertEquals(0, diagonal.getSizes().getAfter().getSmallest());
        assertEquals(0, diagonal.getSizes().getAfter().getLargest());
    }

    @Test
    void slacksAreThoseAtTheBestPeriodAndTheCriticalArcIsToldFromItsParallel() {
        Problem paths = Problem.builder(Problem.Kind.GRAPH, 2)
                .names(List.of("fetch", "alu"))
                .add(1, 0, 5)
                .add(0, 1, 12)
                .add(1, 0, -2.5)
                .add(0, 1, -2)
                .build()
                .withTransitTimes(new double[] {1, 1, 0, 0});

        for (Options.Builder options : List.of(
                Options.newBuilder().setTask(Task.TASK_CYCLE_RATIO),
                Options.newBuilder().setRatio(true))) {
            GainView gain = gain(paths, options);

            Slacks slacks = gain.getSlacks();
            assertEquals(List.of(1, 0), List.of(slacks.getNegativeBefore(), slacks.getNegativeAfter()));
            assertEquals(
                    List.of("alu fetch -2.5: 2.5 0.0", "fetch alu 12.0: -2.5 0.0"),
                    slacks.getCriticalList().stream()
                            .map(GainTest::text)
                            .sorted()
                            .toList());
            assertEquals(
                    List.of(-2.5, 2.0, 2.5, 4.5),
                    slacks.getTightestList().stream().map(ArcSlack::getBefore).toList());
            assertFalse(gain.hasSizes() || gain.hasVertices());
        }
    }

    @Test
    void theSmallestWeightsAreSlacksThemselvesAndALongCycleIsCutShort() {
        int[] tails = IntStream.range(0, 60).toArray();
        int[] heads = IntStream.range(0, 60).map(tail -> (tail + 1) % 60).toArray();
        double[] weights =
                IntStream.range(0, 60).mapToDouble(arc -> arc == 7 ? -58 : 2).toArray();

        Slacks slacks = gain(
                        Problem.graph(60, tails, heads, weights),
                        Options.newBuilder().setObjective(Objective.OBJECTIVE_MIN))
                .getSlacks();

        assertEquals("8 9 -58.0: -58.0 1.0", text(slacks.getTightest(0)));
        assertEquals(List.of(8, 50), List.of(slacks.getTightestCount(), slacks.getCriticalCount()));
        assertTrue(slacks.getCriticalGoesOn());
    }

    @Test
    void farValuesAtTheEndThatMattersLeastDoNotSqueezeTheRest() {
        Histogram histogram = Histograms.of(
                        1000,
                        item -> item == 0 ? -1e9 : item,
                        item -> item,
                        DoubleUnaryOperator.identity(),
                        Histograms.OutlierEnd.LOW)
                .orElseThrow();

        assertEquals(List.of(20.0, 999.0), List.of(histogram.getLow(), histogram.getHigh()));
        assertEquals(-1e9, histogram.getBefore().getSmallest());
        assertEquals(
                1000,
                histogram.getBefore().getBinsList().stream()
                        .mapToInt(bin -> bin)
                        .sum());
    }

    @Test
    void hugeWeightsGiveFiniteFiguresAndNothingGivesNone() {
        Problem huge =
                Problem.graph(2, new int[] {0, 1, 0}, new int[] {1, 0, 1}, new double[] {1.5e308, 1.5e308, -1.5e308});

        for (Task task : List.of(Task.TASK_BALANCE, Task.TASK_CYCLE_MEAN)) {
            String json = Json.print(gain(huge, Options.newBuilder().setTask(task)));
            assertTrue(json.contains("1.5E308") && !json.contains("Infinity") && !json.contains("NaN"), json);
        }
        assertEquals(
                GainView.getDefaultInstance(), gain(huge, Options.newBuilder().setTask(Task.TASK_VERIFY)));
        assertEquals(GainView.getDefaultInstance(), gain(Problem.matrix(new double[2][2]), Options.newBuilder()));
    }

    private static String text(ArcSlack arc) {
        return arc.getTail() + " " + arc.getHead() + " " + arc.getWeight() + ": " + arc.getBefore() + " "
                + arc.getAfter();
    }

    private static List<Integer> filled(List<Integer> bins) {
        return IntStream.range(0, bins.size())
                .filter(bin -> bins.get(bin) > 0)
                .boxed()
                .toList();
    }

    private static GainView gain(Problem problem, Options.Builder options) {
        List<Iteration> iterations = new ArrayList<>();
        TaskResult result = TaskRun.run(ProblemFile.of(problem), options.build(), new TaskListener() {
            @Override
            public void onIteration(Iteration iteration) {
                iterations.add(iteration);
            }
        });
        ViewData viewData = new ViewData(
                problem,
                result.result().orElse(problem),
                result.potential().orElse(new double[0]),
                NONE,
                result.balancing()
                        .flatMap(Balancing::matching)
                        .map(Matching::rows)
                        .orElse(NONE),
                options.getObjective() == Objective.OBJECTIVE_MIN);
        return Gain.of(
                viewData,
                Job.newBuilder()
                        .setOptions(options)
                        .setSummary(result.summary())
                        .build(),
                result.balancing().map(Balancing::components).orElse(NONE),
                iterations.stream().findFirst());
    }
}
