package org.maxbalance.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import org.maxbalance.internal.check.MergeTree;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;

/**
 * Balances a dense graph on a few of its arcs.
 *
 * <p>An answer for some arcs holds for all if no other arc weighs more than the mean at which its ends were merged. So
 * each round adds every vertex's heaviest arcs among those that do, and solves again. Only the round that holds is
 * logged. Should the rounds drag on, all arcs are swept.
 */
final class DenseFilter {
    private static final int FIRST_ARCS_PER_SIDE = 4;
    private static final int ADDED_ARCS_PER_SIDE = 16;
    private static final int LEAST_DEGREE = 64;
    private static final int ROUNDS = 8;
    private static final int GUESSING_PASSES = 8;
    /** An arc that exceeds its level by less than this, relative to the numbers involved, does so by rounding. */
    private static final double TOLERANCE = 0x1p-44;

    private static final int PIECE = 1 << 14;

    private interface Piece {
        void run(int half, int from, int to);
    }

    private final Arcs arcs;
    private final Cancellation cancellation;
    private final BitSet chosen = new BitSet();
    private long scans;

    private DenseFilter(Arcs arcs, Cancellation cancellation) {
        this.arcs = arcs;
        this.cancellation = cancellation;
    }

    /** Whether vertices have many arcs, and so many of all possible that a crude guess at the potential serves. Timed arcs do not suit. */
    static boolean suits(Arcs arcs, Cancellation cancellation) {
        long needed = Math.max(1, arcs.size() * Math.max((long) LEAST_DEGREE, arcs.size() / 16));
        return !arcs.isTimed() && arcs.census(cancellation).count() >= needed;
    }

    static Solution solve(Arcs arcs, Contractions log, Cancellation cancellation) {
        return new DenseFilter(arcs, cancellation).run(log);
    }

    private Solution run(Contractions log) {
        chooseHeaviest(FIRST_ARCS_PER_SIDE, guess(), Arcs.ABSENT, (arc, weight) -> arcs.crosses(arc));
        Components components = null;
        for (int round = 1; round <= ROUNDS; round++) {
            int[] numbers = chosen.stream().toArray();
            Arcs selection = arcs.select(numbers);
            Solution solution = Sweep.sweep(selection, Contractions.unobserved(arcs.size()), cancellation);
            scans += solution.scans();
            if (components == null) {
                components =
                        solution.components().count() == 1 ? solution.components() : Components.of(arcs, cancellation);
            }
            double margin = round == 1 ? margin(solution.contractions()) : 0;
            chooseViolators(ADDED_ARCS_PER_SIDE << (round - 1), margin, selection, solution, components);
            if (chosen.cardinality() == numbers.length) {
                replay(solution.contractions(), numbers, log);
                return new Solution(solution.potential(), components, log, scans);
            }
        }
        Solution whole = Sweep.sweep(arcs, log, cancellation);
        return new Solution(whole.potential(), whole.components(), log, scans + whole.scans());
    }

    /**
     * Steps towards the potential of least squares. The first step is exact for a complete graph; later ones are
     * halved, or they would swing for ever on a bipartite one.
     */
    private double[] guess() {
        double[] potential = new double[arcs.size()];
        double firstStep = 0;
        boolean complete = arcs.census(cancellation).count() == arcs.size() * (arcs.size() - 1L);
        for (int pass = 0; pass < (complete ? 1 : GUESSING_PASSES); pass++) {
            double[][] sums = new double[2][];
            int[][] counts = new int[2][];
            Arrays.setAll(sums, half -> new double[arcs.size()]);
            Arrays.setAll(counts, half -> new int[arcs.size()]);
            inHalves((half, from, to) -> arcs.addImbalances(potential, from, to, sums[half], counts[half]));
            double largestStep = 0;
            for (int vertex = 0; vertex < potential.length; vertex++) {
                double step = (sums[0][vertex] + sums[1][vertex]) / Math.max(1, counts[0][vertex] + counts[1][vertex]);
                potential[vertex] += pass == 0 ? step : step / 2;
                largestStep = Math.max(largestStep, Math.abs(step));
            }
            firstStep = pass == 0 ? largestStep : firstStep;
            if (largestStep <= firstStep / 256) {
                break;
            }
        }
        return potential;
    }

    /** The first answer is rough, so arcs that are nearly too heavy are added too. That usually spares two rounds. */
    private static double margin(Contractions cycles) {
        return cycles.count() == 0 ? 0 : 2 * (cycles.mean(cycles.count() / 4) - cycles.mean(3 * cycles.count() / 4));
    }

    private void chooseViolators(int perSide, double margin, Arcs selection, Solution solution, Components components) {
        Contractions cycles = solution.contractions();
        double[] potential = solution.potential();
        MergeTree tree = new MergeTree(selection, cycles, cancellation);
        boolean allMerged = cycles.count() > 0 && solution.components().count() == components.count();
        double lowestLevel = allMerged ? cycles.mean(cycles.count() - 1) : Arcs.ABSENT;
        chooseHeaviest(perSide, potential, lowestLevel - margin, (arc, weight) -> {
            if (!components.encloses(arcs, arc) || chosen.get(arc)) {
                return false;
            }
            int tail = arcs.tail(arc);
            int head = arcs.head(arc);
            double size = Math.abs(weight) + Math.abs(potential[tail]) + Math.abs(potential[head]);
            return weight - TOLERANCE * size > tree.level(tail, head) - margin;
        });
    }

    private void chooseHeaviest(int perSide, double[] potential, double floor, HeaviestArcs.Test test) {
        HeaviestArcs[] halves = new HeaviestArcs[2];
        Arrays.setAll(halves, half -> new HeaviestArcs(arcs, potential, Math.min(perSide, arcs.size()), floor, test));
        inHalves((half, from, to) -> halves[half].collect(from, to));
        halves[0].addTo(chosen);
        halves[1].addTo(chosen);
    }

    /**
     * Makes one pass over all arcs, with the two halves side by side. Each half goes in short pieces, which the JIT
     * compiles sooner and better than one long loop.
     */
    private void inHalves(Piece piece) {
        int middle = arcs.count() / 2;
        Parallel.pieces(2, arcs.count(), half -> {
            int end = half == 0 ? middle : arcs.count();
            for (int from = half * middle; from < end; from += PIECE) {
                cancellation.check();
                piece.run(half, from, Math.min(end, from + PIECE));
            }
        });
        scans += arcs.count();
    }

    private static void replay(Contractions cycles, int[] numbers, Contractions log) {
        for (int cycle = 0; cycle < cycles.count(); cycle++) {
            for (int place = cycles.begin(cycle); place < cycles.end(cycle); place++) {
                log.addArc(numbers[cycles.arcAt(place)]);
            }
            log.closeCycle(cycles.mean(cycle));
        }
    }
}
