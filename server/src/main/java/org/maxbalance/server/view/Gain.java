package org.maxbalance.server.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.maxbalance.Problem;
import org.maxbalance.Totals;
import org.maxbalance.server.task.Output;
import org.maxbalance.server.task.TaskType;
import org.maxbalance.v1.AccountChange;
import org.maxbalance.v1.DiagonalChange;
import org.maxbalance.v1.GainView;
import org.maxbalance.v1.Iteration;
import org.maxbalance.v1.Job;

/** Sums up what a job gained, in a few passes over the entries and with a few doubles a vertex of extra memory. */
final class Gain {
    private static final int MOST_ACCOUNTS = 12;

    private Gain() {}

    /**
     * Gives the parts that apply to the job.
     *
     * @param components each vertex's strong component; empty but for the task of balancing
     * @param first the job's first iteration, if it had one
     */
    static GainView of(ViewData viewData, Job job, int[] components, Optional<Iteration> first) {
        GainView.Builder gain = GainView.newBuilder();
        first.flatMap(cycle -> SlackTable.of(viewData, job, cycle)).ifPresent(gain::setSlacks);
        if (!TaskType.of(job.getSummary().getTask()).gives(Output.RESULT)) {
            return gain.build();
        }
        if (!gain.hasSlacks()) {
            Histograms.of(
                            viewData.input().entryCount(),
                            entry -> sizeOffDiagonal(viewData.input(), entry),
                            entry -> sizeOffDiagonal(viewData.result(), entry),
                            size -> ViewData.weight(viewData.input(), size),
                            viewData.minimising() ? Histograms.OutlierEnd.HIGH : Histograms.OutlierEnd.LOW)
                    .ifPresent(gain::setSizes);
        }
        Scatter.of(viewData, job.getOptions(), components).ifPresent(gain::setVertices);
        if (job.getOptions().getHungarian()) {
            gain.setDiagonal(diagonal(viewData));
        }
        if (job.getSummary().hasTotals()) {
            gain.addAllAccounts(accounts(viewData));
        }
        return gain.build();
    }

    private static double sizeOffDiagonal(Problem problem, int entry) {
        boolean counts = problem.row(entry) != problem.column(entry) && ViewData.shows(problem, entry);
        return counts ? ViewData.size(problem, entry) : Double.NaN;
    }

    private static DiagonalChange diagonal(ViewData viewData) {
        Problem input = viewData.input();
        double[] before = diagonalOf(input);
        double[] after = diagonalOf(viewData.result());
        double[] largest = new double[input.size()];
        for (int entry = 0; entry < input.entryCount(); entry++) {
            largest[input.row(entry)] = Math.max(largest[input.row(entry)], ViewData.size(input, entry));
        }
        int zeros = 0;
        int leading = 0;
        int moved = 0;
        for (int row = 0; row < input.size(); row++) {
            zeros += before[row] == 0 ? 1 : 0;
            leading += before[row] == largest[row] ? 1 : 0;
            moved += viewData.matchedRows()[row] == row ? 0 : 1;
        }
        DiagonalChange.Builder change = DiagonalChange.newBuilder()
                .setZeros(zeros)
                .setLeadingRows(leading)
                .setMovedRows(moved);
        Histograms.of(
                        input.size(),
                        row -> before[row] == 0 ? Double.NaN : before[row],
                        row -> after[row],
                        StrictMath::log,
                        Histograms.OutlierEnd.NEITHER)
                .ifPresent(change::setSizes);
        return change.build();
    }

    private static double[] diagonalOf(Problem matrix) {
        double[] sizes = new double[matrix.size()];
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            if (matrix.row(entry) == matrix.column(entry)) {
                sizes[matrix.row(entry)] += ViewData.size(matrix, entry);
            }
        }
        return sizes;
    }

    private static List<AccountChange> accounts(ViewData viewData) {
        Totals before = Totals.of(viewData.input());
        Totals after = Totals.of(viewData.result());
        IntToDoubleFunction closeness = account -> -Math.abs(before.row(account) - before.column(account));
        return least(MOST_ACCOUNTS, viewData.input().size(), closeness).stream()
                .map(account -> AccountChange.newBuilder()
                        .setLabel(ViewData.label(viewData.input(), account))
                        .setRowBefore(before.row(account))
                        .setColumnBefore(before.column(account))
                        .setRowAfter(after.row(account))
                        .setColumnAfter(after.column(account))
                        .build())
                .toList();
    }

    /**
     * Selects from the indices below {@code count} up to {@code limit} that have the smallest finite keys, smallest
     * first.
     */
    static List<Integer> least(int limit, int count, IntToDoubleFunction key) {
        Comparator<Integer> rising =
                Comparator.<Integer>comparingDouble(key::applyAsDouble).thenComparing(Comparator.naturalOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(rising.reversed());
        double ceiling = Double.POSITIVE_INFINITY;
        for (int item = 0; item < count; item++) {
            double value = key.applyAsDouble(item);
            if (value < ceiling && Double.isFinite(value)) {
                kept.add(item);
                if (kept.size() > limit) {
                    ceiling = key.applyAsDouble(kept.remove());
                }
            }
        }
        return kept.stream().sorted(rising).toList();
    }
}
