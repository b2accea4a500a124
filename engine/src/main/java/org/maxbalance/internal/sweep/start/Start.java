package org.maxbalance.internal.sweep.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.maxbalance.internal.balance.Placement;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Contractions;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.graph.Solution;
import org.maxbalance.internal.sweep.storage.ArcRows;
import org.maxbalance.internal.sweep.storage.Side;

/**
 * The components, their arcs, and a cheap guess at the potential, by which the arcs are reweighted. Any guess gives the
 * same answer, but a good one spares the sweep many moves.
 *
 * <p>Half the difference between a vertex's distance from a root and its distance to it cancels any diagonal scaling.
 * In a <em>deep</em> graph, such as a mesh, an error in the guess can add up over long distances, and the sweep would
 * mend it by moving whole regions many times. There {@link LeastSquares} and a {@link TwoCycleForest} guess too, unless
 * the trees found only noise, and the guess under which the vertices' highest arcs are lowest is taken. {@link Smoothing}
 * ends every guess.
 */
public final class Start {
    private static final int SMOOTHING_SWEEPS = 3;

    /**
     * The guess from the trees is kept only if it shrinks the weights' deviations to this share. A smaller gain does
     * not make up for the noise that it adds over long distances.
     */
    private static final double WORTHWHILE = 0.85;

    /**
     * A graph is deep if a breadth-first search has more than this many layers for each doubling of its size. A random
     * graph has fewer, and a mesh in three dimensions more.
     */
    private static final int DEEP = 2;

    /** Below this many vertices the sweep's moves cost less than the guesses that would spare them. */
    private static final int SMALL = 2000;

    /**
     * Unrelated weights add up along a path like the square root of its length, and a drift like the length itself. A
     * guess is noise if it strays by less than this share of that root, times the usual difference between neighbours.
     */
    private static final double NOISE = 0.6;

    /** Vertices whose numbers are further apart than this seldom share a place in the cache. */
    private static final int FAR = 1 << 15;

    private final Cancellation cancellation;
    private final ArcRows[] rows = new ArcRows[2];
    private final double meanRatio;
    private final boolean drifts;

    private Arcs arcs;
    private Components components;
    private double[] potential;

    private final Components inputComponents;
    /** Each input vertex's number here; empty if the numbers are the same. */
    private int[] numbers = {};

    /**
     * Makes the guess.
     *
     * @param balances whether the sweep goes on past the best cycles. If not, it moves less than deep guesses cost.
     */
    public Start(Arcs input, boolean balances, Cancellation cancellation) {
        arcs = input;
        this.cancellation = cancellation;
        double transit = arcs.isTimed()
                ? total(arcs::transit)
                : arcs.census(cancellation).count();
        meanRatio = transit > 0 ? total(arcs::weight) / transit : 0;
        components = Components.single(arcs.size());
        potential = new double[arcs.size()];
        drifts = guessAlongTrees(balances);
        inputComponents = components;
        if (numbers.length > 0) {
            renumber();
        }
        if (drifts) {
            guessAtLongRange();
        }
        new Smoothing(rows, arcs.size()).sweep(potential, SMOOTHING_SWEEPS, cancellation);
        if (arcs.transits().hasZero()) {
            meetAcyclicHardArcs();
        }
        Parallel.pieces(2, arcs.count(), side -> rows[side].reweight(potential, cancellation));
    }

    // What the sweep works on. Its vertices may have other numbers than the input's, but its arcs do not.

    public Arcs arcs() {
        return arcs;
    }

    public Components components() {
        return components;
    }

    /** The arcs of each vertex, indexed by {@link Side}. */
    public ArcRows[] rows() {
        return rows;
    }

    public double[] potential() {
        return potential;
    }

    /** Whether the graph is deep, and its weights add up over long distances to more than noise. */
    public boolean drifts() {
        return drifts;
    }

    /** The answer in the input's numbers. */
    public Solution solution(double[] answer, Contractions log, long scans) {
        double[] ofInput = numbers.length == 0
                ? answer
                : Arrays.stream(numbers).mapToDouble(vertex -> answer[vertex]).toArray();
        return new Solution(ofInput, inputComponents, log, scans);
    }

    /** Finds the components, the rows and a first potential. Returns whether guesses at long range can pay. */
    private boolean guessAlongTrees(boolean depthMatters) {
        TreeDistances[] trees = new TreeDistances[2];
        // The searches prove most graphs strongly connected, which spares a search for the components.
        if (!hasArcsBothWaysEverywhere() || !search(trees)) {
            Arrays.fill(rows, null);
            components = Components.of(arcs, cancellation);
            search(trees);
        }
        double[] halves = new double[arcs.size()];
        for (int vertex = 0; vertex < halves.length; vertex++) {
            halves[vertex] = (trees[Side.OUT].distance(vertex) - trees[Side.IN].distance(vertex)) / 2;
        }
        boolean kept = Parallel.sum(arcs.size(), cancellation, (from, to) -> growthOfDeviations(halves, from, to)) < 0;
        potential = kept ? halves : potential;
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(arcs.size());
        // With hardly more arcs than vertices, the trees hold nearly all arcs, and no guess does better.
        boolean deep = depthMatters
                && arcs.size() >= SMALL
                && rows[Side.OUT].count() > 1.1 * arcs.size()
                && trees[Side.OUT].layers() > DEEP * doublings;
        if (deep
                && arcs.size() > FAR
                && 2 * total(arc -> Math.abs(arcs.tail(arc) - arcs.head(arc)) > FAR ? 1 : 0) > arcs.count()) {
            numbers = trees[Side.OUT].ranks();
        }
        return deep && (kept || !isNoise(halves, trees[Side.OUT].layers()));
    }

