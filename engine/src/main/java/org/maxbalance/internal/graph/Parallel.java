package org.maxbalance.internal.graph;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads work over the common pool. The pieces depend on the size alone, so no result depends on the cores. */
public final class Parallel {
    static final int BLOCK = 1 << 16;

    /** Work on the indices from {@code from} up to, not including, {@code to}. */
    @FunctionalInterface
    public interface Block {
        void run(int from, int to);
    }

    /** Like {@link Block}, with a figure for its result. */
    @FunctionalInterface
    public interface Measure {
        double of(int from, int to);
    }

    private Parallel() {}

    /** Runs the pieces 0 to {@code count - 1}; side by side if they take enough {@code steps} in all to pay for it. */
    public static void pieces(int count, long steps, IntConsumer piece) {
        if (steps > BLOCK) {
            IntStream.range(0, count).parallel().forEach(piece);
            return;
        }
        for (int index = 0; index < count; index++) {
            piece.accept(index);
        }
    }

    public static void blocks(int length, Cancellation cancellation, Block block) {
        pieces(blockCount(length), length, index -> {
            cancellation.check();
            block.run(index * BLOCK, (int) Math.min(length, (index + 1L) * BLOCK));
        });
    }

    /** The largest of the blocks' figures: negative infinity without blocks, and NaN if any is. */
    public static double max(int length, Cancellation cancellation, Measure measure) {
        double max = Double.NEGATIVE_INFINITY;
        for (double figure : figures(length, cancellation, measure)) {
            max = Math.max(max, figure);
        }
        return max;
    }

    /** The blocks' figures, added in order. */
    public static double sum(int length, Cancellation cancellation, Measure measure) {
        double sum = 0;
        for (double figure : figures(length, cancellation, measure)) {
            sum += figure;
        }
        return sum;
    }

    private static double[] figures(int length, Cancellation cancellation, Measure measure) {
        double[] figures = new double[blockCount(length)];
        blocks(length, cancellation, (from, to) -> figures[from / BLOCK] = measure.of(from, to));
        return figures;
    }

    static int blockCount(int length) {
        return (int) ((length + (BLOCK - 1L)) / BLOCK);
    }
}
