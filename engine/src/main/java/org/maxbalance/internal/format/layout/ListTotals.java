package org.maxbalance.internal.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.grid.Labels;

/** Finds the vertices of a list of flows that are totals: for most others, the arc to or from them is the sum of the rest. */
final class ListTotals {
    /** A list of all pairs of more vertices is no statistical table. */
    private static final int MOST_VERTICES = 10_000;

    /** Each vertex that is named like a total costs a few passes over the list, so only the first few are tested. */
    private static final int MOST_DOUBTED = 8;

    private ListTotals() {}

    /** The vertex that is a total, or -1. One that is not called so must add up on every side on which it has arcs. */
    static int find(Problem list) {
        if (list.size() > MOST_VERTICES || list.size() < 3) {
            return -1;
        }
        SumEvidence[] asHead = evidence(list, list::row, list::column);
        SumEvidence[] asTail = evidence(list, list::column, list::row);
        for (int vertex = 0; vertex < list.size(); vertex++) {
            List<SumEvidence> sides = Stream.of(asHead[vertex], asTail[vertex])
                    .filter(SumEvidence::isTested)
                    .toList();
            boolean total = Labels.isTotal(list.label(vertex))
                    ? sides.stream().anyMatch(side -> side.bits() > 0)
                    : sides.stream().allMatch(SumEvidence::convinces)
                            && sides.stream().mapToDouble(SumEvidence::bits).sum() >= 2 * SumEvidence.CONVINCING_BITS;
            if (total && !Labels.isDigits(list.label(vertex))) {
                return vertex;
            }
        }
        return -1;
    }

    /**
     * For each vertex, the evidence that it is a total. Each arc is compared with the sum of the others that share its
     * {@code near} end, and the result counts for its {@code far} end. A total may leave out the loop.
     */
    private static SumEvidence[] evidence(Problem list, IntUnaryOperator near, IntUnaryOperator far) {
        double[] sums = new double[list.size()];
        double[] loops = new double[list.size()];
        int[] terms = new int[list.size()];
        for (int entry = 0; entry < list.entryCount(); entry++) {
            (list.row(entry) == list.column(entry) ? loops : sums)[near.applyAsInt(entry)] += list.value(entry);
            terms[near.applyAsInt(entry)] += list.value(entry) != 0 ? 1 : 0;
        }
        SumEvidence[] evidence = new SumEvidence[list.size()];
        Arrays.setAll(evidence, vertex -> new SumEvidence(Labels.isTotal(list.label(vertex))));
        for (int entry = 0; entry < list.entryCount(); entry++) {
            int end = near.applyAsInt(entry);
            SumEvidence credited = evidence[far.applyAsInt(entry)];
            double total = list.value(entry);
            double others = sums[end] - total;
            if (list.row(entry) != list.column(entry)) {
                credited.add(
                        total,
                        credited.agrees(total, others, terms[end] - 1) ? others : others + loops[end],
                        terms[end] - (total != 0 ? 1 : 0));
            }
        }
        return evidence;
    }

    /**
     * A warning about a vertex that is named like a total, and outweighs the other arcs of most vertices that it meets.
     * An extract of trade statistics keeps such a World, which sums up partners that were left out.
     */
    static Optional<String> doubt(Problem list) {
        return IntStream.range(0, list.size() > MOST_VERTICES ? 0 : list.size())
                .filter(vertex -> Labels.isTotal(list.label(vertex))
                        || Labels.loose(list.label(vertex)).equals("world"))
                .limit(MOST_DOUBTED)
                .filter(vertex -> outweighs(list, vertex, list::row, list::column)
                        || outweighs(list, vertex, list::column, list::row))
                .mapToObj(vertex -> Messages.quoted(list.label(vertex))
                        + " may be a total, but is not the sum of the other arcs, and was read as a vertex;"
                        + " if it is a total, remove its rows")
                .findFirst();
    }

    private static boolean outweighs(Problem list, int vertex, IntUnaryOperator near, IntUnaryOperator far) {
        double[] others = new double[list.size()];
        for (int entry = 0; entry < list.entryCount(); entry++) {
            others[near.applyAsInt(entry)] += far.applyAsInt(entry) == vertex ? 0 : Math.abs(list.value(entry));
        }
        int[] arcs = IntStream.range(0, list.entryCount())
                .filter(entry -> far.applyAsInt(entry) == vertex && others[near.applyAsInt(entry)] > 0)
                .toArray();
        long larger = Arrays.stream(arcs)
                .filter(entry -> list.value(entry) > others[near.applyAsInt(entry)])
                .count();
        return larger > 1 && 2 * larger > arcs.length;
    }

    /** The list without a vertex. */
    static Problem without(Problem list, int total) {
        Problem.Builder builder = Problem.builder(list.kind(), list.size() - 1);
        for (int entry = 0; entry < list.entryCount(); entry++) {
            int row = list.row(entry);
            int column = list.column(entry);
            if (row != total && column != total) {
                builder.add(row > total ? row - 1 : row, column > total ? column - 1 : column, list.value(entry));
            }
        }
        List<String> names = new ArrayList<>(list.names());
        names.remove(total);
        return builder.names(names).build();
    }
}
