package org.maxbalance.server.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxbalance.Problem;
import org.maxbalance.v1.WeightRange;

/** Chooses the weights that the colours span. Tiny entries must not squeeze those that matter into one shade. */
final class ColourRange {
    private static final int SAMPLED_ENTRIES = 20_000;
    private static final int FEWEST_TO_CLIP = 1000;

    private ColourRange() {}

    static WeightRange of(Problem input, Problem result, boolean minimising) {
        DoubleSummaryStatistics all = sizes(input);
        if (result != input) {
            all.combine(sizes(result));
        }
        if (all.getCount() == 0) {
            return WeightRange.getDefaultInstance();
        }
        double low = all.getMin();
        double[] sample = DoubleStream.concat(sample(input), sample(result)).toArray();
        if (sample.length >= FEWEST_TO_CLIP && !minimising) {
            Arrays.sort(sample);
            double percentile = sample[sample.length / 10];
            low = percentile < all.getMax() ? percentile : low;
        }
        return WeightRange.newBuilder()
                .setLow(ViewData.weight(input, low))
                .setHigh(ViewData.weight(input, all.getMax()))
                .setClipped(low > all.getMin())
                .build();
    }

    private static DoubleSummaryStatistics sizes(Problem problem) {
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        for (int entry = 0; entry < problem.entryCount(); entry++) {
            if (ViewData.shows(problem, entry)) {
                sizes.accept(ViewData.size(problem, entry));
            }
        }
        return sizes;
    }

    private static DoubleStream sample(Problem problem) {
        int stride = (problem.entryCount() / SAMPLED_ENTRIES) | 1;
        return IntStream.iterate(0, entry -> entry < problem.entryCount(), entry -> entry + stride)
                .filter(entry -> ViewData.shows(problem, entry))
                .mapToDouble(entry -> ViewData.size(problem, entry));
    }
}
