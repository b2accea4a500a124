package org.maxbalance.internal.format.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.maxbalance.internal.format.grid.Labels;

/** Pairs the rows of a table with the columns that bear the same names. */
final class NamePairs {
    /** Ways to compare names, the strictest first. Each pairs only what those before it have left. */
    private static final List<UnaryOperator<String>> KEYS =
            List.of(name -> name, Labels::folded, Labels::loose, Labels::unmarked, Labels::code);

    /** In a table of several regions, the line with the region is at most so far from that with the sector. */
    private static final int NEARBY = 3;

    private NamePairs() {}

    /** The block of the rows that have a column, in their order. The k-th row of a name gets the k-th such column. */
    static Block of(Axis rows, Axis columns) {
        List<String> rowNames = rows.names();
        List<String> columnNames = columns.names();
        int[] partners = new int[rows.size()];
        Arrays.fill(partners, -1);
        int paired = 0;
        for (int k = 0; k < KEYS.size() && paired < Math.min(rows.size(), columns.size()); k++) {
            int[] more = partners.clone();
            int gained = pair(rowNames, columnNames, KEYS.get(k), more);
            // A few names may share a number by chance, as CO2 and P2 do.
            if (k < KEYS.size() - 1 || gained > paired) {
                partners = more;
                paired += gained;
            }
        }
        // A confusion matrix may say "actual cat" and "predicted cat". Single names end alike by chance.
        int[] byRest = partners.clone();
        int alike = paired == 0 ? pair(rowNames, columnNames, NamePairs::withoutFirstWord, byRest) : 0;
        if (alike == Math.min(rows.size(), columns.size()) && 2 * alike > Math.max(rows.size(), columns.size())) {
            partners = byRest;
        }
        int[] found = partners;
        int[] kept =
                IntStream.range(0, found.length).filter(row -> found[row] >= 0).toArray();
        return new Block(
                rows.with(Arrays.stream(kept).map(row -> rows.lines()[row]).toArray()),
                columns.with(Arrays.stream(kept)
                        .map(row -> columns.lines()[found[row]])
                        .toArray()));
    }

    private static String withoutFirstWord(String name) {
        List<String> words = Labels.words(name);
        return words.size() < 2 ? "" : String.join(" ", words.subList(1, words.size()));
    }

    /** A key that two different names share, as AA+ and AA- do without their signs, pairs nothing. */
    private static int pair(
            List<String> rowNames, List<String> columnNames, UnaryOperator<String> key, int[] partners) {
        Map<String, Deque<Integer>> byKey = new HashMap<>();
        for (int column : Block.without(IntStream.range(0, columnNames.size()).toArray(), partners)) {
            byKey.computeIfAbsent(key.apply(columnNames.get(column)), name -> new ArrayDeque<>())
                    .add(column);
        }
        byKey.remove("");
        byKey.values()
                .removeIf(
                        alike -> alike.stream().map(columnNames::get).distinct().count() > 1);
        int gained = 0;
        for (int row = 0; row < partners.length; row++) {
            Deque<Integer> free = partners[row] >= 0 ? null : byKey.get(key.apply(rowNames.get(row)));
            if (free != null && !free.isEmpty()) {
                partners[row] = free.remove();
                gained++;
            }
        }
        return gained;
    }

    /** While names repeat, adds a level of names from nearby that tells them apart on both axes. */
    static Block withLevels(Block block, Axis rows, Axis columns) {
        Block best = block;
        int header = block.columns.levels()[0];
        int labels = block.rows.levels()[0];
        for (int row = Math.max(0, header - NEARBY);
                row < Math.min(header + NEARBY, block.rows.lines()[0]) && block.rows.hasRepeatedNames();
                row++) {
            for (int column = Math.max(0, labels - NEARBY); column <= labels + NEARBY; column++) {
                int at = -1 - Arrays.binarySearch(block.rows.levels(), column);
                if (at >= 0 && Block.without(new int[] {row}, block.columns.levels()).length > 0) {
                    Block deeper = of(
                            rows.withLevels(inserted(block.rows.levels(), at, column)),
                            columns.withLevels(inserted(block.columns.levels(), at, row)));
                    best = new HashSet<>(deeper.rows.names()).size() > new HashSet<>(best.rows.names()).size()
                            ? deeper
                            : best;
                }
            }
        }
        return best.equals(block) ? block : withLevels(best, rows, columns);
    }

    private static int[] inserted(int[] levels, int at, int level) {
        return IntStream.rangeClosed(0, levels.length)
                .map(k -> k == at ? level : levels[k < at ? k : k - 1])
                .toArray();
    }
}
