package org.maxbalance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxbalance.Options.Method;
import org.maxbalance.Options.Objective;

/** What a listener is told, and what it can do. */
class IterationsTest {
    private static final class Recorder implements Listener {
        final List<Iteration> iterations = new ArrayList<>();
        int cancelAfter = Integer.MAX_VALUE;

        @Override
        public void onIteration(Iteration iteration) {
            iterations.add(iteration);
        }

        @Override
        public boolean isCancelled() {
            return iterations.size() >= cancelAfter;
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachIterationIsACycleOfClustersThatWeighsItsMean(Method method) {
        SeededGraph.forEach(300, 40, graph -> {
            Recorder recorder = new Recorder();
            Balancing balancing =
                    MaxBalance.balance(graph.problem(), Options.defaults().withMethod(method), recorder);
            Problem result = balancing.balanced();
            int[] order = balancing.permutation();
            int[] cluster = IntStream.range(0, graph.size).toArray();
            double lastMean = Double.POSITIVE_INFINITY;
            int sequence = 0;
            for (Iteration iteration : recorder.iterations) {
                assertEquals(++sequence, iteration.sequence());
                assertTrue(iteration.mean() <= lastMean);
                lastMean = iteration.mean();
                int[] tails = iteration.tails();
                int[] heads = iteration.heads();
                for (int arc = 0; arc < tails.length; arc++) {
                    assertEquals(cluster[heads[arc]], cluster[tails[(arc + 1) % tails.length]]);
                    assertEquals(iteration.mean(), heaviest(result, tails[arc], heads[arc]));
                }
                List<Integer> merged =
                        Arrays.stream(tails).mapToObj(tail -> cluster[tail]).toList();
                Arrays.setAll(cluster, vertex -> merged.contains(cluster[vertex]) ? merged.get(0) : cluster[vertex]);
                assertEquals(Arrays.stream(cluster).distinct().count(), iteration.clusters());
                assertEquals(iteration.clusters(), runs(cluster, order), "clusters stand together");
            }
            assertEquals(sequence, balancing.iterationCount());
            assertEquals(balancing.componentCount(), runs(cluster, order));
            int[] components = Arrays.stream(order)
                    .map(vertex -> balancing.components()[vertex])
                    .toArray();
            assertArrayEquals(Arrays.stream(components).sorted().toArray(), components);
        });
    }

    @ParameterizedTest
    @EnumSource
    void aRunStopsAtTheIterationWhereItIsCancelled(Method method) {
        Recorder recorder = new Recorder();
        recorder.cancelAfter = 3;
        Options options = Options.defaults().withMethod(method);
        assertThrows(CancellationException.class, () -> MaxBalance.balance(matrix(200), options, recorder));
        assertEquals(3, recorder.iterations.size());
    }

    @Test
    void verifyingCanBeCancelled() {
        Recorder recorder = new Recorder();
        recorder.cancelAfter = 0;
        assertThrows(CancellationException.class, () -> MaxBalance.verify(matrix(200), Objective.MAX, recorder));
    }

    /** Large enough to be split into blocks, which run on the pool that the caller is in. */
    @Test
    void theNumberOfThreadsChangesNoBit() throws Exception {
        Problem matrix = matrix(70_000);
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(
                            () -> SeededGraph.values(MaxBalance.balance(matrix).balanced()))
                    .get());
            pool.shutdown();
        }
        assertArrayEquals(results.get(0), results.get(1));
    }

    /** Failover replays a job on another machine. A change to the solver that moves these digests must mean to. */
    @Test
    void everyMachineGivesTheseBitsAndTheseCycles() {
        Recorder recorder = new Recorder();
        Balancing balancing = MaxBalance.balance(matrix(5000), Options.defaults(), recorder);
        int values = Arrays.hashCode(SeededGraph.values(balancing.balanced()));
        int cycles = Arrays.deepHashCode(
                recorder.iterations.stream().map(Iteration::tails).toArray());
        assertEquals(List.of(-477004063, 2119407121), List.of(values, cycles));
    }

    private static Problem matrix(int size) {
        Random random = new Random(1);
        Problem.Builder builder = Problem.builder(Problem.Kind.MATRIX, size);
        for (int row = 0; row < size; row++) {
            builder.add(row, (row + 1) % size, random.nextDouble()).add(row, random.nextInt(size), random.nextDouble());
        }
        return builder.build();
    }

    private static double heaviest(Problem graph, int tail, int head) {
        return IntStream.range(0, graph.entryCount())
                .filter(arc -> graph.row(arc) == tail && graph.column(arc) == head)
                .mapToDouble(graph::value)
                .max()
                .orElseThrow();
    }

    private static long runs(int[] cluster, int[] order) {
        return IntStream.range(0, order.length)
                .filter(rank -> rank == 0 || cluster[order[rank]] != cluster[order[rank - 1]])
                .count();
    }
}
