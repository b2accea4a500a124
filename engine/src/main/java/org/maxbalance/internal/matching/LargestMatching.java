package org.maxbalance.internal.matching;

import java.util.Arrays;
import org.maxbalance.internal.graph.Adjacency;
import org.maxbalance.internal.graph.Arcs;
import org.maxbalance.internal.graph.Cancellation;

/**
 * Matches as many rows to columns as the pattern allows, by the method of Hopcroft and Karp (1973). A phase takes the
 * augmenting paths of all lengths that its layers hold, which makes the phases few.
 */
public final class LargestMatching {
    /** In place of the partner of a row or column that has none. */
    public static final int FREE = -1;

    private static final int NO_LAYER = -1;

    private final Adjacency pattern;
    private final Cancellation cancellation;
    private final int[] rowOfColumn;
    /** A row's distance from the free rows, along alternating paths, until a search of this phase has entered it. */
    private final int[] layers;
    /** The queue of the layering, and then the path of each search. */
    private final int[] rows;
    /** For each row of the path, the place of the next entry to try. */
    private final int[] places;

    private final int[] freeRows;
    private int freeCount;

    private LargestMatching(Arcs entries, Cancellation cancellation) {
        int size = entries.size();
        this.cancellation = cancellation;
        pattern = new Adjacency(entries, entry -> entries.weight(entry) != Arcs.ABSENT, cancellation);
        rowOfColumn = new int[size];
        Arrays.fill(rowOfColumn, FREE);
        layers = new int[size];
        rows = new int[size];
        places = new int[size];
        freeRows = new int[size];
        Arrays.setAll(freeRows, row -> row);
        freeCount = size;
    }

    /** Each column's row, or {@link #FREE}. The number of matched columns is the structural rank. */
    public static int[] find(Arcs entries, Cancellation cancellation) {
        LargestMatching matching = new LargestMatching(entries, cancellation);
        int before;
        do {
            before = matching.freeCount;
            matching.layer();
            matching.augmentAll();
        } while (matching.freeCount < before);
        return matching.rowOfColumn;
    }

    private void layer() {
        Arrays.fill(layers, NO_LAYER);
        int queued = 0;
        for (; queued < freeCount; queued++) {
            rows[queued] = freeRows[queued];
            layers[freeRows[queued]] = 0;
        }
        for (int index = 0; index < queued; index++) {
            cancellation.check();
            int row = rows[index];
            for (int place = pattern.begin(row); place < pattern.end(row); place++) {
                int next = rowOfColumn[pattern.headAt(place)];
                if (next != FREE && layers[next] == NO_LAYER) {
                    layers[next] = layers[row] + 1;
                    rows[queued++] = next;
                }
            }
        }
    }

    private void augmentAll() {
        int left = 0;
        for (int index = 0; index < freeCount; index++) {
            if (!augment(freeRows[index])) {
                freeRows[left++] = freeRows[index];
            }
        }
        freeCount = left;
    }

    private boolean augment(int root) {
        int depth = 0;
        enter(root, depth);
        while (depth >= 0) {
            if (places[depth] == pattern.end(rows[depth])) {
                depth--;
                continue;
            }
            int next = rowOfColumn[pattern.headAt(places[depth]++)];
            if (next == FREE) {
                for (; depth >= 0; depth--) {
                    rowOfColumn[pattern.headAt(places[depth] - 1)] = rows[depth];
                }
                return true;
            }
            if (layers[next] == depth + 1) {
                enter(next, ++depth);
            }
        }
        return false;
    }

    private void enter(int row, int depth) {
        cancellation.check();
        layers[row] = NO_LAYER;
        rows[depth] = row;
        places[depth] = pattern.begin(row);
    }
}
