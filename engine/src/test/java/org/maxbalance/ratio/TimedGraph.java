package org.maxbalance.ratio;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.maxbalance.Options;
import org.maxbalance.Options.Objective;
import org.maxbalance.Problem;

/** A small graph with transit times and fixed vertices, and its answers by listing all cycles, in exact arithmetic. */
final class TimedGraph {
    /** Every denominator that contraction can produce here is small, so fractions of BigInteger stay cheap. */
    record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
        static Fraction of(long value) {
            return new Fraction(BigInteger.valueOf(value), BigInteger.ONE);
        }

        Fraction plus(Fraction other) {
            return reduced(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Fraction times(long factor) {
            return reduced(top.multiply(BigInteger.valueOf(factor)), bottom);
        }

        Fraction over(long divisor) {
            return reduced(top, bottom.multiply(BigInteger.valueOf(divisor)));
        }

        double value() {
            return top.doubleValue() / bottom.doubleValue();
        }

        @Override
        public int compareTo(Fraction other) {
            return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
        }

        private static Fraction reduced(BigInteger top, BigInteger bottom) {
            return new Fraction(top.divide(top.gcd(bottom)), bottom.divide(top.gcd(bottom)));
        }
    }

    final int size;
    final int[] tails;
    final int[] heads;
    /** In tenths, for the objective MAX. */
    final int[] weights;
    /** In tenths. */
    final int[] times;

    final int[] fixed;
    final int sign;

    private final int[] cluster;
    private final Fraction[] potential;

    TimedGraph(int seed) {
        Random random = new Random(seed * 0x9e3779b97f4a7c15L);
        size = random.nextInt(1, 8);
        int count = random.nextInt(3 * size + 1);
        tails = random.ints(count, 0, size).toArray();
        heads = random.ints(count, 0, size).toArray();
        int hardShare = random.nextInt(4);
        int grain = random.nextBoolean() ? 10 : 1;
        int range = random.nextBoolean() ? 2 : 20;
        times = IntStream.range(0, count)
                .map(arc -> random.nextInt(5) < hardShare ? 0 : grain * random.nextInt(1, 4))
                .toArray();
        weights = Arrays.stream(times)
                .map(time -> grain * random.nextInt(-range, time == 0 ? 2 : range))
                .toArray();
        fixed = random.ints(random.nextBoolean() ? 0 : random.nextInt(4), 0, size)
                .sorted()
                .toArray();
        sign = random.nextBoolean() ? 1 : -1;
        cluster = IntStream.range(0, size)
                .map(vertex -> Arrays.binarySearch(fixed, vertex) >= 0 ? fixed[0] : vertex)
                .toArray();
        potential = new Fraction[size];
        Arrays.fill(potential, Fraction.of(0));
    }

    static void forEach(int graphs, Consumer<TimedGraph> property) {
        for (int seed = 0; seed < graphs * Integer.getInteger("rounds", 1); seed++) {
            TimedGraph graph = new TimedGraph(seed);
            try {
                property.accept(graph);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ", " + graph + ": " + failure, failure);
            }
        }
    }

    Problem problem() {
        return Problem.graph(
                        size,
                        tails,
                        heads,
                        Arrays.stream(weights)
                                .mapToDouble(weight -> sign * weight / 10.0)
                                .toArray())
                .withTransitTimes(
                        Arrays.stream(times).mapToDouble(time -> time / 10.0).toArray());
    }

    Options options() {
        return Options.defaults()
                .withRatio(true)
                .withObjective(sign > 0 ? Objective.MAX : Objective.MIN)
                .withFixed(Arrays.stream(fixed)
                        .mapToObj(vertex -> Integer.toString(vertex + 1))
                        .toList());
    }

    /** The vertex that stands for this one, which differs only among the fixed. */
    int merged(int vertex) {
        return Arrays.binarySearch(fixed, vertex) >= 0 ? fixed[0] : vertex;
    }

    boolean deadlocks() {
        return cycles().stream()
                .anyMatch(cycle -> time(cycle) == 0 && weight(cycle).value() > 0);
    }

