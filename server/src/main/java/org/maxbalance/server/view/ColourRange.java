package org.maxbalance.server.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxbalance.v1.WeightRange;

/** Chooses the weights that the colours span. Tiny entries must not squeeze those that matter into one shade. */
final class ColourRange {
    private static final int SAMPLED_ENTRIES = 20_000;
    private static final int FEWEST_TO_CLIP = 1000;

    private ColourRange() {}

    static WeightRange of(Subject subject) {
        DoubleSummaryStatistics all = sizes(subject, 1).summaryStatistics();
        if (all.getCount() == 0) {
            return WeightRange.getDefaultInstance();
        }
        double low = all.getMin();
        double[] sample = sizes(subject, (subject.input().entryCount() / SAMPLED_ENTRIES) | 1)
                .toArray();
        if (sample.length >= FEWEST_TO_CLIP && !subject.minimising()) {
            Arrays.sort(sample);
            double percentile = sample[sample.length / 10];
            low = percentile < all.getMax() ? percentile : low;
        }
        return WeightRange.newBuilder()
                .setLow(weight(subject, low))
                .setHigh(weight(subject, all.getMax()))
                .setClipped(low > all.getMin())
                .build();
    }

    /** Of every {@code stride}-th entry, before and after: a graph's weight, or a matrix entry's size unless zero. */
    private static DoubleStream sizes(Subject subject, int stride) {
        DoubleStream values = DoubleStream.concat(
                entries(subject, stride).mapToDouble(subject::before),
                entries(subject, stride).mapToDouble(subject::after));
        return subject.isMatrix() ? values.map(Math::abs).filter(size -> size > 0) : values;
    }

    private static IntStream entries(Subject subject, int stride) {
        return IntStream.iterate(0, entry -> entry < subject.input().entryCount(), entry -> entry + stride);
    }

    private static double weight(Subject subject, double size) {
        return subject.isMatrix() ? StrictMath.log(size) : size;
    }
}
