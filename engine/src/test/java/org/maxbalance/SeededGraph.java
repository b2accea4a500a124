package org.maxbalance;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.TransitTimes;

/** A random graph with loops, parallel arcs and often several components, whose seed also picks the kind of weights. */
public final class SeededGraph {
    /** {@code -Drounds=100} runs every property on a hundred times as many graphs. */
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    public final Random random;
    public final int size;
    public final int[] tails;
    public final int[] heads;
    public final double[] weights;

    private SeededGraph(int seed, int maxSize) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
        size = 1 + random.nextInt(maxSize);
        int count = random.nextInt(size * (1 + random.nextInt(6)) + 1);
        int reach = random.nextBoolean() ? size : 1 + random.nextInt(3);
        tails = random.ints(count, 0, size).toArray();
        heads = Arrays.stream(tails)
                .map(tail -> Math.floorMod(tail + random.nextInt(-reach, reach + 1), size))
                .toArray();
        double[] skew = random.doubles(size, -50, 50).toArray();
        weights = IntStream.range(0, count)
                .mapToDouble(arc -> weight(seed % 12, skew[tails[arc]] - skew[heads[arc]]))
                .toArray();
    }

    /** A failure names the seed, and shows the graph if it is small. */
    public static void forEach(int graphs, int maxSize, Consumer<SeededGraph> property) {
        for (int seed = 0; seed < graphs * ROUNDS; seed++) {
            SeededGraph graph = new SeededGraph(seed, maxSize);
            try {
                property.accept(graph);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ", " + graph + ": " + failure, failure);
            }
        }
    }

    private double weight(int kind, double skew) {
        return switch (kind) {
            case 0 -> random.nextInt(2);
            case 1 -> random.nextInt(-3, 4);
            case 2 -> random.nextInt(10) / 10.0;
            case 3 -> random.nextInt(3) + skew;
            case 4 -> random.nextGaussian() + skew;
            case 5 -> random.nextInt(3) + random.nextInt(20) * Math.scalb(1.0, -38 - size % 12);
            case 6 -> 1e9 + random.nextInt(5);
            case 7 -> random.nextGaussian() * 1e300;
            case 8 -> random.nextGaussian() * 1e-300;
            case 9 -> random.nextInt(8) == 0 ? -1e9 : random.nextGaussian();
            case 10 -> random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            default -> random.nextDouble(-10, 10);
        };
    }

    public Problem problem() {
        return withWeights(weights);
    }

    public Problem withWeights(double[] others) {
        return Problem.graph(size, tails, heads, others);
    }

    /** Scaled by a power of two to ordinary sizes, as the solvers expect. */
    public Arcs arcs() {
        int exponent = Math.getExponent(largest());
        double[] scaled = Arrays.stream(weights)
                .map(weight -> Math.scalb(weight, -exponent))
                .toArray();
        return Arcs.listed(size, tails, heads, scaled);
    }

    /**
     * The {@link #arcs} with transit times: whole, decimal or spread widely. In most graphs some are hard, with weights
     * that a hidden potential meets, often exactly.
     */
    public Arcs timedArcs() {
        Arcs plain = arcs();
        int kind = random.nextInt(4);
        double hardShare = random.nextInt(4) * 0.3;
        double[] hidden =
                random.ints(size, -4, 5).mapToDouble(value -> value / 8.0).toArray();
        double[] times = new double[tails.length];
        double[] met = new double[tails.length];
        for (int arc = 0; arc < times.length; arc++) {
            boolean hard = random.nextDouble() < hardShare;
            times[arc] = hard
                    ? 0
                    : switch (kind) {
                        case 0 -> random.nextInt(1, 3);
                        case 1 -> random.nextInt(1, 31);
                        case 2 -> random.nextInt(1, 10) / 10.0;
                        default -> Math.pow(10, random.nextDouble(-3, 3));
                    };
            met[arc] = hard ? hidden[heads[arc]] - hidden[tails[arc]] - random.nextInt(3) / 10.0 : plain.weight(arc);
        }
        return Arcs.listed(size, tails, heads, met).withTransits(TransitTimes.of(times));
    }

    public double largest() {
        return Arrays.stream(weights).map(Math::abs).max().orElse(0);
    }

    public double tolerance() {
        return 1e-11 * size * largest();
    }

    public double[] under(double[] potential) {
        return IntStream.range(0, weights.length)
                .mapToDouble(arc -> weights[arc] + (potential[tails[arc]] - potential[heads[arc]]))
                .toArray();
    }

    /** Each vertex's lowest mutually reachable vertex, by transitive closure. */
    public int[] plainComponents() {
        boolean[][] reaches = new boolean[size][size];
        for (int arc = 0; arc < tails.length; arc++) {
            reaches[tails[arc]][heads[arc]] = true;
        }
        for (int via = 0; via < size; via++) {
            reaches[via][via] = true;
            for (boolean[] row : reaches) {
                for (int to = 0; to < size; to++) {
                    row[to] |= row[via] && reaches[via][to];
                }
            }
        }
        return IntStream.range(0, size)
                .map(vertex -> IntStream.range(0, size)
                        .filter(other -> reaches[vertex][other] && reaches[other][vertex])
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    /** The largest imbalance of all 2^n cuts that split a component, with or without the arcs between components. */
    public double worstOfAllCuts(double[] given, boolean withArcsBetween) {
        int[] component = plainComponents();
        double worst = 0;
        for (int cut = 1; cut < 1 << size; cut++) {
            double[] heaviest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
            boolean splits = false;
            for (int arc = 0; arc < tails.length; arc++) {
                int tailSide = (cut >> tails[arc]) & 1;
                boolean inside = component[tails[arc]] == component[heads[arc]];
                if (tailSide != ((cut >> heads[arc]) & 1) && (inside || withArcsBetween)) {
                    splits |= inside;
                    heaviest[tailSide] = Math.max(heaviest[tailSide], given[arc]);
                }
            }
            worst = splits ? Math.max(worst, Math.abs(heaviest[0] - heaviest[1])) : worst;
        }
        return worst;
    }

    public static double[] values(Problem problem) {
        return IntStream.range(0, problem.entryCount())
                .mapToDouble(problem::value)
                .toArray();
    }

    @Override
    public String toString() {
        return tails.length > 40
                ? size + " vertices and " + tails.length + " arcs"
                : Arrays.toString(tails) + " -> " + Arrays.toString(heads) + " weighing " + Arrays.toString(weights);
    }
}
