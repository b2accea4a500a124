package org.maxbalance;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The signed sums of a table's rows and columns, diagonal included, for comparing it before and after balancing. */
public final class Totals {
    private final double[] rows;
    private final double[] columns;

    private Totals(double[] rows, double[] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /**
     * Adds up a table, in time linear in its entries. A sum that is too large for a double is not finite.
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

    /** The sum of an account's row. Accounts count from 0. */
    public double row(int account) {
        return rows[account];
    }

    /** The sum of an account's column. */
    public double column(int account) {
        return columns[account];
    }

    /** The first of the accounts whose two totals differ most; empty if the table has no account. */
    public OptionalInt furthestApart() {
        return IntStream.range(0, rows.length).reduce((best, account) -> gap(account) > gap(best) ? account : best);
    }

    private double gap(int account) {
        return Math.abs(rows[account] - columns[account]);
    }
}
