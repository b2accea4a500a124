package org.maxbalance.internal.matching;

import static org.maxbalance.internal.matching.LargestMatching.FREE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;
import org.maxbalance.internal.graph.Components;
import org.maxbalance.internal.graph.Parallel;
import org.maxbalance.internal.paths.Star;

/** Turns any perfect matching into one whose entries weigh the most together. */
public final class HeaviestMatching {
    /** Sums of weights that differ by this share of their terms' size are tied. */
    private static final double TIE = 0x1p-50;

    private HeaviestMatching() {}

    /** Takes and gives each column's row. Rows stay in their places wherever that is as good. */
    public static int[] improve(Arcs entries, int[] perfect, Cancellation cancellation) {
        IntPredicate usable = usableEntries(entries, perfect, cancellation);
        int[] best = new Auction(
                        Star.outgoing(entries, usable, entries::weight, cancellation),
                        Star.incoming(entries, usable, entries::weight, cancellation),
                        cancellation)
                .run();
        Arrays.setAll(best, column -> best[column] == FREE ? perfect[column] : best[column]);
        undoNeedlessExchanges(entries, best, cancellation);
        return best;
    }

    /** For each column, the weight of its entry in the given row; {@link Arcs#ABSENT} if there is none. */
    public static double[] weights(Arcs entries, int[] rowOfColumn, Cancellation cancellation) {
        double[] weights = new double[entries.size()];
        Arrays.fill(weights, Arcs.ABSENT);
        Parallel.blocks(entries.count(), cancellation, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                if (entries.weight(entry) != Arcs.ABSENT && rowOfColumn[entries.head(entry)] == entries.tail(entry)) {
                    weights[entries.head(entry)] = entries.weight(entry);
                }
            }
        });
        return weights;
    }

    /** Each row's column. */
    public static int[] invert(int[] rowOfColumn) {
        int[] columnOfRow = new int[rowOfColumn.length];
        for (int column = 0; column < rowOfColumn.length; column++) {
            columnOfRow[rowOfColumn[column]] = column;
        }
        return columnOfRow;
    }

    /**
     * The entries that are in some perfect matching but not in all: those in the diagonal blocks, larger than 1 by 1, of
     * the block triangular form (Dulmage and Mendelsohn, 1958).
     */
    private static IntPredicate usableEntries(Arcs entries, int[] perfect, Cancellation cancellation) {
        int[] columnOfRow = invert(perfect);
        int[] tails = new int[entries.count()];
        int[] heads = new int[entries.count()];
        double[] weights = new double[entries.count()];
        Parallel.blocks(entries.count(), cancellation, (from, to) -> {
            for (int entry = from; entry < to; entry++) {
                tails[entry] = columnOfRow[entries.tail(entry)];
                heads[entry] = entries.head(entry);
                weights[entry] = entries.weight(entry);
            }
        });
        Components blocks = Components.of(Arcs.listed(entries.size(), tails, heads, weights), cancellation);
        int[] sizes = new int[blocks.count()];
        for (int column = 0; column < entries.size(); column++) {
            sizes[blocks.label(column)]++;
        }
        return entry -> {
            int block = blocks.label(entries.head(entry));
            return entries.weight(entry) != Arcs.ABSENT
                    && sizes[block] > 1
                    && blocks.label(columnOfRow[entries.tail(entry)]) == block;
        };
    }

    /** Puts back each cycle of the permutation that gains nothing over the diagonal. */
    private static void undoNeedlessExchanges(Arcs entries, int[] rowOfColumn, Cancellation cancellation) {
        int[] identity = new int[rowOfColumn.length];
        Arrays.setAll(identity, column -> column);
        double[] diagonal = weights(entries, identity, cancellation);
        double[] matched = weights(entries, rowOfColumn, cancellation);
        boolean[] seen = new boolean[rowOfColumn.length];
        for (int first = 0; first < rowOfColumn.length; first++) {
            double gain = 0;
            for (int column = first; !seen[column]; column = rowOfColumn[column]) {
                seen[column] = true;
                gain += matched[column] - diagonal[column] - TIE * (1 + Math.abs(matched[column]));
            }
            for (int column = first; gain < 0 && rowOfColumn[column] != column; ) {
                int next = rowOfColumn[column];
                rowOfColumn[column] = column;
                column = next;
            }
        }
    }
}