    /** Neighbours are compared by their highest arcs, so that weights which vary widely but smoothly are no noise. */
    private boolean isNoise(double[] guess, int layers) {
        double[] highest = new double[arcs.size()];
        Parallel.blocks(highest.length, cancellation, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                highest[vertex] = highest(Side.OUT, vertex, potential);
            }
        });
        double differences = total(arc -> Math.abs(highest[arcs.tail(arc)] - highest[arcs.head(arc)]));
        return meanDeviation(guess) < NOISE * Math.sqrt(layers) * differences / rows[Side.OUT].count();
    }

    /** The values' mean distance from their mean. */
    private static double meanDeviation(double[] values) {
        double centre = Arrays.stream(values).average().orElse(0);
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value - centre);
        }
        return sum / values.length;
    }

    private void guessAtLongRange() {
        LeastSquares squares = new LeastSquares(rows, potential, meanRatio, cancellation);
        if (squares.isReached()) {
            return;
        }
        // The guesses are made in turn, since together they would need more memory than the sweep does.
        double[] fromSquares = squares.improve();
        double[] fromForest = TwoCycleForest.potential(rows, potential, meanRatio, cancellation);
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] guess : List.of(new double[arcs.size()], potential, fromSquares, fromForest)) {
            double height = height(guess);
            potential = height < lowest ? guess : potential;
            lowest = Math.min(lowest, height);
        }
    }

    /** Makes neighbours near in memory, as a mesh that was numbered at random does not. */
    private void renumber() {
        int[] inputVertices = new int[numbers.length];
        double[] moved = new double[numbers.length];
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            inputVertices[numbers[vertex]] = vertex;
            moved[numbers[vertex]] = potential[vertex];
        }
        potential = moved;
        Arrays.fill(rows, null);
        arcs = arcs.between(numbers, numbers.length, cancellation);
        components = components.ofMembers(inputVertices);
        Parallel.pieces(2, arcs.count(), side -> rows[side] = new ArcRows(arcs, side, components, cancellation));
    }

    private double total(IntToDoubleFunction figure) {
        return Parallel.sum(arcs.count(), cancellation, (from, to) -> {
            double total = 0;
            for (int arc = from; arc < to; arc++) {
                total += arcs.crosses(arc) ? figure.applyAsDouble(arc) : 0;
            }
            return total;
        });
    }

    /** The sweep could meet these too, but along a long chain not in linear time. */
    private void meetAcyclicHardArcs() {
        Arcs hard = arcs.withWeights(
                arc -> arcs.isHard(arc) && components.encloses(arcs, arc) ? arcs.weight(arc) : Arcs.ABSENT,
                cancellation);
        Placement.raise(hard, Components.of(hard, cancellation), potential, 0, cancellation);
    }

    /** A quick test that most reducible graphs fail, before their rows are built in vain. */
    private boolean hasArcsBothWaysEverywhere() {
        int[] covered = new int[2];
        Parallel.pieces(2, arcs.count(), side -> {
            BitSet ends = new BitSet(arcs.size());
            for (int arc = 0; arc < arcs.count(); arc++) {
                if (arcs.crosses(arc)) {
                    ends.set(side == Side.OUT ? arcs.tail(arc) : arcs.head(arc));
                }
            }
            covered[side] = ends.cardinality();
        });
        return Math.min(covered[Side.OUT], covered[Side.IN]) == arcs.size();
    }

    private boolean search(TreeDistances[] trees) {
        Parallel.pieces(2, arcs.count(), side -> {
            rows[side] = new ArcRows(arcs, side, components, cancellation);
            trees[side] = new TreeDistances(rows[side], arcs.size(), meanRatio, components, cancellation);
        });
        return trees[Side.OUT].reachedAll() && trees[Side.IN].reachedAll();
    }

    /**
     * How much a guess adds to the weights' absolute deviations, beyond the {@link #WORTHWHILE} share. Squares are not
     * used, since the few arcs that close long paths would then outweigh all others.
     */
    private double growthOfDeviations(double[] guess, int from, int to) {
        ArcRows out = rows[Side.OUT];
        double growth = 0;
        for (int vertex = from; vertex < to; vertex++) {
            for (int place = out.begin(vertex); place < out.end(vertex); place += out.step()) {
                double shift = guess[vertex] - guess[out.otherAt(place)];
                double deviation = out.weightAt(place) - meanRatio * out.transitAt(place);
                growth += Math.abs(deviation + shift) - WORTHWHILE * Math.abs(deviation);
            }
        }
        return growth;
    }

    /** The sum of each vertex's highest arc out and in. The lower it is, the later the level reaches them. */
    private double height(double[] guess) {
        return Parallel.sum(arcs.size(), cancellation, (from, to) -> {
            double height = 0;
            for (int vertex = from; vertex < to; vertex++) {
                height += highest(Side.OUT, vertex, guess) + highest(Side.IN, vertex, guess);
            }
            return height;
        });
    }

    private double highest(int side, int vertex, double[] guess) {
        ArcRows row = rows[side];
        double highest = row.begin(vertex) == row.end(vertex) ? 0 : Double.NEGATIVE_INFINITY;
        for (int place = row.begin(vertex); place < row.end(vertex); place += row.step()) {
            double shift = Side.sign(side) * (guess[vertex] - guess[row.otherAt(place)]);
            highest = Math.max(highest, row.weightAt(place) + shift - meanRatio * row.transitAt(place));
        }
        return highest;
    }
}
