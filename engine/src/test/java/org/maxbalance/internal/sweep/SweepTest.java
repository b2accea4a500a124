package org.maxbalance.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.internal.graph.Cancellation.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxbalance.SeededGraph;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.check.Certificate;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.sweep.Sweep.Goal;
import org.maxbalance.internal.sweep.fallback.FallbackRules.Thresholds;
import org.maxbalance.internal.sweep.storage.IntList;

class SweepTest {
    private static final int NO_TIE_PASS = Integer.MAX_VALUE;
    private static final double NEVER_CALLED = 1e18;

    /** Each fallback alone and at once, so that small graphs reach it; then all together. */
    static List<Thresholds> thresholdVariants() {
        return List.of(
                Thresholds.USUAL,
                new Thresholds(NO_TIE_PASS, NEVER_CALLED, NEVER_CALLED, NEVER_CALLED),
                new Thresholds(0, NEVER_CALLED, NEVER_CALLED, NEVER_CALLED),
                new Thresholds(NO_TIE_PASS, 0.01, NEVER_CALLED, NEVER_CALLED),
                new Thresholds(NO_TIE_PASS, NEVER_CALLED, 0.3, NEVER_CALLED),
                new Thresholds(NO_TIE_PASS, NEVER_CALLED, NEVER_CALLED, 0),
                new Thresholds(1, 0.1, 0.3, 0.1));
    }

    @ParameterizedTest
    @MethodSource("thresholdVariants")
    void everyFallbackGivesACertifiedAnswer(Thresholds thresholds) {
        SeededGraph.forEach(360, 400, graph -> {
            Arcs arcs = graph.arcs();
            assertCertified(
                    arcs, new Sweep(arcs, Goal.BALANCE, Contractions.unobserved(graph.size), thresholds, NEVER).run());
        });
    }

    @ParameterizedTest
    @MethodSource("thresholdVariants")
    void everyFallbackKeepsHardArcsMetAndBalancesRatios(Thresholds thresholds) {
        SeededGraph.forEach(360, 300, graph -> {
            Arcs arcs = graph.timedArcs();
            Solution solution =
                    new Sweep(arcs, Goal.BALANCE, Contractions.unobserved(graph.size), thresholds, NEVER).run();
            Placement.raise(arcs, solution.components(), solution.potential(), Double.POSITIVE_INFINITY, NEVER);
            assertCertified(arcs, solution);
            Solution each = new Sweep(
                            arcs,
                            Goal.BEST_CYCLE_OF_EACH_COMPONENT,
                            Contractions.unobserved(graph.size),
                            thresholds,
                            NEVER)
                    .run();
            assertArrayEquals(bestMeans(arcs, solution), bestMeans(arcs, each), tolerance(arcs, solution));
        });
    }

    private static double[] bestMeans(Arcs arcs, Solution solution) {
        Contractions log = solution.contractions();
        double[] means = new double[solution.components().count()];
        for (int cycle = log.count() - 1; cycle >= 0; cycle--) {
            if (log.isIteration(cycle)) {
                means[solution.components().label(arcs.tail(log.arcs(cycle)[0]))] = log.mean(cycle);
            }
        }
        return means;
    }

    @Test
    void theFirstCycleComesWithAPotentialThatBoundsEveryArc() {
        SeededGraph.forEach(360, 100, graph -> {
            Arcs arcs = graph.arcs();
            Contractions log = solve(arcs).contractions();
            Solution first = Sweep.reach(Goal.BEST_CYCLE, arcs, NEVER);
            assertEquals(log.count() > 0, first.contractions().count() > 0);
            if (log.count() > 0) {
                double mean = first.contractions().mean(0);
                assertEquals(log.mean(0), mean, 1e-11);
                assertEquals(
                        mean,
                        Arrays.stream(first.contractions().arcs(0))
                                .mapToDouble(arcs::weight)
                                .average()
                                .orElseThrow(),
                        1e-11);
                assertEquals(
                        mean,
                        arcs.heaviest(arc -> first.components().encloses(arcs, arc), first.potential(), NEVER),
                        1e-11);
            }
        });
    }

    @Test
    void roundingDoesNotAddUpAlongALongCycle() {
        int size = 100_000;
        Random random = new Random(1);
        Arcs ring = band(size, new int[] {1, 1 - size}, (tail, step) -> 1000.1 + random.nextDouble() / 1e6);
        assertEquals(0, Certificate.imbalance(ring, solve(ring), NEVER), 1e-12);
    }

