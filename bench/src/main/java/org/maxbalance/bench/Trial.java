package org.maxbalance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.maxbalance.MaxBalance;
import org.maxbalance.Options;
import org.maxbalance.Problem;
import org.maxbalance.io.ProblemFile;

/** One measurement on one generated input. It runs in a Java of its own, so that it starts as cold as a command. */
public final class Trial {
    /** What is timed. */
    enum Measure {
        BALANCE,
        KARP,
        CYCLE_MEAN,
        BALANCE_RATIO,
        CYCLE_RATIO,
        BOOST,
        JGRAPHT,
        LEMON,
        SCIPY
    }

    private Trial() {}

    /** Takes a measure, a family, a size and a seed, and prints the seconds. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Problem problem =
                Family.valueOf(arguments[1]).generate(Integer.parseInt(arguments[2]), Long.parseLong(arguments[3]));
        System.out.println(
                switch (Measure.valueOf(arguments[0])) {
                    case BALANCE -> seconds(() -> MaxBalance.balance(problem));
                    case KARP ->
                        seconds(() ->
                                MaxBalance.balance(problem, Options.defaults().withMethod(Options.Method.KARP)));
                    case CYCLE_MEAN -> seconds(() -> MaxBalance.cycleMean(problem));
                    case BALANCE_RATIO ->
                        timed(
                                problem,
                                graph -> MaxBalance.balance(
                                        graph, Options.defaults().withRatio(true)));
                    case CYCLE_RATIO -> timed(problem, MaxBalance::cycleRatio);
                    case BOOST -> outside(withTransitTimes(problem), "d", Peers.BOOST.toString());
                    case JGRAPHT -> jgrapht(problem);
                    case LEMON -> outside(problem, "d", Peers.LEMON.toString());
                    case SCIPY -> outside(problem, "npy", Peers.PYTHON, "bench/peers/scipy_balance.py");
                });
    }

    /** Runs a measurement in a new Java. Infinite if it takes too long. */
    static double measure(Measure measure, Family family, int vertices, long seed)
            throws IOException, InterruptedException {
        return Peers.figure(Peers.newJava(
                        Trial.class, measure.name(), family.name(), Integer.toString(vertices), Long.toString(seed)))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Problem withTransitTimes(Problem graph) {
        return graph.withTransitTimes(new SplittableRandom(1)
                .ints(graph.entryCount(), 1, 31)
                .asDoubleStream()
                .toArray());
    }

    private static double timed(Problem graph, Consumer<Problem> task) {
        Problem timed = withTransitTimes(graph);
        return seconds(() -> task.accept(timed));
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double jgrapht(Problem problem) {
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, problem.size()).forEach(graph::addVertex);
        for (int arc = 0; arc < problem.entryCount(); arc++) {
            graph.setEdgeWeight(graph.addEdge(problem.row(arc), problem.column(arc)), -problem.value(arc));
        }
        return seconds(() -> new HowardMinimumMeanCycle<>(graph).getCycleMean());
    }

    /** The peer reads a file, and prints the seconds of its solve alone. */
    private static double outside(Problem problem, String format, String... command)
            throws IOException, InterruptedException {
        Path file = Files.createTempFile(Path.of("bench/target"), "input", "." + format);
        try {
            ProblemFile.of(problem).write(problem, file);
            return Peers.figure(new ProcessBuilder(command).redirectInput(file.toFile()))
                    .orElse(Double.NaN);
        } finally {
            Files.delete(file);
        }
    }
}
