package org.maxbalance.internal.advice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.numeric.Elementary;
import org.maxbalance.internal.problem.Phrases;
import org.maxbalance.internal.problem.ProblemData;

/**
 * A real matrix as a table of payments, and the reasons why its accounts' row and column totals may not agree. A
 * negative cell is a payment the other way. Scaling can balance exactly the payments that lie on cycles.
 */
public final class Accounts {
    /** A gap of this share of an account's turnover is a hundred times what 1-norm balancing leaves. */
    private static final double VISIBLE_GAP = 1e-6;

    private static final int MAX_NAMED = 10;

    private final ProblemData table;
    /** Each cell as an arc in the direction of its payment, with the logarithm of its size. */
    private final Arcs payments;

    private final Components components;
    private final Cancellation cancellation;

    public Accounts(ProblemData table, Arcs payments, Components components, Cancellation cancellation) {
        this.table = table;
        this.payments = payments;
        this.components = components;
        this.cancellation = cancellation;
    }

    /** Whether {@code D A D^-1} leaves a gap between some account's signed totals, over the payments on cycles. */
    public boolean signsKeepTotalsApart(double[] potential) {
        double[] gaps = new double[table.size()];
        double[] turnovers = new double[table.size()];
        for (int cell = 0; cell < payments.count(); cell++) {
            cancellation.checkAt(cell);
            if (components.encloses(payments, cell)) {
                int row = table.row(cell);
                int column = table.column(cell);
                double scaled = Elementary.timesExp(table.value(cell), potential[row] - potential[column]);
                gaps[row] += scaled;
                gaps[column] -= scaled;
                turnovers[row] += Math.abs(scaled);
                turnovers[column] += Math.abs(scaled);
            }
        }
        return IntStream.range(0, gaps.length).anyMatch(k -> Math.abs(gaps[k]) > VISIBLE_GAP * turnovers[k]);
    }

    /** Names the accounts, or else a group of them, that payments only enter or only leave. */
    public Optional<String> oneWayWarning() {
        BitSet left = new BitSet();
        BitSet entered = new BitSet();
        int cells = 0;
        for (int cell = 0; cell < payments.count(); cell++) {
            cancellation.checkAt(cell);
            if (components.separates(payments, cell)) {
                left.set(components.label(payments.tail(cell)));
                entered.set(components.label(payments.head(cell)));
                cells++;
            }
        }
        if (cells == 0) {
            return Optional.empty();
        }
        BitSet oneWay = left;
        oneWay.xor(entered);
        return Optional.of(describe(oneWay) + "; " + (cells == 1 ? "1 cell lies" : cells + " cells lie")
                + " on no cycle of payments, and the totals at both ends of such a cell may stay apart");
    }

    private String describe(BitSet oneWay) {
        int[] sizes = new int[components.count()];
        IntStream.range(0, table.size()).forEach(account -> sizes[components.label(account)]++);
        int[] single = IntStream.range(0, table.size())
                .filter(account -> oneWay.get(components.label(account)) && sizes[components.label(account)] == 1)
                .toArray();
        if (single.length > 0) {
            return single.length == 1
                    ? "the account " + names(single) + " only receives or only pays, so its totals can never agree"
                    : "the accounts " + names(single) + " only receive or only pay, so their totals can never agree";
        }
        int smallest = oneWay.stream()
                .boxed()
                .min(Comparator.comparingInt(group -> sizes[group]))
                .orElseThrow();
        int[] group = IntStream.range(0, table.size())
                .filter(account -> components.label(account) == smallest)
                .toArray();
        return "the accounts " + names(group) + " as a group only receive from the others or only pay them,"
                + " so their totals can never all agree";
    }

    private String names(int[] accounts) {
        String named = Arrays.stream(accounts)
                .limit(MAX_NAMED)
                .mapToObj(account -> Phrases.name(table, account))
                .collect(Collectors.joining(", "));
        return accounts.length > MAX_NAMED ? named + " and " + (accounts.length - MAX_NAMED) + " more" : named;
    }
}