    /** Scans are counted, not timed, so these bounds hold on every machine. */
    @Test
    void hardShapesTakeFewScansForEachArc() {
        Random random = new Random(2);
        int size = 20_000;
        assertScans(12, band(size, new int[] {-1, 1}, (tail, step) -> step + random.nextDouble() / 10));
        assertScans(12, band(size, new int[] {1, 1 - size}, (tail, step) -> random.nextDouble()));
        assertScans(12, band(size, new int[] {-141, -1, 1, 141}, (tail, step) -> step * 0.3));
        assertScans(
                45,
                band(size, new int[] {-141, -1, 1, 141}, (tail, step) -> Math.abs(step) == 1 ? step : step / 470.0));
        assertScans(30, band(size, new int[] {-141, -1, 1, 141}, (tail, step) -> random.nextInt(3)));
        assertScans(30, band(size, new int[] {-141, -1, 1, 141}, (tail, step) -> random.nextDouble()));
        assertScans(50, band(size, new int[] {-1, 1, 2, 3, 4}, (tail, step) -> random.nextGaussian()));
        assertScans(
                60,
                band(
                        size,
                        new int[] {-2, -1, 1, 2},
                        (tail, step) -> -StrictMath.log1p(tail) + (Math.abs(step) == 2 ? step / 1000.0 - 9 : 0)));
        assertScans(
                40,
                band(
                        size,
                        new int[] {1, 2, 1 - size},
                        (tail, step) -> random.nextDouble() + (tail < size / 2 ? 1 : 0)));
    }

    /** From the trees' guess alone, or with a tie pass at every tie, these take up to eight times the scans. */
    @Test
    void matricesFromSimulationsTakeFewScansForEachArc() {
        int side = 200;
        Random random = new Random(6);
        int[] axes = {-side, -1, 1, side};
        assertScans(13, grid(side, axes, (x, y, step) -> switch (step) {
            case 1 -> 0.7 / (1 + 16 * y * y);
            case -1 -> x;
            default -> step > 0 ? 0.6 / (1 + 16 * x * x) : y;
        }));
        assertScans(
                17, grid(side, axes, (x, y, step) -> StrictMath.exp(Math.signum(step) + random.nextDouble() / 100)));
        assertScans(20, grid(side, axes, (x, y, step) -> {
            double flow = Math.abs(step) == 1 ? (y - 0.6) * x * (1 - x) : (0.6 - x) * y * (1 - y);
            return 1 + Math.max(0, 64 * Math.signum(step) * flow);
        }));
        assertScans(
                35,
                grid(
                        side,
                        new int[] {-side, 1, side - 1},
                        (x, y, step) -> step == 1 ? 0.4 : Math.min(0.5, step > 0 ? x : 1.1 * y)));
    }

    /** Once the first cycles are gone, each level has one long cycle of ties, and a tie pass there is wasted. */
    @Test
    void queuesInTandemTakeFewScansForEachArc() {
        int side = 300;
        assertScans(31, grid(side, new int[] {-side, 1, side - 1}, (x, y, step) -> {
            if (step == 1) {
                return 0.4;
            }
            return step > 0 ? Math.min(0.5, x) : 1.1 * Math.min(0.5, y);
        }));
    }

    /** The drift is slight beside the range of the weights, so the guess from the trees is rejected. */
    @Test
    void aWeakDriftUnderWidelyVaryingWeightsIsNotTakenForNoise() {
        int side = 150;
        assertScans(8, grid(side, new int[] {-side, -1, 1, side}, (x, y, step) -> {
            double along = Math.abs(step) == 1 ? x + step / (2.0 * side) : x;
            double across = Math.abs(step) == 1 ? y : y + step / (2.0 * side * side);
            return StrictMath.exp(8 * StrictMath.sin(5 * along) * StrictMath.cos(4 * across) + Math.signum(step) / 20);
        }));
    }

