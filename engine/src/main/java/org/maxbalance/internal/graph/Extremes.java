package org.maxbalance.internal.graph;

import org.maxbalance.internal.numeric.Elementary;

/** Counts the weights that are not absent and finds the largest size among them, with two logarithms at most. */
final class Extremes {
    private final double[] values;
    private final boolean logarithmic;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private int count;

    Extremes(double[] values, boolean logarithmic) {
        this.values = values;
        this.logarithmic = logarithmic;
    }

    void add(int from, int to) {
        count += to - from;
        for (int entry = from; entry < to; entry++) {
            double value = logarithmic ? Math.abs(values[entry]) : values[entry];
            if (value < least || value > most) {
                widen(value);
            }
        }
    }

    private void widen(double value) {
        if (value == Arcs.absentValue(logarithmic)) {
            count--;
        } else {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    Arcs.Census census() {
        return new Arcs.Census(count, count == 0 ? 0 : Math.max(-weight(least), weight(most)));
    }

    private double weight(double value) {
        return logarithmic ? Elementary.logAbs(value) : value;
    }
}
