package org.maxbalance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.maxbalance.bench.Trial.Measure;

/** Prints the solver's table for docs/performance.md, and draws its plot. Takes a size and a seed, both optional. */
public final class SolverSpeed {
    static final Set<Family> RACE = EnumSet.range(Family.RANDOM, Family.DRIFT);
    private static final Path PLOT = Path.of("docs/performance.svg");

    private final int size;
    private final long seed;
    private final boolean hasLemon;
    private final boolean hasScipy;

    private SolverSpeed(int size, long seed) throws InterruptedException {
        this.size = size;
        this.seed = seed;
        hasLemon = Peers.hasLemon();
        hasScipy = Peers.hasScipy();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        SolverSpeed benchmark = new SolverSpeed(
                arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000,
                arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
        benchmark.printTable();
        benchmark.drawPlot();
    }

    private void printTable() throws IOException, InterruptedException {
        System.out.println("| Family | `balance` | `cycle-mean` | Peer | `balance` / peer | `cycle-mean` / peer |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        double balanceProduct = 1;
        double cycleMeanProduct = 1;
        for (Family family : Family.values()) {
            boolean races = RACE.contains(family);
            double balance = measure(Measure.BALANCE, family, size);
            double cycleMean = races || family == Family.RING ? measure(Measure.CYCLE_MEAN, family, size) : Double.NaN;
            double peer = Double.NaN;
            if (races && hasLemon) {
                peer = measure(Measure.LEMON, family, size);
                balanceProduct *= ratio(balance, peer);
                cycleMeanProduct *= ratio(cycleMean, peer);
            } else if (family == Family.DENSE && hasScipy) {
                peer = measure(Measure.SCIPY, family, size);
            }
            printRow(family.label(), balance, cycleMean, peer, ratio(balance, peer), ratio(cycleMean, peer));
        }
        if (hasLemon) {
            double root = 1.0 / RACE.size();
            double none = Double.NaN;
            printRow(
                    "geometric mean, random to drift",
                    none,
                    none,
                    none,
                    Math.pow(balanceProduct, root),
                    Math.pow(cycleMeanProduct, root));
        }
    }

    /** A peer that was stopped counts as done after half the thresholds, since its input had to be made first. */
    static double ratio(double ours, double peer) {
        return ours / (Double.isInfinite(peer) ? Peers.PATIENCE_SECONDS / 2.0 : peer);
    }

    static void printRow(String label, double... figures) {
        StringBuilder row = new StringBuilder("| " + label + " |");
        for (double figure : figures) {
            String late = figure > 0 ? "over " + Peers.PATIENCE_SECONDS : "";
            row.append(' ')
                    .append(Double.isFinite(figure) ? String.format(Locale.ROOT, "%.2f", figure) : late)
                    .append(" |");
        }
        System.out.println(row);
    }

    private void drawPlot() throws IOException, InterruptedException {
        Plot plot = new Plot();
        plot.add("karp, all means", curve(Measure.KARP, 100, 1000));
        plot.add("JGraphT, first mean", curve(Measure.JGRAPHT, 1000, size / 10));
        if (hasLemon) {
            plot.add("LEMON, first mean", curve(Measure.LEMON, 1000, size));
        }
        plot.add("fast, all means", curve(Measure.BALANCE, 100, size));
        Files.writeString(PLOT, plot.toSvg());
    }

    private List<Plot.Point> curve(Measure measure, int smallest, int largest)
            throws IOException, InterruptedException {
        List<Plot.Point> points = new ArrayList<>();
        for (int vertices = smallest; vertices <= largest; vertices *= 10) {
            double seconds = measure(measure, Family.RANDOM, vertices);
            System.out.printf(Locale.ROOT, "%s on %d vertices: %.3f s%n", measure, vertices, seconds);
            if (Double.isFinite(seconds)) {
                points.add(new Plot.Point(vertices, seconds));
            }
        }
        return points;
    }

    private double measure(Measure measure, Family family, int vertices) throws IOException, InterruptedException {
        return Trial.measure(measure, family, vertices, seed);
    }
}
