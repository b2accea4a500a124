package org.maxbalance.server.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.maxbalance.v1.Counts;
import org.maxbalance.v1.Histogram;

/** Counts values before and after in the same bins, in two passes and constant memory. */
final class Histograms {
    static final int BINS = 60;

    private static final int SAMPLED_VALUES = 20_000;

    /** One value in so many may be left outside the bins, if that makes them at least twice as fine. */
    private static final int VALUES_PER_OUTLIER = 50;

    /** The end of the axis whose outliers may be counted in its last bin, because that end matters least. */
    enum OutlierEnd {
        LOW,
        HIGH,
        NEITHER
    }

    private Histograms() {}

    /**
     * Empty if there is no value. Values that are not finite do not count.
     *
     * @param scale a rising function, which takes a value to the axis
     */
    static Optional<Histogram> of(
            int count,
            IntToDoubleFunction before,
            IntToDoubleFunction after,
            DoubleUnaryOperator scale,
            OutlierEnd outlierEnd) {
        DoubleSummaryStatistics first = values(count, 1, before).summaryStatistics();
        DoubleSummaryStatistics second = values(count, 1, after).summaryStatistics();
        if (first.getCount() + second.getCount() == 0) {
            return Optional.empty();
        }
        double low = scale.applyAsDouble(Math.min(first.getMin(), second.getMin()));
        double high = scale.applyAsDouble(Math.max(first.getMax(), second.getMax()));
        int stride = (count / SAMPLED_VALUES) | 1;
        double[] sample = DoubleStream.concat(values(count, stride, before), values(count, stride, after))
                .map(scale)
                .sorted()
                .toArray();
        int outliers = sample.length / VALUES_PER_OUTLIER;
        if (outliers > 0) {
            double cut = sample[outlierEnd == OutlierEnd.HIGH ? sample.length - 1 - outliers : outliers];
            double share = share(cut, low, high);
            if (outlierEnd == OutlierEnd.HIGH && share > 0 && share < 0.5) {
                high = cut;
            } else if (outlierEnd == OutlierEnd.LOW && share > 0.5 && share < 1) {
                low = cut;
            }
        }
        Histogram.Builder histogram = Histogram.newBuilder().setLow(low).setHigh(high);
        return Optional.of(histogram
                .setBefore(counts(values(count, 1, before), first, scale, low, high))
                .setAfter(counts(values(count, 1, after), second, scale, low, high))
                .build());
    }

    /** Where a value lies between two others, from 0 to 1. Halves are taken, so that no difference overflows. */
    static double share(double value, double low, double high) {
        double span = high / 2 - low / 2;
        return span == 0 ? 0.5 : Math.max(0, Math.min(1, (value / 2 - low / 2) / span));
    }

    private static DoubleStream values(int count, int stride, IntToDoubleFunction value) {
        return IntStream.range(0, (int) ((count + stride - 1L) / stride))
                .mapToDouble(index -> value.applyAsDouble(index * stride))
                .filter(Double::isFinite);
    }

    private static Counts counts(
            DoubleStream values, DoubleSummaryStatistics range, DoubleUnaryOperator scale, double low, double high) {
        int[] bins = new int[BINS];
        values.forEach(value ->
                bins[Math.min(BINS - 1, (int) (BINS * share(scale.applyAsDouble(value), low, high)))]++);
        Counts.Builder counts = Counts.newBuilder();
        Arrays.stream(bins).forEach(counts::addBins);
        if (range.getCount() > 0) {
            counts.setSmallest(scale.applyAsDouble(range.getMin())).setLargest(scale.applyAsDouble(range.getMax()));
        }
        return counts.build();
    }
}
