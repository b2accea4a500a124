package org.maxbalance.other;

import java.util.Arrays;
import org.maxbalance.Problem;

/** The definitions, by enumeration. They share no code with the engine, and suit up to about 8 vertices. */
final class BruteForce {
    static final double NONE = Double.NEGATIVE_INFINITY;

    private final int size;
    /** The heaviest of the signed weights at each position. */
    private final double[][] table;

    /** With the sign -1, every "heaviest" is a "lightest", negated. */
    BruteForce(Problem problem, int sign) {
        size = problem.size();
        table = new double[size][size];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, NONE));
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            double weight = Samples.weight(problem, entry);
            double[] row = table[problem.row(entry)];
            row[problem.column(entry)] = Math.max(row[problem.column(entry)], weight == NONE ? NONE : sign * weight);
        }
    }

    double weight(int tail, int head) {
        return table[tail][head];
    }

    double maxCycleMean() {
        double best = NONE;
        for (int first = 0; first < size; first++) {
            best = Math.max(best, bestClosing(first, first, 1 << first, 0));
        }
        return best;
    }

    /** The largest sum over a permutation. */
    double heaviestDiagonal() {
        return bestAssignment(table, 0, 0);
    }

    int structuralRank() {
        double[][] ones = Arrays.stream(table)
                .map(row ->
                        Arrays.stream(row).map(weight -> weight == NONE ? 0 : 1).toArray())
                .toArray(double[][]::new);
        return (int) bestAssignment(ones, 0, 0);
    }

    /** The largest gap between the heaviest arcs out of and into a part of a component, within that component. */
    double imbalance(int[] components) {
        double worst = 0;
        for (int cut = 1; cut < 1 << size; cut++) {
            int component = components[Integer.numberOfTrailingZeros(cut)];
            double out = NONE;
            double in = NONE;
            for (int inner = 0; inner < size; inner++) {
                for (int outer = 0; outer < size; outer++) {
                    boolean across = (cut >> inner & 1) == 1 && (cut >> outer & 1) == 0;
                    if (across && components[inner] == component && components[outer] == component) {
                        out = Math.max(out, table[inner][outer]);
                        in = Math.max(in, table[outer][inner]);
                    }
                }
            }
            worst = out == in ? worst : Math.max(worst, Math.abs(out - in));
        }
        return worst;
    }

    private double bestClosing(int first, int last, int used, double sum) {
        double best = (sum + table[last][first]) / Integer.bitCount(used);
        for (int next = first + 1; next < size; next++) {
            if ((used >> next & 1) == 0 && table[last][next] != NONE) {
                best = Math.max(best, bestClosing(first, next, used | 1 << next, sum + table[last][next]));
            }
        }
        return best;
    }

    private double bestAssignment(double[][] gains, int row, int used) {
        double best = row == size ? 0 : NONE;
        for (int column = 0; column < size; column++) {
            if ((used >> column & 1) == 0 && gains[row][column] != NONE) {
                best = Math.max(best, gains[row][column] + bestAssignment(gains, row + 1, used | 1 << column));
            }
        }
        return best;
    }
}
