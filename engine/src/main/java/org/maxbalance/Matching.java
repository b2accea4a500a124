package org.maxbalance;

import java.util.Arrays;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.result.Reweighting;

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

    /**
     * {@return for each row of the result, the input's row that it is} No other order has a larger product on the
     * diagonal. It takes O(n) time.
     */
    public int[] rows() {
        return rows.clone();
    }

    /** {@return the logarithm of each row's factor, in the result's order} It takes O(n) time. */
    public double[] rowPotential() {
        return reweighting.rowPotential().clone();
    }

    /** {@return the logarithm of each column's factor, with mean zero} It takes O(n) time. */
    public double[] columnPotential() {
        return Arrays.stream(reweighting.potential()).map(value -> 0 - value).toArray();
    }

    /** {@return the first rows of the permutation} */
    @Override
    public String toString() {
        return "Matching[rows=" + Phrases.list(rows) + "]";
    }
}
