package org.maxbalance.internal.numeric;

/** A running sum that carries its rounding errors along, so that they do not grow with the number of terms. */
public final class CompensatedSum {
    private double sum;
    private double error;

    public void add(double term) {
        double next = sum + term;
        double taken = next - sum;
        error += (sum - (next - taken)) + (term - taken);
        sum = next;
    }

    public double value() {
        return sum + error;
    }
}
