package org.maxbalance.internal.format.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.grid.Grid;
import org.maxbalance.internal.format.grid.Labels;

/** Recognizes the lines above an edge list that only give its numbers of vertices and arcs. */
final class CountLines {
    private CountLines() {}

    /** Whether a row holds whole numbers only, of which one is this count. */
    static boolean gives(Grid grid, int row, long count) {
        List<String> texts = IntStream.range(0, grid.width(row))
                .mapToObj(column -> grid.name(row, column))
                .toList();
        return texts.size() <= 3 && texts.stream().allMatch(Labels::isDigits) && texts.contains(Long.toString(count));
    }

    /**
     * Whether the first row only gives the size, although it looks like an arc. It must read {@code n n m} or {@code n
     * m}, and be followed by m arcs between vertices up to n.
     */
    static boolean isCountLine(Grid grid, int row, long arcs, int[] others) {
        if (arcs < 3 || !gives(grid, row, arcs) || grid.width(row) < 2) {
            return false;
        }
        double size = grid.likelyValue(row, 0);
        return grid.likelyValue(row, grid.width(row) - 1) == (double) arcs
                && (grid.width(row) == 2 ? size < (double) arcs : grid.likelyValue(row, 1) == size)
                && Arrays.stream(others)
                        .allMatch(other -> Math.max(grid.likelyValue(other, 0), grid.likelyValue(other, 1)) <= size);
    }
}