    /** For each vertex the greatest ratio of a cycle that it reaches, for the objective MAX. */
    double[] cycleTimes() {
        double[] best = new double[size];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (List<Integer> cycle : cycles()) {
            int vertex = merged(tails[cycle.get(0)]);
            best[vertex] = time(cycle) == 0
                    ? best[vertex]
                    : Math.max(best[vertex], ratio(cycle).value());
        }
        for (int round = 0; round < size; round++) {
            for (int arc = 0; arc < tails.length; arc++) {
                best[merged(tails[arc])] = Math.max(best[merged(tails[arc])], best[merged(heads[arc])]);
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(vertex -> best[merged(vertex)])
                .toArray();
    }

    /**
     * Contracts the cycle of the greatest ratio until none is left, and then those of hard arcs by their means. Returns
     * each arc's weight for the objective MAX, or NaN if it joins two components. It uses the graph up.
     */
    double[] balance() {
        while (true) {
            List<List<Integer>> cycles =
                    cycles().stream().filter(cycle -> cycle.size() > 1).toList();
            Optional<List<Integer>> timed =
                    cycles.stream().filter(cycle -> time(cycle) > 0).max(Comparator.comparing(this::ratio));
            Optional<List<Integer>> hard = cycles.stream()
                    .max(Comparator.comparing(cycle -> weight(cycle).over(cycle.size())));
            if (timed.isPresent()) {
                Fraction ratio = ratio(timed.get());
                contract(timed.get(), arc -> ratio.times(times[arc]));
            } else if (hard.isPresent()) {
                Fraction mean = weight(hard.get()).over(hard.get().size());
                contract(hard.get(), arc -> mean);
            } else {
                return IntStream.range(0, tails.length)
                        .mapToDouble(arc -> cluster[tails[arc]] == cluster[heads[arc]]
                                ? weight(List.of(arc)).value() / 10
                                : Double.NaN)
                        .toArray();
            }
        }
    }

    private void contract(List<Integer> cycle, Function<Integer, Fraction> target) {
        for (int arc : cycle.subList(0, cycle.size() - 1)) {
            Fraction shift = weight(List.of(arc)).plus(target.apply(arc).times(-1));
            int moved = cluster[heads[arc]];
            for (int vertex = 0; vertex < size; vertex++) {
                if (cluster[vertex] == moved) {
                    potential[vertex] = potential[vertex].plus(shift);
                    cluster[vertex] = cluster[tails[cycle.get(0)]];
                }
            }
        }
    }

    private List<List<Integer>> cycles() {
        List<List<Integer>> found = new ArrayList<>();
        for (int first = 0; first < size; first++) {
            extend(first, first, 0, new ArrayList<>(), found);
        }
        return found;
    }

    private void extend(int first, int at, int visited, List<Integer> path, List<List<Integer>> found) {
        for (int arc = 0; arc < tails.length; arc++) {
            int next = cluster[heads[arc]];
            if (cluster[tails[arc]] == at && next >= first && (visited >> next & 1) == 0) {
                path.add(arc);
                if (next == first) {
                    found.add(List.copyOf(path));
                } else {
                    extend(first, next, visited | 1 << next, path, found);
                }
                path.remove(path.size() - 1);
            }
        }
    }

    private Fraction weight(List<Integer> arcs) {
        return arcs.stream()
                .map(arc ->
                        Fraction.of(weights[arc]).plus(potential[tails[arc]]).plus(potential[heads[arc]].times(-1)))
                .reduce(Fraction.of(0), Fraction::plus);
    }

    private int time(List<Integer> arcs) {
        return arcs.stream().mapToInt(arc -> times[arc]).sum();
    }

    private Fraction ratio(List<Integer> cycle) {
        return weight(cycle).over(time(cycle));
    }

    @Override
    public String toString() {
        return Arrays.toString(tails) + " -> " + Arrays.toString(heads) + " weighing " + Arrays.toString(weights)
                + " taking " + Arrays.toString(times) + " with " + Arrays.toString(fixed) + " fixed";
    }
}
