package org.maxbalance.bench;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.maxbalance.Problem;

/** A generated problem in the making, with the patterns and distributions that families share. */
final class Draft {
    final int size;
    final SplittableRandom random;
    private final Problem.Builder builder;

    Draft(Problem.Kind kind, int size, SplittableRandom random) {
        this.size = size;
        this.random = random;
        builder = Problem.builder(kind, size);
    }

    /** The side of a lattice with about this many vertices. */
    static int side(int vertices, int dimensions) {
        return (int) Math.round(StrictMath.pow(vertices, 1.0 / dimensions));
    }

    /** A fixed number between -1 and 1 for each vertex. */
    static double noise(int vertex) {
        return new SplittableRandom(vertex).nextDouble(-1, 1);
    }

    double uniform(double bound) {
        return random.nextDouble(-bound, bound);
    }

    double normal() {
        return random.nextGaussian();
    }

    void arc(int tail, int head, double value) {
        builder.add(tail, head, value);
    }

    /** No loops, which would often be the best cycles. */
    void scatter(int tail, IntToDoubleFunction weight) {
        for (int arc = 0; arc < 5; arc++) {
            int head = (tail + (arc == 0 ? 1 : random.nextInt(1, size))) % size;
            arc(tail, head, weight.applyAsDouble(head));
        }
    }

    void lattice(int tail, int dimensions, IntToDoubleFunction weight) {
        int side = side(size, dimensions);
        for (int axis = 0, stride = 1; axis < dimensions; axis++, stride *= side) {
            int position = axis == dimensions - 1 ? tail / stride : tail / stride % side;
            if (position > 0) {
                arc(tail, tail - stride, weight.applyAsDouble(tail - stride));
            }
            if (tail + stride < size && (axis == dimensions - 1 || position < side - 1)) {
                arc(tail, tail + stride, weight.applyAsDouble(tail + stride));
            }
        }
    }

    Problem build() {
        return builder.build();
    }
}
