package org.maxbalance;

import java.util.Arrays;

/**
 * The row permutation and the two scalings of {@linkplain Options#withHungarian Hungarian scaling}. Entry {@code (i, j)}
 * of the result is {@code exp(rowPotential[i]) * A[rows[i]][j] * exp(columnPotential[j])}.
 */
public final class Matching {
    private final int[] rows;
    private final Reweighting reweighting;

    Matching(int[] rows, Reweighting reweighting) {
        this.rows = rows;
        this.reweighting = reweighting;
    }

    /** For each row of the result, the input's row that it is. No other order has a larger product on the diagonal. */
    public int[] rows() {
        return rows.clone();
    }

    /** The logarithm of the factor of each row, in the result's order. */
    public double[] rowPotential() {
        return reweighting.rowPotential().clone();
    }

    /** The logarithm of each column's factor, with mean zero. */
    public double[] columnPotential() {
        return Arrays.stream(reweighting.potential()).map(value -> 0 - value).toArray();
    }
}
