package org.maxbalance.internal.graph;

/** A transit time from 0 up for each arc. The array is shared, and never written to. */
public final class TransitTimes {
    /** Stores nothing, so that a problem without transit times pays nothing for them. */
    public static final TransitTimes ONES = new TransitTimes(new double[0], 1, 1, false);

    private final double[] times;
    private final double least;
    private final double typical;
    private final boolean hasZero;

    private TransitTimes(double[] times, double least, double typical, boolean hasZero) {
        this.times = times;
        this.least = least;
        this.typical = typical;
        this.hasZero = hasZero;
    }

    /** Within this range no ratio of a weight to a transit time overflows, nor its product with another time. */
    public static boolean isValid(double time) {
        return time == 0 || (time >= 1e-100 && time <= 1e100);
    }

    /** Times that are all 1 give {@link #ONES}, and so the very results of a problem without any. */
    public static TransitTimes of(double[] times) {
        double least = Double.POSITIVE_INFINITY;
        double total = 0;
        int positive = 0;
        boolean ones = true;
        for (double time : times) {
            ones &= time == 1;
            if (time > 0) {
                least = Math.min(least, time);
                total += time;
                positive++;
            }
        }
        if (positive == 0 && !ones) {
            return new TransitTimes(times, 1, 1, true);
        }
        return ones ? ONES : new TransitTimes(times, least, total / positive, positive < times.length);
    }

    public double of(int arc) {
        return areOnes() ? 1 : times[arc];
    }

    public boolean areOnes() {
        return times.length == 0;
    }

    public boolean hasZero() {
        return hasZero;
    }

    /** The least time above 0, or 1 if there is none. */
    public double least() {
        return least;
    }

    /** The mean of the times above 0, or 1 if there is none. */
    public double typical() {
        return typical;
    }
}
