package org.maxbalance.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.sweep.Sweep;
import org.maxbalance.io.ProblemFile;

/**
 * Prints how often the sweep scans an arc on average, which is the same on every machine: for the given files, or
 * without any for each family at two sizes.
 */
public final class SolverWork {
    private SolverWork() {}

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            System.out.printf(
                    Locale.ROOT,
                    "%.1f %s%n",
                    scansPerArc(ProblemFile.read(Path.of(file)).problem()),
                    file);
        }
        if (files.length > 0) {
            return;
        }
        System.out.println("| Family | 100,000 vertices | 1,000,000 vertices | Growth |");
        System.out.println("| --- | ---: | ---: | ---: |");
        for (Family family : Family.values()) {
            double small = scansPerArc(family.generate(100_000, 1));
            double large = scansPerArc(family.generate(1_000_000, 1));
            System.out.printf(
                    Locale.ROOT, "| %s | %.1f | %.1f | %.2f |%n", family.label(), small, large, large / small);
        }
    }

    private static double scansPerArc(Problem problem) {
        boolean matrix = problem.kind() == Problem.Kind.MATRIX;
        int count = problem.entryCount();
        Arcs arcs = Arcs.listed(
                problem.size(),
                IntStream.range(0, count).map(problem::row).toArray(),
                IntStream.range(0, count).map(problem::column).toArray(),
                IntStream.range(0, count)
                        .mapToDouble(entry -> matrix
                                ? Elementary.logAbs(problem.value(entry), problem.imaginary(entry))
                                : problem.value(entry))
                        .toArray());
        long scans = Sweep.solve(arcs, Contractions.unobserved(arcs.size()), Cancellation.NEVER)
                .scans();
        return (double) scans / Math.max(1, arcs.census(Cancellation.NEVER).count());
    }
}
