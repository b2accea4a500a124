package org.maxbalance.other;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.Problem.Kind;

/** Seeded inputs. A matrix's entries are the exponentials of the weights, with random signs. */
final class Samples {
    private Samples() {}

    /** Up to 7 vertices: empty, acyclic, reducible or dense as the seed has it, every third with many ties. */
    static Problem small(Kind kind, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(8);
        DoubleSupplier weight = weights(random, seed % 3 == 0);
        double density = random.nextDouble(0.15, 1);
        Problem.Builder builder = Problem.builder(kind, size);
        for (int position = 0; position < size * size; position++) {
            int copies = kind == Kind.GRAPH && random.nextInt(8) == 0 ? 2 : 1;
            for (int copy = 0; copy < copies; copy++) {
                if (random.nextDouble() < density) {
                    builder.add(position / size, position % size, value(kind, weight.getAsDouble(), random));
                }
            }
        }
        return builder.build();
    }

    /** A ring with three random arcs more for each vertex. */
    static Problem connected(Kind kind, int size, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleSupplier weight = weights(random, seed % 2 == 0);
        Problem.Builder builder = Problem.builder(kind, size);
        for (int tail = 0; tail < size; tail++) {
            builder.add(tail, (tail + 1) % size, value(kind, weight.getAsDouble(), random));
            for (int head : random.ints(0, size).distinct().limit(3).toArray()) {
                if (head != (tail + 1) % size) {
                    builder.add(tail, head, value(kind, weight.getAsDouble(), random));
                }
            }
        }
        return builder.build();
    }

    /** A five-point stencil whose entries are about e to the east and south, and 1/e to the west and north. */
    static Problem driftingGrid(int width, int height, double noise) {
        SplittableRandom random = new SplittableRandom(width);
        Problem.Builder builder = Problem.builder(Kind.MATRIX, width * height);
        for (int vertex = 0; vertex < width * height; vertex++) {
            builder.add(vertex, vertex, -1);
            for (int next : new int[] {vertex + 1, vertex + width}) {
                if (next < width * height && (next > vertex + 1 || next % width != 0)) {
                    builder.add(vertex, next, Math.exp(1 + noise * random.nextGaussian()));
                    builder.add(next, vertex, Math.exp(-1 + noise * random.nextGaussian()));
                }
            }
        }
        return builder.build();
    }

    /** For an even seed, the same moduli with random phases. */
    static Problem withPhases(Problem matrix, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem.Builder builder = Problem.builder(Kind.MATRIX, matrix.size());
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            double angle = random.nextDouble(2 * Math.PI);
            double value = matrix.value(entry);
            builder.add(matrix.row(entry), matrix.column(entry), value * Math.cos(angle), value * Math.sin(angle));
        }
        return seed % 2 == 0 ? builder.build() : matrix;
    }

    /** The cells that are not zero, between vertices named a, b, c and so on. */
    static Problem named(Kind kind, double[][] cells) {
        int size = cells.length;
        Problem.Builder builder = Problem.builder(kind, size);
        for (int place = 0; place < size * size; place++) {
            if (cells[place / size][place % size] != 0) {
                builder.add(place / size, place % size, cells[place / size][place % size]);
            }
        }
        return builder.names(IntStream.range('a', 'a' + size)
                        .mapToObj(Character::toString)
                        .toList())
                .build();
    }

    /** The largest gap between a row's signed total and its column's, over their turnover, inside components. */
    static double signedGap(Problem matrix, int[] components) {
        double[][] table = matrix.toDense();
        double worst = 0;
        for (int i = 0; i < table.length; i++) {
            double gap = 0;
            double turnover = Double.MIN_VALUE;
            for (int j = 0; j < table.length; j++) {
                if (i != j && components[i] == components[j]) {
                    gap += table[i][j] - table[j][i];
                    turnover += Math.abs(table[i][j]) + Math.abs(table[j][i]);
                }
            }
            worst = Math.max(worst, Math.abs(gap) / turnover);
        }
        return worst;
    }

    /** The logarithm of a matrix entry's modulus, or a graph's weight. */
    static double weight(Problem problem, int entry) {
        return problem.kind() == Kind.GRAPH
                ? problem.value(entry)
                : Math.log(Math.hypot(problem.value(entry), problem.imaginary(entry)));
    }

    static double weight(Problem problem, int entry, double[] potential) {
        return weight(problem, entry) + (potential[problem.row(entry)] - potential[problem.column(entry)]);
    }

    private static DoubleSupplier weights(SplittableRandom random, boolean tied) {
        return tied ? () -> random.nextInt(-1, 2) : () -> random.nextDouble(-10, 10);
    }

    private static double value(Kind kind, double weight, SplittableRandom random) {
        return kind == Kind.GRAPH ? weight : (random.nextBoolean() ? 1 : -1) * Math.exp(weight);
    }
}
