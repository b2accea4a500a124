package org.maxbalance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
                    case JGRAPHT -> jgrapht(problem);
                    case LEMON -> outside(problem, "d", Peers.LEMON.toString());
                    case SCIPY -> outside(problem, "npy", Peers.PYTHON, "bench/peers/scipy_balance.py");
                });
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