    /** The vertices are numbered anew inside the sweep, which nothing outside it may notice. */
    @Test
    void aMeshThatIsNumberedAtRandomGetsTheSamePotential() {
        int side = 400;
        Random random = new Random(7);
        Arcs ordered = grid(
                side,
                new int[] {-side, -1, 1, side},
                (x, y, step) -> x > 0.9 && step == -1 ? 0 : 1 + random.nextDouble());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
        Collections.shuffle(order, random);
        Arcs shuffled =
                ordered.between(order.stream().mapToInt(Integer::intValue).toArray(), side * side, NEVER);
        Solution solution = solve(shuffled);
        assertCertified(shuffled, solution);
        assertTrue(solution.components().count() > 1);
        double[] expected = solve(ordered).potential();
        for (int arc = 0; arc < ordered.count(); arc++) {
            if (solution.components().encloses(shuffled, arc)) {
                assertEquals(ordered.weight(arc, expected), shuffled.weight(arc, solution.potential()), 1e-10);
            }
        }
    }

    /** From this size on, the events are collected by several threads. */
    @Test
    void aLargeSweepGivesTheSameBitsOnAnyNumberOfThreads() throws Exception {
        Random random = new Random(9);
        Arcs arcs = band(270_000, new int[] {-520, -1, 1, 520}, (tail, step) -> random.nextDouble());
        List<Solution> solutions = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            solutions.add(pool.submit(() -> solve(arcs)).get());
            pool.shutdown();
        }
        assertCertified(arcs, solutions.get(1));
        assertArrayEquals(solutions.get(0).potential(), solutions.get(1).potential());
        assertEquals(solutions.get(0).scans(), solutions.get(1).scans());
    }

    /** A guess that cancelled it would be far larger than the answer, and its rounding would spoil that. */
    @Test
    void aDriftInArcsTooLightToMatterIsLeftAlone() {
        Random random = new Random(8);
        Arcs arcs = band(
                50_000,
                new int[] {-3, -2, -1, 1, 2, 3},
                (tail, step) -> Math.abs(step) == 1
                        ? (tail + Math.min(step, 0)) % 7 / 7.0
                        : 3 * step - 20 + random.nextDouble());
        assertCertified(arcs, solve(arcs));
    }

    /** Left to themselves, rates run away here and the work doubles. */
    @Test
    void randomGraphsTakeFewScansForEachArc() {
        int size = 30_000;
        Random random = new Random(4);
        for (int graph = 0; graph < 3; graph++) {
            int[] tails = IntStream.range(0, 5 * size).map(arc -> arc / 5).toArray();
            assertScans(
                    9,
                    Arcs.listed(
                            size,
                            tails,
                            random.ints(tails.length, 0, size).toArray(),
                            random.doubles(tails.length).toArray()));
        }
    }

    /** Without carrying, this takes more than three events for each vertex. */
    @Test
    void carryingSparesEventsOnALattice() {
        Random random = new Random(3);
        Arcs arcs = band(90_000, new int[] {-300, -1, 1, 300}, (tail, step) -> random.nextDouble());
        Sweep sweep = new Sweep(arcs, Goal.BALANCE, Contractions.unobserved(arcs.size()), Thresholds.USUAL, NEVER);
        assertCertified(arcs, sweep.run());
        assertTrue(sweep.steps() <= 2.6 * arcs.size(), () -> sweep.steps() + " events");
    }

    /** A hub has few arcs out, so raising it looks cheap, but then the whole graph follows it and must be stopped again. */
    @Test
    void graphsWithHubsTakeFewScansForEachArc() {
        int size = 30_000;
        int graphs = 8;
        int[] tails = IntStream.range(0, 5 * size).map(arc -> arc / 5).toArray();
        long scans = 0;
        for (int seed = 1; seed <= graphs; seed++) {
            Random random = new Random(seed);
            int[] heads = IntStream.range(0, tails.length)
                    .map(arc ->
                            arc % 5 == 0 ? (arc / 5 + 1) % size : (int) (size * StrictMath.pow(random.nextDouble(), 3)))
                    .toArray();
            double[] weights = DoubleStream.generate(random::nextGaussian)
                    .limit(tails.length)
                    .toArray();
            scans += solve(Arcs.listed(size, tails, heads, weights)).scans();
        }
        double perArc = (double) scans / graphs / tails.length;
        assertTrue(perArc <= 12, () -> perArc + " scans an arc");
    }

    @Test
    void denseInputIsCertifiedWhateverItsStructure() {
        Random random = new Random(3);
        int size = 200;
        double[] skew = random.doubles(size, -25, 25).toArray();
        List<ToDoubleBiFunction<Integer, Integer>> patterns = List.of(
                (row, column) -> random.nextGaussian() + skew[row] - skew[column],
                (row, column) -> 0,
                (row, column) -> random.nextInt(3),
                (row, column) -> -Math.log(row + column + 1),
                (row, column) -> column * Math.log((row + 1.0) / size),
                (row, column) -> column >= row - 1 ? random.nextGaussian() : Arcs.ABSENT,
                (row, column) -> column > row ? random.nextGaussian() : Arcs.ABSENT,
                (row, column) -> column / 50 >= row / 50 ? random.nextGaussian() + column / 50 - row / 50 : Arcs.ABSENT,
                (row, column) -> (row + column) % 2 == 1 ? random.nextGaussian() + row % 2 * 40 : Arcs.ABSENT,
                (row, column) -> random.nextGaussian() + (row / 20 == column / 20 ? 30 : 0));
        for (ToDoubleBiFunction<Integer, Integer> pattern : patterns) {
            double[] weights = IntStream.range(0, size * size)
                    .mapToDouble(at -> pattern.applyAsDouble(at / size, at % size))
                    .toArray();
            Arcs arcs = Arcs.table(size, weights, false);
            assertTrue(DenseFilter.suits(arcs, NEVER));
            assertCertified(arcs, solve(arcs));
            Arcs matrix = Arcs.table(
                            size, Arrays.stream(weights).map(StrictMath::exp).toArray(), true)
                    .withLogarithms();
            assertCertified(matrix.withWeights(matrix::weight, NEVER), solve(matrix));
        }
    }

    /** One pass to guess, one to choose, one to check each round, and the sweeps of the chosen arcs. */
    @Test
    void aBadlyScaledFullMatrixTakesAFewPasses() {
        Random random = new Random(5);
        int size = 600;
        double[] skew = random.doubles(size, -25, 25).toArray();
        double[] weights = IntStream.range(0, size * size)
                .mapToDouble(at -> random.nextGaussian() + skew[at / size] - skew[at % size])
                .toArray();
        assertScans(11, Arcs.table(size, weights, true));
    }

    private static Solution solve(Arcs arcs) {
        return Sweep.solve(arcs, Contractions.unobserved(arcs.size()), NEVER);
    }

    private static void assertScans(double perArc, Arcs arcs) {
        Solution solution = solve(arcs);
        assertCertified(arcs, solution);
        assertTrue(solution.scans() >= arcs.census(NEVER).count());
        assertTrue(
                solution.scans() <= perArc * arcs.count(),
                () -> (double) solution.scans() / arcs.count() + " scans an arc");
    }

    private static void assertCertified(Arcs arcs, Solution solution) {
        assertEquals(0, Certificate.imbalance(arcs, solution, NEVER), tolerance(arcs, solution));
    }

    private static double tolerance(Arcs arcs, Solution solution) {
        return 2e-12
                * Arrays.stream(solution.potential()).map(Math::abs).reduce(1, Math::max)
                / arcs.transits().least();
    }

    private interface Entry {
        double at(double x, double y, int step);
    }

    /** The logarithms of a stencil's entries on a square grid, whose points are given as shares of the side. */
    private static Arcs grid(int side, int[] steps, Entry entry) {
        return band(
                side * side,
                steps,
                (tail, step) -> Math.abs((tail + step) % side - tail % side) > 1
                        ? Arcs.ABSENT
                        : StrictMath.log(
                                entry.at((tail % side + 0.5) / side, (Math.floorDiv(tail, side) + 0.5) / side, step)));
    }

    /** An arc from each vertex for each step that stays in range. */
    private static Arcs band(int size, int[] steps, ToDoubleBiFunction<Integer, Integer> weight) {
        IntList tails = new IntList();
        IntList heads = new IntList();
        for (int tail = 0; tail < size; tail++) {
            for (int step : steps) {
                if (tail + step >= 0 && tail + step < size) {
                    tails.add(tail);
                    heads.add(tail + step);
                }
            }
        }
        double[] weights = IntStream.range(0, tails.size())
                .mapToDouble(arc -> weight.applyAsDouble(tails.get(arc), heads.get(arc) - tails.get(arc)))
                .toArray();
        return Arcs.listed(size, tails.toArray(), heads.toArray(), weights);
    }
}
