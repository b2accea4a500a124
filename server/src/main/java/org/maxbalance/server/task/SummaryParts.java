package org.maxbalance.server.task;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxbalance.Balancing;
import org.maxbalance.Iteration;
import org.maxbalance.Matching;
import org.maxbalance.Problem;
import org.maxbalance.v1.AccountTotals;
import org.maxbalance.v1.Advice;
import org.maxbalance.v1.AdviceCode;
import org.maxbalance.v1.CellChange;
import org.maxbalance.v1.FactorSpreads;
import org.maxbalance.v1.Magnitudes;
import org.maxbalance.v1.Totals;
import org.maxbalance.v1.VertexList;

/** Builds the messages inside a summary, cutting lists short so that it always fits one gRPC message. */
final class SummaryParts {
    static final int MAX_LISTED = 10_000;
    private static final int MAX_CHANGES = 5;
    private static final int MAX_LABELS = 100;
    private static final int MAX_LABEL_LENGTH = 200;

    private SummaryParts() {}

    static Magnitudes magnitudes(Problem problem) {
        var measured = org.maxbalance.Magnitudes.of(problem);
        Magnitudes.Builder magnitudes = Magnitudes.newBuilder();
        measured.largest().ifPresent(magnitudes::setLargest);
        measured.smallest().ifPresent(magnitudes::setSmallest);
        measured.frobeniusNorm().ifPresent(magnitudes::setFrobeniusNorm);
        measured.largestDiagonal().ifPresent(magnitudes::setLargestDiagonal);
        measured.smallestDiagonal().ifPresent(magnitudes::setSmallestDiagonal);
        return magnitudes.build();
    }

    static Advice advice(org.maxbalance.Advice advice) {
        return Advice.newBuilder()
                .setCode(AdviceCode.valueOf("ADVICE_CODE_" + advice.code()))
                .setMessage(advice.message())
                .putAllOptions(advice.options())
                .build();
    }

    static FactorSpreads spreads(Matching matching) {
        return FactorSpreads.newBuilder()
                .setRows(spread(matching.rowPotential()))
                .setColumns(spread(matching.columnPotential()))
                .build();
    }

    /** Empty if the table has no account or a complex cell, or if a total is too large for a double. */
    static Optional<Totals> totals(Problem input, Balancing balancing, Problem result) {
        Optional<AccountTotals> before = furthestApart(input);
        Optional<AccountTotals> after = furthestApart(result);
        if (before.isEmpty() || after.isEmpty() || input.isComplex()) {
            return Optional.empty();
        }
        Totals.Builder totals = Totals.newBuilder().setBefore(before.get()).setAfter(after.get());
        for (int cell : balancing.mostChangedEntries(MAX_CHANGES)) {
            totals.addMostChanged(CellChange.newBuilder()
                    .setRow(input.row(cell))
                    .setColumn(input.column(cell))
                    .setRowLabel(shortened(input.label(input.row(cell))))
                    .setColumnLabel(shortened(input.label(input.column(cell))))
                    .setBefore(input.value(cell))
                    .setAfter(result.value(cell)));
        }
        return Optional.of(totals.build());
    }

    private static Optional<AccountTotals> furthestApart(Problem table) {
        var totals = org.maxbalance.Totals.of(table);
        boolean finite = IntStream.range(0, table.size())
                .allMatch(account -> Double.isFinite(totals.row(account) - totals.column(account)));
        return totals.furthestApart().stream()
                .filter(account -> finite)
                .mapToObj(account -> AccountTotals.newBuilder()
                        .setVertex(account)
                        .setLabel(shortened(table.label(account)))
                        .setRowTotal(totals.row(account))
                        .setColumnTotal(totals.column(account))
                        .build())
                .findFirst();
    }

    private static double spread(double[] potential) {
        return Arrays.stream(potential).max().orElse(0)
                - Arrays.stream(potential).min().orElse(0);
    }

    /** An arc may end at one fixed vertex and the next begin at another. Then the cycle goes through both. */
    static VertexList cycle(Problem problem, Iteration cycle) {
        int[] tails = cycle.tails();
        int[] heads = cycle.heads();
        IntStream.Builder path = IntStream.builder();
        for (int arc = 0; arc < tails.length; arc++) {
            path.add(tails[arc]);
            if (heads[arc] != tails[(arc + 1) % tails.length]) {
                path.add(heads[arc]);
            }
        }
        return vertices(problem, path.build().toArray());
    }

    static VertexList vertices(Problem problem, int[] vertices) {
        VertexList.Builder list = VertexList.newBuilder().setCount(vertices.length);
        for (int k = 0; k < Math.min(vertices.length, MAX_LISTED); k++) {
            list.addVertices(vertices[k]);
            if (k < MAX_LABELS) {
                list.addLabels(shortened(problem.label(vertices[k])));
            }
        }
        return list.build();
    }

    private static String shortened(String label) {
        boolean fits = label.codePointCount(0, label.length()) <= MAX_LABEL_LENGTH;
        return fits ? label : label.substring(0, label.offsetByCodePoints(0, MAX_LABEL_LENGTH));
    }
}
