package org.maxbalance;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.maxbalance.internal.problem.Indices;
import org.maxbalance.internal.problem.Phrases;

/**
 * The signed sums of a table's rows and columns, diagonal included, for comparing it before and after balancing. An
 * <em>account</em> is a row together with the column of the same number.
 */
public final class Totals {
    private final double[] rows;
    private final double[] columns;

    private Totals(double[] rows, double[] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /**
     * {@return the totals of a table} It takes O(n + m) time. A sum that is too large for a double is not finite.
     *
     * @param table any problem; of complex entries the real parts count
     */
    public static Totals of(Problem table) {
        double[] rows = new double[table.size()];
        double[] columns = new double[table.size()];
        for (int entry = 0; entry < table.entryCount(); entry++) {
            rows[table.row(entry)] += table.value(entry);
            columns[table.column(entry)] += table.value(entry);
        }
        return new Totals(rows, columns);
    }

    /**
     * {@return the sum of an account's row}
     *
     * @param account the account's number
     * @throws IndexOutOfBoundsException if there is no such account
     */
    public double row(int account) {
        return rows[Indices.check("account", account, rows.length)];
    }

    /**
     * {@return the sum of an account's column}
     *
     * @param account the account's number
     * @throws IndexOutOfBoundsException if there is no such account
     */
    public double column(int account) {
        return columns[Indices.check("account", account, columns.length)];
    }

    /** {@return the first of the accounts whose two totals differ most; empty without accounts} It takes O(n) time. */
    public OptionalInt furthestApart() {
        return IntStream.range(0, rows.length).reduce((best, account) -> gap(account) > gap(best) ? account : best);
    }

    /** {@return the number of accounts and the largest gap between two totals} */
    @Override
    public String toString() {
        return "Totals[accounts=" + rows.length + ", largestGap="
                + Phrases.number(rows.length == 0 ? 0 : gap(furthestApart().getAsInt())) + "]";
    }

    private double gap(int account) {
        return Math.abs(rows[account] - columns[account]);
    }
}
